//! Finds what must be tried on a controller although every value has been seen in it.
//!
//! A maker's table may be the tool's unsaved draft, so it never finishes a proof alone. After the
//! plan has changed, a bench test or a real alarm must try one of the changes too.

use super::sign::{Implications, Sign};
use super::slot::{Slot, Values};
use super::{Evidence, Expectation, Observation, Source, Trial};
use crate::types::Address;

/// The changes of the plan of which one must still be tried. `current` is the evidence about
/// today's controller, and `slots` are all that the proof is about.
///
/// Every read-back and bench test is a starting point. Otherwise a short test of some other address
/// would hide the change.
pub(super) fn untried_changes(
    current: &[&Implications<'_>],
    planned: &Values,
    slots: impl Iterator<Item = Slot> + Clone,
) -> Vec<Slot> {
    for start in current.iter().rev() {
        let changes = changes_since(start, planned, slots.clone());
        let mut later = current
            .iter()
            .filter(|later| later.evidence.is_later_than(start.evidence));
        if !changes.is_empty() && !later.any(|later| tries_any(later, &changes, planned)) {
            return changes;
        }
    }
    let lacked = lacked_by_base_file(current, planned);
    if current.iter().any(|any| tries_any(any, &lacked, planned)) {
        return Vec::new();
    }
    lacked
}

/// The changed addresses and senders, the planned ones first. If there are none, the other changes
/// that a bench test can show. An address or a sender that was read to be wrong counts as changed.
fn changes_since(
    start: &Implications<'_>,
    planned: &Values,
    slots: impl Iterator<Item = Slot>,
) -> Vec<Slot> {
    let mut changes = Vec::new();
    for slot in slots.filter(|&slot| can_be_tried(slot)) {
        let then = match start.evidence.observation {
            Observation::ReadBack(_)
                if decides_sounding(&slot) || start.evidence.planned.is_none() =>
            {
                start.seen.get(slot)
            }
            Observation::ReadBack(_) | Observation::BenchTest { .. } => {
                Some(start.planned.wanted(slot))
            }
            _ => return Vec::new(),
        };
        if then.is_some_and(|then| then != planned.wanted(slot)) {
            changes.push(slot);
        }
    }
    if changes.iter().any(decides_sounding) {
        changes.retain(decides_sounding);
    }
    changes.sort_by_key(|&slot| !planned.has(slot));
    changes
}

fn decides_sounding(slot: &Slot) -> bool {
    matches!(slot, Slot::Address(_) | Slot::Sender(_))
}

/// A status target can be tried only where there is a door contact.
fn can_be_tried(slot: Slot) -> bool {
    slot.is_entered() && !slot.needs_only_a_tick() && !matches!(slot, Slot::StatusTarget(_))
}

/// The planned addresses that a controller lacks if the newest maker's file never reached it.
fn lacked_by_base_file(current: &[&Implications<'_>], planned: &Values) -> Vec<Slot> {
    let mut newest_first = current.iter().rev();
    let lacked = newest_first.find_map(|piece| match &piece.evidence.observation {
        Observation::Table(reading) => Some(&reading.base_lacked),
        _ => None,
    });
    let slots = lacked.into_iter().flatten().copied().map(Slot::Address);
    slots.filter(|&slot| planned.has(slot)).collect()
}

fn tries_any(piece: &Implications<'_>, changes: &[Slot], planned: &Values) -> bool {
    if piece.evidence.source() == Some(Source::Table) {
        return false;
    }
    changes.iter().any(|&slot| {
        let sign = piece.sign(slot, planned.wanted(slot));
        matches!(sign, Some(Sign::Confirms | Sign::Vouches))
            || matches!(slot, Slot::Address(address) if planned.has(slot) && takes(piece.evidence, address))
    })
}

/// An answer does not confirm an address's programme, but it shows that the address is there.
fn takes(evidence: &Evidence, address: Address) -> bool {
    let mut taken = evidence.trials().iter().filter_map(Trial::taken_alarm);
    taken.any(|alarm| alarm.address == address)
}

/// The failed trials of a withdrawn bench test that no passed one has followed, if there is one.
pub(super) fn withdrawn_test<'a>(current: &[&Implications<'a>]) -> Option<&'a [Expectation]> {
    current.iter().rev().find_map(|withdrawn| {
        let Observation::WithdrawnTest { failed } = &withdrawn.evidence.observation else {
            return None;
        };
        let is_repeated = current.iter().any(|later| {
            matches!(
                later.evidence.observation,
                Observation::BenchTest { passed: true, .. }
            ) && later.evidence.is_later_than(withdrawn.evidence)
        });
        (!is_repeated).then_some(failed.as_slice())
    })
}
