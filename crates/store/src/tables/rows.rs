//! Reading and writing one kind of record, given how it lies in its tables.

use std::collections::VecDeque;

use alarmwart_core::plan::{Keyed, Table};
use rusqlite::types::Value;
use rusqlite::{Connection, params_from_iter};

use super::batch::{Batch, placeholders};
use super::columns::{Columns, Cursor, PreviousTexts, values};

pub(super) trait Stored: Keyed {
    /// That of the records, and those of their lists.
    const TABLES: &[&str];

    fn read_all(sql: &Connection) -> rusqlite::Result<Table<Self>>;

    fn insert_all(sql: &Connection, records: &[&Self]) -> rusqlite::Result<()>;

    /// Unlike deleting and inserting, this does not make SQLite visit every row that refers to the
    /// record. A field that is as in the `stored` version is left alone.
    fn overwrite(&self, sql: &Connection, stored: &Self) -> rusqlite::Result<()>;

    fn delete(sql: &Connection, key: &Self::Key) -> rusqlite::Result<()>;
}

/// Implements [`Stored`]. A field's column has its name, unless others follow `as`.
///
/// The record is built and taken apart field by field, so a field without a column does not
/// compile.
macro_rules! stored {
    (
        $record:ident in $table:literal by $key:literal
        { $($field:ident $(as $columns:literal)?),* }
        $(with $list:ident: $item:ty => $list_table:literal as $list_columns:literal)*
    ) => {
        impl Stored for $record {
            const TABLES: &[&str] = &[$table, $($list_table),*];

            fn read_all(sql: &Connection) -> rusqlite::Result<Table<Self>> {
                $(
                    let mut $list =
                        rows::Lists::<Self::Key, $item>::read(sql, $list_table, $list_columns)?;
                )*
                let columns = stored!(@columns $($field $(as $columns)?),*);
                let select = format!("SELECT {columns} FROM {} ORDER BY {}", $table, $key);
                let mut select = sql.prepare(&select)?;
                let mut previous = PreviousTexts::default();
                let records = select.query_map([], |row| {
                    let mut cursor = Cursor::sharing_texts(row, &mut previous);
                    #[allow(unused_mut, reason = "not every kind has lists")]
                    let mut record = Self {
                        $($field: cursor.read()?,)*
                        $($list: Default::default(),)*
                    };
                    $(record.$list = $list.take(&record.key()).into_iter().collect();)*
                    Ok(record)
                });
                records?.collect()
            }

            fn insert_all(sql: &Connection, records: &[&Self]) -> rusqlite::Result<()> {
                let columns = stored!(@columns $($field $(as $columns)?),*);
                let mut batch = Batch::inserting(sql, $table, columns);
                for record in records {
                    batch.push(row![$(&record.$field),*])?;
                }
                batch.finish()?;
                $(
                    let mut batch = rows::list_batch(sql, $list_table, $list_columns);
                    for record in records {
                        batch.push(rows::list_rows(&record.key(), record.$list.clone()))?;
                    }
                    batch.finish()?;
                )*
                Ok(())
            }

            fn overwrite(&self, sql: &Connection, stored: &Self) -> rusqlite::Result<()> {
                let mut update = rows::Update::default();
                $(
                    if self.$field != stored.$field {
                        update.set(stored!(@column $field $($columns)?), &self.$field);
                    }
                )*
                // A municipality or a unit that is only named has no row yet.
                if update.run(sql, $table, $key, &self.key())? == Some(0) {
                    return Self::insert_all(sql, &[self]);
                }
                $(
                    if self.$list != stored.$list {
                        rows::delete(sql, $list_table, "owner", &self.key())?;
                        let mut batch = rows::list_batch(sql, $list_table, $list_columns);
                        batch.push(rows::list_rows(&self.key(), self.$list.clone()))?;
                        batch.finish()?;
                    }
                )*
                Ok(())
            }

            fn delete(sql: &Connection, key: &Self::Key) -> rusqlite::Result<()> {
                rows::delete(sql, $table, $key, key)
            }
        }
    };
    (@columns $first:ident $(, $field:ident $(as $columns:literal)?)*) => {
        concat!(stringify!($first) $(, ", ", stored!(@column $field $($columns)?))*)
    };
    (@column $field:ident) => { stringify!($field) };
    (@column $field:ident $columns:literal) => { $columns };
}
pub(super) use stored;

/// New values for some columns of one row.
#[derive(Default)]
pub(super) struct Update {
    columns: Vec<&'static str>,
    values: Vec<Value>,
}

impl Update {
    pub fn set(&mut self, columns: &'static str, value: &impl Columns) {
        self.columns.push(columns);
        value.write(&mut self.values);
    }

    /// Says how many rows have that key. None if there is nothing to set.
    pub fn run<K: Columns>(
        mut self,
        sql: &Connection,
        table: &str,
        key_columns: &str,
        key: &K,
    ) -> rusqlite::Result<Option<usize>> {
        if self.columns.is_empty() {
            return Ok(None);
        }
        let statement = format!(
            "UPDATE {table} SET ({}) = ({}) WHERE ({key_columns}) = ({})",
            self.columns.join(", "),
            placeholders(self.values.len()),
            placeholders(K::WIDTH)
        );
        key.write(&mut self.values);
        let mut update = sql.prepare_cached(&statement)?;
        update.execute(params_from_iter(self.values)).map(Some)
    }
}

pub(super) fn delete<K: Columns>(
    sql: &Connection,
    table: &str,
    columns: &str,
    key: &K,
) -> rusqlite::Result<()> {
    let statement = format!(
        "DELETE FROM {table} WHERE ({columns}) = ({})",
        placeholders(K::WIDTH)
    );
    sql.prepare_cached(&statement)?
        .execute(params_from_iter(values(key)))
        .map(drop)
}

pub(super) fn list_batch<'a>(sql: &'a Connection, table: &str, columns: &str) -> Batch<'a> {
    Batch::inserting(sql, table, &format!("owner, position, {columns}"))
}

pub(super) fn list_rows(
    owner: &impl Columns,
    items: impl IntoIterator<Item: Columns>,
) -> Vec<Value> {
    let mut rows = Vec::new();
    for (position, item) in (0_i64..).zip(items) {
        owner.write(&mut rows);
        position.write(&mut rows);
        item.write(&mut rows);
    }
    rows
}

/// The items of one table of lists, each with its owner, in the order of the owners.
pub(super) struct Lists<K, T>(VecDeque<(K, T)>);

impl<K: Columns + Ord, T: Columns> Lists<K, T> {
    pub fn read(sql: &Connection, table: &str, columns: &str) -> rusqlite::Result<Self> {
        let mut select = sql.prepare(&format!(
            "SELECT owner, {columns} FROM {table} ORDER BY owner, position"
        ))?;
        let mut previous = PreviousTexts::default();
        let items = select.query_map([], |row| {
            let mut cursor = Cursor::sharing_texts(row, &mut previous);
            Ok((cursor.read()?, cursor.read()?))
        })?;
        Ok(Self(items.collect::<Result<_, _>>()?))
    }

    /// Owners must come in order. They are names, which SQLite and Rust both order by their bytes.
    pub fn take(&mut self, owner: &K) -> Vec<T> {
        while self
            .0
            .pop_front_if(|(orphan, _)| &*orphan < owner)
            .is_some()
        {}
        let length = self.0.iter().take_while(|(key, _)| key == owner).count();
        self.0.drain(..length).map(|(_, item)| item).collect()
    }
}
