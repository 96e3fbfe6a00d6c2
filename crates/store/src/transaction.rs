//! Writing to a district.

use alarmwart_core::plan::{Plan, RecordChange, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Moment;

use crate::history::Action;
use crate::{ChangeId, Result, tables};

/// Who writes, and when.
#[derive(Debug, Clone)]
pub struct Stamp {
    pub who: String,
    pub at: Moment,
}

/// See [`Store::transact`](crate::Store::transact).
pub struct Transaction<'a> {
    pub(crate) sql: rusqlite::Transaction<'a>,
    pub(crate) plan: Plan,
    pub(crate) stamp: &'a Stamp,
    pub(crate) changes_journal: bool,
}

impl<'a> Transaction<'a> {
    /// Writes the first plan into an empty file.
    pub(crate) fn found(
        sql: rusqlite::Transaction<'a>,
        plan: Plan,
        stamp: &'a Stamp,
    ) -> Result<Self> {
        plan.validate()?;
        sql.execute(
            "INSERT INTO identity (id, uid) VALUES (1, ?)",
            [uuid::Uuid::new_v4().to_string()],
        )?;
        for record in plan.records() {
            tables::insert(&sql, &record)?;
        }
        let transaction = Self {
            sql,
            plan,
            stamp,
            changes_journal: false,
        };
        transaction.log(Action::Create, &text!("change-created"), None)?;
        Ok(transaction)
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Applies `changes` as one step of the history. No changes make no step.
    pub fn change(&mut self, label: &Text, changes: &[RecordChange]) -> Result<Option<ChangeId>> {
        self.change_replacing(label, changes, &[])
    }

    /// Like [`change`](Self::change). The `replaced` records keep their ids, but stand for other
    /// devices from now on, so the journal's entries are no longer theirs.
    pub fn change_replacing(
        &mut self,
        label: &Text,
        changes: &[RecordChange],
        replaced: &[RecordKey],
    ) -> Result<Option<ChangeId>> {
        if changes.is_empty() {
            return Ok(None);
        }
        let displaced = self.displace_identities(changes, replaced)?;
        self.apply(changes)?;
        let change = self.log_edit(label, changes)?;
        self.keep_displaced(change, &displaced)?;
        self.relabel(changes, displaced.into_iter().map(|(key, _)| key).collect())?;
        Ok(Some(change))
    }

    /// Changes the plan as an edit of this copy, which lineages have to know about.
    pub(crate) fn apply(&mut self, changes: &[RecordChange]) -> Result<()> {
        self.noting_lineages(changes, |transaction| transaction.apply_records(changes))
    }

    pub(crate) fn apply_records(&mut self, changes: &[RecordChange]) -> Result<()> {
        self.plan.apply(changes);
        self.validate(changes)?;
        // All keys are left before any is taken, since one record may take another's.
        for change in changes {
            if let Some(before) = &change.before
                && !keeps_its_key(change)
            {
                tables::delete(&self.sql, &before.key())?;
            }
        }
        for change in changes {
            match &change.after {
                Some(after) if keeps_its_key(change) => tables::overwrite(&self.sql, after)?,
                Some(after) => tables::insert(&self.sql, after)?,
                None => {}
            }
        }
        Ok(())
    }

    /// The foreign keys would refuse the commit too, but could not say why.
    fn validate(&self, changes: &[RecordChange]) -> Result<()> {
        let mut freed = changes
            .iter()
            .filter(|change| !keeps_its_key(change))
            .filter_map(|change| change.before.as_ref());
        if freed.any(|record| !record.key().kind().is_device()) {
            return Ok(self.plan.validate()?);
        }
        for record in changes.iter().filter_map(|change| change.after.as_ref()) {
            self.plan.validate_record(record)?;
        }
        Ok(())
    }

    pub(crate) fn commit(self) -> Result<Plan> {
        self.sql.commit()?;
        Ok(self.plan)
    }
}

fn keeps_its_key(change: &RecordChange) -> bool {
    change.before.is_some() && change.after.is_some() && change.rename().is_none()
}
