//! Two sets of siren parameters side by side, field by field.

mod timing;
mod words;

use std::collections::BTreeMap;

use serde::Serialize;
pub use timing::Timing;
use ts_rs::TS;

use crate::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};

/// One field as a device holds it and as it is wanted. `None` means that the entry is absent on that side.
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

/// Every field of either side, equal or not: addresses, senders, targets, then timings. Order within a list is ignored.
pub fn side_by_side(held: &SirenParameters, wanted: &SirenParameters) -> Vec<Pairing> {
    let addresses = pair(&held.addresses, &wanted.addresses, SirenAddress::address);
    let senders = pair(&held.senders, &wanted.senders, |sender| sender.issi);
    let targets = pair(&held.targets, &wanted.targets, |target| target.target);
    let timing = |&timing: &Timing| Pairing::Timing {
        timing,
        held: timing.of(&held.timings),
        wanted: timing.of(&wanted.timings),
    };
    (addresses
        .into_iter()
        .map(|(held, wanted)| Pairing::Address { held, wanted }))
    .chain(
        senders
            .into_iter()
            .map(|(held, wanted)| Pairing::Sender { held, wanted }),
    )
    .chain(
        targets
            .into_iter()
            .map(|(held, wanted)| Pairing::Target { held, wanted }),
    )
    .chain(Timing::ALL.iter().map(timing))
    .collect()
}

/// The fields that differ. Empty exactly if both sides are equal once normalised.
pub fn differences(held: &SirenParameters, wanted: &SirenParameters) -> Vec<Pairing> {
    let mut pairings = side_by_side(held, wanted);
    pairings.retain(|pairing| pairing.edit() != Edit::Keep);
    pairings
}

/// Pairs entries by key. A device may hold one key twice; then equal entries find each other first.
fn pair<T: Copy + Ord, K: Ord>(
    held: &[T],
    wanted: &[T],
    key: impl Fn(&T) -> K,
) -> Vec<(Option<T>, Option<T>)> {
    let mut by_key = BTreeMap::<K, [Vec<T>; 2]>::new();
    for (side, entries) in [held, wanted].into_iter().enumerate() {
        for entry in entries {
            let same_key = &mut by_key.entry(key(entry)).or_default()[side];
            if !same_key.contains(entry) {
                same_key.push(*entry);
            }
        }
    }
    let mut pairs = Vec::new();
    for [held, mut wanted] in by_key.into_values() {
        let (equal, other): (Vec<T>, Vec<T>) =
            held.into_iter().partition(|entry| wanted.contains(entry));
        wanted.retain(|entry| !equal.contains(entry));
        pairs.extend(equal.into_iter().map(|entry| (Some(entry), Some(entry))));
        pairs.extend(
            (0..other.len().max(wanted.len()))
                .map(|i| (other.get(i).copied(), wanted.get(i).copied())),
        );
    }
    pairs
}
