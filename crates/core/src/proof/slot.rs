//! A controller's contents as single values, so that each can be known or unknown by itself.

use std::collections::{BTreeMap, BTreeSet};

use super::{List, Reading, ShownAddress};
use crate::difference::Timing;
use crate::parameters::SirenParameters;
use crate::text;
use crate::text::Text;
use crate::types::{Address, Issi, Programme, Signal, Target};

/// The smallest thing that evidence can speak about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Slot {
    Address(Address),
    Sender(Issi),
    /// Whether the sender is treated as MoWaS.
    Mowas(Issi),
    /// Each special address has a pattern of its own, so those slots name the address too.
    Signal(Programme, Option<Address>),
    StatusTarget(Target),
    FeedbackTarget(Target),
    Timing(Timing),
    DelayedStart,
    /// That somebody looked for strays in this list.
    Inspected(List),
    Behaviour,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Value {
    Absent,
    Present,
    /// A faulty controller may hold one address twice, or play one programme in two ways.
    Programmes(BTreeSet<Programme>),
    Signals(BTreeSet<Signal>),
    Number(u16),
    Addresses(BTreeSet<Address>),
    Garbled,
}

/// What is known of some slots.
#[derive(Debug, Default)]
pub(super) struct Values {
    known: BTreeMap<Slot, Value>,
    /// Any other slot of these lists is known to be absent.
    pub whole_lists: BTreeSet<List>,
}

impl Slot {
    pub fn signal(programme: Programme, address: Address) -> Self {
        Self::Signal(
            programme,
            (programme == Programme::Special).then_some(address),
        )
    }

    pub fn list(self) -> Option<List> {
        match self {
            Self::Address(_) => Some(List::Addresses),
            Self::Sender(_) => Some(List::Senders),
            Self::StatusTarget(_) => Some(List::StatusTargets),
            Self::FeedbackTarget(_) => Some(List::FeedbackTargets),
            _ => None,
        }
    }

    /// Whether it is something that an installer types into the maker's tool.
    pub fn is_entered(self) -> bool {
        !matches!(self, Self::Inspected(_) | Self::Behaviour)
    }

    /// These do not decide whether the siren sounds, and a bench test cannot show them.
    pub fn needs_only_a_tick(self) -> bool {
        match self {
            Self::Timing(timing) => timing != Timing::LockTime,
            Self::DelayedStart => true,
            _ => false,
        }
    }

    /// A slot that has a fact of its own is named by that, so only the others are named here.
    pub fn describe(self, value: &Value, is_planned: bool) -> Text {
        let found = match (self, value) {
            (_, Value::Garbled) => text!("proof-value-garbled"),
            (Self::Timing(timing), Value::Number(number)) => timing.quantity(*number),
            (_, Value::Programmes(programmes)) => text!("proof-list", items = listed(programmes)),
            (_, Value::Signals(signals)) => text!("proof-list", items = listed(signals)),
            (_, Value::Addresses(addresses)) => {
                text!("proof-value-delayed", count = addresses.len())
            }
            (_, Value::Absent) => text!("proof-value-absent"),
            (_, Value::Present | Value::Number(_)) => text!("proof-value-present"),
        };
        match self {
            Self::Address(Address { gssi, sub }) if !is_planned => {
                text!(
                    "proof-value-of",
                    subject = text!("difference-address", gssi, sub),
                    found
                )
            }
            Self::Sender(issi) if !is_planned => text!(
                "proof-value-of",
                subject = text!("difference-sender", issi),
                found
            ),
            Self::StatusTarget(target) | Self::FeedbackTarget(target) if !is_planned => {
                text!(
                    "proof-value-of",
                    subject = text!("difference-target", target),
                    found
                )
            }
            Self::Mowas(issi) => text!(
                "proof-value-of",
                subject = text!("proof-mowas-mark", issi),
                found
            ),
            _ => found,
        }
    }
}

impl Reading {
    /// Whether the controller that was read back has a place for this slot.
    pub(super) fn has_place_for(&self, slot: Slot) -> bool {
        match slot {
            Slot::Mowas(_) => self
                .senders
                .iter()
                .flatten()
                .all(|sender| sender.mowas.is_some()),
            Slot::StatusTarget(_) => self.status_targets.is_some(),
            Slot::FeedbackTarget(_) => self.feedback_targets.is_some(),
            Slot::Timing(timing) => !self.lacking_timings.contains(&timing),
            _ => true,
        }
    }
}

