//! An open district file.

use std::path::{Path, PathBuf};

use alarmwart_core::plan::Plan;
use rusqlite::{Connection, TransactionBehavior};

use crate::file::{self, Access};
use crate::handle::Handle;
use crate::position::{self, Meanwhile, Position};
use crate::transaction::EditListener;
use crate::{Key, Result, Stamp, StoreError, Transaction};
use crate::{checksums, key, migration, soundness, tables};

/// A district file with its plan in memory. It holds no lock between calls, so several programs
/// can have one file open.
pub struct Store {
    pub(crate) connection: Connection,
    /// It comes after the connection, so that it is dropped after that.
    handle: Handle,
    path: PathBuf,
    access: Access,
    key: Option<Key>,
    plan: Plan,
    /// SQLite's count of other programs' commits when `plan` was read.
    data_version: i64,
    revision: u64,
    /// How far the history and the journal went then.
    position: Position,
    meanwhile: Option<Meanwhile>,
}

impl Store {
    /// Opens the file, checks it for damage, and reads its plan.
    pub fn open(path: &Path, access: Access) -> Result<Self> {
        file::check_header(path)?;
        let store = Self::open_recognised(path, access).map_err(StoreError::blaming_the_file)?;
        tracing::info!(path = %path.display(), ?access, "opened district");
        Ok(store)
    }

    fn open_recognised(path: &Path, access: Access) -> Result<Self> {
        let handle = Handle::open(path).map_err(|error| file::io_error(path, error))?;
        let key = Key::of(path)?;
        let connection = file::connect(path, access, key.as_ref())?;
        file::check_version(path, file::version(&connection)?)?;
        let mut connection = migration::bring_up_to_date(connection, path)?;
        let reading = connection.transaction()?;
        let (data_version, plan) = (data_version(&reading)?, read_verified_plan(&reading, path)?);
        let position = Position::of(&reading)?;
        if key.is_some() {
            key::remember_former_keys(&reading)?;
        }
        drop(reading);
        if !file::is_read_only(&connection) {
            checksums::watch(&connection)?;
        }
        Ok(Self {
            connection,
            handle,
            path: path.to_owned(),
            access,
            key,
            plan,
            data_version,
            revision: 0,
            position,
            meanwhile: None,
        })
    }

    /// Goes on with the file that is at the path now.
    pub(crate) fn reopen(&mut self) -> Result<()> {
        let mut reopened = Self::open(&self.path, self.access)?;
        reopened.revision = self.revision + 1;
        *self = reopened;
        Ok(())
    }

    /// Lets `replace` put another file at the path, and goes on with that one. On Windows, no file
    /// that is open can be replaced.
    pub fn while_closed<T, E: From<StoreError>>(
        &mut self,
        replace: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        self.connection = Connection::open_in_memory().map_err(StoreError::from)?;
        let (replaced, reopened) = (replace(), self.reopen());
        let outcome = replaced?;
        reopened?;
        Ok(outcome)
    }

    /// A sync client puts another file in the place of the open one, and so does a new password.
    fn follow_replacement(&mut self) -> Result<()> {
        if !self.handle.is_replaced_at(&self.path) {
            return Ok(());
        }
        // Migrating is left to whoever opens the file, and backs it up first.
        let is_outdated = file::open_if_outdated(&self.path)?.is_some();
        if is_outdated || Self::peek_uid(&self.path).is_some_and(|uid| self.uid().ok() != Some(uid))
        {
            return Err(StoreError::Gone(self.path.clone()));
        }
        let seen = self.position;
        self.reopen()?;
        let meanwhile = position::since(&self.connection, seen, self.revision)?;
        self.meanwhile = Some(Meanwhile {
            was_replaced: true,
            ..meanwhile
        });
        Ok(())
    }

    /// `None` unless the district is protected.
    pub fn key(&self) -> Option<&Key> {
        self.key.as_ref()
    }

