//! The shortest way to get a slot confirmed.

use super::slot::{Slot, Values};
use super::{Alarm, Expectation, FactStatus, List};
use crate::difference::Timing;
use crate::parameters::SirenParameters;
use crate::types::{Address, Issi, SubAddress};

crate::coded_enum! {
    /// A step towards a whole proof. They are listed in the order in which they are done.
    pub enum Remedy as "remedy" {
        CompletePlan = "complete-plan",
        /// Nothing is known of the controller, not even whether Alarmwart can talk to it.
        SetUp = "set-up",
        Program = "program",
        EnterByHand = "enter-by-hand",
        CompareTable = "compare-table",
        BenchTest = "bench-test",
    }
}

/// The remedy for a slot that no service port shows.
pub(super) fn by_hand(slot: Slot, status: FactStatus) -> Remedy {
    let is_contradicted = status == FactStatus::Contradicted;
    match slot {
        // What a tick or a sample vouches for, it cannot clear once it was found to be wrong.
        Slot::Timing(_) | Slot::DelayedStart if is_contradicted => Remedy::CompareTable,
        _ if slot.needs_only_a_tick() => Remedy::EnterByHand,
        Slot::Address(_) | Slot::Sender(_) | Slot::Inspected(_) => Remedy::CompareTable,
        _ => Remedy::BenchTest,
    }
}

/// The trials that would confirm a slot.
pub(super) fn trials_for(
    slot: Slot,
    planned: &SirenParameters,
    values: &Values,
) -> Vec<Expectation> {
    let Some(usual) = Alarm::usual(planned) else {
        return Vec::new();
    };
    let from = |sender| Alarm { sender, ..usual };
    let to = |address| Alarm { address, ..usual };
    match slot {
        Slot::Address(address) if values.has(slot) => {
            vec![
                Expectation::Reacts(to(address)),
                Expectation::Plays(to(address)),
            ]
        }
        Slot::Address(address) => silent_case(usual, Some(to(address))),
        Slot::Sender(sender) if values.has(slot) => vec![Expectation::Reacts(from(sender))],
        Slot::Sender(sender) => silent_case(usual, Some(from(sender))),
        Slot::Inspected(List::Addresses) => {
            silent_case(usual, unheld_address(planned, usual).map(to))
        }
        Slot::Inspected(List::Senders) => silent_case(usual, stranger(planned, usual).map(from)),
        Slot::Mowas(sender) => vec![Expectation::Replies(from(sender))],
        Slot::Signal(..) => {
            let mut addresses = planned.addresses.iter();
            let playing =
                addresses.find(|held| Slot::signal(held.programme, held.address()) == slot);
            Vec::from_iter(playing.map(|held| Expectation::Plays(to(held.address()))))
        }
        Slot::StatusTarget(target) => vec![Expectation::SendsStatus(target)],
        Slot::FeedbackTarget(target) => vec![Expectation::SendsFeedback(target)],
        Slot::Timing(Timing::LockTime) => vec![Expectation::Locks(usual)],
        Slot::Behaviour => vec![Expectation::Registers, Expectation::DropsRepeat(usual)],
        Slot::Timing(_) | Slot::DelayedStart | Slot::Inspected(_) => Vec::new(),
    }
}

/// Silence means something only beside an alarm that is taken.
fn silent_case(control: Alarm, ignored: Option<Alarm>) -> Vec<Expectation> {
    let ignored = ignored.map(Expectation::Ignores);
    [Expectation::Reacts(control)]
        .into_iter()
        .chain(ignored)
        .collect()
}

fn stranger(planned: &SirenParameters, usual: Alarm) -> Option<Issi> {
    let mut candidates = (usual.sender.get()..)
        .take(1000)
        .chain(1..1000)
        .filter_map(Issi::new);
    candidates.find(|&issi| planned.sender(issi).is_none())
}

fn unheld_address(planned: &SirenParameters, usual: Alarm) -> Option<Address> {
    let held = usual.address;
    let subs = (1..1000).filter_map(|step| SubAddress::new(held.sub.get().wrapping_add(step)));
    let mut candidates = subs.map(|sub| Address { sub, ..held });
    candidates.find(|&address| planned.address(address).is_none())
}
