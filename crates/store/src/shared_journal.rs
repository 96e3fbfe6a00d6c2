//! The journal as it travels between copies of a district, whatever the kinds of its facts.

use std::collections::BTreeMap;

use alarmwart_core::plan::RecordKey;
use alarmwart_core::types::Moment;
use rusqlite::{Connection, params};
use serde::{Deserialize, Serialize};

use crate::tables::Cursor;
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
    /// What the computer's clock showed. Entries of formats 1 and 2 have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clock: Option<Moment>,
    /// The uids of the newest entries that its copy held, one on each line. The same holds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub held: Option<String>,
}

impl Store {
    /// The whole journal.
    pub fn shared_facts(&self) -> Result<Vec<SharedFact>> {
        read_all(&self.connection)
    }

    pub fn has_entry(&self, uid: &str) -> Result<bool> {
        Ok(self
            .connection
            .prepare_cached("SELECT 1 FROM journal WHERE uid = ?")?
            .exists([uid])?)
    }
}

impl Transaction<'_> {
    /// Adds the entries that this journal lacks. One without an identity is taken to be about the
    /// device that bears its id here.
    pub fn receive_fact(&mut self, fact: &SharedFact) -> Result<()> {
        if insert_missing(&self.sql, fact)? {
            for entry in &fact.entries {
                identity::place_entry(&self.sql, &self.plan, &entry.uid, &entry.device)?;
            }
        }
        Ok(())
    }
}

pub(crate) fn read_all(connection: &Connection) -> Result<Vec<SharedFact>> {
    // The journal of a damaged file is salvaged without migrating that file.
    let has_order = connection.column_exists(None, "journal", "held")?;
    let order = if has_order {
        "clock, held"
    } else {
        "NULL, NULL"
    };
    let mut select = connection.prepare(&format!(
        "SELECT fact, uid, device_kind, device, at, who, identity, {order}
        FROM journal ORDER BY fact, at"
    ))?;
    let mut rows = select.query([])?;
    let mut entries_by_fact = BTreeMap::<i64, Vec<SharedEntry>>::new();
    while let Some(row) = rows.next()? {
        let mut row = Cursor::new(row);
        entries_by_fact
            .entry(row.read()?)
            .or_default()
            .push(read_entry(&mut row)?);
    }
    let mut select = connection.prepare("SELECT kind, body FROM fact WHERE id = ?")?;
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

fn read_entry(row: &mut Cursor<'_, '_>) -> Result<SharedEntry> {
    let uid = row.read()?;
    let device = RecordKey::parse(row.read()?, &row.read::<String>()?);
    Ok(SharedEntry {
        uid,
        device: device.map_err(|_| StoreError::Damaged("journal".to_owned()))?,
        at: row.read()?,
        who: row.read()?,
        identity: row.read()?,
        clock: row.read()?,
        held: row.read()?,
    })
}

/// Adds the entries that the journal lacks, and says whether there were any. They belong to no id
/// yet.
pub(crate) fn insert_missing(sql: &Connection, fact: &SharedFact) -> Result<bool> {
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
        "INSERT OR IGNORE INTO journal
            (uid, device_kind, device, at, who, fact, identity, clock, held, current)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 0)",
    )?;
    for SharedEntry {
        uid,
        device,
        at,
        who,
        identity,
        clock,
        held,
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
            identity,
            clock.map(|clock| clock.0.as_microsecond()),
            held
        ])?;
    }
    Ok(true)
}
