//! How lineages lie in their table: key and body are both JSON.

use std::collections::HashMap;

use alarmwart_core::merge::{Addition, Lineage, Lineages};
use alarmwart_core::plan::{Record, RecordKey};
use rusqlite::{Connection, OptionalExtension};

use crate::json::{decode, encode};
use crate::tables::Batch;
use crate::{Result, checksums};

/// Lineages that are not decoded yet.
pub(crate) type Bodies = HashMap<RecordKey, String>;

/// A record's lineage as it is stored.
pub(crate) struct Row {
    pub key: String,
    /// None if the record has no lineage.
    pub body: Option<String>,
}

impl Row {
    pub fn new(key: &RecordKey, lineage: Option<&Lineage>) -> Result<Self> {
        Ok(Self {
            key: encode(key)?,
            body: lineage.map(encode_body).transpose()?,
        })
    }

    /// For a record that `edit` adds under a key without a past.
    pub fn of_addition(edit: u64, record: &Record) -> Result<Self> {
        Ok(Self {
            key: encode(&record.key())?,
            body: Some(encode(&Addition::of(edit, record))?),
        })
    }
}

/// Most records were imported and never edited. Their body is an array, a fifth of the size.
fn encode_body(lineage: &Lineage) -> Result<String> {
    match lineage.as_addition() {
        Some(addition) => encode(&addition),
        None => encode(lineage),
    }
}

pub(super) fn decode_body(body: &str) -> Result<Lineage> {
    if body.starts_with('[') {
        return decode::<Addition>(body).map(Lineage::from);
    }
    decode(body)
}

pub(crate) fn read_all(sql: &Connection) -> Result<Lineages> {
    let mut select = sql.prepare("SELECT key, body FROM lineage")?;
    let mut rows = select.query([])?;
    let mut lineages = Lineages::default();
    while let Some(row) = rows.next()? {
        let (key, body): (String, String) = (row.get(0)?, row.get(1)?);
        lineages.set(decode(&key)?, Some(decode_body(&body)?));
    }
    Ok(lineages)
}

pub(crate) fn read_one(sql: &Connection, key: &RecordKey) -> Result<Option<Lineage>> {
    read_body(sql, key)?.as_deref().map(decode_body).transpose()
}

fn read_body(sql: &Connection, key: &RecordKey) -> Result<Option<String>> {
    let mut select = sql.prepare_cached("SELECT body FROM lineage WHERE key = ?")?;
    Ok(select
        .query_row([encode(key)?], |row| row.get(0))
        .optional()?)
}

/// The bodies of those `keys` that have a lineage.
pub(super) fn read_bodies(
    sql: &Connection,
    keys: impl Iterator<Item = RecordKey>,
) -> Result<Bodies> {
    let mut bodies = Bodies::default();
    for key in keys {
        if !bodies.contains_key(&key)
            && let Some(body) = read_body(sql, &key)?
        {
            bodies.insert(key, body);
        }
    }
    Ok(bodies)
}

pub(super) fn read_all_bodies(sql: &Connection) -> Result<Bodies> {
    let mut select = sql.prepare("SELECT key, body FROM lineage")?;
    let mut rows = select.query([])?;
    let mut bodies = Bodies::default();
    while let Some(row) = rows.next()? {
        bodies.insert(decode(&row.get::<_, String>(0)?)?, row.get(1)?);
    }
    Ok(bodies)
}

/// No key may come twice.
pub(crate) fn write(sql: &Connection, rows: Vec<Row>) -> Result<()> {
    checksums::in_bulk(sql, &["lineage"], rows.len(), || {
        let mut batch = Batch::replacing(sql, "lineage", "key, body");
        let mut delete = sql.prepare_cached("DELETE FROM lineage WHERE key = ?")?;
        for Row { key, body } in rows {
            match body {
                Some(body) => batch.push([key.into(), body.into()])?,
                None => drop(delete.execute([key])?),
            }
        }
        Ok(batch.finish()?)
    })
}
