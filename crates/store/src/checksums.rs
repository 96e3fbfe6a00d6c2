//! Notices damage that leaves the file well-formed, such as a flipped bit in an ISSI.
//!
//! SQLite checks the structure of a file but not its values. So the table `checksum` holds, for
//! every other table, the sum of its rows' CRC-32s. A sum, unlike a checksum over the whole table,
//! can be kept up to date one row at a time, and unlike a checksum in each row it also misses a
//! row that has vanished.
//!
//! Temporary triggers do that bookkeeping, within the transaction that changes the row. They are
//! made from the file's own schema, so a new table or column is covered without a line of code.
//! They only add and subtract, so damage is never absorbed into a sum by later edits.

use std::sync::{Mutex, PoisonError};

use rusqlite::Connection;
use rusqlite::functions::FunctionFlags;
use rusqlite::types::ValueRef;

use crate::{Result, StoreError};

const SCHEMA: &str = "sqlite_schema";
/// Without what SQLite adds or changes on its own, such as page numbers.
const SUM_OF_SCHEMA: &str = "SELECT sum(row_checksum(type, name, tbl_name, sql))
    FROM main.sqlite_schema WHERE name NOT LIKE 'sqlite%'";

/// A table that has a sum.
pub(crate) struct Table {
    pub name: String,
    /// Quoted for SQL.
    pub columns: Vec<String>,
}

/// Makes the SQL function `row_checksum(…)` known to a connection.
pub(crate) fn register(connection: &Connection) -> Result<()> {
    let flags = FunctionFlags::SQLITE_UTF8
        | FunctionFlags::SQLITE_DETERMINISTIC
        | FunctionFlags::SQLITE_INNOCUOUS;
    // Tiny pieces are slow to hash one by one, so a row is gathered first.
    let buffer = Mutex::new(Vec::new());
    connection.create_scalar_function("row_checksum", -1, flags, move |row| {
        let mut bytes = buffer.lock().unwrap_or_else(PoisonError::into_inner);
        bytes.clear();
        for column in 0..row.len() {
            encode(row.get_raw(column), &mut bytes);
        }
        Ok(crc32fast::hash(&bytes))
    })?;
    Ok(())
}

/// What `row_checksum(content)` gives.
pub(crate) fn of_content(content: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    hasher.update(&header(b'b', content));
    hasher.update(content);
    hasher.finalize()
}

/// Checksums are stored, so this must never change.
fn encode(value: ValueRef<'_>, bytes: &mut Vec<u8>) {
    let (tag, content) = match value {
        ValueRef::Null => (b'0', &[][..]),
        ValueRef::Integer(number) => (b'i', &number.to_le_bytes()[..]),
        // SQLite stores -0.0 as 0.0, and adding zero does the same.
        ValueRef::Real(number) => (b'r', &(number + 0.0).to_le_bytes()[..]),
        ValueRef::Text(text) => (b't', text),
        ValueRef::Blob(blob) => (b'b', blob),
    };
    bytes.extend_from_slice(&header(tag, content));
    bytes.extend_from_slice(content);
}

/// A value's type and length, which keep neighbouring values apart.
fn header(tag: u8, content: &[u8]) -> [u8; 5] {
    let [a, b, c, d, ..] = (content.len() as u64).to_le_bytes();
    [tag, a, b, c, d]
}

/// Every table but that of the sums and that of the attachments' contents.
pub(crate) fn tables(sql: &Connection) -> Result<Vec<Table>> {
    let mut select = sql.prepare(
        "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table'
        AND name NOT LIKE 'sqlite%' AND name NOT IN ('checksum', 'attachment') ORDER BY name",
    )?;
    let mut select_columns =
        sql.prepare("SELECT name FROM pragma_table_info(?, 'main') ORDER BY cid")?;
    let mut tables = Vec::new();
    let mut rows = select.query([])?;
    while let Some(row) = rows.next()? {
        let name: String = row.get(0)?;
        let columns = select_columns.query_map([&name], |column| {
            column.get::<_, String>(0).map(|name| quoted(&name))
        })?;
        tables.push(Table {
            columns: columns.collect::<Result<_, _>>()?,
            name,
        });
    }
    Ok(tables)
}

