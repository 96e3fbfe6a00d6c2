//! What the entries of format 1 really showed.
//!
//! They kept verdicts, and filled what was not observed from the plan. This takes them back to the
//! observations.

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::proof::{Alarm, Expectation, Reading, Trial};
use alarmwart_core::text::Language;
use alarmwart_core::types::Address;
use alarmwart_device::{Outcome, Snapshot};

use super::bench::StoredStep;
use super::{Purpose, Run};

/// The plan of the time is known only where the run matched it.
pub(super) fn planned(run: &Run) -> Option<SirenParameters> {
    let matched = matches!(run.outcome, Outcome::Verified | Outcome::Unchanged);
    let holds = run
        .holds
        .as_ref()
        .filter(|_| matched && run.purpose != Purpose::Restore)?;
    Some(holds.parameters.clone())
}

/// A maker's table had addresses with their programmes, and senders.
pub(super) fn table(holds: Option<&Snapshot>) -> Reading {
    let whole = holds
        .map(|holds| Reading::whole(&holds.parameters))
        .unwrap_or_default();
    let mut table = Reading {
        addresses: whole.addresses,
        senders: whole.senders,
        ..Reading::default()
    };
    for address in table.addresses.iter_mut().flatten() {
        (address.signal, address.delayed) = (None, None);
    }
    for sender in table.senders.iter_mut().flatten() {
        sender.mowas = None;
    }
    table
}

pub(super) fn trials(step: &StoredStep, parameters: &SirenParameters) -> Vec<Trial> {
    let passed = step.standing != "failed";
    let expectations = match (step.standing.as_str(), alarm_of(step)) {
        ("passed" | "failed", _) if step.check == "door" => statuses(parameters),
        ("failed", Some(alarm)) => vec![what_failed(step, alarm)],
        ("passed" | "unconfirmed", Some(alarm)) => what_held(step, alarm, parameters),
        _ => Vec::new(),
    };
    let trials = expectations.into_iter().map(|expectation| Trial {
        expectation,
        passed,
    });
    trials.collect()
}

/// Only the step's label names its alarm.
fn alarm_of(step: &StoredStep) -> Option<Alarm> {
    let argument = |name| Some(step.label.args.get(name)?.render(Language::English));
    Some(Alarm {
        sender: argument("from")?.parse().ok()?,
        address: Address {
            gssi: argument("gssi")?.parse().ok()?,
            sub: argument("sub")?.parse().ok()?,
        },
    })
}

fn statuses(parameters: &SirenParameters) -> Vec<Expectation> {
    let targets = parameters.targets.iter().filter(|target| target.monitoring);
    targets
        .map(|target| Expectation::SendsStatus(target.target))
        .collect()
}

fn what_failed(step: &StoredStep, alarm: Alarm) -> Expectation {
    let has = |ids: &[&str]| {
        step.problems
            .iter()
            .any(|problem| ids.contains(&&*problem.id))
    };
    match step.check.as_str() {
        "repeat" => Expectation::DropsRepeat(alarm),
        "lock" => Expectation::Locks(alarm),
        "stranger" | "foreign-group" | "neighbour" | "full-alarm" => Expectation::Ignores(alarm),
        _ if has(&[
            "bench-no-signal",
            "bench-other-signal",
            "bench-endless-signal",
        ]) =>
        {
            Expectation::Plays(alarm)
        }
        _ if has(&["bench-address-ignored", "bench-sender-ignored"]) => Expectation::Reacts(alarm),
        _ => Expectation::Replies(alarm),
    }
}

fn what_held(step: &StoredStep, alarm: Alarm, parameters: &SirenParameters) -> Vec<Expectation> {
    let was_heard = step.standing == "passed";
    let taken = [Expectation::Reacts(alarm), Expectation::Replies(alarm)];
    // MoWaS gets no word of success, so without another sender the PEI showed nothing.
    if parameters.senders.iter().all(|sender| sender.mowas) {
        let was_asked = matches!(step.check.as_str(), "address" | "mowas");
        let all = taken.into_iter().chain([Expectation::Plays(alarm)]);
        return all.filter(|_| was_asked && was_heard).collect();
    }
    match step.check.as_str() {
        "address" | "sender" => {
            let targets = parameters.targets.iter().filter(|target| target.feedback);
            let mut held = taken.to_vec();
            held.extend(targets.map(|target| Expectation::SendsFeedback(target.target)));
            if was_heard && step.check == "address" {
                held.push(Expectation::Plays(alarm));
            }
            held
        }
        "mowas" => taken.to_vec(),
        "repeat" => vec![Expectation::DropsRepeat(alarm)],
        "lock" => vec![Expectation::Locks(alarm)],
        _ => vec![Expectation::Ignores(alarm)],
    }
}