    /// What other programs did when this one last found that they had written to the file.
    pub fn meanwhile(&self) -> Option<&Meanwhile> {
        self.meanwhile.as_ref()
    }

    /// How far the history and the journal went when the plan was last read or written.
    pub fn position(&self) -> Position {
        self.position
    }

    /// Makes the next use read everything anew.
    pub(crate) fn forget(&mut self) {
        self.data_version = -1;
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn is_read_only(&self) -> bool {
        file::is_read_only(&self.connection)
    }

    /// The district's id, which is the same in all of its copies.
    pub fn uid(&self) -> Result<String> {
        Ok(self
            .connection
            .query_row("SELECT uid FROM identity", [], |row| row.get(0))?)
    }

    /// The plan as it is in the file now.
    pub fn plan(&mut self) -> Result<&Plan> {
        self.refresh()?;
        Ok(&self.plan)
    }

    /// A number that grows whenever this or another program has written to the file.
    pub fn revision(&mut self) -> Result<u64> {
        self.refresh()?;
        Ok(self.revision)
    }

    /// Runs `work` with the file locked against other writers. All of it is stored, or none.
    pub fn transact<T, E: From<StoreError>>(
        &mut self,
        stamp: &Stamp,
        work: impl FnOnce(&mut Transaction<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        self.transact_announcing(stamp, &|_| {}, work)
    }

    /// Like [`transact`](Self::transact). `listener` learns of each edit before it is written.
    pub fn transact_announcing<T, E: From<StoreError>>(
        &mut self,
        stamp: &Stamp,
        listener: &EditListener<'_>,
        work: impl FnOnce(&mut Transaction<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        self.follow_replacement()?;
        if self.is_read_only() {
            return Err(StoreError::ReadOnly.into());
        }
        if !self.path.exists() {
            return Err(StoreError::Gone(self.path.clone()).into());
        }
        let sql = self
            .connection
            .transaction_with_behavior(TransactionBehavior::Immediate)
            .map_err(StoreError::from)?;
        if self.key.is_some() {
            file::remove_unfinished_copy(&self.path);
        }
        let version = data_version(&sql)?;
        let plan = if version == self.data_version {
            self.plan.clone()
        } else {
            let plan = read_verified_plan(&sql, &self.path)?;
            self.meanwhile = Some(position::since(&sql, self.position, self.revision + 1)?);
            plan
        };
        let mut transaction = Transaction::new(sql, plan, stamp);
        transaction.listener = listener;
        let outcome = work(&mut transaction)?;
        let position = Position::of(&transaction.sql)?;
        let plan = transaction.commit()?;
        self.advance(plan, version, position);
        Ok(outcome)
    }

    /// Reads the plan again if another program has written to the file.
    pub(crate) fn refresh(&mut self) -> Result<()> {
        self.follow_replacement()?;
        let reading = self.connection.transaction()?;
        let version = data_version(&reading)?;
        if version != self.data_version {
            let plan = read_verified_plan(&reading, &self.path)?;
            let position = Position::of(&reading)?;
            self.meanwhile = Some(position::since(&reading, self.position, self.revision + 1)?);
            drop(reading);
            self.advance(plan, version, position);
        }
        Ok(())
    }

    /// Goes on to the next revision.
    fn advance(&mut self, plan: Plan, data_version: i64, position: Position) {
        self.plan = plan;
        self.data_version = data_version;
        self.position = position;
        self.revision += 1;
    }
}

fn read_verified_plan(sql: &Connection, path: &Path) -> Result<Plan> {
    // A later release may have migrated the file while it was open here.
    file::check_version(path, file::version(sql)?)?;
    soundness::verify(sql)?;
    tables::read_plan(sql)
}

/// SQLite's count of other connections' commits.
fn data_version(connection: &Connection) -> Result<i64> {
    Ok(connection.pragma_query_value(None, "data_version", |row| row.get(0))?)
}
