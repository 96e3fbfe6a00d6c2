//! Writing to a district.

use alarmwart_core::plan::{Plan, PlanError, Record, RecordChange, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Moment;

use crate::history::Action;
use crate::{ChangeId, Result, lineage, tables};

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
    /// The rows of a refused change are written already, so the transaction cannot go on.
    pub(crate) validity: Result<(), PlanError>,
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
        tables::insert_all(&sql, &Vec::from_iter(plan.records()))?;
        let transaction = Self {
            sql,
            plan,
            stamp,
            validity: Ok(()),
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
        let mut bodies = lineage::bodies_for(&self.sql, changes)?;
        let displaced = self.displace_identities(changes, replaced, &bodies)?;
        // Displacing an identity rewrites its lineage.
        if !displaced.is_empty() {
            bodies = lineage::bodies_for(&self.sql, changes)?;
        }
        self.apply_and_note(changes, bodies)?;
        let change = self.log_edit(label, changes)?;
        self.keep_displaced(change, &displaced)?;
        self.relabel(changes, displaced.into_iter().map(|(key, _)| key).collect())?;
        Ok(Some(change))
    }

    /// Changes the plan as an edit of this copy, which lineages have to know about.
    pub(crate) fn apply(&mut self, changes: &[RecordChange]) -> Result<()> {
        let bodies = lineage::bodies_for(&self.sql, changes)?;
        self.apply_and_note(changes, bodies)
    }

    /// While the rows are written, another core checks the new plan and then runs `meanwhile`. The
    /// foreign keys would refuse the commit of a broken plan too, but could not say why.
    pub(crate) fn apply_records(
        &mut self,
        changes: &[RecordChange],
        meanwhile: impl FnOnce() + Send,
    ) -> Result<()> {
        let mut plan = self.plan.clone();
        let written = rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                plan.apply(changes);
                if let Err(error) = validate(&plan, changes) {
                    self.validity = Err(error);
                }
                meanwhile();
            });
            tables::write_changes(&self.sql, &self.plan, changes)
        });
        self.validity.clone()?;
        written?;
        self.plan = plan;
        Ok(())
    }

    pub(crate) fn commit(self) -> Result<Plan> {
        self.validity?;
        self.sql.commit()?;
        Ok(self.plan)
    }
}

/// Checks as much of `plan` as `changes` can have broken.
fn validate(plan: &Plan, changes: &[RecordChange]) -> Result<(), PlanError> {
    if changes.len() >= Plan::MANY_CHANGES {
        return plan.validate();
    }
    let given_up = changes.iter().filter(|change| !change.keeps_its_key());
    let freed: Vec<RecordKey> = given_up
        .filter_map(|change| change.before.as_ref().map(Record::key))
        .filter(|key| !key.kind().is_device())
        .collect();
    match freed.as_slice() {
        [] => {}
        [key] if plan.users_of(key).is_empty() => {}
        _ => return plan.validate(),
    }
    for record in changes.iter().filter_map(|change| change.after.as_ref()) {
        plan.validate_record(record)?;
    }
    Ok(())
}
