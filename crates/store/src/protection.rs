//! Unlocks a protected file, and gives a file another password or none.
//!
//! A file is never encrypted in place. A copy with the new key takes its place in one rename, so a
//! kill leaves either the old file or the new one.

use std::fs;
use std::path::Path;

use rusqlite::{Connection, TransactionBehavior};
use tempfile::TempPath;

use crate::copies::put_in_place;
use crate::file::{self, io_error};
use crate::key::{Key, Salt, remember_former_keys};
use crate::{Access, Result, Store, StoreError};

/// SQLCipher's `cipher_page_size`.
const PAGE_BYTES: u64 = 4096;

impl Store {
    /// Lets this process open a protected file, and its backups.
    pub fn unlock(path: &Path, password: &str) -> Result<()> {
        let Some(salt) = Salt::of(path) else {
            return Ok(());
        };
        let key = Key::derive(password, salt)?;
        match file::connect(path, Access::ReadOnly, Some(&key)) {
            // A file that is damaged there, or is of an earlier format, tells no earlier keys.
            Ok(connection) => remember_former_keys(&connection).unwrap_or_default(),
            // Opening says that it is damaged.
            Err(StoreError::Damaged(_)) if opens_any_page(path, &key)? => {}
            Err(StoreError::Damaged(_)) => return Err(StoreError::WrongPassword(path.to_owned())),
            Err(error) => return Err(error),
        }
        key.remembered();
        Ok(())
    }

    /// Gives the district another key, or none.
    pub fn protect(&mut self, key: Option<&Key>) -> Result<()> {
        self.refresh()?;
        if self.is_read_only() {
            return Err(StoreError::ReadOnly);
        }
        let path = self.path().canonicalize();
        let path = path.map_err(|error| io_error(self.path(), error))?;
        // No other program may write what the copy would lack.
        let lock = self
            .connection
            .transaction_with_behavior(TransactionBehavior::Immediate)?;
        let copy = copy_with_key(&path, key)?;
        file::check_soundness(&file::connect(&copy, Access::ReadOnly, key)?)?;
        if cfg!(windows) {
            // There a file cannot be replaced while any program has it open, this one included.
            drop(lock);
            self.connection = Connection::open_in_memory()?;
            let replaced = put_in_place(copy, &path);
            return self.reopen().and(replaced);
        }
        put_in_place(copy, &path)?;
        drop(lock);
        self.reopen()
    }

    /// Gives a backup or a sealed file another key, or none. Its format stays as it is.
    pub fn protect_file(path: &Path, key: Option<&Key>) -> Result<()> {
        if Key::of(path)?.as_ref() == key {
            return Ok(());
        }
        put_in_place(copy_with_key(path, key)?, path)
    }
}

impl Key {
    /// Writes a file that only this key opens, for what a district keeps outside its own file.
    pub fn seal(&self, path: &Path, content: &[u8]) -> Result<()> {
        let unfinished = file::unfinished_beside(path)?;
        let connection = file::connect_to_empty(&unfinished, Some(self))?;
        connection.execute("CREATE TABLE sealed AS SELECT ? AS content", [content])?;
        drop(connection);
        put_in_place(unfinished, path)
    }

    /// Reads a sealed file, with whichever known key it has.
    pub fn unseal(path: &Path) -> Result<Vec<u8>> {
        let key = Self::of(path)?.ok_or_else(|| StoreError::Foreign(path.to_owned()))?;
        let connection = file::connect(path, Access::ReadOnly, Some(&key))?;
        Ok(connection.query_row("SELECT content FROM sealed", [], |row| row.get(0))?)
    }
}

/// Each page is authenticated on its own. A wrong password fails on all of them, and damage on some.
fn opens_any_page(path: &Path, key: &Key) -> Result<bool> {
    let bytes = fs::metadata(path)
        .map_err(|error| io_error(path, error))?
        .len();
    let mut failures = 0;
    file::connect_bare(path, Some(key))?.pragma_query(None, "cipher_integrity_check", |_| {
        failures += 1;
        Ok(())
    })?;
    Ok(failures < bytes / PAGE_BYTES)
}

fn copy_with_key(path: &Path, key: Option<&Key>) -> Result<TempPath> {
    let name = file::unfinished_copy(path);
    put_in_place(file::unfinished_beside(path)?, &name)?;
    let copy = TempPath::try_from_path(name).map_err(|error| io_error(path, error))?;
    let connection = file::connect_to_empty(&copy, key)?;
    // A journal would be a second leftover, and an unfinished copy is thrown away in any case.
    connection.pragma_update(None, "journal_mode", "MEMORY")?;
    file::export(path, &connection)?;
    if connection.table_exists(None, "former_key")? {
        match (Key::of(path)?, key) {
            (Some(former), Some(_)) => {
                connection.execute("REPLACE INTO former_key VALUES (?)", [former.to_bytes()])?
            }
            _ => connection.execute("DELETE FROM former_key", [])?,
        };
    }
    file::copy_rights(path, &copy);
    Ok(copy)
}
