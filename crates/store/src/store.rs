//! An open district file.

use std::path::{Path, PathBuf};

use alarmwart_core::plan::Plan;
use rusqlite::{Connection, TransactionBehavior};

use crate::file::{self, Access, io_error};
use crate::snapshot::{Snapshot, data_version};
use crate::{Result, Stamp, StoreError, Transaction, checksums, soundness, tables};

/// Holds no lock between calls, so several programs can have one file open.
pub struct Store {
    pub(crate) connection: Connection,
    path: PathBuf,
    plan: Plan,
    /// SQLite's count of other programs' commits when `plan` was read.
    data_version: i64,
    revision: u64,
}

impl Store {
    pub fn open(path: &Path, access: Access) -> Result<Self> {
        let (connection, Snapshot { plan, data_version }) = file::open(path, access)?;
        tracing::info!(path = %path.display(), ?access, "opened district");
        Ok(Self {
            connection,
            path: path.to_owned(),
            plan,
            data_version,
            revision: 0,
        })
    }

    /// Makes a file that holds `plan` and whatever `fill` adds. It appears whole or not at all,
    /// for its owner only, and never in the place of another.
    pub fn create<E: From<StoreError>>(
        path: &Path,
        plan: Plan,
        stamp: &Stamp,
        fill: impl FnOnce(&mut Transaction<'_>) -> Result<(), E>,
    ) -> Result<Self, E> {
        if path.exists() {
            return Err(StoreError::Exists(path.to_owned()).into());
        }
        let unfinished = file::unfinished_beside(path)?;
        let mut connection = file::initialise(&unfinished)?;
        let sql = connection.transaction().map_err(StoreError::from)?;
        let mut transaction = Transaction::found(sql, plan, stamp)?;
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

    /// The same in every copy of a district.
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
        if self.is_read_only() {
            return Err(StoreError::ReadOnly.into());
        }
        let sql = self
            .connection
            .transaction_with_behavior(TransactionBehavior::Immediate)
            .map_err(StoreError::from)?;
        let version = data_version(&sql)?;
        let plan = if version == self.data_version {
            self.plan.clone()
        } else {
            read_plan_again(&sql)?
        };
        let mut transaction = Transaction {
            sql,
            plan,
            stamp,
            validity: Ok(()),
        };
        let outcome = work(&mut transaction)?;
        let plan = transaction.commit()?;
        self.advance(plan, version);
        Ok(outcome)
    }

    pub(crate) fn refresh(&mut self) -> Result<()> {
        let reading = self.connection.transaction()?;
        let version = data_version(&reading)?;
        if version != self.data_version {
            let plan = read_plan_again(&reading)?;
            drop(reading);
            self.advance(plan, version);
        }
        Ok(())
    }

    /// Goes on to the next revision.
    fn advance(&mut self, plan: Plan, data_version: i64) {
        self.plan = plan;
        self.data_version = data_version;
        self.revision += 1;
    }
}

/// For after another program has written to the file.
fn read_plan_again(sql: &Connection) -> Result<Plan> {
    soundness::verify(sql)?;
    tables::read_plan(sql)
}
