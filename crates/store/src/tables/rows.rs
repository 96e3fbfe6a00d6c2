//! Reading and writing one kind of record, given how it lies in its tables.

use std::hash::Hash;

use alarmwart_core::plan::{Keyed, Table};
use rusqlite::types::Value;
use rusqlite::{Connection, params_from_iter};
use rustc_hash::FxHashMap;

use super::columns::{Columns, Cursor, values};

pub(super) trait Stored: Keyed {
    fn read_all(sql: &Connection) -> rusqlite::Result<Table<Self>>;

    fn insert(&self, sql: &Connection) -> rusqlite::Result<()>;

    /// Unlike deleting and inserting, this does not make SQLite visit every row that refers to the
    /// record.
    fn overwrite(&self, sql: &Connection) -> rusqlite::Result<()>;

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
            fn read_all(sql: &Connection) -> rusqlite::Result<Table<Self>> {
                $(
                    let mut $list =
                        rows::read_lists::<Self::Key, $item>(sql, $list_table, $list_columns)?;
                )*
                let columns = stored!(@columns $($field $(as $columns)?),*);
                let mut select = sql.prepare(&format!("SELECT {columns} FROM {}", $table))?;
                let records = select.query_map([], |row| {
                    let mut cursor = Cursor::new(row);
                    let record = Self {
                        $($field: cursor.read()?,)*
                        $($list: Default::default(),)*
                    };
                    $(
                        let items = $list.remove(&record.key()).unwrap_or_default();
                        let record = Self { $list: items.into_iter().collect(), ..record };
                    )*
                    Ok(record)
                });
                records?.collect()
            }

            fn insert(&self, sql: &Connection) -> rusqlite::Result<()> {
                let columns = stored!(@columns $($field $(as $columns)?),*);
                rows::insert(sql, $table, columns, row![$(&self.$field),*])?;
                $(
                    let items = self.$list.clone();
                    rows::insert_list(sql, $list_table, $list_columns, &self.key(), items)?;
                )*
                Ok(())
            }

            fn overwrite(&self, sql: &Connection) -> rusqlite::Result<()> {
                let columns = stored!(@columns $($field $(as $columns)?),*);
                rows::overwrite(sql, $table, columns, $key, row![$(&self.$field),*])?;
                $(
                    let items = self.$list.clone();
                    rows::delete(sql, $list_table, "owner", &self.key())?;
                    rows::insert_list(sql, $list_table, $list_columns, &self.key(), items)?;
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

fn placeholders(count: usize) -> String {
    vec!["?"; count].join(",")
}

fn insertion(table: &str, columns: &str, row: &[Value]) -> String {
    format!(
        "INSERT INTO {table} ({columns}) VALUES ({})",
        placeholders(row.len())
    )
}

pub(crate) fn insert(
    sql: &Connection,
    table: &str,
    columns: &str,
    row: Vec<Value>,
) -> rusqlite::Result<()> {
    let statement = insertion(table, columns, &row);
    sql.prepare_cached(&statement)?
        .execute(params_from_iter(row))
        .map(drop)
}

pub(super) fn overwrite(
    sql: &Connection,
    table: &str,
    columns: &str,
    key: &str,
    row: Vec<Value>,
) -> rusqlite::Result<()> {
    let others = columns
        .split(", ")
        .filter(|&column| key.split(", ").all(|part| part != column));
    let others: Vec<_> = others
        .map(|column| format!("{column} = excluded.{column}"))
        .collect();
    let action = if others.is_empty() {
        "NOTHING".to_owned()
    } else {
        format!("UPDATE SET {}", others.join(", "))
    };
    let statement = format!(
        "{} ON CONFLICT ({key}) DO {action}",
        insertion(table, columns, &row)
    );
    sql.prepare_cached(&statement)?
        .execute(params_from_iter(row))
        .map(drop)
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

pub(super) fn insert_list(
    sql: &Connection,
    table: &str,
    columns: &str,
    owner: &impl Columns,
    items: impl IntoIterator<Item: Columns>,
) -> rusqlite::Result<()> {
    let columns = format!("owner, position, {columns}");
    for (position, item) in (0_i64..).zip(items) {
        let mut row = values(owner);
        position.write(&mut row);
        item.write(&mut row);
        insert(sql, table, &columns, row)?;
    }
    Ok(())
}

/// Every owner's list.
pub(super) fn read_lists<K: Columns + Hash + Eq, T: Columns>(
    sql: &Connection,
    table: &str,
    columns: &str,
) -> rusqlite::Result<FxHashMap<K, Vec<T>>> {
    let mut select = sql.prepare(&format!(
        "SELECT owner, {columns} FROM {table} ORDER BY owner, position"
    ))?;
    let mut rows = select.query([])?;
    let mut lists = FxHashMap::<K, Vec<T>>::default();
    while let Some(row) = rows.next()? {
        let mut cursor = Cursor::new(row);
        lists
            .entry(cursor.read()?)
            .or_insert_with(|| Vec::with_capacity(1))
            .push(cursor.read()?);
    }
    Ok(lists)
}
