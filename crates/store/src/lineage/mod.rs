//! Keeps the lineages that merging rests on.

mod rows;

use alarmwart_core::merge::{Author, Authors, Lineages};
use alarmwart_core::plan::{Record, RecordChange};
use rusqlite::{Connection, params_from_iter};

pub(crate) use self::rows::{Row, read_all, read_one, write};
use crate::tables::{Cursor, row};
use crate::{Result, Transaction};

/// A decoded lineage is many times the size of its row, so only this many are in memory at a time.
pub(crate) const DECODED_AT_ONCE: usize = 500;

impl Transaction<'_> {
    /// Applies `changes` as an edit of this copy, and notes them in their records' lineages.
    pub(crate) fn apply(&mut self, changes: &[RecordChange]) -> Result<()> {
        if changes.is_empty() {
            return Ok(());
        }
        let edit = self.new_edit()?;
        self.apply_as(edit, changes)
    }

    /// Like [`apply`](Self::apply), for the edit with this number.
    pub(crate) fn apply_as(&mut self, edit: u64, changes: &[RecordChange]) -> Result<()> {
        self.write_records(changes)?;
        self.note_in_lineages(edit, changes)
    }

    pub(crate) fn note_in_lineages(&self, edit: u64, changes: &[RecordChange]) -> Result<()> {
        // Where a key is given up, its lineage may go to the record of any other change.
        let are_independent = changes
            .iter()
            .all(|change| change.before.is_none() || change.keeps_its_key());
        let at_once = if are_independent {
            DECODED_AT_ONCE
        } else {
            changes.len()
        };
        let mut rows = Vec::new();
        for changes in changes.chunks(at_once) {
            rows.extend(noted(&self.sql, edit, changes)?);
        }
        write(&self.sql, rows)
    }

    /// A number that no other edit in any copy has, with this transaction's user as its author.
    pub(crate) fn new_edit(&self) -> Result<u64> {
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

/// The lineages of the records in `changes`, once `edit` is noted in them.
fn noted(sql: &Connection, edit: u64, changes: &[RecordChange]) -> Result<Vec<Row>> {
    let mut lineages = Lineages::default();
    for change in changes {
        for key in change.before.iter().chain(&change.after).map(Record::key) {
            if lineages.get(&key).is_none() {
                let stored = read_one(sql, &key)?;
                lineages.set(key, stored);
            }
        }
    }
    lineages.note(edit, changes);
    lineages
        .into_iter()
        .map(|(key, lineage)| Row::new(&key, Some(&lineage)))
        .collect()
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
