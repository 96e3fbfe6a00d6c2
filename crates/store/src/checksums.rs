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

use std::cell::Cell;

use rusqlite::Connection;
use rusqlite::functions::FunctionFlags;
use rusqlite::types::ValueRef;

use crate::Result;

pub(crate) const SCHEMA: &str = "sqlite_schema";
/// Without what SQLite adds or changes on its own, such as page numbers.
const SUM_OF_SCHEMA: &str = "SELECT sum(row_checksum(type, name, tbl_name, sql))
    FROM main.sqlite_schema WHERE name NOT LIKE 'sqlite%'";

/// The condition in SQL that every row meets.
pub(crate) const ALL_ROWS: &str = "true";

/// A fact's own checksum, in SQL.
pub(crate) const OF_FACT: &str = "row_checksum(id, kind, body)";
/// An entry's own checksum, in SQL. It leaves out what follows from the entry's identity.
pub(crate) const OF_ENTRY: &str =
    "row_checksum(uid, device_kind, at, who, fact, identity, clock, held)";

/// A table that has a sum.
pub(crate) struct Table {
    pub name: String,
    /// Quoted for SQL.
    pub columns: Vec<String>,
    /// For a table without rowids: the index of its primary key, in which its rows lie.
    pub own_index: Option<String>,
}

/// Makes the SQL function `row_checksum(…)` known to a connection.
pub(crate) fn register(connection: &Connection) -> Result<()> {
    let flags = FunctionFlags::SQLITE_UTF8
        | FunctionFlags::SQLITE_DETERMINISTIC
        | FunctionFlags::SQLITE_INNOCUOUS;
    // Tiny pieces are slow to hash one by one, so a row is gathered first.
    let buffer = Cell::new(Vec::new());
    connection.create_scalar_function("row_checksum", -1, flags, move |row| {
        let mut bytes = buffer.take();
        bytes.clear();
        for column in 0..row.len() {
            encode(row.get_raw(column), &mut bytes);
        }
        let checksum = crc32fast::hash(&bytes);
        buffer.set(bytes);
        Ok(checksum)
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

/// Every table but those of the sums, the attachments' contents and the former keys.
pub(crate) fn tables(sql: &Connection) -> Result<Vec<Table>> {
    let mut select = sql.prepare(
        "SELECT name,
            (SELECT name FROM pragma_index_list(list.name, 'main') WHERE origin = 'pk' AND wr)
        FROM pragma_table_list AS list WHERE schema = 'main' AND type = 'table'
        AND name NOT LIKE 'sqlite%' AND name NOT IN ('checksum', 'attachment', 'former_key') ORDER BY name",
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
            own_index: row.get(1)?,
            name,
        });
    }
    Ok(tables)
}

/// The SQL expression for the sum of these columns' checksums.
pub(crate) fn sum_over(columns: &[String]) -> String {
    format!("coalesce(sum(row_checksum({})), 0)", columns.join(", "))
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
        insert.execute((&table.name, table.sum(sql, ALL_ROWS)?))?;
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
        table.create_triggers(connection)?;
    }
    Ok(())
}

pub(crate) fn sum_of_schema(sql: &Connection) -> Result<i64> {
    Ok(sql.query_row(SUM_OF_SCHEMA, [], |row| row.get(0))?)
}

impl Table {
    /// Names the table after `FROM` so that its own rows are read. SQLite might otherwise
    /// read them from an index that has all columns.
    pub fn source(&self) -> String {
        let table = quoted(&self.name);
        match &self.own_index {
            Some(index) => format!("main.{table} INDEXED BY {}", quoted(index)),
            None => format!("main.{table} NOT INDEXED"),
        }
    }

    fn row_checksum(&self, prefix: &str) -> String {
        let separator = format!(", {prefix}");
        format!("row_checksum({prefix}{})", self.columns.join(&separator))
    }

    pub fn sum(&self, sql: &Connection, condition: &str) -> Result<i64> {
        let (sum, source) = (sum_over(&self.columns), self.source());
        let select = format!("SELECT {sum} FROM {source} WHERE {condition}");
        Ok(sql.query_row(&select, [], |row| row.get(0))?)
    }

    pub fn move_stored_sum(&self, sql: &Connection, difference: i64) -> Result<()> {
        let update = "UPDATE main.checksum SET sum = sum + ? WHERE name = ?";
        sql.execute(update, (difference, &self.name))?;
        Ok(())
    }

    pub fn create_triggers(&self, sql: &Connection) -> Result<()> {
        let (old, new) = (self.row_checksum("old."), self.row_checksum("new."));
        sql.execute(&self.trigger("INSERT", &format!("+ {new}")), [])?;
        sql.execute(&self.trigger("DELETE", &format!("- {old}")), [])?;
        sql.execute(&self.trigger("UPDATE", &format!("- {old} + {new}")), [])?;
        Ok(())
    }

    /// Drops the triggers, if there are any. A file that is still being made has none.
    pub fn drop_triggers(&self, sql: &Connection) -> Result<()> {
        for event in ["INSERT", "DELETE", "UPDATE"] {
            let trigger = self.trigger_name(event);
            sql.execute(&format!("DROP TRIGGER IF EXISTS temp.{trigger}"), [])?;
        }
        Ok(())
    }

    fn trigger_name(&self, event: &str) -> String {
        quoted(&format!("checksum {event} {}", self.name))
    }

    fn trigger(&self, event: &str, difference: &str) -> String {
        let trigger = self.trigger_name(event);
        let table = quoted(&self.name);
        let name = self.name.replace('\'', "''");
        format!(
            "CREATE TEMP TRIGGER {trigger} AFTER {event} ON main.{table} BEGIN
                UPDATE checksum SET sum = sum {difference} WHERE name = '{name}';
            END"
        )
    }
}
