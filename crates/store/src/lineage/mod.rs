//! Keeps the lineages that merging rests on.

mod rows;

use alarmwart_core::merge::{Author, Authors, Lineages, Merge, Replica};
use alarmwart_core::plan::{Plan, Record, RecordChange, RecordKey};
use alarmwart_core::text::Text;
use rusqlite::{Connection, params, params_from_iter};

pub(crate) use self::rows::{Bodies, Row, read_all, read_one, write};
use crate::tables::{Cursor, row};
use crate::{Action, ChangeId, Result, Store, Transaction, checksums};

/// A decoded lineage is many times the size of its row, so only this many are at a time.
const NOTED_AT_ONCE: usize = 500;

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
        let mut rows = Vec::new();
        for (key, lineage) in lineages.iter() {
            rows.push(Row::new(key, Some(lineage))?);
        }
        write(&self.sql, rows)
    }

    /// Learns who made the edits of another copy.
    pub fn receive_authors(&mut self, authors: &Authors) -> Result<()> {
        insert_authors(&self.sql, authors)
    }

    /// Applies a merge as one step of the history, which is no edit of this copy's. It is a step
    /// even if the plan stays as it is, so that undo takes back how its conflicts were decided.
    pub fn merge(&mut self, label: &Text, merge: &Merge) -> Result<()> {
        self.apply_records(&merge.changes, || {})?;
        let change = self.log_edit(label, &merge.changes)?;
        let tables = ["merged_lineage", "lineage"];
        checksums::in_bulk(&self.sql, &tables, merge.lineages.len(), || {
            write_merged(&self.sql, change, merge)
        })?;
        self.relabel_journal()
    }

    /// Puts back the lineages from before a merge, or those from after it. Does nothing for other
    /// changes.
    pub(crate) fn replay_lineages(&mut self, change: ChangeId, action: Action) -> Result<()> {
        let select = "SELECT key, iif(?, before, after) FROM merged_lineage WHERE change = ?";
        let rows: Vec<Row> = self
            .sql
            .prepare_cached(select)?
            .query_map(params![action == Action::Undo, change], |row| {
                let (key, body) = (row.get(0)?, row.get(1)?);
                Ok(Row { key, body })
            })?
            .collect::<Result<_, _>>()?;
        if rows.is_empty() {
            return Ok(());
        }
        write(&self.sql, rows)?;
        self.relabel_journal()
    }

    /// Applies `changes` and notes them in their records' lineages, whose stored `bodies` another
    /// core brings up to date while the records are written.
    pub(crate) fn apply_and_note(
        &mut self,
        changes: &[RecordChange],
        bodies: Bodies,
    ) -> Result<()> {
        if changes.is_empty() {
            return Ok(());
        }
        let edit = self.new_edit()?;
        let mut rows = Ok(Vec::new());
        self.apply_records(changes, || rows = noted(edit, bodies, changes))?;
        write(&self.sql, rows?)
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
}

/// Writes a merge's lineages, and keeps them with those from before it.
fn write_merged(sql: &Connection, change: ChangeId, merge: &Merge) -> Result<()> {
    let mut keep = sql.prepare_cached(
        "INSERT INTO merged_lineage (change, key, before, after)
        VALUES (?1, ?2, (SELECT body FROM lineage WHERE key = ?2), ?3)",
    )?;
    for lineages in merge.lineages.chunks(NOTED_AT_ONCE) {
        let mut rows = Vec::new();
        for (key, lineage) in lineages {
            let row = Row::new(key, lineage.as_deref())?;
            keep.execute(params![change, row.key, row.body])?;
            rows.push(row);
        }
        write(sql, rows)?;
    }
    Ok(())
}

/// The stored lineages of the records in `changes`, and perhaps of others.
pub(crate) fn bodies_for(sql: &Connection, changes: &[RecordChange]) -> Result<Bodies> {
    if changes.len() >= Plan::MANY_CHANGES {
        return rows::read_all_bodies(sql);
    }
    rows::read_bodies(sql, keys_of(changes))
}

fn keys_of(changes: &[RecordChange]) -> impl Iterator<Item = RecordKey> {
    let records = changes
        .iter()
        .flat_map(|change| change.before.iter().chain(&change.after));
    records.map(Record::key)
}

/// The rows that differ once `changes` are noted in the stored `bodies`.
fn noted(edit: u64, mut bodies: Bodies, changes: &[RecordChange]) -> Result<Vec<Row>> {
    // Where a key is given up, one change may bear on any other.
    let are_independent = changes
        .iter()
        .all(|change| change.before.is_none() || change.keeps_its_key());
    if !are_independent {
        return noted_together(edit, &mut bodies, changes);
    }
    let mut rows = Vec::with_capacity(changes.len());
    for changes in changes.chunks(NOTED_AT_ONCE) {
        let mut others = Vec::new();
        for change in changes {
            match (&change.before, &change.after) {
                (None, Some(added)) if !bodies.contains_key(&added.key()) => {
                    rows.push(Row::of_addition(edit, added)?);
                }
                _ => others.push(change.clone()),
            }
        }
        rows.extend(noted_together(edit, &mut bodies, &others)?);
    }
    Ok(rows)
}

fn noted_together(edit: u64, bodies: &mut Bodies, changes: &[RecordChange]) -> Result<Vec<Row>> {
    let mut lineages = Lineages::default();
    for key in keys_of(changes) {
        if let (None, Some(body)) = (lineages.get(&key), bodies.get(&key)) {
            lineages.set(key, Some(rows::decode_body(body)?));
        }
    }
    lineages.note(edit, changes);
    let mut rows = Vec::new();
    for (key, lineage) in lineages {
        let row = Row::new(&key, Some(&lineage))?;
        if row.body != bodies.remove(&key) {
            rows.push(row);
        }
    }
    Ok(rows)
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
