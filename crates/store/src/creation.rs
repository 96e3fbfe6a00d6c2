//! Makes a new district file.

use std::path::Path;

use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use rusqlite::Connection;

use crate::file::{self, Access, io_error};
use crate::{
    Action, Key, Result, Stamp, Store, StoreError, Transaction, checksums, migration, tables,
};

impl Store {
    /// Makes a file that holds `plan` and whatever `fill` adds. It appears whole or not at all,
    /// for its owner only, and never in the place of another.
    pub fn create<E: From<StoreError>>(
        path: &Path,
        plan: Plan,
        stamp: &Stamp,
        fill: impl FnOnce(&mut Transaction<'_>) -> Result<(), E>,
    ) -> Result<Self, E> {
        Self::create_with_key(path, None, plan, stamp, fill)
    }

    /// Like [`create`](Self::create). With a key, none of it is ever on the disk unprotected.
    pub fn create_with_key<E: From<StoreError>>(
        path: &Path,
        key: Option<&Key>,
        plan: Plan,
        stamp: &Stamp,
        fill: impl FnOnce(&mut Transaction<'_>) -> Result<(), E>,
    ) -> Result<Self, E> {
        if path.exists() {
            return Err(StoreError::Exists(path.to_owned()).into());
        }
        let unfinished = file::unfinished_beside(path)?;
        let mut connection = migration::initialise(&unfinished, key)?;
        let sql = connection.transaction().map_err(StoreError::from)?;
        let mut transaction = Transaction::new(sql, plan, stamp);
        write_first_plan(&transaction)?;
        fill(&mut transaction)?;
        checksums::seal(&transaction.sql)?;
        transaction.commit()?;
        drop(connection);
        unfinished
            .persist_noclobber(path)
            .map_err(|refusal| io_error(path, refusal.error))?;
        file::sync_name(path);
        Ok(Self::open(path, Access::ReadWrite)?)
    }
}

fn write_first_plan(transaction: &Transaction<'_>) -> Result<()> {
    let Transaction { sql, plan, .. } = transaction;
    plan.validate()?;
    insert_new_uid(sql)?;
    tables::insert_all(sql, &Vec::from_iter(plan.records()))?;
    transaction.log(Action::Create, &text!("change-created"), None)?;
    Ok(())
}

pub(crate) fn insert_new_uid(sql: &Connection) -> Result<()> {
    let insert = "INSERT INTO identity (id, uid) VALUES (1, ?)";
    sql.execute(insert, [uuid::Uuid::new_v4().to_string()])?;
    Ok(())
}
