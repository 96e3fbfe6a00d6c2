//! Repeats each side's renames on the other side, so that one record has one key when the fields are compared.
//!
//! A rename whose new key is taken on the other side is not repeated. It then counts as a deletion and an addition.

use std::collections::BTreeMap;

use super::fingerprint::Digest;
use super::history::{DERIVED, History, Relation};
use super::lineage::key_fingerprint;
use super::{Arbiter, ConflictKind, Lineage, Moves, Replica, Side};
use crate::plan::{RecordKey, RecordKind};

type Renames = Vec<(RecordKey, RecordKey)>;

/// Returns the renames made in `mine`, and those made in `theirs`.
pub(super) fn align(
    mine: &mut Replica,
    theirs: &mut Replica,
    arbiter: &mut Arbiter<'_>,
) -> (Renames, Renames) {
    let (mut in_mine, mut in_theirs) = (Vec::new(), Vec::new());
    // Kind by kind, because renaming a group renames its loops.
    for &kind in RecordKind::ALL {
        let (mut for_mine, mut for_theirs) = (BTreeMap::new(), BTreeMap::new());
        for (here, there) in pairs(kind, mine, theirs) {
            match (mine.plan.contains(&here), theirs.plan.contains(&there)) {
                (true, true) => match choose_key((mine, &here), (theirs, &there), arbiter) {
                    Some((Side::Mine, history)) => drop(for_theirs.insert(there, (here, history))),
                    Some((Side::Theirs, history)) => drop(for_mine.insert(here, (there, history))),
                    None => {}
                },
                (false, true) => repeat_deletion(mine, &here, &there, theirs),
                (true, false) => repeat_deletion(theirs, &there, &here, mine),
                (false, false) => {}
            }
        }
        in_mine.extend(rename(mine, for_mine, theirs));
        in_theirs.extend(rename(theirs, for_theirs, mine));
    }
    (in_mine, in_theirs)
}

/// The two keys of each record that has another one here than there.
fn pairs(kind: RecordKind, mine: &Replica, theirs: &Replica) -> Renames {
    let (here, mut there) = (by_birth(kind, mine, theirs), by_birth(kind, theirs, mine));
    let lives = |side: &Replica, key: &RecordKey, born| {
        side.plan.contains(key) && birth(side, key) == Some(born)
    };
    let pairs = here
        .into_iter()
        .filter_map(|(born, here)| Some((born, here, there.remove(&born)?)));
    pairs
        .filter(|(born, here, there)| {
            here != there && !lives(mine, there, *born) && !lives(theirs, here, *born)
        })
        .map(|(_, here, there)| (here, there))
        .collect()
}

/// Records without a lineage are looked at only where `other` knows of a rename.
fn by_birth(kind: RecordKind, side: &Replica, other: &Replica) -> BTreeMap<Digest, RecordKey> {
    let of_kind = |(key, _): &(&RecordKey, &Lineage)| key.kind() == kind;
    let former = other
        .lineages
        .iter()
        .filter(of_kind)
        .flat_map(|(_, lineage)| &lineage.former_keys);
    let mut keys = BTreeMap::new();
    for key in side
        .lineages
        .iter()
        .filter(of_kind)
        .map(|(key, _)| key)
        .chain(former.filter(|key| key.kind() == kind))
    {
        if let Some(born) = birth(side, key)
            && (side.plan.contains(key) || !keys.contains_key(&born))
        {
            keys.insert(born, key.clone());
        }
    }
    keys
}

fn birth(side: &Replica, key: &RecordKey) -> Option<Digest> {
    side.lineages
        .get(key)
        .and_then(|lineage| lineage.born)
        .or_else(|| begun(side, key).born)
}

fn begun(side: &Replica, key: &RecordKey) -> Lineage {
    let mut version = side.version(key);
    version.lineage.begin(version.record.as_ref());
    version.lineage
}

/// Whose key the record gets, and the history of that key.
fn choose_key(
    (mine, here): (&Replica, &RecordKey),
    (theirs, there): (&Replica, &RecordKey),
    arbiter: &mut Arbiter<'_>,
) -> Option<(Side, History)> {
    let (mut my_history, mut their_history) = (
        mine.version(here).lineage.key,
        theirs.version(there).lineage.key,
    );
    if my_history == their_history {
        return None;
    }
    my_history.begin(|| key_fingerprint(here));
    their_history.begin(|| key_fingerprint(there));
    let mut history = my_history.joined(&their_history);
    let side = match History::relation(&my_history, &their_history) {
        Relation::Ahead(side) => return Some((side, history)),
        Relation::OnlyChanged(side) => side,
        Relation::BothChanged { .. } => arbiter.decide(
            here,
            ConflictKind::Renamed {
                theirs: there.clone(),
            },
        ),
    };
    history.write(DERIVED, key_fingerprint(side.pick(here, there)));
    Some((side, history))
}

/// Puts the deletion of `deleted` under the key that the record has in `other`, where it will meet the record.
fn repeat_deletion(side: &mut Replica, deleted: &RecordKey, key: &RecordKey, other: &Replica) {
    let known = side.version(key).lineage.record;
    if !side.plan.contains(key) && !known.covers(&begun(other, key).record) {
        side.lineages
            .set(key.clone(), side.lineages.get(deleted).cloned());
    }
}

/// Makes those of the `wanted` renames whose new key is free or becomes free, and returns them.
fn rename(
    side: &mut Replica,
    mut wanted: BTreeMap<RecordKey, (RecordKey, History)>,
    other: &mut Replica,
) -> Renames {
    let mut waiting: BTreeMap<_, _> = wanted
        .iter()
        .map(|(from, (to, _))| (to.clone(), from.clone()))
        .collect();
    let mut free: Vec<RecordKey> = waiting
        .keys()
        .filter(|to| !side.plan.contains(to))
        .cloned()
        .collect();
    let mut renames = Vec::new();
    while let Some(to) = free.pop() {
        if let Some(from) = waiting.remove(&to) {
            free.push(from.clone());
            renames.push((from, to));
        }
    }

    let moves = Moves::new(renames.iter().cloned());
    let carry = |before| Some((moves.carry(&before)?, before));
    let touched: Vec<_> = if renames.is_empty() {
        Vec::new()
    } else {
        side.plan.records().filter_map(carry).collect()
    };
    let mut arrivals = Vec::new();
    for (after, before) in touched {
        let key = before.key();
        let mut lineage = side.lineages.take(&key);
        lineage.follow(&before, &after);
        if let Some((to, history)) = wanted.remove(&key).filter(|(to, _)| *to == after.key()) {
            let mut twin = other.lineages.take(&to);
            twin.former_keys
                .extend(lineage.former_keys.iter().cloned().chain([key.clone()]));
            twin.key = history;
            (lineage.key, lineage.former_keys) = (twin.key.clone(), twin.former_keys.clone());
            other.lineages.set(to, Some(twin));
        }
        side.plan.remove(&key);
        arrivals.push((after, lineage));
    }
    for (record, lineage) in arrivals {
        side.lineages.set(record.key(), Some(lineage));
        side.plan.put(record);
    }
    renames
}
