//! Keeps the lineages that merging rests on.

use std::collections::BTreeSet;

use alarmwart_core::merge::{Author, Authors, Lineage, Lineages, Merge, Replica};
use alarmwart_core::plan::{Record, RecordChange, RecordKey};
use alarmwart_core::text::Text;
use rusqlite::{Connection, OptionalExtension, params, params_from_iter};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::tables::{Cursor, row};
use crate::{Action, ChangeId, Result, Store, StoreError, Transaction};

impl Store {
    pub fn lineages(&self) -> Result<Lineages> {
        read_all(&self.connection)
    }

    /// This copy of the district, as a merge needs it.
    pub fn replica(&mut self) -> Result<Replica> {
        // Another program may write between the reading of the plan and that of its lineages.
        loop {
            let revision = self.revision()?;
            let mut replica = Replica::new(self.plan()?.clone(), self.lineages()?);
            replica.authors = read_authors(&self.connection)?;
            if self.revision()? == revision {
                return Ok(replica);
            }
        }
    }
}

impl Transaction<'_> {
    pub fn lineages(&self) -> Result<Lineages> {
        read_all(&self.sql)
    }

    /// Makes this file a copy of the district with that id.
    pub fn adopt_identity(&mut self, uid: &str, lineages: &Lineages) -> Result<()> {
        self.sql.execute("UPDATE identity SET uid = ?", [uid])?;
        for (key, lineage) in lineages.iter() {
            self.put_lineage(&encode(key)?, Some(&encode(lineage)?))?;
        }
        Ok(())
    }

    /// Learns who made the edits of another copy.
    pub fn receive_authors(&mut self, authors: &Authors) -> Result<()> {
        insert_authors(&self.sql, authors)
    }

    /// Applies a merge as one step of the history, which is no edit of this copy's. It is a step
    /// even if the plan stays as it is, so that undo takes back how its conflicts were decided.
    pub fn merge(&mut self, label: &Text, merge: &Merge) -> Result<()> {
        self.apply_records(&merge.changes)?;
        let change = self.log_edit(label, &merge.changes)?;
        for (key, lineage) in &merge.lineages {
            let key = encode(key)?;
            let after = lineage.as_ref().map(encode).transpose()?;
            let mut keep = self.sql.prepare_cached(
                "INSERT INTO merged_lineage (change, key, before, after)
                VALUES (?1, ?2, (SELECT body FROM lineage WHERE key = ?2), ?3)",
            )?;
            keep.execute(params![change, key, after])?;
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
        if changes.is_empty() {
            return Ok(());
        }
        let mut keys = BTreeSet::new();
        for change in changes {
            keys.extend(change.before.iter().chain(&change.after).map(Record::key));
        }
        let mut rows = Vec::new();
        for key in keys {
            rows.push(Row::read(&self.sql, key)?);
        }
        let edit = self.new_edit()?;
        let mut noted = Ok(());
        rayon::in_place_scope(|scope| {
            scope.spawn(|_| noted = note(edit, &mut rows, changes));
            write(self)
        })?;
        noted?;
        for row in rows {
            self.put_lineage(&row.encoded_key, row.body.as_deref())?;
        }
        Ok(())
    }

    /// A number that no other edit in any copy has, with this transaction's user as its author.
    fn new_edit(&self) -> Result<u64> {
        let (high, low) = uuid::Uuid::new_v4().as_u64_pair();
        let edit = high ^ low;
        let author = Author {
            who: self.stamp.who.clone(),
            at: self.stamp.at,
        };
        insert_authors(&self.sql, &Authors::from([(edit, author)]))?;
        Ok(edit)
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

impl Row {
    fn read(sql: &Connection, key: RecordKey) -> Result<Self> {
        let encoded_key = encode(&key)?;
        let mut select = sql.prepare_cached("SELECT body FROM lineage WHERE key = ?")?;
        let body = select.query_row([&encoded_key], |row| row.get(0));
        Ok(Self {
            key,
            encoded_key,
            body: body.optional()?,
        })
    }
}

/// Each lineage is held either as JSON or decoded and never as both, since there may be very many.
fn note(edit: u64, rows: &mut [Row], changes: &[RecordChange]) -> Result<()> {
    let mut lineages = Lineages::default();
    for row in &mut *rows {
        if let Some(body) = row.body.take() {
            lineages.set(row.key.clone(), Some(decode(&body)?));
        }
    }
    lineages.note(edit, changes);
    for row in rows {
        row.body = lineages.get(&row.key).map(encode).transpose()?;
        lineages.set(row.key.clone(), None);
    }
    Ok(())
}

pub(crate) fn read_all(connection: &Connection) -> Result<Lineages> {
    let mut select = connection.prepare("SELECT key, body FROM lineage")?;
    let mut rows = select.query([])?;
    let mut lineages = Lineages::default();
    while let Some(row) = rows.next()? {
        let (key, body): (String, String) = (row.get(0)?, row.get(1)?);
        lineages.set(decode(&key)?, Some(decode(&body)?));
    }
    Ok(lineages)
}

pub(crate) fn read_one(connection: &Connection, key: &RecordKey) -> Result<Option<Lineage>> {
    let row = Row::read(connection, key.clone())?;
    row.body.as_deref().map(decode).transpose()
}

pub(crate) fn read_authors(connection: &Connection) -> Result<Authors> {
    let mut select = connection.prepare("SELECT edit, who, at FROM author")?;
    let mut rows = select.query([])?;
    let mut authors = Authors::new();
    while let Some(row) = rows.next()? {
        let mut row = Cursor::new(row);
        let edit: i64 = row.read()?;
        let author = Author {
            who: row.read()?,
            at: row.read()?,
        };
        authors.insert(edit.cast_unsigned(), author);
    }
    Ok(authors)
}

pub(crate) fn insert_authors(sql: &Connection, authors: &Authors) -> Result<()> {
    let mut insert = sql.prepare_cached("INSERT OR IGNORE INTO author VALUES (?, ?, ?)")?;
    for (edit, Author { who, at }) in authors {
        insert.execute(params_from_iter(row![&edit.cast_signed(), who, at]))?;
    }
    Ok(())
}

pub(crate) fn encode(value: &impl Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(|error| StoreError::Damaged(error.to_string()))
}

pub(crate) fn decode<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| StoreError::Damaged(error.to_string()))
}
