//! A district's password.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Key, Store, StoreError};
use serde::Serialize;
use ts_rs::TS;

use crate::district::backups::sweeps::{self, Reach};
use crate::district::surroundings;
use crate::{Error, OpenDistrict, Result};

/// A password of fewer characters is called weak.
const STRONG_LENGTH: usize = 12;
/// So is one with fewer different characters.
const STRONG_VARIETY: usize = 5;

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

/// Warns of a new password that is quickly guessed. It is accepted all the same.
pub fn weakness(password: &str) -> Option<Text> {
    let variety = BTreeSet::from_iter(password.chars()).len();
    let is_weak = password.chars().count() < STRONG_LENGTH || variety < STRONG_VARIETY;
    (is_weak && !password.is_empty()).then(|| text!("password-weak", length = STRONG_LENGTH))
}

/// What the user must know before setting, changing or removing the password: which backups
/// stay as they are.
pub fn warnings(district: &OpenDistrict) -> Result<Vec<Text>> {
    district.read(|store| {
        let warn = |cause: Text| match store.key() {
            Some(_) => text!("protect-folder-away", cause),
            None => text!("protect-folder-away-plain", cause),
        };
        Ok(sweeps::unreachable(&store.uid()?).map(warn).collect())
    })
}

/// The backups of a protected district that are not known to have its password.
#[derive(Debug, Default, Serialize, TS)]
pub struct ProtectionGaps {
    /// In words.
    pub notes: Vec<Text>,
    /// Some are within reach, and would [catch up](catch_up).
    pub can_catch_up: bool,
}

/// There are none for a district without a password.
pub fn gaps(path: &Path) -> ProtectionGaps {
    let (Ok(Some(key)), Some(uid)) = (Key::of(path), Store::peek_uid(path)) else {
        return ProtectionGaps::default();
    };
    let count = sweeps::count_behind(&uid, path, &key);
    let behind = (count > 0).then(|| text!("protect-backups-behind", count));
    ProtectionGaps {
        notes: sweeps::maybe_unprotected(&uid).chain(behind).collect(),
        can_catch_up: count > 0,
    }
}

/// A backup that still has a password which the district no longer knows. It can be [unlocked](unlock).
pub fn locked_backup(district: &OpenDistrict) -> Result<Option<PathBuf>> {
    district.read(|store| sweeps::locked(store))
}

/// Gives the backups the district's present password, or none. Returns what stays as it was.
pub fn catch_up(district: &OpenDistrict) -> Result<Vec<Text>> {
    district.read(|store| surroundings::protect(store, store.key(), Reach::ThisCopy))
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
        // The file has its password now, so nothing that follows may look as if it had not.
        let mut notes = surroundings::protect(store, Some(key), Reach::ThisCopy)
            .unwrap_or_else(|error| vec![text!("protect-data-folder-failed", cause = error.text)]);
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
