//! Works out a device's faults from the journal.
//!
//! A fault is open while any bad news that belongs to it stands. Only good news that is
//! [certainly later](Occurrence::is_certainly_after) ends that, so the answer is the same in every
//! copy, in whatever order the entries arrived.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::DateTime;

use super::faults::conditions_ended_by;
use super::{
    AlarmResult, Fault, FaultEntry, FaultEvent, FaultKey, FaultRemark, Occasion, Outcome,
    RecordedResult, Report, status_occurrence,
};
use crate::message::StatusCode;
use crate::order::Occurrence;
use crate::types::{Day, Programme};

/// A monitoring status that has an entry of its own.
pub(super) struct LoggedStatus<'a> {
    pub status: StatusCode,
    pub occurrence: Occurrence,
    event: &'a FaultEvent,
    /// Its place in the order of recording.
    place: usize,
}

/// The statuses among `entries`, oldest first. One that two copies imported is listed once.
pub(super) fn logged_statuses<'a>(entries: &[FaultEntry<'a>]) -> Vec<LoggedStatus<'a>> {
    let mut all = BTreeMap::<_, LoggedStatus<'a>>::new();
    for entry in entries {
        if let FaultEvent::Status { status, at, .. } = *entry.event {
            let recording = entry.recording;
            let place = all.len();
            all.entry((at, status))
                .and_modify(|known| known.occurrence.add_duplicate(recording.clone()))
                .or_insert_with(|| LoggedStatus {
                    status,
                    occurrence: status_occurrence(at, recording.clone()),
                    event: entry.event,
                    place,
                });
        }
    }
    let mut all: Vec<_> = all.into_values().collect();
    all.sort_by_key(|logged| (logged.occurrence.date(), logged.place));
    all
}

/// All faults of one device. `further` are its statuses that have no entry of their own.
pub(super) fn faults(
    entries: &[FaultEntry<'_>],
    logged: &[LoggedStatus<'_>],
    results: &[RecordedResult],
    further: &[(StatusCode, Occurrence)],
) -> Vec<Fault> {
    let sorted = Sorted::new(entries, results);
    let (mut faults, mut keys) = (Vec::new(), BTreeSet::new());
    for entry in entries.iter().filter(|entry| entry.withdrawal.is_none()) {
        let fault = match entry.event {
            FaultEvent::Opened { .. } | FaultEvent::AlarmWentWrong { .. } => entry.event.opens(),
            _ => None,
        };
        if let Some(fault) = fault
            && keys.insert(fault.key)
        {
            faults.push(reported_fault(fault, &sorted));
        }
    }
    let raised: BTreeSet<StatusCode> = logged.iter().map(|logged| logged.status).collect();
    for status in raised {
        faults.extend(status_faults(status, &sorted, logged, further));
    }
    faults
}

/// A device's entries and results by the fault that they bear on. A siren may fail every week for
/// years, and each of those faults must not look through them all.
#[derive(Default)]
struct Sorted<'a> {
    entries: &'a [FaultEntry<'a>],
    /// The places of the remarks among the entries.
    remarks: BTreeMap<FaultKey, Vec<usize>>,
    /// What each alarm was recorded as before it was corrected.
    former_occasions: BTreeMap<Occasion, Vec<Occasion>>,
    bad_results: BTreeMap<Occasion, Vec<&'a RecordedResult>>,
    /// The results that show each thing to work, by date.
    repairs: BTreeMap<Shown, Vec<&'a Occurrence>>,
}

/// What a good result shows. Only the very thing that failed is a repair: E000 says nothing about
/// the motor.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Shown {
    Triggering,
    Sound,
    Signal(Option<Programme>),
}

impl Shown {
    fn by(success: &AlarmResult) -> Vec<Self> {
        match success.report {
            Report::Heard => vec![Self::Triggering, Self::Sound, Self::Signal(success.due())],
            _ => vec![Self::Triggering],
        }
    }

    fn needed_after(failure: &AlarmResult) -> Option<Self> {
        (failure.outcome() == Some(Outcome::Failed)).then(|| match failure.report {
            Report::NotHeard => Self::Sound,
            Report::WrongSignal => Self::Signal(failure.due()),
            _ => Self::Triggering,
        })
    }
}

