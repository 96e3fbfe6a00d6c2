//! Brings two copies of a district together, field by field. `docs/merging.md` explains the design.
//!
//! There is no stored common ancestor. Instead each record has a [`Lineage`], which names the writes that made its
//! fields what they are and keeps a fingerprint of each value. The last writes that both copies know are the base of
//! a three-way merge, however the copies came about and in whatever order their packages arrive.

mod align;
mod conflict;
mod fields;
mod fingerprint;
mod history;
mod identity;
mod lineage;
mod moves;
mod record;
mod references;
mod replica;
mod sets;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use conflict::Arbiter;
pub use conflict::{Conflict, ConflictKind, Decisions, Side};
pub use identity::Identity;
pub use lineage::{Lineage, Lineages};
use moves::Moves;
pub use replica::Replica;

use crate::plan::{Plan, RecordChange, RecordKey};

/// What merging another copy into this one would do.
#[derive(Debug)]
pub struct Merge {
    /// To this copy's plan, with renames first and in the order in which they can be made.
    pub changes: Vec<RecordChange>,
    /// The lineages that differ afterwards. `None` removes one.
    pub lineages: Vec<(RecordKey, Option<Arc<Lineage>>)>,
    /// Decided or not. While one is open, `changes` is only a forecast.
    pub conflicts: Vec<Conflict>,
    /// For records that were renamed here: their key in the other copy, and their key after the merge.
    pub their_keys: BTreeMap<RecordKey, RecordKey>,
}

impl Merge {
    pub fn new(mine: &Replica, theirs: &Replica, decisions: &Decisions) -> Self {
        let mut arbiter = Arbiter::new(decisions);
        let (mut here, mut there) = (mine.clone(), theirs.clone());
        let (my_moves, their_moves) = align::align(&mut here, &mut there, &mut arbiter);
        if !there.has_holders {
            there.borrow_holders(&here);
        }

        let mut merged = here.clone();
        for key in keys_with_news(&here, &there) {
            let version =
                record::merge(&key, here.version(&key), there.version(&key), &mut arbiter);
            merged.set(key.clone(), version);
            merged.lineages.share(&key, &there.lineages);
        }
        references::repair(&mut merged, &here, &there, &mut arbiter);

        Self {
            changes: changes_with_renames(&mine.plan, &merged.plan, &my_moves),
            lineages: mine.lineages.changes_to(&merged.lineages),
            conflicts: arbiter.into_conflicts(),
            their_keys: their_moves.into_iter().collect(),
        }
    }

    pub fn open_conflicts(&self) -> usize {
        self.conflicts
            .iter()
            .filter(|conflict| conflict.decision.is_none())
            .count()
    }

    /// True if this copy has everything that the other one has.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.lineages.is_empty()
    }
}

/// The keys under which `there` has a record or a lineage that `here` does not have just so.
fn keys_with_news(here: &Replica, there: &Replica) -> BTreeSet<RecordKey> {
    let records = there.plan.records().map(|record| (record.key(), record));
    let records = records
        .filter(|(key, record)| here.plan.get(key).as_ref() != Some(record))
        .map(|(key, _)| key);
    let lineages = there
        .lineages
        .iter()
        .filter(|(key, lineage)| here.lineages.get(key) != Some(lineage));
    records
        .chain(lineages.map(|(key, _)| key.clone()))
        .collect()
}

/// A comparison sees a rename as two changes, and a third record may have taken the old key.
fn changes_with_renames(
    before: &Plan,
    after: &Plan,
    moves: &[(RecordKey, RecordKey)],
) -> Vec<RecordChange> {
    let keyed = |change: RecordChange| Some((change.key()?, change));
    let mut rest: BTreeMap<RecordKey, RecordChange> = before
        .changes_to(after)
        .into_iter()
        .filter_map(keyed)
        .collect();
    let mut changes = Vec::new();
    for (from, to) in moves {
        let arrives = rest
            .get(to)
            .is_some_and(|change| change.before.is_none() && change.after.is_some());
        if arrives && let Some(before) = rest.get_mut(from).and_then(|change| change.before.take())
        {
            changes.push(RecordChange {
                before: Some(before),
                after: rest.remove(to).and_then(|change| change.after),
            });
        }
    }
    changes.extend(rest.into_values().filter(|change| change.key().is_some()));
    changes
}
