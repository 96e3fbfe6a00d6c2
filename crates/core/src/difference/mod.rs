//! Two sets of siren parameters side by side, field by field.

mod words;

use std::collections::{BTreeMap, BTreeSet};

pub use crate::contents::Timing;
use serde::Serialize;
use ts_rs::TS;

use crate::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};

/// One field as a device holds it and as it is wanted. `None` means that the item is absent on that
/// side.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "field", rename_all = "kebab-case")]
pub enum Pairing {
    Address {
        held: Option<SirenAddress>,
        wanted: Option<SirenAddress>,
    },
    Sender {
        held: Option<SirenSender>,
        wanted: Option<SirenSender>,
    },
    Target {
        held: Option<SirenTarget>,
        wanted: Option<SirenTarget>,
    },
    Timing {
        timing: Timing,
        held: u16,
        wanted: u16,
    },
}

crate::coded_enum! {
    /// What it takes to get from what is held to what is wanted.
    pub enum Edit as "difference-edit" {
        Keep = "keep",
        Add = "add",
        Change = "change",
        Remove = "remove",
    }
}

impl Pairing {
    pub fn edit(&self) -> Edit {
        fn of<T: PartialEq>(held: Option<T>, wanted: Option<T>) -> Edit {
            match (held, wanted) {
                (held, wanted) if held == wanted => Edit::Keep,
                (None, _) => Edit::Add,
                (_, None) => Edit::Remove,
                _ => Edit::Change,
            }
        }
        match *self {
            Self::Address { held, wanted } => of(held, wanted),
            Self::Sender { held, wanted } => of(held, wanted),
            Self::Target { held, wanted } => of(held, wanted),
            Self::Timing { held, wanted, .. } => of(Some(held), Some(wanted)),
        }
    }
}

/// Every field of either side, equal or not: addresses, senders, targets, then timings. Order
/// within a list is ignored.
pub fn side_by_side(held: &SirenParameters, wanted: &SirenParameters) -> Vec<Pairing> {
    let mut lines = Vec::new();
    for (held, wanted) in pair(&held.addresses, &wanted.addresses, SirenAddress::address) {
        lines.push(Pairing::Address { held, wanted });
    }
    for (held, wanted) in pair(&held.senders, &wanted.senders, |sender| sender.issi) {
        lines.push(Pairing::Sender { held, wanted });
    }
    for (held, wanted) in pair(&held.targets, &wanted.targets, |target| target.target) {
        lines.push(Pairing::Target { held, wanted });
    }
    for &timing in Timing::ALL {
        lines.push(Pairing::Timing {
            timing,
            held: timing.of(&held.timings),
            wanted: timing.of(&wanted.timings),
        });
    }
    lines
}

/// The fields that differ. Empty exactly if both sides are equal once normalised.
pub fn differences(held: &SirenParameters, wanted: &SirenParameters) -> Vec<Pairing> {
    let mut pairings = side_by_side(held, wanted);
    pairings.retain(|pairing| pairing.edit() != Edit::Keep);
    pairings
}

/// Pairs items by key. A device may hold one key twice; then equal items find each other first.
fn pair<T: Copy + Ord, K: Ord>(
    held: &[T],
    wanted: &[T],
    key: impl Fn(&T) -> K,
) -> Vec<(Option<T>, Option<T>)> {
    let mut by_key = BTreeMap::<K, (BTreeSet<T>, BTreeSet<T>)>::new();
    for item in held {
        by_key.entry(key(item)).or_default().0.insert(*item);
    }
    for item in wanted {
        by_key.entry(key(item)).or_default().1.insert(*item);
    }
    let mut pairs = Vec::new();
    for (held, wanted) in by_key.into_values() {
        for &equal in held.intersection(&wanted) {
            pairs.push((Some(equal), Some(equal)));
        }
        let mut missing = wanted.difference(&held).copied();
        for &surplus in held.difference(&wanted) {
            pairs.push((Some(surplus), missing.next()));
        }
        pairs.extend(missing.map(|item| (None, Some(item))));
    }
    pairs
}
