//! A district's password.

use std::path::Path;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Key, Store, StoreError};

use crate::district::backups::sweeps::Reach;
use crate::district::surroundings;
use crate::{Error, OpenDistrict, Result};

/// Whether the file is protected, and its password has not been given yet.
pub fn is_locked(path: &Path) -> bool {
    Key::of(path).is_err()
}

/// Refuses a file that [is locked](is_locked).
pub fn check_unlocked(path: &Path) -> Result<()> {
    Ok(Key::of(path).map(drop)?)
}

/// Lets this process open the file and its backups.
pub fn unlock(path: &Path, password: &str) -> Result<()> {
    Ok(Store::unlock(path, password)?)
}

/// Makes every protected file need its password again. One that is open stays so.
pub fn lock_all() {
    Key::forget_all();
}

/// Sets, changes or removes the password, also of the backups. Returns what stays as it was.
pub fn protect(district: &OpenDistrict, password: Option<&str>) -> Result<Vec<Text>> {
    let key = password.map(new_key).transpose()?;
    district.read(|store| {
        if store.is_read_only() {
            return Err(StoreError::ReadOnly.into());
        }
        // The protected file comes first or goes last. So after a kill it has, or remembers, the key
        // of every backup.
        let Some(key) = &key else {
            let notes = surroundings::protect(store, None, Reach::ThisCopy)?;
            if store.key().is_some() {
                store.protect(None)?;
            }
            return Ok(notes);
        };
        store.protect(Some(key))?;
        let mut notes = surroundings::protect(store, Some(key), Reach::ThisCopy)?;
        let damaged = surroundings::damaged_files(store.path());
        notes.extend(
            damaged
                .iter()
                .map(|path| text!("protect-damaged-file", path)),
        );
        Ok(notes)
    })
}

pub(crate) fn new_key(password: &str) -> Result<Key> {
    if password.is_empty() {
        return Err(Error::bad_input(text!("protect-empty")));
    }
    Ok(Key::new(password)?)
}
