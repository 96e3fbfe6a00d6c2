//! What the journal contributes to the rules.

use std::sync::Arc;

use alarmwart_core::plan::{Plan, Record, RecordKey, Siren};
use alarmwart_core::rules::Evidence;
use alarmwart_core::types::Name;
use alarmwart_store::{Latest, Store};
use rayon::prelude::*;

use crate::Result;
use crate::commissioning::programming::{Holding, Method, Run};
use crate::commissioning::radio::LatestTests;

pub(crate) fn gather(store: &mut Store, plan: &Plan) -> Result<Evidence> {
    Ok(Gathered::new(Proofs::read(store)?, plan, None).evidence)
}

/// Each siren's last run and last bench test.
pub(crate) struct Proofs {
    runs: Latest<Run>,
    tests: LatestTests,
}

impl Proofs {
    pub fn read(store: &mut Store) -> Result<Self> {
        Ok(Self {
            runs: store.latest()?,
            tests: LatestTests::read(store)?,
        })
    }

    /// Ticking values off confirms them only together with a passed bench test.
    fn confirm(&self, plan: &Plan, siren: &Siren) -> bool {
        self.runs.get(&siren.id).is_some_and(|run| {
            (run.fact.method != Method::TickedOff || self.tests.has_passed(plan, siren))
                && run.fact.holding(plan, siren) == Holding::Current
        })
    }

    fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.runs, &other.runs) && self.tests.is(&other.tests)
    }
}

/// Evidence, with what it was gathered from.
pub(crate) struct Gathered {
    proofs: Proofs,
    plan: Plan,
    pub evidence: Evidence,
}

impl Gathered {
    /// What `earlier` says of a siren is kept if nothing that bears on that siren has changed.
    pub fn new(proofs: Proofs, plan: &Plan, earlier: Option<Self>) -> Self {
        let earlier = earlier.filter(|earlier| earlier.proofs.is(&proofs));
        let patch =
            earlier.and_then(|earlier| Some((touched(&earlier.plan, plan)?, earlier.evidence)));
        let (open, mut evidence) =
            patch.unwrap_or_else(|| (proofs.runs.keys().cloned().collect(), Evidence::default()));
        for id in &open {
            evidence.confirmed.remove(id);
        }
        let is_confirmed = |id: &Name| {
            plan.sirens
                .get(id)
                .is_some_and(|siren| proofs.confirm(plan, siren))
        };
        evidence
            .confirmed
            .par_extend(open.into_par_iter().filter(is_confirmed));
        Self {
            proofs,
            plan: plan.clone(),
            evidence,
        }
    }
}

/// The sirens whose parameters may differ between two plans. None if any may.
fn touched(before: &Plan, after: &Plan) -> Option<Vec<Name>> {
    let (mut sirens, mut areas) = (Vec::new(), Vec::new());
    let changes = before.changes_to(after);
    for key in changes
        .iter()
        .flat_map(|change| change.before.iter().chain(&change.after))
        .map(Record::key)
    {
        use RecordKey::*;
        match key {
            Siren(id) => sirens.push(id),
            Area(name) => areas.push(name),
            District | Group(_) | Sender(_) | Whitelist(_) | ParameterSet(_) => return None,
            Municipality(_) | Unit(_) | ControllerType(_) | Loop(_) | Profile(_) | Pager(_)
            | Boundary(_) | Waiver(_) => {}
        }
    }
    if !areas.is_empty() {
        areas.sort();
        let is_inside = |siren: &&Siren| {
            siren
                .areas
                .iter()
                .any(|area| areas.binary_search(area).is_ok())
        };
        sirens.extend(
            after
                .sirens
                .iter()
                .filter(is_inside)
                .map(|siren| siren.id.clone()),
        );
    }
    Some(sirens)
}
