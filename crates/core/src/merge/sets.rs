//! Merging a list item by item.

use std::collections::BTreeMap;

use serde_json::Value;

use super::Sides;
use super::fingerprint::{Digest, Fingerprint};

/// An item of one side's list.
struct Item<'a> {
    position: usize,
    value: &'a Value,
}

type Items<'a> = BTreeMap<Digest, Item<'a>>;

/// Where an item goes in the merged list. It does not depend on which side is which.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// By its position in the base.
    Kept(usize),
    /// By its position where it was added.
    Added(usize),
}

/// Keeps what neither side removed, and what either added.
///
/// `None` if both sides seem to have replaced the same item, each in its own way.
pub(super) fn merge(base: &Fingerprint, lists: Sides<Option<&Value>>) -> Option<Value> {
    let base: BTreeMap<Digest, usize> = match base {
        Fingerprint::Absent => BTreeMap::new(),
        Fingerprint::Set(digests) => digests.iter().copied().zip(0..).collect(),
        Fingerprint::Value(_) | Fingerprint::Secret => return None,
    };
    let (mine, theirs) = (items(lists.mine), items(lists.theirs));
    if have_replaced_differently(&base, &mine, &theirs) {
        return None;
    }
    let mut merged = BTreeMap::new();
    for (digest, item) in mine.iter().chain(&theirs) {
        let rank = match (base.get(digest), mine.get(digest), theirs.get(digest)) {
            (Some(&position), Some(_), Some(_)) => Rank::Kept(position),
            (Some(_), _, _) => continue,
            (None, Some(here), Some(there)) => Rank::Added(here.position.min(there.position)),
            (None, _, _) => Rank::Added(item.position),
        };
        merged.insert((rank, *digest), item.value);
    }
    Some(merged.into_values().cloned().collect())
}

fn have_replaced_differently(
    base: &BTreeMap<Digest, usize>,
    mine: &Items<'_>,
    theirs: &Items<'_>,
) -> bool {
    let both_removed_one = base
        .keys()
        .any(|item| !mine.contains_key(item) && !theirs.contains_key(item));
    let mut additions = mine.keys().chain(theirs.keys());
    let either_added_one = additions.any(|item| !base.contains_key(item));
    let both_added_the_same = mine
        .keys()
        .any(|item| !base.contains_key(item) && theirs.contains_key(item));
    both_removed_one && either_added_one && !both_added_the_same
}

fn items(list: Option<&Value>) -> Items<'_> {
    let mut items = Items::new();
    let values = list.and_then(Value::as_array).into_iter().flatten();
    for (position, value) in values.enumerate() {
        items.insert(Digest::of(value), Item { position, value });
    }
    items
}
