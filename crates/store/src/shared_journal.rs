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
        insert_missing_as(&self.sql, fact, |entry| {
            identity::place(
                &self.sql,
                &self.plan,
                entry.identity.as_deref(),
                &entry.device,
            )
        })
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

/// Reads the columns `device_kind` and `device`.
pub(crate) fn read_device(row: &mut Cursor<'_, '_>) -> Result<RecordKey> {
    let device = RecordKey::parse(row.read()?, &row.read::<String>()?);
    device.map_err(|_| StoreError::Damaged("journal".to_owned()))
}

pub(crate) fn read_entry(row: &mut Cursor<'_, '_>) -> Result<SharedEntry> {
    Ok(SharedEntry {
        uid: row.read()?,
        device: read_device(row)?,
        at: row.read()?,
        who: row.read()?,
        identity: row.read()?,
        clock: row.read()?,
        held: row.read()?,
    })
}

/// Adds the entries that the journal lacks. They belong to no id yet.
pub(crate) fn insert_missing(sql: &Connection, fact: &SharedFact) -> Result<()> {
    insert_missing_as(sql, fact, |entry| Ok((entry.identity.clone(), false)))
}

/// `place` gives each new entry's identity, and whether its id stands for that.
fn insert_missing_as(
    sql: &Connection,
    fact: &SharedFact,
    place: impl Fn(&SharedEntry) -> Result<(Option<String>, bool)>,
) -> Result<()> {
    let mut known = sql.prepare_cached("SELECT 1 FROM journal WHERE uid = ?")?;
    let mut missing = Vec::new();
    for entry in &fact.entries {
        if !known.exists([&entry.uid])? {
            missing.push(entry);
        }
    }
    if missing.is_empty() {
        return Ok(());
    }
    let id = insert_fact(sql, &fact.kind, &fact.body)?;
    let mut insert = sql.prepare_cached(
        "INSERT OR IGNORE INTO journal
            (uid, device_kind, device, at, who, fact, identity, clock, held, current, checksum)
        VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, row_checksum(?1, ?2, ?4, ?5, ?6, ?7, ?8, ?9))",
    )?;
    for entry in missing {
        let (identity, is_current) = place(entry)?;
        insert.execute(params![
            entry.uid,
            entry.device.kind().code(),
            entry.device.to_string(),
            entry.at.0.as_microsecond(),
            entry.who,
            id,
            identity,
            entry.clock.map(|clock| clock.0.as_microsecond()),
            entry.held,
            is_current
        ])?;
    }
    Ok(())
}

/// Stores a fact with its checksum, and returns its id.
pub(crate) fn insert_fact(sql: &Connection, kind: &str, body: &str) -> Result<i64> {
    let mut insert = sql.prepare_cached(
        "WITH next AS (SELECT coalesce(max(id), 0) + 1 AS id FROM fact)
        INSERT INTO fact (id, kind, body, checksum)
        SELECT id, ?1, ?2, row_checksum(id, ?1, ?2) FROM next",
    )?;
    Ok(insert.insert([kind, body])?)
}
