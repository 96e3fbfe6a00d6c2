//! Reads what is left of a damaged file. Nothing in it is believed without a checksum.

use std::collections::BTreeMap;
use std::path::Path;

use rusqlite::{Connection, Row};
use tempfile::TempPath;

use super::mending::mended_copy;
use super::pages::{self, Pages};
use crate::checksums::{self, ALL_ROWS, SCHEMA, Table, quoted};
use crate::key::Salt;
use crate::{Key, Result, file};

/// That of SQLCipher, and of the files that release 1 made.
const SMALL_PAGE_BYTES: u32 = 4096;

pub(super) struct Wreck<'a> {
    path: &'a Path,
    key: Option<&'a Key>,
    /// It is read in the place of a file whose header or schema is damaged.
    mended: Option<TempPath>,
}

impl<'a> Wreck<'a> {
    /// `key` is the file's, or may be if its first bytes are damaged. A copy that has to be made
    /// lies beside `place`.
    pub fn open(
        path: &'a Path,
        key: Option<&'a Key>,
        tables: &[Table],
        place: &Path,
    ) -> Result<Self> {
        let mended = None;
        let mut best = Self { path, key, mended };
        if best.finds_all_pages().unwrap_or(false) {
            return Ok(best);
        }
        let mut layouts = Vec::from_iter(key.map(|key| (Some(key), SMALL_PAGE_BYTES)));
        if Salt::of(path).is_none() {
            layouts.extend([(None, file::PAGE_BYTES), (None, SMALL_PAGE_BYTES)]);
        }
        for (key, size) in layouts {
            let mended = mended_copy(Pages { path, key, size }, place)?;
            if mended.is_none() {
                continue;
            }
            let copy = Self { path, key, mended };
            let damaged = copy.count_damaged(tables);
            if damaged == 0 {
                return Ok(copy);
            }
            if damaged < best.count_damaged(tables) {
                best = copy;
            }
        }
        Ok(best)
    }

    /// Whether the header and the schema are sound, and lead to every table and index.
    fn finds_all_pages(&self) -> Result<bool> {
        let sql = self.connect()?;
        let pages = self.pages(&sql)?;
        let count: u32 = sql.pragma_query_value(None, "page_count", |row| row.get(0))?;
        // The header says how many bytes at the end of each page are not SQLite's.
        let is_shortened = self.key.is_none() && pages.read(1).get(20) != Some(&0);
        if is_shortened
            || count < pages.count()
            || !self.has_sum(SCHEMA, checksums::sum_of_schema(&sql)?)
        {
            return Ok(false);
        }
        let select = "SELECT rootpage FROM sqlite_schema
            UNION SELECT pageno FROM dbstat WHERE name = 'sqlite_schema'";
        let mut select = sql.prepare(select)?;
        let known = select.query_map([], |row| row.get(0))?;
        let known: Vec<u32> = known.collect::<Result<_, _>>()?;
        let mut roots = pages.roots().into_iter();
        Ok(roots.all(|root| known.contains(&root.number)))
    }

    pub fn count_damaged(&self, tables: &[Table]) -> usize {
        tables.iter().filter(|table| self.is_damaged(table)).count()
    }

    pub fn is_damaged(&self, table: &Table) -> bool {
        self.sound(table).is_none() && !self.predates(table)
    }

    /// In a mended copy, a table that was not found looks empty.
    pub fn is_mended(&self) -> bool {
        self.mended.is_some()
    }

    fn readable_path(&self) -> &Path {
        self.mended.as_deref().unwrap_or(self.path)
    }

    fn pages(&self, sql: &Connection) -> Result<Pages<'_>> {
        let size = match self.key {
            Some(_) => SMALL_PAGE_BYTES,
            None => sql.pragma_query_value(None, "page_size", |row| row.get(0))?,
        };
        let (path, key) = (self.readable_path(), self.key);
        Ok(Pages { path, key, size })
    }

    /// Each attempt needs a connection of its own, since a damaged page of a protected file ends it.
    pub fn connect(&self) -> Result<Connection> {
        let connection = file::connect_bare(self.readable_path(), self.key)?;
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

    /// Whether the file's format had no such table yet, so that it has no sum for it either.
    pub fn predates(&self, table: &Table) -> bool {
        self.own(table).is_none()
            && self.stored_sum(&table.name).is_none()
            && self.stored_sum(SCHEMA).is_some()
    }

    fn stored_sum(&self, table: &str) -> Option<i64> {
        let select = "SELECT sum FROM checksum WHERE name = ?";
        let sql = self.connect().ok()?;
        sql.query_row(select, [table], |row| row.get(0)).ok()
    }

    /// Whether the file has noted this sum for the table. All sums lie on one page, and damage to
    /// that page's order must not cost every table.
    pub fn has_sum(&self, table: &str, sum: i64) -> bool {
        self.stored_sum(table) == Some(sum)
            || self
                .page_of_sums()
                .is_ok_and(|page| pages::lists_sum(&page, table, sum))
    }

    fn page_of_sums(&self) -> Result<Vec<u8>> {
        let sql = self.connect()?;
        let select = "SELECT rootpage FROM sqlite_schema WHERE name = 'checksum'";
        let number = sql.query_row(select, [], |row| row.get(0))?;
        Ok(self.pages(&sql)?.read(number))
    }

    pub fn found_sum(&self, table: &Table) -> Option<i64> {
        table.sum(&self.connect().ok()?, ALL_ROWS).ok()
    }

    /// The table as the file has it, if all its rows are sound. Its indexes do not matter.
    pub fn sound(&self, table: &Table) -> Option<Table> {
        let own = self.own(table)?;
        let sum = self.found_sum(&own)?;
        // SQLCipher verifies each page that it reads, which will do where the sums are lost.
        let is_verified = || self.key.is_some() && self.stored_sum(&own.name).is_none();
        (self.has_sum(&own.name, sum) || is_verified()).then_some(own)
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
