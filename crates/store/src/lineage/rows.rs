//! How lineages lie in their table: key and body are both JSON.

use alarmwart_core::merge::{Addition, Lineage, Lineages};
use alarmwart_core::plan::RecordKey;
use rusqlite::{Connection, OptionalExtension};

use crate::json::{decode, encode};
use crate::tables::Batch;
use crate::{Result, bulk};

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
}

/// Encodes a lineage. That of a record which was added and never edited becomes an array, a fifth
/// of the size.
fn encode_body(lineage: &Lineage) -> Result<String> {
    match lineage.as_addition() {
        Some(addition) => encode(&addition),
        None => encode(lineage),
    }
}

fn decode_body(body: &str) -> Result<Lineage> {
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
    let mut select = sql.prepare_cached("SELECT body FROM lineage WHERE key = ?")?;
    let body: Option<String> = select
        .query_row([encode(key)?], |row| row.get(0))
        .optional()?;
    body.as_deref().map(decode_body).transpose()
}

/// Stores these lineages, and deletes those without a body. No key may come twice.
pub(crate) fn write(sql: &Connection, rows: Vec<Row>) -> Result<()> {
    bulk::write(sql, &["lineage"], rows.len(), || {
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
