//! Tells the user what an account has that does not count, so that no failure is lost unseen.

use std::collections::BTreeMap;

use alarmwart_core::message::StatusCode;
use alarmwart_core::operation::{Outcome, Report};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

use super::reports::Reports;
use super::{AlarmAccount, ComparedAlarm};
use crate::clock;

/// A log may cover a year of alarms, so only the first few of its other failures are named.
const MOST_FAILURES_NAMED: usize = 5;

type Outcomes<'a> = BTreeMap<&'a Name, Outcome>;

pub(super) fn of(reports: &Reports<'_>, compared: &ComparedAlarm) -> Vec<Text> {
    let sirens = compared.sirens.iter();
    let outcomes: Outcomes<'_> = sirens.map(|siren| (&siren.id, siren.outcome)).collect();
    let mut remarks = reports.log.remarks();
    if compared.concerns_nobody {
        remarks.push(text!("alarm-concerns-nobody"));
    }
    let unanswered = compared.ids(Outcome::Unanswered).len();
    let mut lines = reports.log.lines.values().flatten();
    if unanswered == outcomes.len() && lines.any(|line| line.status.is_feedback()) {
        let when = reports.account.occasion.when();
        remarks.push(text!("alarm-log-other-time", when));
    }
    remarks.extend(other_failures(reports, &outcomes));
    remarks.extend(silent_but_not_due(reports, &outcomes));
    remarks.extend(said_both(reports));
    if unanswered > 0 && is_corrected_without_log(reports, compared) {
        remarks.push(text!("alarm-log-again"));
    }
    remarks
}

/// What was heard of an analogue siren says nothing about an alarm over TETRA.
pub(super) fn on_analogue(plan: &Plan, account: &AlarmAccount) -> Option<Text> {
    let mut sirens = Vec::from_iter(account.listened.iter().map(|(siren, _)| siren));
    sirens.retain(|id| {
        plan.sirens
            .get(*id)
            .is_some_and(|siren| siren.is_analogue())
    });
    (!sirens.is_empty()).then(|| text!("replies-analogue", sirens))
}

/// Names the failures in the log of sirens that did not fail this alarm.
fn other_failures(reports: &Reports<'_>, outcomes: &Outcomes<'_>) -> Option<Text> {
    let mut failures = Vec::new();
    for (siren, lines) in &reports.log.lines {
        if outcomes.get(siren).is_some_and(|outcome| outcome.is_bad()) {
            continue;
        }
        for line in lines {
            if [StatusCode::NOT_TRIGGERED, StatusCode::REFUSED].contains(&line.status) {
                let (status, when) = (line.status.to_string(), clock::in_words(line.at()));
                failures.push(text!("alarm-log-failure", siren, status, when));
            }
        }
    }
    let count = failures.len();
    failures.truncate(MOST_FAILURES_NAMED);
    (count > 0).then(|| text!("alarm-log-other-failures", count, failures))
}

/// Silence is no failure of a siren that was not due. Whoever enters it has probably mistyped.
fn silent_but_not_due(reports: &Reports<'_>, outcomes: &Outcomes<'_>) -> Option<Text> {
    let mut sirens = Vec::new();
    for (siren, report) in &reports.account.listened {
        if *report == Report::NotHeard && !outcomes.contains_key(siren) {
            sirens.push(siren);
        }
    }
    (!sirens.is_empty()).then(|| text!("alarm-silent-not-due", sirens))
}

fn said_both(reports: &Reports<'_>) -> Option<Text> {
    let mut said = BTreeMap::new();
    let mut sirens = Vec::new();
    for (siren, report) in &reports.account.listened {
        if said
            .insert(siren, report)
            .is_some_and(|first| first != report)
        {
            sirens.push(siren);
        }
    }
    (!sirens.is_empty()).then(|| text!("alarm-said-both", sirens))
}

/// Only the answers that counted under the wrong time or address are on record to carry over.
fn is_corrected_without_log(reports: &Reports<'_>, compared: &ComparedAlarm) -> bool {
    let correction = reports.account.corrects.as_ref();
    let corrected = correction.and_then(|correction| correction.alarm);
    reports.account.log.is_none() && corrected.is_some_and(|old| old != compared.occasion)
}
