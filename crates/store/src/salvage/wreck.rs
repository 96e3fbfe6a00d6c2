//! Reads what is left of a damaged file. Nothing in it is believed without a checksum.

use std::collections::BTreeMap;
use std::path::Path;

use rusqlite::{Connection, Row};

use crate::checksums::{self, ALL_ROWS, Table, quoted};
use crate::{Key, Result, file};

pub(super) struct Wreck<'a> {
    pub path: &'a Path,
    pub key: Option<&'a Key>,
}

impl Wreck<'_> {
    /// Each attempt needs a connection of its own, since a damaged page of a protected file ends it.
    pub fn connect(&self) -> Result<Connection> {
        let connection = file::connect_bare(self.path, self.key)?;
        checksums::register(&connection)?;
        // With a writable schema, SQLite passes over the tables whose definition it cannot read.
        connection.execute_batch(
            "PRAGMA writable_schema = ON; PRAGMA cell_size_check = ON; PRAGMA query_only = ON",
        )?;
        Ok(connection)
    }

    /// The table with those of its columns that the file has, since it may be of an earlier format.
    pub fn own(&self, table: &Table) -> Option<Table> {
        let sql = self.connect().ok()?;
        let mut select = sql.prepare("SELECT name FROM pragma_table_info(?)").ok()?;
        let names = select
            .query_map([&table.name], |row| row.get::<_, String>(0))
            .ok()?;
        let names: Vec<String> = names.flatten().map(|name| quoted(&name)).collect();
        let mut columns = table.columns.clone();
        columns.retain(|column| names.contains(column));
        (!columns.is_empty()).then(|| Table {
            name: table.name.clone(),
            columns,
            own_index: table.own_index.clone(),
        })
    }

    /// Whether the file's format had no such table yet.
    pub fn predates(&self, table: &Table) -> bool {
        let version = self.connect().and_then(|sql| file::version(&sql));
        version.is_ok_and(|version| version > 0 && file::is_outdated(version))
            && self.own(table).is_none()
    }

    pub fn stored_sum(&self, table: &Table) -> Option<i64> {
        let select = "SELECT sum FROM checksum WHERE name = ?";
        let sql = self.connect().ok()?;
        sql.query_row(select, [&table.name], |row| row.get(0)).ok()
    }

    pub fn found_sum(&self, table: &Table) -> Option<i64> {
        table.sum(&self.connect().ok()?, ALL_ROWS).ok()
    }

    /// The table as the file has it, if all its rows are sound. Its indexes do not matter.
    pub fn sound(&self, table: &Table) -> Option<Table> {
        let own = self.own(table)?;
        (self.found_sum(&own)? == self.stored_sum(&own)?).then_some(own)
    }

    /// All rows of a query by their first column, or `None` if any cannot be read.
    pub fn all<T>(
        &self,
        select: &str,
        read: fn(&Row<'_>) -> Result<T>,
    ) -> Option<BTreeMap<i64, T>> {
        let sql = self.connect().ok()?;
        let mut select = sql.prepare(select).ok()?;
        let rows = select.query_and_then([], |row| Ok((row.get(0)?, read(row)?)));
        rows.ok()?.collect::<Result<_>>().ok()
    }

    /// The rows of a query that can be read, by their rowids, which are its first column.
    ///
    /// A scan ends at a damaged page. So each `wanted` row that it has missed is looked up.
    pub fn readable<T>(
        &self,
        select: &str,
        wanted: impl IntoIterator<Item = i64>,
        read: fn(&Row<'_>) -> Result<T>,
    ) -> BTreeMap<i64, T> {
        let mut found = BTreeMap::new();
        let mut connection = self.connect().ok();
        let mut gather = |select: &str, found: &mut BTreeMap<i64, T>| {
            if connection
                .as_ref()
                .is_some_and(|sql| gather(sql, select, read, found).is_err())
            {
                connection = self.connect().ok();
            }
        };
        gather(select, &mut found);
        for rowid in wanted {
            if !found.contains_key(&rowid) {
                gather(&format!("{select} WHERE rowid = {rowid}"), &mut found);
            }
        }
        found
    }
}

fn gather<T>(
    sql: &Connection,
    select: &str,
    read: fn(&Row<'_>) -> Result<T>,
    found: &mut BTreeMap<i64, T>,
) -> Result<()> {
    let mut select = sql.prepare(select)?;
    let mut rows = select.query([])?;
    while let Some(row) = rows.next()? {
        if let Ok(value) = read(row) {
            // A flipped bit may give a row the rowid of another. Then it is missed, and so reported.
            found.entry(row.get(0)?).or_insert(value);
        }
    }
    Ok(())
}
