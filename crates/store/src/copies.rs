//! Moves a district, or its journal and attachments, between files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use alarmwart_core::plan::RecordKey;
use alarmwart_core::types::Moment;
use rusqlite::backup::{Backup, StepResult};
use rusqlite::{Connection, params};
use serde::{Deserialize, Serialize};

use crate::file::{self, io_error};
use crate::{Result, Store, StoreError, Transaction};

/// A fact and the journal's entries for it, whatever its kind.
#[derive(Debug, Serialize, Deserialize)]
pub struct SharedFact {
    pub kind: String,
    /// JSON.
    pub body: String,
    pub entries: Vec<SharedEntry>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct SharedEntry {
    pub uid: String,
    pub device: RecordKey,
    pub at: Moment,
    pub who: String,
}

impl Store {
    pub fn shared_facts(&self) -> Result<Vec<SharedFact>> {
        let mut entries = self.connection.prepare(
            "SELECT fact, uid, device_kind, device, at, who FROM journal ORDER BY fact, at",
        )?;
        let mut fact = self
            .connection
            .prepare("SELECT kind, body FROM fact WHERE id = ?")?;
        let (mut rows, mut facts) = (entries.query([])?, BTreeMap::<i64, Vec<SharedEntry>>::new());
        while let Some(row) = rows.next()? {
            let device = row
                .get::<_, String>(2)?
                .parse()
                .ok()
                .and_then(|kind| RecordKey::parse(kind, &row.get::<_, String>(3).ok()?).ok());
            let at = jiff::Timestamp::from_microsecond(row.get(4)?)
                .ok()
                .map(Moment);
            let (device, at) = device
                .zip(at)
                .ok_or_else(|| StoreError::Damaged("journal".to_owned()))?;
            facts.entry(row.get(0)?).or_default().push(SharedEntry {
                uid: row.get(1)?,
                device,
                at,
                who: row.get(5)?,
            });
        }
        facts
            .into_iter()
            .map(|(id, entries)| {
                Ok(fact.query_row([id], |row| {
                    Ok(SharedFact {
                        kind: row.get(0)?,
                        body: row.get(1)?,
                        entries,
                    })
                })?)
            })
            .collect()
    }

    pub fn has_entry(&self, uid: &str) -> Result<bool> {
        Ok(self
            .connection
            .prepare_cached("SELECT 1 FROM journal WHERE uid = ?")?
            .exists([uid])?)
    }

    /// Writes a consistent copy, which appears whole or not at all and is readable by its owner only.
    pub fn copy_to(&self, target: &Path) -> Result<()> {
        copy_file(&self.connection, target)
    }

    /// Replaces everything in this file with the content of another, in one transaction.
    pub fn restore_from(&mut self, source: &Self) -> Result<()> {
        if self.is_read_only() {
            return Err(StoreError::ReadOnly);
        }
        copy(&source.connection, &mut self.connection)?;
        self.forget();
        Ok(())
    }

    /// Copies a file that opening would migrate, as it is. Any other file is left alone.
    pub fn copy_if_outdated(path: &Path, target: impl FnOnce() -> PathBuf) -> Result<()> {
        file::open_if_outdated(path)?.map_or(Ok(()), |connection| copy_file(&connection, &target()))
    }
}

fn copy_file(source: &Connection, target: &Path) -> Result<()> {
    let unfinished = tempfile::NamedTempFile::new_in(target.parent().unwrap_or(Path::new(".")))
        .map_err(|error| io_error(target, error))?
        .into_temp_path();
    copy(source, &mut Connection::open(&unfinished)?)?;
    unfinished
        .persist(target)
        .map_err(|refusal| io_error(target, refusal.error))
}

fn copy(source: &Connection, target: &mut Connection) -> Result<()> {
    match Backup::new(source, target)?.step(-1)? {
        StepResult::Done => Ok(()),
        _ => Err(rusqlite::Error::SqliteFailure(
            rusqlite::ffi::Error::new(rusqlite::ffi::SQLITE_BUSY),
            None,
        )
        .into()),
    }
}

impl Transaction<'_> {
    /// Adds the entries that this journal lacks.
    pub fn receive_fact(&mut self, fact: &SharedFact) -> Result<()> {
        self.changes_journal = true;
        let id = self
            .sql
            .prepare_cached("INSERT INTO fact (kind, body) VALUES (?, ?)")?
            .insert([&fact.kind, &fact.body])?;
        let mut insert = self.sql.prepare_cached(
            "INSERT OR IGNORE INTO journal (uid, device_kind, device, at, who, fact) VALUES (?, ?, ?, ?, ?, ?)",
        )?;
        for SharedEntry {
            uid,
            device,
            at,
            who,
        } in &fact.entries
        {
            insert.execute(params![
                uid,
                device.kind().code(),
                device.to_string(),
                at.0.as_microsecond(),
                who,
                id
            ])?;
        }
        Ok(())
    }

    pub fn receive_attachment(&mut self, id: &str, content: &[u8]) -> Result<()> {
        self.sql.execute(
            "INSERT OR IGNORE INTO attachment (id, content) VALUES (?, ?)",
            params![id, content],
        )?;
        Ok(())
    }
}
