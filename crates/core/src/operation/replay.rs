//! Works out a device's faults from the journal.
//!
//! A fault is open while any bad news that belongs to it stands. Only good news that is
//! [certainly later](Occurrence::is_certainly_after) ends that, so the answer is the same in every
//! copy, in whatever order the entries arrived.

use std::collections::BTreeMap;

use jiff::civil::DateTime;

use super::faults::conditions_ended_by;
use super::{
    Fault, FaultEntry, FaultEvent, FaultKey, FaultRemark, Occasion, Outcome, RecordedResult,
    Report, status_occurrence,
};
use crate::message::StatusCode;
use crate::order::Occurrence;
use crate::types::Day;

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
    let mut faults = Vec::<Fault>::new();
    for entry in entries.iter().filter(|entry| entry.withdrawal.is_none()) {
        let fault = match entry.event {
            FaultEvent::Opened { .. } | FaultEvent::AlarmWentWrong { .. } => entry.event.opens(),
            _ => None,
        };
        if let Some(fault) = fault
            && faults.iter().all(|known| known.key != fault.key)
        {
            faults.push(reported_fault(fault, entries, results));
        }
    }
    let mut raised: Vec<StatusCode> = logged.iter().map(|logged| logged.status).collect();
    raised.sort_unstable();
    raised.dedup();
    for status in raised {
        faults.extend(status_faults(status, entries, logged, further));
    }
    faults
}