impl<'a> Sorted<'a> {
    fn new(entries: &'a [FaultEntry<'a>], results: &'a [RecordedResult]) -> Self {
        let mut sorted = Self {
            entries,
            ..Self::default()
        };
        for (place, entry) in entries.iter().enumerate() {
            match entry.event {
                FaultEvent::Remark { fault, .. } => {
                    sorted.remarks.entry(*fault).or_default().push(place);
                }
                FaultEvent::AlarmWentWrong {
                    occasion, formerly, ..
                } if entry.withdrawal.is_none() && !formerly.is_empty() => {
                    let known = sorted.former_occasions.entry(*occasion).or_default();
                    known.extend(formerly);
                }
                _ => {}
            }
        }
        for recorded in results {
            sorted.add_result(recorded);
        }
        for repairs in sorted.repairs.values_mut() {
            repairs.sort_by_key(|repair| repair.date());
        }
        sorted
    }

    fn add_result(&mut self, recorded: &'a RecordedResult) {
        let result = &recorded.result;
        if result.outcome().is_some_and(Outcome::is_bad) {
            let of_alarm = self.bad_results.entry(result.occasion).or_default();
            of_alarm.push(recorded);
        } else if result.outcome() == Some(Outcome::Sounded) {
            for shown in Shown::by(result) {
                let repairs = self.repairs.entry(shown).or_default();
                repairs.push(&recorded.occurrence);
            }
        }
    }

    /// The remarks on these faults, in the order of recording.
    fn remarks_on(&self, keys: &[FaultKey]) -> Vec<&'a FaultEntry<'a>> {
        let places = keys.iter().filter_map(|key| self.remarks.get(key));
        let places: BTreeSet<usize> = places.flatten().copied().collect();
        places.into_iter().map(|at| &self.entries[at]).collect()
    }

    fn first_repair_after(&self, bad: &RecordedResult) -> Option<&'a Occurrence> {
        let repairs = self.repairs.get(&Shown::needed_after(&bad.result)?)?;
        first_report_after(&bad.occurrence, repairs)
    }
}

/// Completes a fault that a user or a real alarm opened.
fn reported_fault(mut fault: Fault, sorted: &Sorted<'_>) -> Fault {
    let mut keys = vec![fault.key];
    let mut bad_results = None;
    if let FaultKey::Alarm(occasion) = fault.key {
        let former = sorted.former_occasions.get(&occasion).into_iter().flatten();
        keys.extend(former.copied().map(FaultKey::Alarm));
        bad_results = sorted.bad_results.get(&occasion);
    }
    let remarks = sorted.remarks_on(&keys);
    let closings = closings(&remarks);
    fault.closed = closings.iter().map(Occurrence::date).min();
    for (place, bad) in bad_results.into_iter().flatten().enumerate() {
        let repair = sorted.first_repair_after(bad);
        let end = first_after(&bad.occurrence, closings.iter().chain(repair));
        fault.closed = if place == 0 {
            end
        } else {
            last_of(fault.closed, end)
        };
        fault.silences |= bad.result.outcome() == Some(Outcome::Failed);
    }
    add_remarks(&mut fault, &remarks, &Vec::from_iter(&closings));
    fault
}

