//! What a siren's open faults and its controller's state bits mean.
//!
//! A controller reports a [`Condition`] in two ways: over the air as a status, which opens a fault,
//! and on its service port as a state bit. Both are judged alike.

use super::measurement::{occurrences, standing};
use super::{Case, Reason, ReasonKind};
use crate::operation::{Fault, FaultKey, Report};
use crate::order::Occurrence;
use crate::plan::SirenKind;
use crate::receiver::Condition;
use crate::text;
use crate::types::Day;

pub(super) fn reasons(case: &Case<'_>) -> Vec<Reason> {
    let disabling = disabling_conditions(case);
    let faults = case.known.history.open_faults();
    let mut reasons: Vec<Reason> = faults.map(|fault| of_fault(fault, &disabling)).collect();
    for condition in disabling {
        reasons.extend(of_state_bit(case, condition));
    }
    reasons
}

/// Returns the conditions that keep this siren from sounding now, if it has them.
///
/// A motor needs the mains. An electronic siren runs on its battery, and so needs one of the two.
fn disabling_conditions(case: &Case<'_>) -> Vec<Condition> {
    let mut disabling = vec![Condition::Fault, Condition::SwitchedOff];
    if has(case, Condition::MainsFault) && has(case, Condition::BatteryFault) {
        disabling.extend([Condition::MainsFault, Condition::BatteryFault]);
    } else if case.siren.kind == Some(SirenKind::Motor) {
        disabling.push(Condition::MainsFault);
    }
    disabling
}

fn has(case: &Case<'_>, condition: Condition) -> bool {
    let mut faults = case.known.history.open_faults();
    faults.any(|fault| is_about(fault, condition)) || last_found_set(case, condition).is_some()
}

fn is_about(fault: &Fault, condition: Condition) -> bool {
    matches!(fault.key, FaultKey::Status(status, _) if status == condition.raised())
}

fn of_fault(fault: &Fault, disabling: &[Condition]) -> Reason {
    let mut conditions = disabling.iter();
    let kind = if fault.silences && matches!(fault.key, FaultKey::Alarm(_)) {
        ReasonKind::FailedAlarm
    } else if fault.silences || conditions.any(|&condition| is_about(fault, condition)) {
        ReasonKind::DisablingFault
    } else {
        ReasonKind::OpenFault
    };
    let note = fault.remarks.iter().find_map(|remark| remark.note.as_ref());
    let what = match (fault.key, note) {
        (FaultKey::ByHand(_), Some(note)) => text!("verbatim", words = note),
        _ => fault.what.clone(),
    };
    Reason {
        on: Some(Day(fault.since.date())),
        fault: Some(fault.key),
        ..Reason::new(kind, text!("readiness-fault", what))
    }
}

fn of_state_bit(case: &Case<'_>, condition: Condition) -> Option<Reason> {
    let found = last_found_set(case, condition)?;
    let reason = match condition {
        Condition::SwitchedOff => Reason::new(ReasonKind::SwitchedOff, text!("readiness-off")),
        Condition::MainsFault => Reason::new(ReasonKind::NoPower, text!("readiness-no-mains")),
        Condition::BatteryFault => Reason::new(ReasonKind::NoPower, text!("readiness-no-battery")),
        Condition::Fault | Condition::DoorOpen | Condition::Overheated => return None,
    };
    Some(reason.seen(found))
}

/// Returns when the condition's state bit was last found set, unless the controller has reported
/// otherwise since: by the bit, by a status, or by sounding.
fn last_found_set<'a>(case: &'a Case<'_>, condition: Condition) -> Option<&'a Occurrence> {
    let measurements = &case.known.measurements;
    let states = &measurements.controller;
    if states.is_empty() {
        return None;
    }
    let mut good = occurrences(states, |state| state.get(&condition) == Some(&false));
    for (status, occurrence) in &case.known.history.statuses {
        if *status == condition.cleared() {
            good.push(occurrence);
        }
    }
    // A siren sounds on the mains whatever state its battery is in.
    if condition != Condition::BatteryFault {
        good.extend(case.soundings());
    }
    if condition == Condition::SwitchedOff {
        let tests = &measurements.bench_tests;
        good.extend(occurrences(tests, |test| test.took_an_alarm));
    }
    let set = states
        .iter()
        .filter(|state| state.value.get(&condition) == Some(&true));
    Some(&standing(set, &good)?.occurrence)
}

impl Case<'_> {
    /// Returns the real alarms in which the siren was heard, or said that it had sounded.
    pub(super) fn soundings(&self) -> impl Iterator<Item = &Occurrence> {
        let answers = self.known.history.answers();
        answers
            .filter(|answer| matches!(answer.result.report, Report::Triggered | Report::Heard))
            .map(|answer| &answer.occurrence)
    }
}
