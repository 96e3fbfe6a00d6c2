//! What a siren was seen to do wrong.
//!
//! Behaviour outranks storage: a controller can hold the plan and still misbehave, so no reading
//! clears a failed trial. Only the same trial does, by passing. A failure belongs to the siren,
//! so a new controller or a new label does not clear it either.

use std::collections::BTreeMap;
use std::mem::discriminant;

use super::slot::Slot;
use super::{Alarm, Evidence, Expectation, List, Trial};
use crate::difference::Timing;
use crate::parameters::SirenParameters;
use crate::text;
use crate::text::Text;
use crate::types::Target;

/// A failed trial that still stands.
pub(super) struct Failure<'a> {
    pub evidence: &'a Evidence,
    failed: Expectation,
    /// The trial that would clear it.
    pub retry: Expectation,
}

/// The failed trials that nothing has cleared, and that still matter to the plan.
pub(super) fn standing<'a>(all: &[&'a Evidence], planned: &SirenParameters) -> Vec<Failure<'a>> {
    // Years of logs try the same few things again and again.
    let mut passes = BTreeMap::<Expectation, Vec<&Evidence>>::new();
    for &evidence in all.iter().rev() {
        for trial in evidence.trials().iter().filter(|trial| trial.passed) {
            passes.entry(trial.expectation).or_default().push(evidence);
        }
    }
    let mut failures = Vec::new();
    for &evidence in all {
        for trial in evidence.trials().iter().filter(|trial| !trial.passed) {
            let failed = trial.expectation;
            let clearing = passes.iter();
            let clearing = clearing.filter(|(passed, _)| clears(**passed, failed, planned));
            let mut newest_first = clearing.flat_map(|(_, passes)| passes);
            if let Some(retry) = retry(failed, planned)
                && !newest_first.any(|pass| pass.is_later_than(evidence))
            {
                failures.push(Failure {
                    evidence,
                    failed,
                    retry,
                });
            }
        }
    }
    failures
}

/// The trial that would clear a failure, or `None` if the plan no longer asks for what failed. Where the plan has dropped only a half of
/// the alarm, the other half may have been the cause, and is tried with a new partner.
pub(super) fn retry(failed: Expectation, planned: &SirenParameters) -> Option<Expectation> {
    let Some(alarm) = failed.alarm() else {
        return is_still_due(failed, planned).then_some(failed);
    };
    let has_sender = planned.sender(alarm.sender).is_some();
    let has_address = planned.address(alarm.address).is_some();
    match failed {
        Expectation::Ignores(_) => return (!has_sender || !has_address).then_some(failed),
        Expectation::Reacts(_) if !has_sender && !has_address => return None,
        Expectation::Plays(_) if !has_address => return None,
        Expectation::Replies(_) if !has_sender => return None,
        _ => {}
    }
    let usual = Alarm::usual(planned)?;
    Some(failed.with_alarm(Alarm {
        sender: if has_sender {
            alarm.sender
        } else {
            usual.sender
        },
        address: if has_address {
            alarm.address
        } else {
            usual.address
        },
    }))
}

/// A status to a target that the plan lacks is a stray value, and is weighed as one.
fn is_still_due(failed: Expectation, planned: &SirenParameters) -> bool {
    let duties = |wanted: Target| {
        planned
            .targets
            .iter()
            .find(|target| target.target == wanted)
    };
    match failed {
        Expectation::SendsStatus(target) => duties(target).is_some_and(|duties| duties.monitoring),
        Expectation::SendsFeedback(target) => duties(target).is_some_and(|duties| duties.feedback),
        _ => true,
    }
}

fn clears(passed: Expectation, failed: Expectation, planned: &SirenParameters) -> bool {
    if discriminant(&passed) != discriminant(&failed) {
        return false;
    }
    match (passed.alarm(), failed.alarm()) {
        (Some(passed), Some(alarm)) if !matches!(failed, Expectation::Ignores(_)) => {
            (passed.sender == alarm.sender || planned.sender(alarm.sender).is_none())
                && (passed.address == alarm.address || planned.address(alarm.address).is_none())
        }
        _ => passed == failed,
    }
}

