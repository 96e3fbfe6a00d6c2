//! What one piece of evidence means for one slot, measured against today's plan.

use std::collections::BTreeSet;

use super::provenance::{Attributed, Provenance};
use super::slot::{Slot, Value, Values};
use super::{Alarm, Evidence, Expectation, List, Observation, Reading, Trial};
use crate::difference::Timing;
use crate::parameters::SirenParameters;
use crate::types::Target;

/// How a piece of evidence bears on one slot.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sign {
    /// The planned value was seen.
    Confirms,
    /// A sample or a tick speaks for the planned value. That is too weak to clear bad news.
    Vouches,
    /// The installer says that the planned value was entered, which alone proves nothing.
    Entered,
    /// Another value may have been put there.
    Disturbs,
    /// What was seen was right at the time, but the plan has changed since.
    Outdated,
    /// What was seen was wrong at the time, and is wrong now.
    Contradicts,
}

/// What a piece of evidence implies for each slot.
pub(super) struct Implications<'a> {
    pub evidence: &'a Evidence,
    pub provenance: Provenance,
    /// What the plan wanted when it was recorded.
    pub planned: Values,
    pub seen: Values,
    /// The slots of which it suggests that they hold what was planned.
    suggested: BTreeSet<Slot>,
    /// The settings that this kind of controller does not have, and that no siren needs.
    waived: BTreeSet<Slot>,
    /// The listed values that it took for granted.
    presumed: BTreeSet<Slot>,
}

impl<'a> Implications<'a> {
    pub fn new(piece: Attributed<'a>) -> Self {
        let evidence = piece.evidence;
        let mut implications = Self {
            evidence,
            provenance: piece.provenance,
            planned: evidence
                .planned
                .as_ref()
                .map(Values::planned)
                .unwrap_or_default(),
            seen: evidence.reading().map(Values::shown).unwrap_or_default(),
            suggested: BTreeSet::new(),
            waived: BTreeSet::new(),
            presumed: BTreeSet::new(),
        };
        match (&evidence.observation, &evidence.planned) {
            (Observation::ReadBack(reading), _) => implications.add_read_back(reading),
            (Observation::BenchTest { trials, .. }, Some(planned)) => {
                // Whoever tests a plan has entered it, so its values may be there from now on.
                let entered = implications
                    .planned
                    .slots()
                    .filter(|slot| slot.list().is_some());
                implications.presumed = entered.collect();
                for trial in trials {
                    implications.add_trial(*trial, planned);
                }
            }
            (Observation::RealAlarm { trials, planned }, _) => {
                implications.planned = Values::planned(planned);
                for trial in trials {
                    implications.add_trial(*trial, planned);
                }
            }
            _ => {}
        }
        implications
    }

    /// The values that it shows in the controller, or that may have got there.
    pub fn listed_slots(&self) -> impl Iterator<Item = Slot> {
        let all = self.seen.slots().chain(self.planned.slots());
        all.filter(|slot| slot.list().is_some())
    }

    pub fn is_current(&self) -> bool {
        self.provenance == Provenance::Current
    }

    /// Whether it leaves the controller's contents unknown, which no change of a label can undo.
    pub fn is_lasting_doubt(&self) -> bool {
        self.provenance == Provenance::OtherLabels
            && matches!(
                self.evidence.observation,
                Observation::UnknownWrite
                    | Observation::WithdrawnReadBack
                    | Observation::WithdrawnTest { .. }
            )
    }

    /// What it means for a slot in which today's plan wants this value.
    pub fn sign(&self, slot: Slot, wanted: &Value) -> Option<Sign> {
        let is_unchanged = self.planned.wanted(slot) == wanted;
        match self.evidence.observation {
            Observation::UnknownWrite | Observation::WithdrawnReadBack => {
                return Some(Sign::Disturbs);
            }
            Observation::Ticks if !slot.is_entered() => return None,
            Observation::Ticks if !is_unchanged => return Some(Sign::Disturbs),
            Observation::Ticks if slot.needs_only_a_tick() => return Some(Sign::Vouches),
            Observation::Ticks => return Some(Sign::Entered),
            _ => {}
        }
        if self.waived.contains(&slot) {
            return Some(Sign::Confirms);
        }
        match self.seen.get(slot) {
            Some(seen) if seen == wanted => Some(Sign::Confirms),
            Some(seen) if self.was_planned(slot, seen) => Some(Sign::Outdated),
            Some(_) => Some(Sign::Contradicts),
            None if self.presumed.contains(&slot) && !is_unchanged => Some(Sign::Disturbs),
            None if !self.suggested.contains(&slot) => None,
            None if is_unchanged => Some(Sign::Vouches),
            None => Some(Sign::Disturbs),
        }
    }

