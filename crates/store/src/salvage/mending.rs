//! Makes a readable copy of a file whose header or schema is damaged.
//!
//! Both are known, but for the page at which each table starts. So the copy gets them anew, and
//! each page that may start a table is tried as each table. It is the one whose checksum agrees.
//! A table that is not found stays empty, and so counts as damaged.

use std::collections::BTreeMap;
use std::path::Path;

use rusqlite::Connection;
use tempfile::TempPath;

use super::pages::Pages;
use crate::Result;
use crate::checksums::{self, ALL_ROWS, SCHEMA, Table};
use crate::file::{self, FIRST_VERSION_WITH_CHECKSUMS, MIGRATIONS};

const ATTACHMENT: &str = "attachment";
const CHECKSUM: &str = "checksum";

/// Writes the copy beside `place`. Returns `None` if the pages have no checksums among them.
pub(super) fn mended_copy(pages: Pages<'_>, place: &Path) -> Result<Option<TempPath>> {
    let mut roots = pages.roots();
    roots.retain(|root| !root.is_empty);
    if roots.is_empty() {
        return Ok(None);
    }
    let path = file::unfinished_beside(place)?;
    let copy = Mending {
        pages,
        path: &path,
        roots: roots.iter().map(|root| root.number).collect(),
    };
    copy.take_pages()?;
    let (earlier, later) = MIGRATIONS.split_at(FIRST_VERSION_WITH_CHECKSUMS as usize);
    copy.connect()?.execute_batch(&earlier.concat())?;
    let Some(sums) = copy.find_sums()? else {
        return Ok(None);
    };
    // The tables that have sums tell the format.
    for migration in later {
        let sql = copy.connect()?;
        let is_known = |name: &str| name == SCHEMA || sql.table_exists(None, name) == Ok(true);
        if !sums.keys().all(|name| is_known(name)) {
            sql.execute_batch(migration)?;
        }
    }
    copy.find_tables(&sums)?;
    Ok(Some(path))
}

/// The copy while it is made.
struct Mending<'a> {
    pages: Pages<'a>,
    path: &'a Path,
    /// The pages at which a table may start.
    roots: Vec<u32>,
}

impl Mending<'_> {
    /// Each attempt needs a connection of its own, since a damaged page of a protected file ends it.
    fn connect(&self) -> Result<Connection> {
        let sql = file::connect_bare(self.path, self.pages.key)?;
        file::register_functions(&sql)?;
        sql.execute_batch(
            "PRAGMA writable_schema = ON; PRAGMA cell_size_check = ON;
            PRAGMA synchronous = OFF; PRAGMA journal_mode = OFF",
        )?;
        Ok(sql)
    }

    /// Lets SQLite write the header of a file that is large enough, and puts the pages into that.
    /// What SQLite adds from then on comes after them.
    fn take_pages(&self) -> Result<()> {
        let sql = file::connect_bare(self.path, self.pages.key)?;
        if self.pages.key.is_none() {
            sql.pragma_update(None, "page_size", self.pages.size)?;
        }
        sql.execute_batch("PRAGMA synchronous = OFF; BEGIN; CREATE TABLE room (zeros)")?;
        let count = || sql.pragma_query_value(None, "page_count", |row| row.get::<_, u32>(0));
        while count()? < self.pages.count() {
            sql.execute("INSERT INTO room VALUES (zeroblob(1 << 18))", [])?;
        }
        sql.execute_batch("COMMIT")?;
        drop(sql);
        self.pages.copy_over(self.path)
    }

    /// Returns a connection on which the tables start at these pages.
    fn with_roots<'n>(
        &self,
        roots: impl IntoIterator<Item = (&'n str, u32)>,
    ) -> Result<Connection> {
        let mut sql = self.connect()?;
        let moving = sql.transaction()?;
        for (table, root) in roots {
            let update = "UPDATE sqlite_schema SET rootpage = ?2 WHERE name = ?1";
            moving.prepare_cached(update)?.execute((table, root))?;
        }
        moving.commit()?;
        self.connect()
    }

    fn find_sums(&self) -> Result<Option<BTreeMap<String, i64>>> {
        for &root in &self.roots {
            let sums = read_sums(&self.with_roots([(CHECKSUM, root)])?).ok();
            if sums.as_ref().is_some_and(|sums| sums.contains_key(SCHEMA)) {
                return Ok(sums);
            }
        }
        Ok(None)
    }

    fn find_tables(&self, sums: &BTreeMap<String, i64>) -> Result<()> {
        let sql = self.connect()?;
        let mut missing = checksums::tables(&sql)?;
        missing.retain(|table| sums.get(&table.name).is_some_and(|&sum| sum != 0));
        let mut starts: BTreeMap<String, u32> = sql
            .prepare("SELECT name, rootpage FROM sqlite_schema WHERE type = 'table'")?
            .query_map([], |row| row.try_into())?
            .collect::<Result<_, _>>()?;
        drop(sql);
        let mut attachments = None;
        for &root in &self.roots {
            let names = missing.iter().map(|table| table.name.as_str());
            let sql = self.with_roots(names.chain([ATTACHMENT]).map(|name| (name, root)))?;
            // They have no sum, and would take long to read as every other table.
            if has_attachments(&sql) {
                attachments.get_or_insert(root);
                continue;
            }
            let fits =
                |table: &mut Table| table.sum(&sql, ALL_ROWS).ok() == Some(sums[&table.name]);
            starts.extend(missing.extract_if(.., fits).map(|table| (table.name, root)));
        }
        starts.extend(attachments.map(|root| (ATTACHMENT.to_owned(), root)));
        self.with_roots(starts.iter().map(|(name, &root)| (name.as_str(), root)))?;
        Ok(())
    }
}

fn read_sums(sql: &Connection) -> Result<BTreeMap<String, i64>> {
    let mut select = sql.prepare("SELECT name, sum FROM checksum")?;
    let sums = select.query_map([], |row| row.try_into())?;
    Ok(sums.collect::<Result<_, _>>()?)
}

fn has_attachments(sql: &Connection) -> bool {
    let select =
        "SELECT typeof(id) = 'text' AND typeof(content) = 'blob' FROM attachment NOT INDEXED";
    sql.query_row(select, [], |row| row.get(0)).unwrap_or(false)
}