pub(crate) fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

/// Takes what the file holds now as right. That is for a new file and for a migrated one.
pub(crate) fn seal(sql: &Connection) -> Result<()> {
    sql.execute("DELETE FROM checksum", [])?;
    let mut insert = sql.prepare("INSERT INTO checksum (name, sum) VALUES (?, ?)")?;
    insert.execute((SCHEMA, sum_of_schema(sql)?))?;
    for table in tables(sql)? {
        insert.execute((&table.name, table.sum(sql)?))?;
    }
    Ok(())
}

/// Keeps the sums up to date with whatever this connection writes from now on.
pub(crate) fn watch(connection: &Connection) -> Result<()> {
    // A statement with a trigger first copies each page that it changes, so as to be able to fail.
    // By default a large edit would write all those copies to a temporary file.
    connection.pragma_update(None, "temp_store", "MEMORY")?;
    // Without this, a row that REPLACE removes would fire no trigger.
    connection.pragma_update(None, "recursive_triggers", true)?;
    for table in tables(connection)? {
        let (old, new) = (table.row_checksum("old."), table.row_checksum("new."));
        connection.execute(&table.trigger("INSERT", &format!("+ {new}")), [])?;
        connection.execute(&table.trigger("DELETE", &format!("- {old}")), [])?;
        connection.execute(&table.trigger("UPDATE", &format!("- {old} + {new}")), [])?;
    }
    Ok(())
}

/// Checks the whole file but for the attachments' contents. Call it within a transaction.
pub(crate) fn verify(sql: &Connection) -> Result<()> {
    verify_where(sql, |_| true)?;
    // This one includes the list of free pages.
    check_structure(sql, SCHEMA)
}

/// Checks only these tables, for what can still be trusted in a damaged file.
pub(crate) fn verify_tables(sql: &Connection, names: &[&str]) -> Result<()> {
    verify_where(sql, |table| names.contains(&table.name.as_str()))
}

fn verify_where(sql: &Connection, is_wanted: impl Fn(&Table) -> bool) -> Result<()> {
    compare(sql, SCHEMA, sum_of_schema(sql)?)?;
    for table in tables(sql)?.into_iter().filter(is_wanted) {
        check_structure(sql, &table.name)?;
        compare(sql, &table.name, table.sum(sql)?)?;
    }
    Ok(())
}

/// All that can be checked in a file from before there were checksums.
pub(crate) fn verify_structure(sql: &Connection) -> Result<()> {
    judge(sql.query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))?)
}

/// SQLite may answer from an index alone, and `quick_check` does not compare one with its table.
fn check_structure(sql: &Connection, table: &str) -> Result<()> {
    let pragma = format!("PRAGMA main.integrity_check({})", quoted(table));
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

fn compare(sql: &Connection, name: &str, found: i64) -> Result<()> {
    let mut select =
        sql.prepare_cached("SELECT 1 FROM main.checksum WHERE name = ? AND sum = ?")?;
    if select.exists((name, found))? {
        return Ok(());
    }
    Err(StoreError::Damaged(format!("checksum: {name}")))
}

fn sum_of_schema(sql: &Connection) -> Result<i64> {
    Ok(sql.query_row(SUM_OF_SCHEMA, [], |row| row.get(0))?)
}

impl Table {
    fn row_checksum(&self, prefix: &str) -> String {
        let separator = format!(", {prefix}");
        format!("row_checksum({prefix}{})", self.columns.join(&separator))
    }

    fn sum(&self, sql: &Connection) -> Result<i64> {
        let select = format!(
            "SELECT coalesce(sum({}), 0) FROM main.{}",
            self.row_checksum(""),
            quoted(&self.name)
        );
        Ok(sql.query_row(&select, [], |row| row.get(0))?)
    }

    fn trigger(&self, event: &str, difference: &str) -> String {
        let trigger = quoted(&format!("checksum {event} {}", self.name));
        let table = quoted(&self.name);
        let name = self.name.replace('\'', "''");
        format!(
            "CREATE TEMP TRIGGER {trigger} AFTER {event} ON main.{table} BEGIN
                UPDATE checksum SET sum = sum {difference} WHERE name = '{name}';
            END"
        )
    }
}