    fn was_planned(&self, slot: Slot, seen: &Value) -> bool {
        let is_plan_known = self.evidence.planned.is_some() || self.evidence.is_real_alarm();
        is_plan_known && self.planned.wanted(slot) == seen
    }

    fn add_read_back(&mut self, reading: &Reading) {
        self.seen.set(Slot::Behaviour, Value::Present);
        let timings = reading.lacking_timings.iter().copied().map(Slot::Timing);
        self.waived
            .extend(timings.filter(|slot| slot.needs_only_a_tick()));
        if reading.lacks_delayed_start {
            self.waived.insert(Slot::DelayedStart);
        }
    }

    /// What a failed trial says beyond a stray value is for [`failure`](super::failure).
    fn add_trial(&mut self, trial: Trial, planned: &SirenParameters) {
        match (trial.expectation, trial.passed) {
            // A status does not tell which programme the address starts.
            (Expectation::Reacts(alarm), true) => self.see_planned(Slot::Sender(alarm.sender)),
            (Expectation::Plays(alarm), true) => {
                self.see_planned(Slot::Sender(alarm.sender));
                self.see_planned(Slot::Address(alarm.address));
                if let Some(held) = planned.address(alarm.address) {
                    self.see_planned(Slot::signal(held.programme, alarm.address));
                }
            }
            (Expectation::Ignores(alarm), passed) => self.add_silent_case(alarm, passed),
            (Expectation::Replies(alarm), true) => {
                let is_mowas = self.planned.has(Slot::Mowas(alarm.sender));
                let alike = planned
                    .senders
                    .iter()
                    .filter(|sender| sender.mowas == is_mowas);
                self.suggested
                    .extend(alike.map(|sender| Slot::Mowas(sender.issi)));
                self.see_planned(Slot::Mowas(alarm.sender));
            }
            // A second alarm shows that there is a lock, but does not measure it.
            (Expectation::Locks(_), true) => {
                self.suggested.insert(Slot::Timing(Timing::LockTime));
            }
            (Expectation::DropsRepeat(_), true) => self.see_planned(Slot::Behaviour),
            (Expectation::SendsStatus(target), passed) => {
                self.add_target(Slot::StatusTarget, target, passed)
            }
            (Expectation::SendsFeedback(target), passed) => {
                self.add_target(Slot::FeedbackTarget, target, passed);
            }
            _ => {}
        }
    }

    fn see_planned(&mut self, slot: Slot) {
        self.seen.set(slot, self.planned.wanted(slot).clone());
    }

    /// Silence shows that one half of an alarm is absent only if the other half is known to work.
    fn add_silent_case(&mut self, alarm: Alarm, was_silent: bool) {
        let (sender, address) = (Slot::Sender(alarm.sender), Slot::Address(alarm.address));
        let mut taken = self.evidence.trials().iter().filter_map(Trial::taken_alarm);
        let (stray, list, is_telling) = if self.planned.has(sender) {
            (
                address,
                List::Addresses,
                taken.any(|taken| taken.sender == alarm.sender),
            )
        } else {
            (
                sender,
                List::Senders,
                taken.any(|taken| taken.address == alarm.address),
            )
        };
        if !was_silent {
            self.seen.set(stray, Value::Present);
        } else if is_telling && self.seen.get(stray).is_none() {
            self.seen.set(stray, Value::Absent);
            self.suggested.insert(Slot::Inspected(list));
        }
    }

    /// A controller sends a status to all of its targets, so one that arrives shows them all.
    fn add_target(&mut self, slot_of: fn(Target) -> Slot, target: Target, passed: bool) {
        let slot = slot_of(target);
        match (self.planned.has(slot), passed) {
            (true, true) => {
                self.see_planned(slot);
                self.seen.whole_lists.extend(slot.list());
            }
            (false, true) => self.seen.set(slot, Value::Absent),
            (false, false) => self.seen.set(slot, Value::Present),
            (true, false) => self.seen.set(slot, Value::Absent),
        }
    }
}
