//! Brings two copies of a district together, field by field. `docs/merging.md` has the rules.
//!
//! A three-way merge needs the *base*: what a value was when the copies last agreed. Copies of a
//! district come about by packages, by USB sticks and by restored backups, and packages arrive in
//! any order, so no copy can keep "the" common ancestor. Instead each record has a [`Lineage`],
//! which lists the *writes* that made it what it is. A write has an id that is the same in every
//! copy, names the writes that it replaced, and keeps a fingerprint of its value. The latest writes
//! that both copies know are the base.
//!
//! # An example
//!
//! The office and a laptop start with the same siren. The office corrects its ISSI, the laptop
//! gives it a name, and both change its status. The lineages then list these writes:
//!
//! ```text
//!          office                         laptop
//! issi     i0 1300001 → i1 1300011        i0 1300001
//! name     n0 (empty)                     n0 (empty) → n1 Rathaus
//! status   s0 planned → s1 ordered        s0 planned → s2 installed
//! ```
//!
//! The first writes `i0`, `n0` and `s0` are computed from their values alone, so both copies have
//! them without ever having met. When the office merges the laptop's package:
//!
//! - It knows every write of the laptop's `issi`, and one more. It is *ahead*, and keeps 1300011.
//! - For `name` the laptop is ahead, so the office takes "Rathaus".
//! - For `status` neither is ahead. The base is `s0`, and both values differ from it: a
//!   [`Conflict`]. Had the office undone its edit, its value would have the fingerprint of `s0`
//!   again, and the laptop's would win without a question.
//!
//! The decision becomes a write `s3` that replaces both `s1` and `s2`. The office is now ahead in
//! every field. Merging the same package again changes nothing, and the laptop takes the result
//! from the office's next package without being asked again.
//!
//! # The steps
//!
//! 1. `align` repeats each side's renames on the other, so that one record has one key.
//! 2. `namesakes` finds different devices under one id, and renumbers one of them.
//! 3. `record` merges what the two sides have under each key, with `field` for each field.
//! 4. `references` mends what refers to a record that the other side deleted.

mod addition;
mod align;
mod conflict;
mod field;
mod field_histories;
mod fields;
mod fingerprint;
mod history;
mod identity;
mod lineage;
mod moves;
mod namesakes;
mod personal;
mod record;
mod references;
mod replica;
mod sets;
mod withheld;
mod wording;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub use addition::Addition;
use conflict::Arbiter;
pub use conflict::{Conflict, ConflictKind, Decisions, Side};
pub use identity::RecordIdentity;
pub use lineage::{Author, Authors, Lineage, Lineages};
use moves::{Moves, Rename};
pub use replica::Replica;

use crate::plan::{Plan, RecordChange, RecordKey};
#[allow(deprecated)]
pub use crate::renamed::Identity;

/// What merging another copy into this one would do.
#[derive(Debug)]
pub struct Merge {
    /// The changes to this copy's plan. Renames come first, in an order in which they can be made.
    pub changes: Vec<RecordChange>,
    /// The lineages that differ afterwards. `None` removes one.
    pub lineages: Vec<(RecordKey, Option<Arc<Lineage>>)>,
    /// All conflicts, decided or not. While one is open, `changes` is only a forecast.
    pub conflicts: Vec<Conflict>,
    /// For records that get another key than they have in the other copy: that key, and the new.
    pub their_keys: BTreeMap<RecordKey, RecordKey>,
}

