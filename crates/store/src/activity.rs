//! Who has done what to the file, and since when.

use alarmwart_core::plan::{RecordChange, RecordKey};
use alarmwart_core::types::Moment;

use crate::json::decode;
use crate::shared_journal::read_device;
use crate::tables::Cursor;
use crate::{ChangeId, Result, Store};

/// A journal entry of any kind.
#[derive(Debug)]
pub struct NewestEntry {
    pub kind: String,
    pub body: String,
    pub device: RecordKey,
    pub at: Moment,
}

impl Store {
    /// The entries of this user's last recording, if that came after every step of the history.
    pub fn entries_after_last_change(&self, who: &str) -> Result<Vec<NewestEntry>> {
        let mut select = self.connection.prepare(
            "WITH newest AS (SELECT clock FROM journal WHERE who = ?1 ORDER BY rowid DESC LIMIT 1)
            SELECT kind, body, device_kind, device, clock FROM journal JOIN fact ON fact.id = fact
            WHERE who = ?1 AND clock = (SELECT clock FROM newest)
                AND clock > (SELECT at FROM change ORDER BY id DESC LIMIT 1)
            ORDER BY journal.rowid",
        )?;
        let entries = select.query_and_then([who], |row| {
            let mut row = Cursor::new(row);
            Ok(NewestEntry {
                kind: row.read()?,
                body: row.read()?,
                device: read_device(&mut row)?,
                at: row.read()?,
            })
        })?;
        entries.collect()
    }

    /// What each step of the history did to each record, oldest first. An undo counts as a step
    /// with the changes that it took back.
    pub fn edits(&self) -> Result<Vec<(ChangeId, RecordChange)>> {
        let mut select = self.connection.prepare(
            "SELECT change.id, before, after FROM change JOIN changed_record
            ON changed_record.change = coalesce(target, change.id) ORDER BY change.id",
        )?;
        let version = |json: Option<String>| json.as_deref().map(decode).transpose();
        let edits = select.query_and_then([], |row| {
            let (before, after) = (version(row.get(1)?)?, version(row.get(2)?)?);
            Ok((row.get(0)?, RecordChange { before, after }))
        })?;
        edits.collect()
    }

    /// The device of each entry, by the entry's [position](crate::Position::entry).
    pub fn entry_devices(&self) -> Result<Vec<(i64, RecordKey)>> {
        let select = "SELECT rowid, device_kind, device FROM journal";
        let mut select = self.connection.prepare(select)?;
        let devices = select.query_and_then([], |row| {
            let mut row = Cursor::new(row);
            Ok((row.read()?, read_device(&mut row)?))
        })?;
        devices.collect()
    }
}
