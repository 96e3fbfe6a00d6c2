//! Writes many rows with one statement, so that SQLite opens a table and its indexes only once
//! for all of them.

use rusqlite::types::Value;
use rusqlite::{Connection, params_from_iter};

/// Far below the limit that SQLite sets on the parameters of a statement.
const ROWS_PER_STATEMENT: usize = 256;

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