impl Merge {
    /// Works out the merge of `theirs` into `mine`. Neither copy is changed.
    pub fn new(mine: &Replica, theirs: &Replica, decisions: &Decisions) -> Self {
        let mut arbiter = Arbiter::new(decisions, [&mine.authors, &theirs.authors]);
        let mut copies = Sides::new(WorkingCopy::of(mine), WorkingCopy::of(theirs));
        align::align(&mut copies, &mut arbiter);
        // A renumbered device frees its id, which a rename may have been waiting for.
        while namesakes::separate(&mut copies, &mut arbiter) {
            align::align(&mut copies, &mut arbiter);
        }

        let (here, there) = (&mut copies.mine.replica, &mut copies.theirs.replica);
        here.borrow_withheld_columns(there);
        there.borrow_withheld_columns(here);
        let here = &*here;
        if !there.has_holders {
            there.borrow_personal_data(here);
        }
        let mut merged = here.clone();
        for key in keys_that_differ(here, there) {
            let versions = Sides::new(here.version(&key), there.version(&key));
            merged.set(key.clone(), record::merge(&key, versions, &mut arbiter));
            merged.lineages.share(&key, &there.lineages);
        }
        references::repair(&mut merged, Sides::new(here, there), &mut arbiter);

        let their_renames = copies.theirs.renames.into_iter();
        Self {
            changes: changes_with_renames(&mine.plan, &merged.plan, &copies.mine.renames),
            lineages: mine.lineages.changes_to(&merged.lineages),
            conflicts: arbiter.into_conflicts(),
            their_keys: their_renames
                .map(|Rename { from, to }| (from, to))
                .collect(),
        }
    }

    /// Counts the conflicts that nobody has decided yet.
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

/// One thing as each of the two copies has it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Sides<T> {
    mine: T,
    theirs: T,
}

impl<T> Sides<T> {
    fn new(mine: T, theirs: T) -> Self {
        Self { mine, theirs }
    }

    fn of(&self, side: Side) -> &T {
        side.pick(&self.mine, &self.theirs)
    }

    fn of_mut(&mut self, side: Side) -> &mut T {
        side.pick(&mut self.mine, &mut self.theirs)
    }

    fn take(self, side: Side) -> T {
        side.pick(self.mine, self.theirs)
    }

    fn map<'a, U>(&'a self, convert: impl Fn(&'a T) -> U) -> Sides<U> {
        Sides::new(convert(&self.mine), convert(&self.theirs))
    }
}

/// A copy whose keys are being brought into line with the other's.
struct WorkingCopy {
    replica: Replica,
    /// The renames that were made so far, in order.
    renames: Vec<Rename>,
}

impl WorkingCopy {
    fn of(replica: &Replica) -> Self {
        Self {
            replica: replica.clone(),
            renames: Vec::new(),
        }
    }
}

/// The keys under which `there` has a record or a lineage that `here` does not have just so.
fn keys_that_differ(here: &Replica, there: &Replica) -> BTreeSet<RecordKey> {
    let mut keys = BTreeSet::new();
    for record in there.plan.records() {
        let key = record.key();
        if here.plan.get(&key) != Some(record) {
            keys.insert(key);
        }
    }
    for (key, lineage) in there.lineages.iter() {
        if here.lineages.get(key) != Some(lineage) {
            keys.insert(key.clone());
        }
    }
    keys
}

/// Lists the changes from `before` to `after`, with each rename as one change.
///
/// A comparison sees a rename as two changes, and a third record may have taken the old key.
fn changes_with_renames(before: &Plan, after: &Plan, renames: &[Rename]) -> Vec<RecordChange> {
    let mut by_key = BTreeMap::new();
    for change in before.changes_to(after) {
        if let Some(key) = change.key() {
            by_key.insert(key, change);
        }
    }
    let mut changes = Vec::new();
    for Rename { from, to } in renames {
        let arrives = by_key
            .get(to)
            .is_some_and(|change| change.before.is_none() && change.after.is_some());
        if arrives && let Some(left) = by_key.get_mut(from).and_then(|change| change.before.take())
        {
            changes.push(RecordChange {
                before: Some(left),
                after: by_key.remove(to).and_then(|change| change.after),
            });
        }
    }
    changes.extend(by_key.into_values().filter(|change| change.key().is_some()));
    changes
}
