//! Checks a file for damage: its pages, its [checksums](crate::checksums), and its indexes.
//!
//! SQLite may answer from an index alone, so each must agree with its table. `integrity_check`
//! would look up every row in every index. Summing the index's entries, and the same columns in
//! the table, needs only one pass over each. Unlike those lookups, it does not check the order of
//! the entries, which damage can hardly change without changing a sum.

use rusqlite::Connection;

use crate::checksums::{self, SCHEMA, Table, quoted, sum_over};
use crate::{Result, StoreError};

struct Index {
    name: String,
    /// Quoted for SQL, with those that lead to the table's row.
    columns: Vec<String>,
}

/// Checks the whole file but for the attachments' contents. Call it within a transaction.
pub(crate) fn verify(sql: &Connection) -> Result<()> {
    verify_where(sql, |_| true)?;
    if sql.table_exists(None, "former_key")? {
        verify_pages(sql, "former_key")?;
    }
    verify_pages(sql, "checksum")?;
    // Nothing else would notice if the attachments were said to start at another table's page.
    let shared =
        "SELECT 1 FROM main.sqlite_schema WHERE rootpage GROUP BY rootpage HAVING count(*) > 1";
    if sql.prepare(shared)?.exists([])? {
        return Err(StoreError::Damaged(SCHEMA.to_owned()));
    }
    // This one includes the list of free pages.
    verify_pages(sql, SCHEMA)
}

/// Checks only these tables, for what can still be trusted in a damaged file.
pub(crate) fn verify_tables(sql: &Connection, names: &[&str]) -> Result<()> {
    verify_where(sql, |name| names.contains(&name))
}

/// All that can be checked in a file from before there were checksums.
pub(crate) fn verify_structure(sql: &Connection) -> Result<()> {
    judge(sql.query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))?)
}

fn verify_where(sql: &Connection, is_wanted: impl Fn(&str) -> bool) -> Result<()> {
    compare_with_stored(sql, SCHEMA, checksums::sum_of_schema(sql)?)?;
    for table in checksums::tables(sql)? {
        if is_wanted(&table.name) {
            verify_pages(sql, &table.name)?;
            verify_sums(sql, &table)?;
        }
    }
    Ok(())
}

fn verify_pages(sql: &Connection, table: &str) -> Result<()> {
    let pragma = format!("PRAGMA main.quick_check({})", quoted(table));
    judge(sql.query_row(&pragma, [], |row| row.get(0))?)
}

fn judge(verdict: String) -> Result<()> {
    if verdict == "ok" {
        return Ok(());
    }
    let mut faults = verdict.lines().filter(|line| !line.starts_with("***"));
    let first = faults.next().unwrap_or_default();
    Err(StoreError::Damaged(first.to_owned()))
}

fn verify_sums(sql: &Connection, table: &Table) -> Result<()> {
    let indexes = indexes_of(sql, table)?;
    let mut sums = vec![sum_over(&table.columns)];
    sums.extend(indexes.iter().map(|index| sum_over(&index.columns)));
    let select = format!("SELECT {} FROM {}", sums.join(", "), table.source());
    sql.query_row_and_then(&select, [], |sums| {
        compare_with_stored(sql, &table.name, sums.get(0)?)?;
        for (column, index) in (1..).zip(&indexes) {
            if sum_of_index(sql, table, index)? != sums.get::<usize, i64>(column)? {
                return Err(StoreError::Damaged(format!("index: {}", index.name)));
            }
        }
        Ok(())
    })
}

fn indexes_of(sql: &Connection, table: &Table) -> Result<Vec<Index>> {
    let mut select_names =
        sql.prepare_cached("SELECT name FROM pragma_index_list(?, 'main') WHERE name IS NOT ?")?;
    // In the table's order, so that an index with all columns needs no sum of its own there.
    let mut select_columns = sql.prepare_cached(
        "SELECT coalesce(name, 'rowid') FROM pragma_index_xinfo(?, 'main') ORDER BY cid",
    )?;
    let mut indexes = Vec::new();
    let mut rows = select_names.query((&table.name, &table.own_index))?;
    while let Some(row) = rows.next()? {
        let name: String = row.get(0)?;
        let columns = select_columns.query_map([&name], |column| {
            column.get::<_, String>(0).map(|name| quoted(&name))
        })?;
        indexes.push(Index {
            columns: columns.collect::<Result<_, _>>()?,
            name,
        });
    }
    Ok(indexes)
}

fn sum_of_index(sql: &Connection, table: &Table, index: &Index) -> Result<i64> {
    let select = format!(
        "SELECT {} FROM main.{} INDEXED BY {}",
        sum_over(&index.columns),
        quoted(&table.name),
        quoted(&index.name)
    );
    Ok(sql.query_row(&select, [], |row| row.get(0))?)
}

fn compare_with_stored(sql: &Connection, name: &str, found: i64) -> Result<()> {
    let mut select =
        sql.prepare_cached("SELECT 1 FROM main.checksum WHERE name = ? AND sum = ?")?;
    if select.exists((name, found))? {
        return Ok(());
    }
    Err(StoreError::Damaged(format!("checksum: {name}")))
}
