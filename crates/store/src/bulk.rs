//! The only shortcut for large writes: the checksums of thousands of rows are summed at once.
//!
//! A [checksum](crate::checksums) trigger costs more than writing its row does. With triggers, an
//! import of 60,000 pagers misses its target in `docs/performance.md`. So a large write drops them,
//! and moves each stored sum by as much as the sum of the table's rows has moved. That absorbs no
//! damage either, because damage is in both sums.

use rusqlite::Connection;

use crate::Result;
use crate::checksums::{ALL_ROWS, quoted, tables};

/// Summing a large table twice pays only where it spares the triggers of thousands of rows.
const ROWS_FOR_BULK: usize = 5000;

/// Runs `work`, which changes about that many `rows` in the named tables.
pub(crate) fn write<T>(
    sql: &Connection,
    names: &[&str],
    rows: usize,
    work: impl FnOnce() -> Result<T>,
) -> Result<T> {
    if rows < ROWS_FOR_BULK {
        return work();
    }
    without_triggers(sql, names, ALL_ROWS, work)
}

/// Like [`write`], where `work` only adds rows to a table with rowids. However long that table
/// has grown, only the new rows are summed.
pub(crate) fn append<T>(
    sql: &Connection,
    name: &str,
    rows: usize,
    work: impl FnOnce() -> Result<T>,
) -> Result<T> {
    if rows < ROWS_FOR_BULK {
        return work();
    }
    let select = format!("SELECT coalesce(max(rowid), 0) FROM main.{}", quoted(name));
    let last: i64 = sql.query_row(&select, [], |row| row.get(0))?;
    without_triggers(sql, &[name], &format!("rowid > {last}"), work)
}

/// `condition` holds for all rows that `work` may touch.
fn without_triggers<T>(
    sql: &Connection,
    names: &[&str],
    condition: &str,
    work: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let mut tables = tables(sql)?;
    tables.retain(|table| names.contains(&table.name.as_str()));
    let mut sums_before = Vec::new();
    for table in &tables {
        sums_before.push(table.sum(sql, condition)?);
    }
    for table in &tables {
        table.drop_triggers(sql)?;
    }
    let outcome = work();
    // After a full disk SQLite may have rolled back, which has put the triggers back too.
    if sql.is_autocommit() {
        return outcome;
    }
    for (table, before) in tables.iter().zip(sums_before) {
        table.move_stored_sum(sql, table.sum(sql, condition)? - before)?;
        table.create_triggers(sql)?;
    }
    outcome
}
