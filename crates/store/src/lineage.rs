//! Keeps the lineages that merging rests on.

use std::collections::BTreeSet;

use alarmwart_core::merge::{Lineage, Lineages, Merge};
use alarmwart_core::plan::{Record, RecordChange, RecordKey};
use alarmwart_core::text::Text;
use rusqlite::{Connection, OptionalExtension, params};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Action, ChangeId, Result, Store, StoreError, Transaction};

impl Store {
    pub fn lineages(&self) -> Result<Lineages> {
        read_all(&self.connection)
    }
}

impl Transaction<'_> {
    pub fn lineages(&self) -> Result<Lineages> {
        read_all(&self.sql)
    }

    /// Makes this file a copy of the district with that id.
    pub fn adopt_identity(&mut self, uid: &str, lineages: &Lineages) -> Result<()> {
        self.sql.execute("UPDATE identity SET uid = ?", [uid])?;
        lineages
            .iter()
            .try_for_each(|(key, lineage)| self.put_lineage(&encode(key)?, Some(&encode(lineage)?)))
    }

    /// Applies a merge as one undoable change, which is no edit of this copy's.
    pub fn merge(&mut self, label: &Text, merge: &Merge) -> Result<()> {
        self.apply_records(&merge.changes)?;
        let change = if merge.changes.is_empty() {
            None
        } else {
            Some(self.log_edit(label, &merge.changes)?)
        };
        for (key, lineage) in &merge.lineages {
            let (key, after) = (encode(key)?, lineage.as_ref().map(encode).transpose()?);
            if let Some(change) = change {
                let mut keep = self.sql.prepare_cached(
                    "INSERT INTO merged_lineage VALUES (?1, ?2, (SELECT body FROM lineage WHERE key = ?2), ?3)",
                )?;
                keep.execute(params![change, key, after])?;
            }
            self.put_lineage(&key, after.as_deref())?;
        }
        self.relabel_journal()
    }

    /// Puts back the lineages from before a merge, or those from after it. Does nothing for other
    /// changes.
    pub(crate) fn replay_lineages(&mut self, change: ChangeId, action: Action) -> Result<()> {
        let select = "SELECT key, iif(?, before, after) FROM merged_lineage WHERE change = ?";
        let rows: Vec<(String, Option<String>)> = self
            .sql
            .prepare_cached(select)?
            .query_map(params![action == Action::Undo, change], |row| {
                Ok((row.get(0)?, row.get(1)?))
            })?
            .collect::<Result<_, _>>()?;
        if rows.is_empty() {
            return Ok(());
        }
        for (key, body) in rows {
            self.put_lineage(&key, body.as_deref())?;
        }
        self.relabel_journal()
    }

    /// Notes `changes` in their records' lineages, which another core works out while `write` runs.
    pub(crate) fn noting_lineages(
        &mut self,
        changes: &[RecordChange],
        write: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let keys: BTreeSet<RecordKey> = changes
            .iter()
            .flat_map(|change| change.before.iter().chain(&change.after))
            .map(Record::key)
            .collect();
        let mut rows = keys
            .into_iter()
            .map(|key| self.lineage_row(key))
            .collect::<Result<Vec<_>>>()?;
        let mut noted = Ok(());
        rayon::in_place_scope(|scope| {
            scope.spawn(|_| noted = note(&mut rows, changes));
            write(self)
        })?;
        noted?;
        rows.iter()
            .try_for_each(|row| self.put_lineage(&row.encoded_key, row.body.as_deref()))
    }

    fn lineage_row(&self, key: RecordKey) -> Result<Row> {
        let (encoded_key, mut select) = (
            encode(&key)?,
            self.sql
                .prepare_cached("SELECT body FROM lineage WHERE key = ?")?,
        );
        Ok(Row {
            body: select
                .query_row([&encoded_key], |row| row.get(0))
                .optional()?,
            key,
            encoded_key,
        })
    }

    pub(crate) fn put_lineage(&self, key: &str, body: Option<&str>) -> Result<()> {
        match body {
            Some(body) => self
                .sql
                .prepare_cached("REPLACE INTO lineage VALUES (?, ?)")?
                .execute([key, body])?,
            None => self
                .sql
                .prepare_cached("DELETE FROM lineage WHERE key = ?")?
                .execute([key])?,
        };
        Ok(())
    }
}

/// A record's lineage as it is stored, if it has one.
struct Row {
    key: RecordKey,
    encoded_key: String,
    body: Option<String>,
}

fn note(rows: &mut [Row], changes: &[RecordChange]) -> Result<()> {
    let mut lineages = Lineages::default();
    for row in &mut *rows {
        lineages.set(
            row.key.clone(),
            row.body.take().as_deref().map(decode).transpose()?,
        );
    }
    let (high, low) = uuid::Uuid::new_v4().as_u64_pair();
    lineages.note(high ^ low, changes);
    for row in rows {
        row.body = lineages.get(&row.key).map(encode).transpose()?;
        lineages.set(row.key.clone(), None);
    }
    Ok(())
}

pub(crate) fn read_all(connection: &Connection) -> Result<Lineages> {
    let mut select = connection.prepare("SELECT key, body FROM lineage")?;
    let (mut rows, mut lineages) = (select.query([])?, Lineages::default());
    while let Some(row) = rows.next()? {
        lineages.set(
            decode(&row.get::<_, String>(0)?)?,
            Some(decode(&row.get::<_, String>(1)?)?),
        );
    }
    Ok(lineages)
}

pub(crate) fn read_one(connection: &Connection, key: &RecordKey) -> Result<Option<Lineage>> {
    let mut select = connection.prepare_cached("SELECT body FROM lineage WHERE key = ?")?;
    let body: Option<String> = select
        .query_row([encode(key)?], |row| row.get(0))
        .optional()?;
    body.as_deref().map(decode).transpose()
}

pub(crate) fn encode(value: &impl Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(|error| StoreError::Damaged(error.to_string()))
}

pub(crate) fn decode<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| StoreError::Damaged(error.to_string()))
}
