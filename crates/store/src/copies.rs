//! Copies of a district file.

use std::path::{Path, PathBuf};

use rusqlite::types::ToSqlOutput;
use rusqlite::{Connection, params_from_iter};
use tempfile::TempPath;

use crate::checksums::{self, Table, quoted};
use crate::file::{self, copy_pages, io_error};
use crate::{Access, Key, Result, Store, StoreError, soundness};

impl Store {
    /// Writes a consistent copy, which appears whole or not at all and is for its owner only.
    pub fn copy_to(&self, target: &Path) -> Result<()> {
        copy_file(&self.connection, self.key(), target)
    }

    /// Like [`copy_to`](Self::copy_to), without the contents of the attachments. It refuses to
    /// copy damage, so that no sound backup ever makes way for a damaged one.
    pub fn copy_without_attachments(&self, target: &Path) -> Result<()> {
        Self::copy_file_without_attachments(self.path(), target)
    }

    /// The same for a file of the newest format. It leaves out a transaction that is under way.
    pub fn copy_file_without_attachments(path: &Path, target: &Path) -> Result<()> {
        let unfinished = file::unfinished_beside(target)?;
        let mut copy = file::connect_to_empty(&unfinished, Key::of(path)?.as_ref())?;
        copy.pragma_update(None, "foreign_keys", false)?;
        file::attach_source(&copy, path)?;
        let sql = copy.transaction()?;
        copy_schema_and_rows(&sql)?;
        file::mark_as_current(&sql)?;
        sql.commit()?;
        copy.execute("DETACH source", [])?;
        file::check_soundness(&copy)?;
        drop(copy);
        put_in_place(unfinished, target)
    }

    /// Copies a file that opening would migrate, as it is. Any other file is left alone. It refuses
    /// to copy damage, which may be all that makes the file look outdated.
    pub fn copy_if_outdated(path: &Path, target: impl FnOnce() -> PathBuf) -> Result<()> {
        let Some(connection) = file::open_if_outdated(path)? else {
            return Ok(());
        };
        if file::has_flipped_version(path, file::version(&connection)?) {
            return Err(StoreError::Damaged("format version".to_owned()));
        }
        file::check_soundness(&connection).map_err(StoreError::blaming_the_file)?;
        copy_file(&connection, Key::of(path)?.as_ref(), &target())
    }

    /// The [`uid`](Self::uid) of a file that need not open, if that part of it is sound.
    pub fn peek_uid(path: &Path) -> Option<String> {
        let connection = open_sound_part(path, &["identity"]).ok()?;
        let uid = connection.query_row("SELECT uid FROM identity", [], |row| row.get(0));
        uid.ok()
    }
}

pub(crate) fn open_sound_part(path: &Path, tables: &[&str]) -> Result<Connection> {
    let connection = file::open_unchecked(path)?;
    // The transaction ends with the connection.
    connection.execute("BEGIN", [])?;
    if file::has_checksums(&connection)? {
        soundness::verify_tables(&connection, tables)?;
    }
    Ok(connection)
}

fn copy_file(source: &Connection, key: Option<&Key>, target: &Path) -> Result<()> {
    let unfinished = file::unfinished_beside(target)?;
    copy_pages(
        source,
        &mut file::connect(&unfinished, Access::ReadWrite, key)?,
    )?;
    put_in_place(unfinished, target)
}

pub(crate) fn put_in_place(finished: TempPath, target: &Path) -> Result<()> {
    let persisted = finished.persist(target);
    persisted.map_err(|refusal| io_error(target, refusal.error))?;
    file::sync_name(target);
    Ok(())
}

/// From the attached file `source` into the empty main one.
fn copy_schema_and_rows(sql: &Connection) -> Result<()> {
    let mut select = sql.prepare(
        "SELECT sql FROM source.sqlite_schema WHERE name NOT LIKE 'sqlite%'
        ORDER BY type <> 'table', rowid",
    )?;
    let statements = select.query_map([], |row| row.get(0))?;
    for statement in statements.collect::<Result<Vec<String>, _>>()? {
        sql.execute(&statement, [])?;
    }
    let names = checksums::tables(sql)?.into_iter().map(|table| table.name);
    for name in names.chain(["checksum".to_owned()]) {
        let table = quoted(&name);
        let insert = format!("INSERT INTO main.{table} SELECT * FROM source.{table}");
        sql.execute(&insert, [])?;
    }
    Ok(())
}

pub(crate) fn replace_rows(table: &Table, source: &Connection, target: &Connection) -> Result<()> {
    target.execute(&format!("DELETE FROM {}", quoted(&table.name)), [])?;
    add_rows(table, source, target)
}

/// Adds the rows of `source`, each in the place of the row with its key.
pub(crate) fn add_rows(table: &Table, source: &Connection, target: &Connection) -> Result<()> {
    let (name, columns) = (quoted(&table.name), table.columns.join(", "));
    let places = vec!["?"; table.columns.len()].join(", ");
    let mut insert = target.prepare(&format!(
        "REPLACE INTO {name} ({columns}) VALUES ({places})"
    ))?;
    // The order of a change's records counts, and an index would give another.
    // An index may also be the damaged part of a file whose table is sound.
    let mut select = source.prepare(&format!("SELECT {columns} FROM {}", table.source()))?;
    let mut rows = select.query([])?;
    while let Some(row) = rows.next()? {
        let mut values = Vec::new();
        for column in 0..table.columns.len() {
            values.push(ToSqlOutput::Borrowed(row.get_ref(column)?));
        }
        insert.execute(params_from_iter(values))?;
    }
    Ok(())
}