/// Completes a fault that a user or a real alarm opened.
fn reported_fault(
    mut fault: Fault,
    entries: &[FaultEntry<'_>],
    results: &[RecordedResult],
) -> Fault {
    let mut keys = vec![fault.key];
    let mut bad_results = Vec::new();
    if let FaultKey::Alarm(occasion) = fault.key {
        keys.extend(former_occasions(occasion, entries).map(FaultKey::Alarm));
        bad_results.extend(results.iter().filter(|recorded| {
            let result = &recorded.result;
            result.occasion == occasion && result.outcome().is_some_and(Outcome::is_bad)
        }));
    }
    let closings = closings(entries, |key| keys.contains(&key));
    fault.closed = closings.iter().map(Occurrence::date).min();
    for (place, bad) in bad_results.iter().enumerate() {
        let repairs = results.iter().filter(|later| shows_repair(later, bad));
        let repairs = repairs.map(|repair| &repair.occurrence);
        let end = first_after(&bad.occurrence, closings.iter().chain(repairs));
        fault.closed = if place == 0 {
            end
        } else {
            last_of(fault.closed, end)
        };
        fault.silences |= bad.result.outcome() == Some(Outcome::Failed);
    }
    add_remarks(&mut fault, &keys, entries, &closings);
    fault
}

fn former_occasions(
    occasion: Occasion,
    entries: &[FaultEntry<'_>],
) -> impl Iterator<Item = Occasion> {
    let lists = entries.iter().filter_map(move |entry| match entry.event {
        FaultEvent::AlarmWentWrong {
            occasion: about,
            formerly,
            ..
        } if *about == occasion && entry.withdrawal.is_none() => Some(formerly),
        _ => None,
    });
    lists.flatten().copied()
}

/// Whether a result shows the very thing that failed. E000 says nothing about the motor.
fn shows_repair(later: &RecordedResult, failure: &RecordedResult) -> bool {
    let (later, failure) = (&later.result, &failure.result);
    if later.outcome() != Some(Outcome::Sounded) || failure.outcome() != Some(Outcome::Failed) {
        return false;
    }
    match failure.report {
        Report::NotHeard => later.report == Report::Heard,
        Report::WrongSignal => later.report == Report::Heard && later.due() == failure.due(),
        _ => true,
    }
}

/// The faults that one status has opened. A status that comes while one is open belongs to it.
fn status_faults(
    status: StatusCode,
    entries: &[FaultEntry<'_>],
    logged: &[LoggedStatus<'_>],
    further: &[(StatusCode, Occurrence)],
) -> Vec<Fault> {
    let is_end = |other| conditions_ended_by(other).contains(&status);
    let by_hand = closings(
        entries,
        |key| matches!(key, FaultKey::Status(raised, _) if raised == status),
    );
    let logged_ends = logged.iter().filter(|logged| is_end(logged.status));
    let mut ends = Vec::from_iter(logged_ends.map(|logged| logged.occurrence.clone()));
    let further_ends = further.iter().filter(|(other, _)| is_end(*other));
    ends.extend(further_ends.map(|(_, occurrence)| occurrence.clone()));
    ends.sort_by_key(Occurrence::date);

    let mut faults = Vec::<(Fault, Vec<FaultKey>)>::new();
    for (place, raising) in logged.iter().enumerate() {
        let Some(mut opened) = raising.event.opens().filter(|_| raising.status == status) else {
            continue;
        };
        let since = raising.occurrence.date();
        let later_rows = logged[place + 1..].iter();
        let end =
            end_in_same_log(raising, later_rows.filter(|row| is_end(row.status))).or_else(|| {
                let status = first_status_after(&raising.occurrence, &ends);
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
    ends.extend(by_hand);
    let mut remarks = entries.to_vec();
    remarks.retain(|entry| matches!(entry.event, FaultEvent::Remark { .. }));
    for (fault, keys) in &mut faults {
        add_remarks(fault, keys, &remarks, &ends);
    }
    faults.into_iter().map(|(fault, _)| fault).collect()
}

/// The first of the statuses, which are sorted by date, that is certainly later than the bad news.
/// One of an earlier day cannot be, and years of logs have very many of those.
fn first_status_after<'a>(bad: &Occurrence, good: &'a [Occurrence]) -> Option<&'a Occurrence> {
    let earlier = good.partition_point(|good| good.date().date() < bad.date().date());
    good[earlier..]
        .iter()
        .find(|good| good.is_certainly_after(bad))
}

/// Within one log the rows' order counts, even where they have the same time or none.
fn end_in_same_log<'a>(
    raising: &LoggedStatus<'_>,
    mut later_ends: impl Iterator<Item = &'a LoggedStatus<'a>>,
) -> Option<DateTime> {
    let end = &later_ends.next()?.occurrence;
    let (recording, earlier) = (end.recording(), raising.occurrence.recording());
    let is_same_log = recording.entered() == earlier.entered() && recording.is_after(earlier);
    // A row that was dated in the future has been moved to the time of its entry.
    (is_same_log && end.date() != recording.entered()).then(|| end.date())
}

/// The closings by hand, of the faults that `is_wanted` accepts.
fn closings(entries: &[FaultEntry<'_>], is_wanted: impl Fn(FaultKey) -> bool) -> Vec<Occurrence> {
    let closings = entries.iter().filter(|entry| {
        entry.withdrawal.is_none()
            && matches!(*entry.event, FaultEvent::Remark { fault, closes: true, .. } if is_wanted(fault))
    });
    closings
        .map(|entry| Occurrence::observed(entry.recording.clone()))
        .collect()
}

/// Adds what users said about a fault. A mark “does not sound” is bad news of its own, which
/// stands until one of the `ends` is certainly later.
fn add_remarks(
    fault: &mut Fault,
    keys: &[FaultKey],
    entries: &[FaultEntry<'_>],
    ends: &[Occurrence],
) {
    for entry in entries {
        let FaultEvent::Remark {
            fault: key,
            ref note,
            ref photo,
            closes,
            does_not_sound,
        } = *entry.event
        else {
            continue;
        };
        if !keys.contains(&key) {
            continue;
        }
        if closes && entry.withdrawal.is_none() {
            fault.closings.push(entry.id.to_owned());
        }
        if does_not_sound && !closes {
            let mark = Occurrence::observed(entry.recording.clone());
            fault.closed = last_of(fault.closed, first_after(&mark, ends));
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
