//! Repeats each side's renames on the other side, so that one record has one key when the fields
//! are compared.
//!
//! A record is recognised under another key by its [`RecordIdentity`](super::RecordIdentity). A rename whose
//! new key is taken on the other side is not repeated. Between devices, `namesakes` then frees the
//! key. For other records it counts as a deletion and an addition.

use std::collections::{BTreeMap, BTreeSet};

use super::fingerprint::Digest;
use super::history::{DERIVED, History, Relation};
use super::lineage::key_fingerprint;
use super::{Arbiter, ConflictKind, Rename, Replica, Side, Sides, WorkingCopy};
use crate::plan::{RecordKey, RecordKind};

/// The renames that one side has to repeat, by the key that the record has there now.
type RenamesToRepeat = BTreeMap<RecordKey, NewKey>;

/// The key that a record gets, with the renames that led to it.
struct NewKey {
    key: RecordKey,
    history: History,
}

/// Gives each record the same key in both copies, as far as the new keys are free.
pub(super) fn align(copies: &mut Sides<WorkingCopy>, arbiter: &mut Arbiter<'_>) {
    // Kind by kind, because renaming a group renames its loops.
    for &kind in RecordKind::ALL {
        let pairs = differing_keys(kind, copies.map(|copy| &copy.replica));
        let mut wanted = Sides::new(RenamesToRepeat::new(), RenamesToRepeat::new());
        for keys in &pairs {
            if let Some((winner, history)) = settle_key(copies, keys, arbiter) {
                let key = keys.of(winner).clone();
                let follower = winner.other();
                wanted
                    .of_mut(follower)
                    .insert(keys.of(follower).clone(), NewKey { key, history });
            }
        }
        for side in [Side::Mine, Side::Theirs] {
            if kind.is_device() {
                remove_replaced_devices(copies, side, wanted.of(side), &pairs);
            }
            repeat_renames(copies, side, wanted.of(side));
        }
    }
}

/// The two keys of each record that has another one here than there, deleted or not.
pub(super) fn differing_keys(
    kind: RecordKind,
    replicas: Sides<&Replica>,
) -> BTreeSet<Sides<RecordKey>> {
    let Sides { mine, theirs } = replicas;
    let mut their_keys = keys_by_birth(kind, theirs, mine);
    let mut pairs = BTreeSet::new();
    for (birth, here) in keys_by_birth(kind, mine, theirs) {
        // A rename that could not be repeated may have left the record under both keys.
        if let Some(there) = their_keys.remove(&birth)
            && here != there
            && !is_in_plan_under(mine, &there, birth)
            && !is_in_plan_under(theirs, &here, birth)
        {
            pairs.insert(Sides::new(here, there));
        }
    }
    pairs
}

fn is_in_plan_under(replica: &Replica, key: &RecordKey, birth: Digest) -> bool {
    replica.plan.contains(key) && replica.identity(key).has_birth(birth)
}

/// Maps the first write of each record to the key that the record has in `replica`.
///
/// A record without a lineage was never renamed here, so it matters only if `opposite` renamed it.
fn keys_by_birth(
    kind: RecordKind,
    replica: &Replica,
    opposite: &Replica,
) -> BTreeMap<Digest, RecordKey> {
    let with_lineage = replica.lineages.of_kind(kind).map(|(key, _)| key);
    let renamed_opposite = opposite
        .lineages
        .of_kind(kind)
        .flat_map(|(_, lineage)| &lineage.former_keys);
    let mut keys = BTreeMap::new();
    for key in with_lineage.chain(renamed_opposite) {
        for birth in replica.identity(key).births() {
            // A record in the plan goes before a deleted one.
            if replica.plan.contains(key) || !keys.contains_key(&birth) {
                keys.insert(birth, key.clone());
            }
        }
    }
    keys
}

/// Decides whose key a record gets, and returns that side with the key's history.
///
/// Returns `None` if neither side has to rename it.
fn settle_key(
    copies: &mut Sides<WorkingCopy>,
    keys: &Sides<RecordKey>,
    arbiter: &mut Arbiter<'_>,
) -> Option<(Side, History)> {
    let histories = Sides::new(
        key_history(&copies.mine.replica, &keys.mine),
        key_history(&copies.theirs.replica, &keys.theirs),
    );
    let deleter = match (
        copies.mine.replica.plan.contains(&keys.mine),
        copies.theirs.replica.plan.contains(&keys.theirs),
    ) {
        (true, true) => return choose_key(keys, histories, arbiter),
        (false, true) => Side::Mine,
        (true, false) => Side::Theirs,
        (false, false) => return None,
    };
    // The deletion and the record have to meet under one key.
    let living_key = keys.of(deleter.other());
    if copies.of(deleter).replica.plan.contains(living_key) {
        return Some((deleter, histories.mine.joined(&histories.theirs)));
    }
    let living = copies
        .of(deleter.other())
        .replica
        .begun_lineage(living_key)
        .record;
    let replica = &mut copies.of_mut(deleter).replica;
    if !replica.version(living_key).lineage.record.covers(&living) {
        let deletion = replica.lineages.get(keys.of(deleter)).cloned();
        replica.lineages.set(living_key.clone(), deletion);
    }
    None
}

