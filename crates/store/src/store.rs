//! An open district file.

use std::path::{Path, PathBuf};

use alarmwart_core::plan::Plan;
use rusqlite::{Connection, TransactionBehavior};

use crate::file::{self, Access};
use crate::{Result, Stamp, StoreError, Transaction, checksums, migration, soundness, tables};

/// A district file with its plan in memory. It holds no lock between calls, so several programs
/// can have one file open.
pub struct Store {
    pub(crate) connection: Connection,
    path: PathBuf,
    plan: Plan,
    /// SQLite's count of other programs' commits when `plan` was read.
    data_version: i64,
    revision: u64,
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
        let connection = file::connect(path, access)?;
        file::check_version(path, file::version(&connection)?)?;
        let mut connection = migration::bring_up_to_date(connection)?;
        let reading = connection.transaction()?;
        let (data_version, plan) = (data_version(&reading)?, read_verified_plan(&reading)?);
        drop(reading);
        if !file::is_read_only(&connection) {
            checksums::watch(&connection)?;
        }
        Ok(Self {
            connection,
            path: path.to_owned(),
            plan,
            data_version,
            revision: 0,
        })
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
            read_verified_plan(&sql)?
        };
        let mut transaction = Transaction::new(sql, plan, stamp);
        let outcome = work(&mut transaction)?;
        let plan = transaction.commit()?;
        self.advance(plan, version);
        Ok(outcome)
    }

    /// Reads the plan again if another program has written to the file.
    pub(crate) fn refresh(&mut self) -> Result<()> {
        let reading = self.connection.transaction()?;
        let version = data_version(&reading)?;
        if version != self.data_version {
            let plan = read_verified_plan(&reading)?;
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

fn read_verified_plan(sql: &Connection) -> Result<Plan> {
    soundness::verify(sql)?;
    tables::read_plan(sql)
}

/// SQLite's count of other connections' commits.
fn data_version(connection: &Connection) -> Result<i64> {
    Ok(connection.pragma_query_value(None, "data_version", |row| row.get(0))?)
}
