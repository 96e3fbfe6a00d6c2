//! Works out what an account of an alarm adds to the journal, and what it takes back.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::message::StatusCode;
use alarmwart_core::operation::{
    AlarmResult, FaultEvent, FaultKey, LogLine, Occasion, RecordedResult, Report, worth_keeping,
};
use alarmwart_core::order::{Occurrence, Recording};
use alarmwart_core::proof::Observation;
use alarmwart_core::text;
use alarmwart_core::types::Name;

use super::Correction;
use super::changes::{Changes, fault_of_alarm};
use super::on_record::{AlarmsOnRecord, Results, StoredResult};
use super::reports::Reports;
use crate::journal::{AlarmEntry, Operation};
use crate::operation::faults::FaultNumbers;
use crate::{Checked, Error, Result, clock};

/// What is on record before an account is added.
pub(super) struct Before<'a> {
    pub checked: &'a Checked,
    pub alarms: &'a AlarmsOnRecord,
    pub operation: &'a Operation,
}

/// An alarm as it will be on record, with the changes that make it so.
pub(super) struct Draft<'a> {
    before: Before<'a>,
    numbers: FaultNumbers,
    /// The alarm that is corrected as a whole.
    corrected: Option<Occasion>,
    /// The entries that will stand, by siren.
    entries: BTreeMap<Name, Vec<AlarmEntry>>,
    pub occasion: Occasion,
    pub changes: Changes,
    /// The sirens of which a listener has said something else before.
    pub disputed: Vec<Name>,
}

impl<'a> Draft<'a> {
    pub fn new(before: Before<'a>, reports: &Reports<'_>, numbers: FaultNumbers) -> Result<Self> {
        let correction = reports.account.corrects.as_ref();
        let corrected = correction.and_then(|correction| correction.alarm);
        let mut others = before.alarms.distinct();
        others.retain(|entry| Some(entry.result.occasion) != corrected);
        let mut draft = Self {
            occasion: reports.occasion_among(&others)?,
            before,
            numbers,
            corrected,
            entries: BTreeMap::new(),
            changes: Changes::default(),
            disputed: Vec::new(),
        };
        draft.changes.reason = correction.and_then(|correction| correction.reason.clone());
        if Some(draft.occasion) != corrected {
            draft.take_known(reports, correction);
        }
        let mut news = draft.carried_over(reports)?;
        news.extend(reports.entries(&draft.before.checked.plan, draft.occasion)?);
        for (siren, entry) in news {
            draft.add_result(siren, entry);
        }
        for (siren, lines) in &reports.log.lines {
            draft.add_statuses(siren, lines);
        }
        Ok(draft)
    }

    pub fn results(&self) -> Results {
        let mut results = Results::new();
        for (siren, entries) in &self.entries {
            let of_siren = entries.iter().map(|entry| entry.result);
            results.insert(siren.clone(), of_siren.collect());
        }
        results
    }

    /// Starts from the results on record. A `correction` withdraws what listeners now say otherwise.
    fn take_known(&mut self, reports: &Reports<'_>, correction: Option<&Correction>) {
        let said: BTreeMap<&Name, Report> = listened(reports).collect();
        for stored in self.before.alarms.standing(&self.occasion) {
            let report = stored.entry.result.report;
            let now_said = said
                .get(&stored.siren)
                .filter(|_| report.is_from_listener());
            if now_said.is_some_and(|&now_said| now_said != report) {
                if correction.is_some() {
                    self.changes.withdraw(&stored, self.before.operation);
                    continue;
                }
                self.disputed.push(stored.siren.clone());
            }
            let entries = self.entries.entry(stored.siren).or_default();
            entries.push(stored.entry);
        }
        self.disputed.dedup();
        // In format 2, a siren's second failure at one alarm shared the entry of the first one's fault.
        for siren in Vec::from_iter(self.changes.withdrawn.keys().cloned()) {
            for entry in self.entries.get(&siren).cloned().unwrap_or_default() {
                self.open_fault(&siren, &entry.result);
            }
        }
    }

    /// Withdraws the alarm that is corrected, and returns those of its reports that still hold. A
    /// new log takes the place of the old one, and a listener's word that of the last listener.
    fn carried_over(&mut self, reports: &Reports<'_>) -> Result<Vec<(Name, AlarmEntry)>> {
        let Some(corrected) = self.corrected else {
            return Ok(Vec::new());
        };
        let standing = self.before.alarms.standing(&corrected);
        if standing.is_empty() {
            return Err(Error::bad_input(text!("alarm-not-on-record")));
        }
        let said: BTreeSet<&Name> = listened(reports).map(|(id, _)| id).collect();
        let mut carried = Vec::new();
        for stored in &standing {
            self.changes.withdraw(stored, self.before.operation);
            let report = stored.entry.result.report;
            let is_superseded = if report.is_from_listener() {
                said.contains(&stored.siren)
            } else {
                report == Report::Nothing || reports.account.log.is_some()
            };
            if !is_superseded && let Some(result) = self.moved(stored) {
                carried.push((stored.siren.clone(), reports.entry(result, None)));
            }
        }
        Ok(carried)
    }

