//! Moves a district, or its journal and attachments, between files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use alarmwart_core::plan::RecordKey;
use alarmwart_core::types::Moment;
use rusqlite::backup::{Backup, StepResult};
use rusqlite::{Connection, params};
use serde::{Deserialize, Serialize};

use crate::file::{self, io_error};
use crate::tables::{self, Cursor};
use crate::{Result, Store, StoreError, Transaction, identity};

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
    /// The device's permanent identity. Packages of format 1 have none.
    #[serde(default)]
    pub identity: Option<String>,
}

impl Store {
    /// The whole journal.
    pub fn shared_facts(&self) -> Result<Vec<SharedFact>> {
        let mut select = self.connection.prepare(
            "SELECT fact, uid, device_kind, device, at, who, identity FROM journal ORDER BY fact, at",
        )?;
        let mut rows = select.query([])?;
        let mut entries_by_fact = BTreeMap::<i64, Vec<SharedEntry>>::new();
        while let Some(row) = rows.next()? {
            let mut row = Cursor::new(row);
            entries_by_fact
                .entry(row.read()?)
                .or_default()
                .push(read_entry(&mut row)?);
        }
        let mut select = self
            .connection
            .prepare("SELECT kind, body FROM fact WHERE id = ?")?;
        let mut facts = Vec::new();
        for (id, entries) in entries_by_fact {
            let (kind, body) = select.query_row([id], |row| Ok((row.get(0)?, row.get(1)?)))?;
            facts.push(SharedFact {
                kind,
                body,
                entries,
            });
        }
        Ok(facts)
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

    /// Replaces the plan and its history with those of another file, in one transaction. The journal
    /// keeps its entries: going back does not undo what was done to a device, or found in it.
    pub fn restore_from(&mut self, source: &Self) -> Result<()> {
        if self.is_read_only() {
            return Err(StoreError::ReadOnly);
        }
        let mut restored = file::migrated_copy(&source.connection)?;
        let sql = restored.transaction()?;
        for fact in self.shared_facts()? {
            insert_missing(&sql, &fact)?;
        }
        identity::relabel_all(&sql, &tables::read_plan(&sql)?)?;
        sql.commit()?;
        copy(&restored, &mut self.connection)?;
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

pub(crate) fn copy(source: &Connection, target: &mut Connection) -> Result<()> {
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
    /// Adds the entries that this journal lacks. One without an identity is taken to be about the
    /// device that bears its id here.
    pub fn receive_fact(&mut self, fact: &SharedFact) -> Result<()> {
        if insert_missing(&self.sql, fact)? {
            self.changes_journal = true;
            for entry in &fact.entries {
                identity::place_entry(&self.sql, &self.plan, entry)?;
            }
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

fn read_entry(row: &mut Cursor<'_, '_>) -> Result<SharedEntry> {
    let uid = row.read()?;
    let device = RecordKey::parse(row.read()?, &row.read::<String>()?);
    Ok(SharedEntry {
        uid,
        device: device.map_err(|_| StoreError::Damaged("journal".to_owned()))?,
        at: row.read()?,
        who: row.read()?,
        identity: row.read()?,
    })
}

/// Says whether any entry was missing. The new ones belong to no id yet.
fn insert_missing(sql: &Connection, fact: &SharedFact) -> Result<bool> {
    let mut known = sql.prepare_cached("SELECT 1 FROM journal WHERE uid = ?")?;
    let mut missing = Vec::new();
    for entry in &fact.entries {
        if !known.exists([&entry.uid])? {
            missing.push(entry);
        }
    }
    if missing.is_empty() {
        return Ok(false);
    }
    let id = sql
        .prepare_cached("INSERT INTO fact (kind, body) VALUES (?, ?)")?
        .insert([&fact.kind, &fact.body])?;
    let mut insert = sql.prepare_cached(
        "INSERT OR IGNORE INTO journal (uid, device_kind, device, at, who, fact, identity, current)
        VALUES (?, ?, ?, ?, ?, ?, ?, 0)",
    )?;
    for SharedEntry {
        uid,
        device,
        at,
        who,
        identity,
    } in missing
    {
        let (kind, at) = (device.kind().code(), at.0.as_microsecond());
        insert.execute(params![
            uid,
            kind,
            device.to_string(),
            at,
            who,
            id,
            identity
        ])?;
    }
    Ok(true)
}
