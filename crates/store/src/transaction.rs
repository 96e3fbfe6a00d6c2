//! Writing to a district.

use alarmwart_core::plan::{Plan, PlanError, RecordChange};
use alarmwart_core::types::Moment;

use crate::{Result, tables};

/// Who writes, and when.
#[derive(Debug, Clone)]
pub struct Stamp {
    pub who: String,
    pub at: Moment,
}

/// Gets an edit's changes.
pub type EditListener<'a> = dyn Fn(&[RecordChange]) + 'a;

/// See [`Store::transact`](crate::Store::transact).
pub struct Transaction<'a> {
    pub(crate) sql: rusqlite::Transaction<'a>,
    pub(crate) plan: Plan,
    pub(crate) stamp: &'a Stamp,
    pub(crate) listener: &'a EditListener<'a>,
    /// A refused change may have written rows already, so the transaction cannot go on.
    validity: Result<(), PlanError>,
}

impl<'a> Transaction<'a> {
    /// `plan` is what the file holds.
    pub(crate) fn new(sql: rusqlite::Transaction<'a>, plan: Plan, stamp: &'a Stamp) -> Self {
        Self {
            sql,
            plan,
            stamp,
            listener: &|_| {},
            validity: Ok(()),
        }
    }

    /// The plan with the changes of this transaction so far.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Changes the plan and its tables, and nothing else. The foreign keys would refuse the commit
    /// of a broken plan too, but could not say why.
    pub(crate) fn write_records(&mut self, changes: &[RecordChange]) -> Result<()> {
        let mut plan = self.plan.clone();
        plan.apply(changes);
        if let Err(error) = plan.validate() {
            self.validity = Err(error);
        }
        self.validity.clone()?;
        tables::write_changes(&self.sql, &self.plan, changes)?;
        self.plan = plan;
        Ok(())
    }

    pub(crate) fn commit(self) -> Result<Plan> {
        self.validity?;
        self.sql.commit()?;
        Ok(self.plan)
    }
}