fn listed<T: Copy>(set: &BTreeSet<T>) -> Vec<T> {
    set.iter().copied().collect()
}

impl Values {
    pub fn planned(parameters: &SirenParameters) -> Self {
        let mut values = Self::shown(&Reading::whole(parameters));
        values.set(Slot::Behaviour, Value::Present);
        values
    }

    pub fn shown(reading: &Reading) -> Self {
        let mut values = Self::default();
        if let Some(addresses) = &reading.addresses {
            values.add_addresses(addresses);
        }
        for (&programme, &signal) in &reading.signals {
            values.add_signal(Slot::Signal(programme, None), signal);
        }
        if let Some(senders) = &reading.senders {
            values.add_list(
                List::Senders,
                senders.iter().map(|sender| Slot::Sender(sender.issi)),
            );
            for sender in senders {
                match sender.mowas {
                    Some(true) => values.set(Slot::Mowas(sender.issi), Value::Present),
                    Some(false) => values.set(Slot::Mowas(sender.issi), Value::Absent),
                    None => {}
                }
            }
        }
        if let Some(targets) = &reading.status_targets {
            values.add_list(
                List::StatusTargets,
                targets.iter().copied().map(Slot::StatusTarget),
            );
        }
        if let Some(targets) = &reading.feedback_targets {
            values.add_list(
                List::FeedbackTargets,
                targets.iter().copied().map(Slot::FeedbackTarget),
            );
        }
        for (&timing, &number) in &reading.timings {
            values.set(Slot::Timing(timing), Value::Number(number));
        }
        for &timing in &reading.garbled_timings {
            values.set(Slot::Timing(timing), Value::Garbled);
        }
        for &list in &reading.garbled_lists {
            values.set(Slot::Inspected(list), Value::Garbled);
        }
        values
    }

    fn add_list(&mut self, list: List, slots: impl Iterator<Item = Slot>) {
        self.whole_lists.insert(list);
        self.set(Slot::Inspected(list), Value::Present);
        for slot in slots {
            self.set(slot, Value::Present);
        }
    }

    fn add_addresses(&mut self, rows: &[ShownAddress]) {
        self.add_list(List::Addresses, [].into_iter());
        for row in rows {
            let none = Value::Programmes(BTreeSet::new());
            if let Value::Programmes(all) =
                self.known.entry(Slot::Address(row.address)).or_insert(none)
            {
                all.insert(row.programme);
            }
            if let Some(signal) = row.signal {
                self.add_signal(Slot::signal(row.programme, row.address), signal);
            }
        }
        if !rows.is_empty() && rows.iter().all(|row| row.delayed.is_some()) {
            let delayed = rows.iter().filter(|row| row.delayed == Some(true));
            self.set(
                Slot::DelayedStart,
                Value::Addresses(delayed.map(|row| row.address).collect()),
            );
        }
    }

    fn add_signal(&mut self, slot: Slot, signal: Signal) {
        // The pause after a single tone is not played, so it makes no other signal.
        let off_s = if signal.cycles == 1 { 0 } else { signal.off_s };
        if let Value::Signals(all) = self
            .known
            .entry(slot)
            .or_insert(Value::Signals(BTreeSet::new()))
        {
            all.insert(Signal { off_s, ..signal });
        }
    }

    pub fn set(&mut self, slot: Slot, value: Value) {
        self.known.insert(slot, value);
    }

    pub fn get(&self, slot: Slot) -> Option<&Value> {
        let is_absent = slot
            .list()
            .is_some_and(|list| self.whole_lists.contains(&list));
        self.known
            .get(&slot)
            .or(is_absent.then_some(&Value::Absent))
    }

    /// For the values of a plan, which leaves nothing unknown.
    pub fn wanted(&self, slot: Slot) -> &Value {
        self.known.get(&slot).unwrap_or(&Value::Absent)
    }

    pub fn has(&self, slot: Slot) -> bool {
        *self.wanted(slot) != Value::Absent
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        self.known.keys().copied()
    }
}
