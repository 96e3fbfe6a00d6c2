//! Merging a list item by item.

use std::collections::BTreeMap;

use serde_json::Value;

use super::fingerprint::{Digest, Fingerprint};

/// Keeps what neither side removed, and what either added. The order does not depend on which side is which.
///
/// `None` if both sides seem to have replaced the same item, each in its own way.
pub(super) fn merge(
    base: &Fingerprint,
    mine: Option<&Value>,
    theirs: Option<&Value>,
) -> Option<Value> {
    let base: BTreeMap<Digest, usize> = match base {
        Fingerprint::Absent => BTreeMap::new(),
        Fingerprint::Set(items) => items.iter().copied().zip(0..).collect(),
        Fingerprint::Value(_) | Fingerprint::Secret => return None,
    };
    let (mine, theirs) = (items(mine), items(theirs));
    let added = |side: &Items<'_>| {
        side.keys()
            .filter(|item| !base.contains_key(item))
            .copied()
            .collect::<Vec<_>>()
    };
    let (my_additions, their_additions) = (added(&mine), added(&theirs));
    let both_removed = base
        .keys()
        .any(|item| !mine.contains_key(item) && !theirs.contains_key(item));
    if both_removed
        && my_additions != their_additions
        && !my_additions.iter().any(|item| theirs.contains_key(item))
    {
        return None;
    }

    let mut kept = BTreeMap::new();
    for (digest, &(place, item)) in mine.iter().chain(&theirs) {
        let other_place = |side: &Items<'_>| side.get(digest).map_or(place, |&(place, _)| place);
        match base.get(digest) {
            Some(&first) if mine.contains_key(digest) && theirs.contains_key(digest) => {
                kept.insert((false, first, *digest), item)
            }
            Some(_) => None,
            None => kept.insert(
                (true, other_place(&mine).min(other_place(&theirs)), *digest),
                item,
            ),
        };
    }
    Some(kept.into_values().cloned().collect())
}

/// Each with its place in the list.
type Items<'a> = BTreeMap<Digest, (usize, &'a Value)>;

fn items(list: Option<&Value>) -> Items<'_> {
    let items = list.and_then(Value::as_array).into_iter().flatten();
    items
        .enumerate()
        .map(|(place, item)| (Digest::of(item), (place, item)))
        .collect()
}
