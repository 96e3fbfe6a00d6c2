//! Who has done what to the file, and since when.

use alarmwart_core::plan::{Record, RecordKey};
use alarmwart_core::types::Moment;

use crate::json::decode;
use crate::shared_journal::read_device;
use crate::tables::Cursor;
use crate::{Position, Result, Store};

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

    /// Each record that an edit or an entry is about, with that edit's or entry's position. The
    /// other half of the position is zero.
    pub fn work(&self) -> Result<Vec<(RecordKey, Position)>> {
        let mut select = self.connection.prepare(
            "SELECT coalesce(after, before), change.id FROM change JOIN changed_record
            ON changed_record.change = coalesce(target, change.id)",
        )?;
        let mut work = Vec::new();
        let mut rows = select.query([])?;
        while let Some(row) = rows.next()? {
            let record: Record = decode(&row.get::<_, String>(0)?)?;
            work.push((
                record.key(),
                Position {
                    change: row.get(1)?,
                    entry: 0,
                },
            ));
        }
        let mut select = self
            .connection
            .prepare("SELECT device_kind, device, rowid FROM journal")?;
        let mut rows = select.query([])?;
        while let Some(row) = rows.next()? {
            let device = read_device(&mut Cursor::new(row))?;
            work.push((
                device,
                Position {
                    change: 0,
                    entry: row.get(2)?,
                },
            ));
        }
        Ok(work)
    }
}
