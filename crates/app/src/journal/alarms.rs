//! Real alarms in the journal, and what they are evidence of.

use std::collections::BTreeMap;

use alarmwart_core::operation::{AlarmResult, Occasion, Outcome, RecordedResult, TimeOfDay};
use alarmwart_core::order::Occurrence;
use alarmwart_core::proof::Evidence;
use alarmwart_core::types::{Moment, Note};
use alarmwart_store::Fact;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};

use super::entries::Entry;
use super::evidence;

/// One siren's result of a real alarm. All sirens with the same result share one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct AlarmEntry {
    pub result: AlarmResult,
    /// The time of the log's first answer, for an alarm whose own time was not given.
    pub first_answer: Option<TimeOfDay>,
    /// It is bad news that came with a day alone. It is listed under that day's alarm, but may be
    /// of a later one.
    #[serde(default)]
    pub is_day_only: bool,
    /// For such bad news from a log: the log's checksum, which tells it from a second failure.
    #[serde(default)]
    pub log: Option<u32>,
}

impl Fact for AlarmEntry {
    const KIND: &'static str = "real-alarm";
}

/// What a listener has remarked about one siren in one alarm.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct ListenerNote {
    pub occasion: Occasion,
    pub note: Note,
}

impl Fact for ListenerNote {
    const KIND: &'static str = "listener-note";
}

impl AlarmEntry {
    /// The time of day at which it happened, if that is known.
    pub fn time(&self) -> Option<TimeOfDay> {
        let time = self.result.occasion.at.or(self.first_answer);
        time.filter(|_| !self.is_day_only)
    }

    pub fn is_bad(&self) -> bool {
        self.result.outcome().is_some_and(Outcome::is_bad)
    }

    /// Whether both say the same about the same sender and address, on whichever day.
    pub(super) fn repeats(&self, other: &Self) -> bool {
        let on_same_day = AlarmResult {
            occasion: other.result.occasion,
            ..self.result
        };
        self.result.occasion.alarm == other.result.occasion.alarm && on_same_day == other.result
    }
}

/// A result with the first entry that records it.
pub(super) struct DistinctResult<'a> {
    entry: &'a Entry<AlarmEntry>,
    pub recorded: RecordedResult,
}

/// One siren's results, oldest first. One that several copies took from the same log is listed once.
pub(super) fn distinct(entries: &[Entry<AlarmEntry>]) -> Vec<DistinctResult<'_>> {
    let mut all = Vec::<DistinctResult<'_>>::new();
    let mut places = BTreeMap::<AlarmEntry, usize>::new();
    for entry in entries {
        let (fact, recording) = (*entry.fact, entry.recording.clone());
        // With nothing but a day, two reports may be of two alarms.
        let is_identifiable = fact.time().is_some() || fact.log.is_some();
        if is_identifiable && let Some(&place) = places.get(&fact) {
            all[place].recorded.occurrence.add_duplicate(recording);
            continue;
        }
        places.insert(fact, all.len());
        let recorded = RecordedResult::new(fact.result, fact.time(), recording);
        all.push(DistinctResult { entry, recorded });
    }
    all.sort_by_key(|result| result.recorded.occurrence.date());
    all
}

/// What one siren's results are evidence of.
///
/// After some years nearly all of them only repeat that the siren works. A success is left out if a
/// later one says the same, and clears every failure that it clears.
pub(super) fn to_evidence(entries: &[Entry<AlarmEntry>]) -> Vec<Evidence> {
    let all = distinct(entries);
    let failures = all.iter().filter(|result| result.entry.fact.is_bad());
    let failures: Vec<&Occurrence> = failures.map(|bad| &bad.recorded.occurrence).collect();
    let mut kept = Vec::new();
    let mut successes = Vec::<KeptSuccess<'_>>::new();
    for result in all.iter().rev() {
        if result.entry.fact.is_bad() {
            kept.push(result);
        } else if !successes.iter().any(|later| later.supersedes(result)) {
            kept.push(result);
            successes.push(KeptSuccess::new(result, &failures));
        }
    }
    kept.into_iter().filter_map(evidence_of).collect()
}

struct KeptSuccess<'a> {
    result: &'a DistinctResult<'a>,
    /// The failures that it does not clear, and that an earlier success might.
    uncleared: Vec<&'a Occurrence>,
}

impl<'a> KeptSuccess<'a> {
    /// `failures` are sorted by date. No success clears one of a later day.
    fn new(result: &'a DistinctResult<'a>, failures: &[&'a Occurrence]) -> Self {
        let success = &result.recorded.occurrence;
        let earlier = failures.partition_point(|bad| bad.date().date() <= success.date().date());
        let mut uncleared = failures[..earlier].to_vec();
        uncleared.retain(|failure| !success.is_certainly_after(failure));
        Self { result, uncleared }
    }

    fn supersedes(&self, earlier: &DistinctResult<'_>) -> bool {
        let (entry, success) = (self.result.entry, &earlier.recorded.occurrence);
        let mut uncleared = self.uncleared.iter();
        entry.fact.repeats(&earlier.entry.fact)
            && !earlier.entry.recording.is_after(&entry.recording)
            && !uncleared.any(|failure| success.is_certainly_after(failure))
    }
}

fn evidence_of(result: &DistinctResult<'_>) -> Option<Evidence> {
    let occurrence = result.recorded.occurrence.clone();
    let sent = TimeZone::system().to_timestamp(occurrence.date()).ok()?;
    Some(Evidence {
        at: Moment(sent),
        occurrence,
        ..evidence(result.entry, None, result.entry.fact.result.observation()?)
    })
}
