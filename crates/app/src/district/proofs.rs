//! Keeps the gist of every siren's proof from one edit to the next.
//!
//! A whole check, the route and the overview need it for all sirens after each edit, and most edits
//! bear on few of them.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::{Arc, Mutex, OnceLock};

use alarmwart_core::commissioning::Assurance;
use alarmwart_core::plan::{Plan, Record, RecordKey, Siren};
use alarmwart_core::proof::{Journal, ProofState};
use alarmwart_core::types::Name;
use rayon::prelude::*;

use super::lock;

/// What a siren's proof comes to.
#[derive(Debug, Clone, Default)]
pub(crate) struct Gist {
    pub assurance: Assurance,
    /// The id of the newest evidence that counts.
    pub newest: Option<String>,
}

impl Gist {
    fn of(journal: &Journal, plan: &Plan, siren: &Siren) -> Self {
        if journal.evidence(&siren.id).is_empty() {
            let mut gist = Self::default();
            if !plan.lacks_of(siren).is_empty() {
                gist.assurance.proof = ProofState::Incomplete;
            }
            return gist;
        }
        let proof = journal.prove(plan, siren);
        Self {
            assurance: Assurance::from(&proof),
            newest: proof.newest,
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Proofs {
    pub journal: Arc<Journal>,
    plan: Plan,
    /// Of the sirens that have evidence. Each is weighed when it is first asked for.
    gists: BTreeMap<Name, Arc<OnceLock<Gist>>>,
}

impl Proofs {
    /// What `earlier` says of a siren is kept if nothing that bears on that siren has changed.
    pub fn new(journal: Arc<Journal>, plan: &Plan, earlier: Option<&Self>) -> Self {
        let touched = earlier.and_then(|earlier| earlier.touched(&journal, plan));
        let (mut gists, stale) = match (earlier, touched) {
            (Some(earlier), Some(touched)) => (earlier.gists.clone(), touched),
            _ => (BTreeMap::new(), plan.sirens.keys().cloned().collect()),
        };
        for id in stale {
            if plan.sirens.contains(&id) && !journal.evidence(&id).is_empty() {
                gists.insert(id, Arc::default());
            } else {
                gists.remove(&id);
            }
        }
        Self {
            journal,
            plan: plan.clone(),
            gists,
        }
    }

    /// The sirens whose proof may be another with this journal and plan. None if any may.
    fn touched(&self, journal: &Arc<Journal>, plan: &Plan) -> Option<Vec<Name>> {
        let mut touched = touched_by_edits(&self.plan, plan)?;
        if !Arc::ptr_eq(&self.journal, journal) {
            let sirens: Vec<&Siren> = plan.sirens.iter().collect();
            let with_news = sirens
                .into_par_iter()
                .filter(|siren| !journal.agrees_about(siren, &self.journal));
            touched.par_extend(with_news.map(|siren| siren.id.clone()));
        }
        Some(touched)
    }

    pub fn gist(&self, siren: &Siren) -> Gist {
        match self.gists.get(&siren.id) {
            Some(kept) => kept.get_or_init(|| self.weigh(siren)).clone(),
            None => self.weigh(siren),
        }
    }

    fn weigh(&self, siren: &Siren) -> Gist {
        Gist::of(&self.journal, &self.plan, siren)
    }

    pub fn proven(&self) -> BTreeSet<Name> {
        let visited = self
            .gists
            .par_iter()
            .filter(|(id, _)| self.journal.was_visited(id));
        let sirens = visited.filter_map(|(id, _)| self.plan.sirens.get(id));
        let proven = sirens.filter(|siren| self.gist(siren).assurance.verified);
        proven.map(|siren| siren.id.clone()).collect()
    }
}

/// The proofs of the few sirens that a screen shows. Weighing those is quicker than finding out
/// which of thousands still hold.
pub(crate) struct ShownProofs {
    journal: Arc<Journal>,
    plan: Plan,
    weighed: Mutex<HashMap<Name, Gist>>,
}

impl ShownProofs {
    pub fn new(journal: Arc<Journal>, plan: Plan) -> Self {
        Self {
            journal,
            plan,
            weighed: Mutex::default(),
        }
    }

    pub fn gist(&self, siren: &Siren) -> Gist {
        if let Some(gist) = lock(&self.weighed).get(&siren.id) {
            return gist.clone();
        }
        let gist = Gist::of(&self.journal, &self.plan, siren);
        lock(&self.weighed).insert(siren.id.clone(), gist.clone());
        gist
    }

    pub fn proven_among(&self, sirens: &[&Siren]) -> BTreeSet<Name> {
        let proven = sirens
            .par_iter()
            .filter(|siren| self.gist(siren).assurance.verified);
        proven.map(|siren| siren.id.clone()).collect()
    }
}

/// The sirens whose proof may differ between two plans. None if any may.
fn touched_by_edits(before: &Plan, after: &Plan) -> Option<Vec<Name>> {
    let mut sirens = Vec::new();
    let mut areas = Vec::new();
    for change in before.changes_to(after) {
        for key in change.before.iter().chain(&change.after).map(Record::key) {
            match key {
                RecordKey::Siren(id) => sirens.push(id),
                RecordKey::Area(name) => areas.push(name),
                RecordKey::Loop(_)
                | RecordKey::Profile(_)
                | RecordKey::Pager(_)
                | RecordKey::Unit(_)
                | RecordKey::Municipality(_)
                | RecordKey::Boundary(_)
                | RecordKey::Waiver(_) => {}
                _ => return None,
            }
        }
    }
    if !areas.is_empty() {
        areas.sort();
        for siren in after.sirens.iter() {
            if siren
                .areas
                .iter()
                .any(|area| areas.binary_search(area).is_ok())
            {
                sirens.push(siren.id.clone());
            }
        }
    }
    Some(sirens)
}
