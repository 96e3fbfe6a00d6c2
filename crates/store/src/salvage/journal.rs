//! Saves the entries of a damaged journal one by one.
//!
//! Each row vouches for itself by its checksum. Where the table is damaged, its indexes still say
//! which entries there were, and whom they were about.

use std::collections::BTreeMap;

use alarmwart_core::plan::RecordKey;
use rusqlite::{Connection, Row};

use super::wreck::Wreck;
use crate::checksums::{self, OF_ENTRY, OF_FACT};
use crate::shared_journal::{insert_missing, read_device, read_entry};
use crate::tables::Cursor;
use crate::{Result, SharedEntry, SharedFact};

/// An entry that was in the damaged file, and is in no backup.
#[derive(Debug)]
pub struct LostEntry {
    pub uid: String,
    pub device: RecordKey,
    /// Of its fact, if that is known.
    pub kind: Option<String>,
    /// What is left of its JSON.
    pub remains: Option<String>,
}

struct EntryRow {
    is_sound: bool,
    fact: i64,
    entry: SharedEntry,
}

struct FactRow {
    is_sound: bool,
    kind: String,
    body: String,
}

/// What is certain about an entry even if its row is damaged.
struct Listed {
    uid: String,
    device: RecordKey,
    fact: i64,
}

/// Adds the sound entries to the journal. Returns those that it lacks afterwards, or `None` if
/// nobody can tell which those are.
pub(super) fn save(wreck: &Wreck<'_>, sql: &Connection) -> Result<Option<Vec<LostEntry>>> {
    let mut tables = checksums::tables(sql)?;
    tables.retain(|table| ["fact", "journal"].contains(&table.name.as_str()));
    let is_sound = |name| {
        tables
            .iter()
            .any(|table| table.name == name && wreck.sound(table).is_some())
    };
    let (is_journal_sound, are_facts_sound) = (is_sound("journal"), is_sound("fact"));
    let is_outdated = !wreck
        .connect()
        .is_ok_and(|sql| sql.column_exists(None, "journal", "held").unwrap_or(false));
    // Format 2 has a sum for each table only.
    let vouching = |is_sound: bool, own: &str| match (is_sound, is_outdated) {
        (false, false) => format!("checksum IS {own}"),
        _ => is_sound.to_string(),
    };

    let indexed = if is_journal_sound {
        None
    } else {
        by_indexes(wreck)
    };
    let select = format!(
        "SELECT rowid, {}, fact, uid, device_kind, device, at, who, identity, {} FROM journal",
        vouching(is_journal_sound, OF_ENTRY),
        if is_outdated {
            "NULL, NULL"
        } else {
            "clock, held"
        }
    );
    let rowids = indexed.iter().flat_map(BTreeMap::keys).copied();
    let rows = wreck.readable(&select, rowids, read_entry_row);
    let listed = if is_journal_sound {
        Some(rows.values().map(EntryRow::listed).collect())
    } else {
        // If the damage shows in no row, then whole rows may have vanished without a trace.
        let indexed = indexed.filter(|indexed| {
            indexed.iter().any(|(rowid, listed)| {
                rows.get(rowid)
                    .is_none_or(|row| !row.is_sound || row.entry.device != listed.device)
            })
        });
        indexed.map(|indexed| Vec::from_iter(indexed.into_values()))
    };

    let select = format!(
        "SELECT id, {}, kind, body FROM fact",
        vouching(are_facts_sound, OF_FACT)
    );
    let of_listed = listed.iter().flatten().map(|listed: &Listed| listed.fact);
    let wanted = rows.values().map(|row| row.fact).chain(of_listed);
    let facts = wreck.readable(&select, wanted, read_fact_row);
    insert_sound(sql, rows, &facts)?;

    let Some(listed) = listed else {
        return Ok(None);
    };
    let kinds = wreck.all("SELECT id, kind FROM fact INDEXED BY fact_kind", |row| {
        Ok(row.get(1)?)
    });
    let mut known = sql.prepare("SELECT 1 FROM journal WHERE uid = ?")?;
    let mut lost = Vec::new();
    for Listed { uid, device, fact } in listed {
        if !known.exists([&uid])? {
            lost.push(LostEntry {
                uid,
                device,
                kind: kinds.as_ref().and_then(|kinds| kinds.get(&fact)).cloned(),
                remains: facts.get(&fact).map(|fact| fact.body.clone()),
            });
        }
    }
    Ok(Some(lost))
}

fn insert_sound(
    sql: &Connection,
    rows: BTreeMap<i64, EntryRow>,
    facts: &BTreeMap<i64, FactRow>,
) -> Result<()> {
    let mut by_fact = BTreeMap::<i64, Vec<SharedEntry>>::new();
    for row in rows.into_values().filter(|row| row.is_sound) {
        by_fact.entry(row.fact).or_default().push(row.entry);
    }
    for (id, entries) in by_fact {
        if let Some(fact) = facts.get(&id).filter(|fact| fact.is_sound) {
            let (kind, body) = (fact.kind.clone(), fact.body.clone());
            insert_missing(
                sql,
                &SharedFact {
                    kind,
                    body,
                    entries,
                },
            )?;
        }
    }
    Ok(())
}

/// The entries by their rowids, if three indexes agree on which there are.
fn by_indexes(wreck: &Wreck<'_>) -> Option<BTreeMap<i64, Listed>> {
    let select =
        |columns, index| format!("SELECT rowid, {columns} FROM journal INDEXED BY {index}");
    let uids = wreck.all(&select("uid", "sqlite_autoindex_journal_1"), |row| {
        Ok(row.get(1)?)
    })?;
    let mut facts = wreck.all(&select("fact", "journal_fact"), |row| Ok(row.get(1)?))?;
    let mut devices = wreck.all(&select("device_kind, device", "journal_device"), |row| {
        let mut row = Cursor::new(row);
        row.read::<i64>()?;
        read_device(&mut row)
    })?;
    let mut listed = BTreeMap::new();
    for (rowid, uid) in uids {
        let (device, fact) = (devices.remove(&rowid)?, facts.remove(&rowid)?);
        listed.insert(rowid, Listed { uid, device, fact });
    }
    (facts.is_empty() && devices.is_empty()).then_some(listed)
}

impl EntryRow {
    fn listed(&self) -> Listed {
        Listed {
            uid: self.entry.uid.clone(),
            device: self.entry.device.clone(),
            fact: self.fact,
        }
    }
}

fn read_entry_row(row: &Row<'_>) -> Result<EntryRow> {
    let mut row = Cursor::new(row);
    row.read::<i64>()?;
    Ok(EntryRow {
        is_sound: row.read()?,
        fact: row.read()?,
        entry: read_entry(&mut row)?,
    })
}

fn read_fact_row(row: &Row<'_>) -> Result<FactRow> {
    let text = |column| -> Result<String> {
        let bytes = row.get_ref(column)?.as_bytes().unwrap_or_default();
        Ok(String::from_utf8_lossy(bytes).into_owned())
    };
    Ok(FactRow {
        is_sound: row.get(1)?,
        kind: text(2)?,
        body: text(3)?,
    })
}
