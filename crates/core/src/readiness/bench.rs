//! What bench tests found beyond the proof.
//!
//! A check that fails contradicts the proof, with two exceptions. The door contact is no parameter
//! of the controller, and a controller that ignores every alarm leaves no single fact to blame.

use super::measurement::{occurrences, standing};
use super::{Case, Reason, ReasonKind};
use crate::text;

pub(super) fn reasons(case: &Case<'_>) -> Vec<Reason> {
    unresponsive(case)
        .into_iter()
        .chain(door_contact(case))
        .collect()
}

fn unresponsive(case: &Case<'_>) -> Option<Reason> {
    let tests = &case.known.measurements.bench_tests;
    let mut good = occurrences(tests, |test| test.took_an_alarm);
    good.extend(case.soundings());
    let test = standing(tests.iter().filter(|test| test.value.unresponsive), &good)?;
    let reason = Reason::new(ReasonKind::Unresponsive, text!("readiness-unresponsive"));
    Some(reason.seen(&test.occurrence))
}

fn door_contact(case: &Case<'_>) -> Option<Reason> {
    if case.siren.site.door_contact == Some(false) {
        return None;
    }
    let tests = &case.known.measurements.bench_tests;
    let good = occurrences(tests, |test| test.door_passed == Some(true));
    let failed = tests
        .iter()
        .filter(|test| test.value.door_passed == Some(false));
    let test = standing(failed, &good)?;
    let reason = Reason::new(ReasonKind::DoorContact, text!("readiness-door-failed"));
    Some(reason.seen(&test.occurrence))
}