    /// A result under the corrected alarm. If only the time was wrong, the plan of that time holds.
    fn moved(&self, stored: &StoredResult) -> Option<AlarmResult> {
        let (plan, occasion, old) = (
            &self.before.checked.plan,
            self.occasion,
            stored.entry.result,
        );
        let siren = plan.sirens.get(&stored.siren)?;
        if old.occasion.alarm == occasion.alarm {
            return Some(AlarmResult { occasion, ..old });
        }
        Some(AlarmResult::new(plan, siren, occasion, old.report))
    }

    fn add_result(&mut self, siren: Name, entry: AlarmEntry) {
        if entry.result.outcome().is_none() || self.is_known(&siren, &entry) {
            return;
        }
        self.open_fault(&siren, &entry.result);
        self.entries.entry(siren.clone()).or_default().push(entry);
        self.changes.results.push((siren, entry));
    }

    fn is_known(&self, siren: &Name, entry: &AlarmEntry) -> bool {
        let known = self.entries.get(siren).map_or(&[][..], Vec::as_slice);
        let report = entry.result.report;
        if report == Report::Nothing {
            return !known.is_empty();
        }
        let mut same = known.iter().filter(|known| known.result.report == report);
        if !entry.is_day_only || same.clone().next().is_none() {
            return same.next().is_some();
        }
        same.any(|known| known.log.is_some() && known.log == entry.log)
            || !self.may_be_second_failure(siren, entry)
    }

    /// Whether a failure of which only the day is known may have come after the one on record was
    /// put right. For example: E001 at 08:00, a bench test at noon, and E001 again.
    fn may_be_second_failure(&self, siren: &Name, entry: &AlarmEntry) -> bool {
        let (occasion, now) = (entry.result.occasion, clock::civil(clock::now()));
        let again = RecordedResult::new(entry.result, None, Recording::upcoming(0, now));
        let history = self.before.operation.history(siren);
        let mut faults = history.faults.iter();
        let was_closed_that_day = faults.any(|fault| {
            fault.key == FaultKey::Alarm(occasion)
                && fault.closed.is_some_and(|at| at.date() == occasion.on.0)
        });
        let clears_first = |good: &Occurrence| {
            let mut first = history.results.iter().filter(|known| {
                known.result.occasion == occasion && known.result.report == entry.result.report
            });
            first.all(|first| good.is_certainly_after(&first.occurrence))
        };
        let mut evidence = self.before.checked.journal.evidence(siren).iter();
        was_closed_that_day
            || evidence.any(|later| {
                let is_trial = matches!(
                    later.observation,
                    Observation::BenchTest { .. } | Observation::RealAlarm { .. }
                );
                is_trial
                    && clears_first(&later.occurrence)
                    && !later.occurrence.is_certainly_after(&again.occurrence)
            })
    }

    /// A bad result opens a fault, or joins the one that this alarm has opened. A corrected alarm's
    /// fault keeps its number and its remarks.
    fn open_fault(&mut self, siren: &Name, result: &AlarmResult) {
        let Some(outcome) = result.outcome().filter(|outcome| outcome.is_bad()) else {
            return;
        };
        let (operation, occasion) = (self.before.operation, result.occasion);
        let corrected = self.corrected.and_then(|corrected| {
            let (number, mut formerly) = fault_of_alarm(operation, siren, corrected)?;
            formerly.push(corrected);
            Some((number, formerly))
        });
        let known = corrected.or_else(|| fault_of_alarm(operation, siren, occasion));
        let (number, formerly) = known.unwrap_or_else(|| {
            let number = self.numbers.draw(siren, FaultKey::Alarm(occasion));
            (number, Vec::new())
        });
        let event = FaultEvent::AlarmWentWrong {
            number,
            occasion,
            outcome,
            report: result.report,
            formerly,
        };
        self.changes.fault_events.push((siren.clone(), event));
    }

    /// Adds what a siren's lines say about its condition, as far as that is not on record.
    fn add_statuses(&mut self, siren: &Name, lines: &[LogLine]) {
        let operation = self.before.operation;
        let on_record = operation.faults.get(siren).map_or(&[][..], Vec::as_slice);
        let was_unavailable = on_record.iter().any(|entry| entry.fact.makes_unavailable())
            && operation.history(siren).is_unavailable();
        let mut known = BTreeSet::new();
        for entry in on_record {
            if let FaultEvent::Status { status, at, .. } = *entry.fact {
                known.insert((status, at));
            }
        }
        for (status, at) in worth_keeping(lines, was_unavailable) {
            if known.insert((status, at)) {
                let number = self.numbers.draw(siren, FaultKey::Status(status, at));
                let event = FaultEvent::Status { number, status, at };
                self.changes.fault_events.push((siren.clone(), event));
            }
        }
        let own = known
            .iter()
            .filter(|(status, _)| *status == StatusCode::ALL_GOOD);
        let rolled = operation.all_good.get(siren).into_iter().flatten();
        let mut dates = own.map(|&(_, at)| at).chain(rolled.map(Occurrence::date));
        let now = clock::civil(clock::now());
        if let Some(last) = lines
            .iter()
            .rfind(|line| line.status == StatusCode::ALL_GOOD)
            && !dates.any(|known| known == last.at() || (last.at()..=now).contains(&known))
        {
            self.changes.all_good.push((siren.clone(), last.at()));
        }
    }
}

fn listened<'a>(reports: &Reports<'a>) -> impl Iterator<Item = (&'a Name, Report)> + use<'a> {
    let listened = reports.account.listened.iter();
    listened.map(|(siren, report)| (siren, *report))
}
