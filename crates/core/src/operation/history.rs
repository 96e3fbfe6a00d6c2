//! What is on record about one siren in operation: its real alarms, its statuses and its faults.

use std::collections::BTreeSet;

use jiff::SignedDuration;
use jiff::civil::{DateTime, Time};

use super::faults::conditions_ended_by;
use super::{AlarmResult, Fault, FaultEntry, FaultKey, Outcome, Report, TimeOfDay, replay};
use crate::message::StatusCode;
use crate::order::{Occurrence, Recording};

/// One siren's result of a real alarm, with its place in time.
#[derive(Debug, Clone, PartialEq)]
pub struct RecordedResult {
    pub result: AlarmResult,
    pub occurrence: Occurrence,
}

impl RecordedResult {
    /// Without a `time`, the alarm may have been at any time of its day until it was entered.
    pub fn new(result: AlarmResult, time: Option<TimeOfDay>, recording: Recording) -> Self {
        let day = result.occasion.on.0;
        let occurrence = match time {
            // It lasts a moment, so that no report of an alarm is later than another of the same.
            Some(TimeOfDay(time)) => {
                let sent = day.to_datetime(time);
                let until = sent.saturating_add(SignedDuration::from_nanos(1));
                Occurrence::reported(recording, sent, until)
            }
            None => some_time_that_day(day.to_datetime(Time::MIN), recording),
        };
        Self { result, occurrence }
    }
}

fn some_time_that_day(start: DateTime, recording: Recording) -> Occurrence {
    let until = start.end_of_day().min(recording.entered());
    Occurrence::reported(recording, start, until)
}

/// The place in time of a monitoring status. One in the first second of a day came from a log
/// without times, in which only the rows' order is known.
pub fn status_occurrence(at: DateTime, recording: Recording) -> Occurrence {
    if at.duration_since(at.start_of_day()).as_secs() == 0 {
        return some_time_that_day(at, recording);
    }
    Occurrence::reported(recording, at, at)
}

/// It has nothing that was withdrawn. Of many results that repeat each other it may have only the
/// newest.
#[derive(Debug, Clone, Default)]
pub struct SirenHistory {
    pub faults: Vec<Fault>,
    pub results: Vec<RecordedResult>,
    /// Its monitoring statuses, oldest first.
    pub statuses: Vec<(StatusCode, Occurrence)>,
}

impl SirenHistory {
    /// `entries` are in the order of recording. `statuses` are those that are not among them.
    pub fn new(
        entries: &[FaultEntry<'_>],
        results: Vec<RecordedResult>,
        mut statuses: Vec<(StatusCode, Occurrence)>,
    ) -> Self {
        let logged = replay::logged_statuses(entries);
        let faults = replay::faults(entries, &logged, &results, &statuses);
        statuses.extend(
            logged
                .into_iter()
                .map(|line| (line.status, line.occurrence)),
        );
        statuses.sort_by_key(|(_, occurrence)| occurrence.date());
        Self {
            faults,
            results,
            statuses,
        }
    }

    pub fn open_faults(&self) -> impl Iterator<Item = &Fault> {
        self.faults.iter().filter(|fault| fault.closed.is_none())
    }

    /// Whether a fault is open that the status “all good” would end.
    pub fn is_unavailable(&self) -> bool {
        let ended = conditions_ended_by(StatusCode::ALL_GOOD);
        self.open_faults().any(
            |fault| matches!(fault.key, FaultKey::Status(status, _) if ended.contains(&status)),
        )
    }

    /// The results which show that an alarm reached the siren.
    pub fn answers(&self) -> impl Iterator<Item = &RecordedResult> {
        let results = self.results.iter();
        results.filter(|recorded| {
            !matches!(recorded.result.report, Report::Nothing | Report::NotHeard)
        })
    }

    /// When it last sounded as it should, in local time.
    pub fn last_sounded(&self) -> Option<DateTime> {
        // Another report of the same alarm may say that it failed.
        let disputed: BTreeSet<FaultKey> = self.faults.iter().map(|fault| fault.key).collect();
        let sounded = self.results.iter().filter(|RecordedResult { result, .. }| {
            result.outcome() == Some(Outcome::Sounded)
                && !disputed.contains(&FaultKey::Alarm(result.occasion))
        });
        sounded.map(|recorded| recorded.occurrence.date()).max()
    }

    /// When it last sounded, answered an alarm or reported its condition, in local time.
    pub fn last_heard_from(&self) -> Option<DateTime> {
        let answers = self.answers().map(|recorded| &recorded.occurrence);
        let statuses = self.statuses.iter().map(|(_, occurrence)| occurrence);
        answers.chain(statuses).map(Occurrence::date).max()
    }
}