/// The faults that one status has opened. A status that comes while one is open belongs to it.
fn status_faults(
    status: StatusCode,
    sorted: &Sorted<'_>,
    logged: &[LoggedStatus<'_>],
    further: &[(StatusCode, Occurrence)],
) -> Vec<Fault> {
    let is_end = |other| conditions_ended_by(other).contains(&status);
    let mut remarked = Vec::from_iter(sorted.remarks.keys().copied());
    remarked.retain(|key| matches!(*key, FaultKey::Status(raised, _) if raised == status));
    let by_hand = closings(&sorted.remarks_on(&remarked));
    let mut logged_ends = Vec::from_iter(logged.iter().enumerate());
    logged_ends.retain(|(_, logged)| is_end(logged.status));
    let mut ends = Vec::from_iter(logged_ends.iter().map(|(_, logged)| &logged.occurrence));
    let further_ends = further.iter().filter(|(other, _)| is_end(*other));
    ends.extend(further_ends.map(|(_, occurrence)| occurrence));
    ends.sort_by_key(|end| end.date());

    let mut faults = Vec::<(Fault, Vec<FaultKey>)>::new();
    for (place, raising) in logged.iter().enumerate() {
        let Some(mut opened) = raising.event.opens().filter(|_| raising.status == status) else {
            continue;
        };
        let since = raising.occurrence.date();
        let next_end = logged_ends.get(logged_ends.partition_point(|&(at, _)| at <= place));
        let end = next_end.and_then(|(_, end)| end_in_same_log(raising, &end.occurrence));
        let end = end.or_else(|| {
            let status = first_report_after(&raising.occurrence, &ends);
            first_after(&raising.occurrence, by_hand.iter().chain(status))
        });
        match faults.last_mut() {
            Some((fault, keys)) if fault.closed.is_none_or(|closed| since < closed) => {
                fault.closed = last_of(fault.closed, end);
                keys.push(opened.key);
            }
            _ => {
                (opened.since, opened.closed) = (since, end);
                let keys = vec![opened.key];
                faults.push((opened, keys));
            }
        }
    }
    ends.extend(&by_hand);
    for (fault, keys) in &mut faults {
        add_remarks(fault, &sorted.remarks_on(keys), &ends);
    }
    faults.into_iter().map(|(fault, _)| fault).collect()
}

/// The first of the reports, which are sorted by date, that is certainly later than the bad news.
/// One of an earlier day cannot be, and years of logs have very many of those.
fn first_report_after<'a>(bad: &Occurrence, good: &[&'a Occurrence]) -> Option<&'a Occurrence> {
    let earlier = good.partition_point(|good| good.date().date() < bad.date().date());
    let mut candidates = good[earlier..].iter().copied();
    candidates.find(|good| good.is_certainly_after(bad))
}

/// Within one log the rows' order counts, even where they have the same time or none.
fn end_in_same_log(raising: &LoggedStatus<'_>, end: &Occurrence) -> Option<DateTime> {
    let (recording, earlier) = (end.recording(), raising.occurrence.recording());
    let is_same_log = recording.entered() == earlier.entered() && recording.is_after(earlier);
    // A row that was dated in the future has been moved to the time of its entry.
    (is_same_log && end.date() != recording.entered()).then(|| end.date())
}

/// The closings by hand among some remarks.
fn closings(remarks: &[&FaultEntry<'_>]) -> Vec<Occurrence> {
    let closings = remarks.iter().filter(|entry| {
        entry.withdrawal.is_none() && matches!(entry.event, FaultEvent::Remark { closes: true, .. })
    });
    closings
        .map(|entry| Occurrence::observed(entry.recording.clone()))
        .collect()
}

/// Adds what users said about a fault. A mark “does not sound” is bad news of its own, which
/// stands until one of the `ends` is certainly later.
fn add_remarks(fault: &mut Fault, remarks: &[&FaultEntry<'_>], ends: &[&Occurrence]) {
    for entry in remarks {
        let FaultEvent::Remark {
            ref note,
            ref photo,
            closes,
            does_not_sound,
            ..
        } = *entry.event
        else {
            continue;
        };
        if closes && entry.withdrawal.is_none() {
            fault.closings.push(entry.id.to_owned());
        }
        if does_not_sound && !closes {
            let mark = Occurrence::observed(entry.recording.clone());
            fault.closed = last_of(fault.closed, first_after(&mark, ends.iter().copied()));
            fault.silences = true;
        }
        if note.is_some() || photo.is_some() || entry.withdrawal.is_some() {
            fault.remarks.push(FaultRemark {
                on: Day(entry.recording.entered().date()),
                who: entry.who.to_owned(),
                note: note.clone(),
                photo: photo.clone(),
                closes,
                does_not_sound,
                withdrawal: entry.withdrawal.clone(),
            });
        }
    }
}

/// When the first good news came that is certainly later than the bad news.
fn first_after<'a>(
    bad: &Occurrence,
    good: impl IntoIterator<Item = &'a Occurrence>,
) -> Option<DateTime> {
    let later = good.into_iter().filter(|good| good.is_certainly_after(bad));
    later.map(Occurrence::date).min()
}

/// The end of a fault with two causes, each of which has ended or not.
fn last_of(first: Option<DateTime>, second: Option<DateTime>) -> Option<DateTime> {
    Some(first?.max(second?))
}