impl Failure<'_> {
    /// The slots that it contradicts.
    pub fn blamed(&self, planned: &SirenParameters) -> Vec<Slot> {
        match self.retry {
            Expectation::Reacts(alarm) => self.blamed_for_silence(alarm),
            Expectation::Ignores(alarm) if planned.sender(alarm.sender).is_none() => {
                let mut blamed = vec![Slot::Inspected(List::Senders)];
                if planned.address(alarm.address).is_none() {
                    blamed.push(Slot::Inspected(List::Addresses));
                }
                blamed
            }
            Expectation::Ignores(_) => vec![Slot::Inspected(List::Addresses)],
            Expectation::Plays(Alarm { address, .. }) => {
                let signal = planned
                    .address(address)
                    .map(|held| Slot::signal(held.programme, address));
                signal.into_iter().chain([Slot::Address(address)]).collect()
            }
            Expectation::Replies(alarm) => vec![Slot::Mowas(alarm.sender)],
            Expectation::Locks(_) => vec![Slot::Timing(Timing::LockTime)],
            Expectation::SendsStatus(target) => vec![Slot::StatusTarget(target)],
            Expectation::SendsFeedback(target) => vec![Slot::FeedbackTarget(target)],
            Expectation::DropsRepeat(_) | Expectation::Registers => vec![Slot::Behaviour],
        }
    }

    /// The half of the alarm that worked in another trial of the same test is not the cause.
    fn blamed_for_silence(&self, alarm: Alarm) -> Vec<Slot> {
        let taken = self.evidence.trials().iter().filter_map(Trial::taken_alarm);
        let sender_works = taken.clone().any(|taken| taken.sender == alarm.sender);
        let address_works = taken.clone().any(|taken| taken.address == alarm.address);
        let (sender, address) = (Slot::Sender(alarm.sender), Slot::Address(alarm.address));
        match (sender_works, address_works) {
            (true, false) => vec![address],
            (false, true) => vec![sender],
            (true, true) => vec![Slot::Behaviour],
            (false, false) => vec![sender, address, Slot::Behaviour],
        }
    }

    pub fn problem(&self) -> Text {
        match self.failed {
            Expectation::Reacts(alarm) if self.evidence.is_real_alarm() => {
                text!("proof-alarm-failed", alarm = alarm.text())
            }
            Expectation::Plays(alarm) if self.evidence.is_real_alarm() => {
                text!("proof-alarm-not-heard", alarm = alarm.text())
            }
            Expectation::Ignores(alarm) if self.evidence.is_real_alarm() => {
                text!("proof-alarm-undue", alarm = alarm.text())
            }
            Expectation::Reacts(alarm) => text!("proof-failed-reacts", alarm = alarm.text()),
            Expectation::Ignores(alarm) => text!("proof-failed-ignores", alarm = alarm.text()),
            Expectation::Plays(alarm) => text!("proof-failed-plays", alarm = alarm.text()),
            Expectation::Replies(alarm) => text!("proof-failed-replies", alarm = alarm.text()),
            Expectation::Locks(_) => text!("proof-failed-locks"),
            Expectation::DropsRepeat(_) => text!("proof-failed-repeat"),
            Expectation::SendsStatus(_) | Expectation::SendsFeedback(_) => {
                text!("proof-failed-target")
            }
            Expectation::Registers => text!("proof-failed-registers"),
        }
    }
}

impl Alarm {
    /// An alarm that the plan wants taken; from an ordinary sender if it can, who gets a reply.
    pub(super) fn usual(planned: &SirenParameters) -> Option<Self> {
        let sender = planned.senders.iter().min_by_key(|sender| sender.mowas)?;
        let held = planned
            .addresses
            .iter()
            .min_by_key(|held| held.signal.duration_s())?;
        Some(Self {
            sender: sender.issi,
            address: held.address(),
        })
    }

    fn text(self) -> Text {
        text!(
            "proof-alarm",
            sender = self.sender,
            gssi = self.address.gssi,
            sub = self.address.sub
        )
    }
}
