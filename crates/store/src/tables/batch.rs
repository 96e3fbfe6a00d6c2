//! Writes many rows with one statement, so that SQLite opens a table and its indexes only once
//! for all of them.

use std::sync::mpsc;
use std::thread;

use rusqlite::types::Value;
use rusqlite::{Connection, params_from_iter};

/// Far below the limit that SQLite sets on the parameters of a statement.
const ROWS_PER_STATEMENT: usize = 256;
/// The items whose rows are made in one go, while SQLite takes the rows before them.
const ITEMS_AT_ONCE: usize = 256;

/// Rows on their way into one table. Some are written only by [`finish`](Self::finish).
#[must_use]
pub(crate) struct Batch<'a> {
    sql: &'a Connection,
    /// The statement up to `VALUES`.
    head: String,
    /// The placeholders of one row.
    places: String,
    width: usize,
    pending: Vec<Value>,
}

impl<'a> Batch<'a> {
    pub fn inserting(sql: &'a Connection, table: &str, columns: &str) -> Self {
        Self::new(sql, "INSERT", table, columns)
    }

    /// A row takes the place of one with the same key.
    pub fn replacing(sql: &'a Connection, table: &str, columns: &str) -> Self {
        Self::new(sql, "REPLACE", table, columns)
    }

    fn new(sql: &'a Connection, verb: &str, table: &str, columns: &str) -> Self {
        let width = columns.split(',').count();
        Self {
            sql,
            head: format!("{verb} INTO {table} ({columns}) VALUES "),
            places: format!("({})", placeholders(width)),
            width,
            pending: Vec::new(),
        }
    }

    pub fn push(&mut self, rows: impl IntoIterator<Item = Value>) -> rusqlite::Result<()> {
        let full = ROWS_PER_STATEMENT * self.width;
        for value in rows {
            self.pending.push(value);
            if self.pending.len() == full {
                let places = vec![self.places.as_str(); ROWS_PER_STATEMENT].join(",");
                self.sql
                    .prepare_cached(&(self.head.clone() + &places))?
                    .execute(params_from_iter(self.pending.drain(..)))?;
            }
        }
        Ok(())
    }

    /// Writes the rows of all `items`. SQLite works on one core, so another one makes its rows.
    pub fn write_all<T: Sync>(
        mut self,
        items: &[T],
        rows_of: impl Fn(&T) -> Vec<Value> + Sync,
    ) -> rusqlite::Result<()> {
        let chunks = items.chunks(ITEMS_AT_ONCE);
        let mut all_rows = chunks.map(|chunk| Vec::from_iter(chunk.iter().flat_map(&rows_of)));
        if items.len() > ITEMS_AT_ONCE {
            thread::scope(|scope| {
                let (sender, ready) = mpsc::sync_channel(1);
                let make = || all_rows.try_for_each(move |rows| sender.send(rows));
                // Without a thread, the loop below makes the rows itself.
                let _ = thread::Builder::new().spawn_scoped(scope, make);
                ready.into_iter().try_for_each(|rows| self.push(rows))
            })?;
        }
        for rows in all_rows {
            self.push(rows)?;
        }
        self.finish()
    }

    /// The rest goes row by row, so that the cache holds only two statements for each table.
    pub fn finish(self) -> rusqlite::Result<()> {
        let statement = self.head + &self.places;
        for row in self.pending.chunks(self.width) {
            self.sql
                .prepare_cached(&statement)?
                .execute(params_from_iter(row))?;
        }
        Ok(())
    }
}

pub(super) fn placeholders(count: usize) -> String {
    vec!["?"; count].join(",")
}
