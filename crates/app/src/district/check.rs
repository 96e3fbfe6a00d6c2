//! The one check of each revision and day. All findings and proofs come from it.
//!
//! Only its input is read under the district's lock. The rules run outside it, so that an edit
//! never waits for the check of the edit before.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use alarmwart_core::plan::Plan;
use alarmwart_core::proof::{Journal, Proof, ProofState};
use alarmwart_core::rules::{self, Findings, ProvenSirens};
use alarmwart_core::types::{Day, Name};
use alarmwart_store::Store;

use super::OpenDistrict;
use crate::{Result, clock, journal};

/// A plan with its findings and proofs.
#[derive(Debug)]
pub struct Checked {
    pub revision: u64,
    pub(crate) today: Day,
    pub plan: Plan,
    pub findings: Findings,
    pub(crate) journal: Arc<Journal>,
    /// One for each siren of the plan.
    pub(crate) proofs: BTreeMap<Name, Proof>,
    pub(crate) proven: ProvenSirens,
}

/// A check that somebody has asked for. The first caller runs it, and later ones share the result.
pub(super) struct Check {
    revision: u64,
    today: Day,
    plan: Plan,
    entries: journal::Stored,
    result: OnceLock<Arc<Checked>>,
}

impl Check {
    fn of(store: &mut Store, today: Day) -> Result<Self> {
        Ok(Self {
            revision: store.revision()?,
            today,
            plan: store.plan()?.clone(),
            entries: journal::Stored::read(store)?,
            result: OnceLock::new(),
        })
    }

    fn run(&self) -> Checked {
        let plan = self.plan.clone();
        let journal = Arc::new(self.entries.journal());
        let mut proofs = BTreeMap::new();
        let mut proven = ProvenSirens::default();
        for siren in plan.sirens.iter() {
            let proof = journal.prove(&plan, siren);
            if proof.state == ProofState::Proven {
                proven.confirmed.insert(siren.id.clone());
            }
            proofs.insert(siren.id.clone(), proof);
        }
        Checked {
            revision: self.revision,
            today: self.today,
            findings: rules::check_on(&plan, &proven, self.today),
            plan,
            journal,
            proofs,
            proven,
        }
    }
}

impl OpenDistrict {
    /// The check of the file as it is now. It waits for the result.
    pub fn checked(&self) -> Result<Arc<Checked>> {
        let check = self.current_check()?;
        let checked = Arc::clone(check.result.get_or_init(|| Arc::new(check.run())));
        let mut open = self.lock();
        // The check of a later revision may have ended first.
        let last = open.last_checked.as_ref();
        if last.is_none_or(|last| last.revision <= checked.revision) {
            open.last_checked = Some(Arc::clone(&checked));
        }
        Ok(checked)
    }

    /// The newest check that has ended, without waiting. It may be of an earlier revision.
    pub fn last_checked(&self) -> Option<Arc<Checked>> {
        self.lock().last_checked.clone()
    }

    /// The evidence about all sirens, as the check has weighed it.
    pub(crate) fn journal(&self) -> Result<Arc<Journal>> {
        Ok(Arc::clone(&self.checked()?.journal))
    }

    fn current_check(&self) -> Result<Arc<Check>> {
        let open = &mut *self.lock();
        let (revision, today) = (open.store.revision()?, clock::today());
        if let Some(check) = &open.check
            && check.revision == revision
            && check.today == today
        {
            return Ok(Arc::clone(check));
        }
        let check = Arc::new(Check::of(&mut open.store, today)?);
        open.check = Some(Arc::clone(&check));
        Ok(check)
    }
}