fn key_history(replica: &Replica, key: &RecordKey) -> History {
    let lineage = replica.lineages.get(key);
    lineage.map_or_else(History::default, |lineage| lineage.key.clone())
}

/// Like [`settle_key`], for a record that both sides still have.
fn choose_key(
    keys: &Sides<RecordKey>,
    mut histories: Sides<History>,
    arbiter: &mut Arbiter<'_>,
) -> Option<(Side, History)> {
    // Neither side renamed it: it is a loop or a waiver whose key follows another record's.
    if histories.mine == histories.theirs {
        return None;
    }
    histories.mine.begin(|| key_fingerprint(&keys.mine));
    histories.theirs.begin(|| key_fingerprint(&keys.theirs));
    let mut joined = histories.mine.joined(&histories.theirs);
    let winner = match History::relation(&histories.mine, &histories.theirs) {
        Relation::Ahead(side) => return Some((side, joined)),
        Relation::OnlyChanged(side) => side,
        Relation::BothChanged { .. } => {
            let theirs = keys.theirs.clone();
            let edits = histories.map(History::last_edit);
            arbiter.decide(&keys.mine, ConflictKind::Renamed { theirs }, edits)
        }
    };
    joined.write(DERIVED, key_fingerprint(keys.of(winner)));
    Some((winner, joined))
}

/// Frees the ids of devices that the opposite side deleted before it gave their ids to others.
fn remove_replaced_devices(
    copies: &mut Sides<WorkingCopy>,
    side: Side,
    wanted: &RenamesToRepeat,
    pairs: &BTreeSet<Sides<RecordKey>>,
) {
    let known_elsewhere: BTreeSet<&RecordKey> = pairs.iter().map(|keys| keys.of(side)).collect();
    for NewKey { key, .. } in wanted.values() {
        let successor = copies.of(side.other()).replica.begun_lineage(key).record;
        let replica = &mut copies.of_mut(side).replica;
        if !known_elsewhere.contains(key) && successor.covers(&replica.begun_lineage(key).record) {
            replica.plan.remove(key);
        }
    }
}

fn repeat_renames(copies: &mut Sides<WorkingCopy>, side: Side, wanted: &RenamesToRepeat) {
    let renames = possible_renames(&copies.of(side).replica, wanted);
    copies.of_mut(side).rename(&renames);
    // Both sides get the same account of the keys, so that it does not count as a difference.
    for Rename { from, to } in renames {
        let mut lineages = Sides::new(
            copies.mine.replica.lineages.take(&to),
            copies.theirs.replica.lineages.take(&to),
        );
        let mut former_keys = &lineages.mine.former_keys | &lineages.theirs.former_keys;
        former_keys.insert(from.clone());
        for lineage in [&mut lineages.mine, &mut lineages.theirs] {
            lineage.former_keys.clone_from(&former_keys);
            lineage.key.clone_from(&wanted[&from].history);
        }
        let Sides { mine, theirs } = lineages;
        copies.mine.replica.lineages.set(to.clone(), Some(mine));
        copies.theirs.replica.lineages.set(to, Some(theirs));
    }
}

/// Picks the renames whose new key is free or becomes free, in an order in which they can be made.
fn possible_renames(replica: &Replica, wanted: &RenamesToRepeat) -> Vec<Rename> {
    let mut waiting_for = BTreeMap::new();
    for (from, new) in wanted {
        waiting_for.insert(&new.key, from);
    }
    let mut free: Vec<&RecordKey> = waiting_for.keys().copied().collect();
    free.retain(|key| !replica.plan.contains(key));
    let mut renames = Vec::new();
    while let Some(to) = free.pop() {
        if let Some(from) = waiting_for.remove(to) {
            free.push(from);
            renames.push(Rename::new(from, to));
        }
    }

    // What still waits is blocked by a record that stays, or goes round in a circle.
    let leaving: BTreeSet<&RecordKey> = waiting_for.values().copied().collect();
    let mut blocked: Vec<&RecordKey> = waiting_for.keys().copied().collect();
    blocked.retain(|key| !leaving.contains(key));
    while let Some(to) = blocked.pop() {
        blocked.extend(waiting_for.remove(to));
    }
    // Devices can swap their ids at a stroke, since no list refers to them.
    for (to, from) in waiting_for {
        if to.kind().is_device() {
            renames.push(Rename::new(from, to));
        }
    }
    renames
}
