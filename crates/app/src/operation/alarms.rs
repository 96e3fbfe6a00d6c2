//! Records a real alarm, and compares it with what the plan says should have happened.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use alarmwart_core::operation::{
    AlarmResult, Occasion, Outcome, Report, TimeOfDay, answer_of, worth_keeping,
};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Address, Name, Note, Position, Programme};
use alarmwart_exchange::operation::StatusLog;
use alarmwart_store::Noted;
use jiff::SignedDuration;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::causes::likely_cause;
use super::faults::Ledger;
use super::read_list;
use crate::journal::AlarmEntry;
use crate::journal::rolls::{self, Rolls};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, clock};

/// An alarm without a time of its own is the one whose time is this close to its first answer.
const SAME_ALARM: SignedDuration = SignedDuration::from_mins(3);

/// What is known of one alarm: a log, what people heard, or both.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct AlarmAccount {
    pub occasion: Occasion,
    pub log: Option<PathBuf>,
    pub listened: Vec<(Name, Report)>,
}

#[derive(Debug, Serialize, TS)]
pub struct ComparedAlarm {
    pub occasion: Occasion,
    pub title: Text,
    pub summary: Text,
    /// By municipality.
    pub sirens: Vec<SirenResult>,
    /// What a log had that was left out.
    pub remarks: Vec<Text>,
    /// The results that were not on record before.
    pub new_results: usize,
    pub new_faults: usize,
}

#[derive(Debug, Serialize, TS)]
pub struct SirenResult {
    pub id: Name,
    pub name: Option<Note>,
    pub municipality: Option<Note>,
    pub position: Option<Position>,
    pub due: Option<Programme>,
    pub outcome: Outcome,
    pub report: Report,
    pub cause: Option<Text>,
}

#[derive(Debug, Serialize, TS)]
pub struct PastAlarm {
    pub occasion: Occasion,
    pub title: Text,
    /// Only among one siren's alarms.
    pub outcome: Option<Outcome>,
    pub report: Option<Report>,
}

impl ComparedAlarm {
    pub fn ids(&self, outcome: Outcome) -> Vec<&Name> {
        let sirens = self.sirens.iter().filter(|siren| siren.outcome == outcome);
        sirens.map(|siren| &siren.id).collect()
    }

    fn new(district: &OpenDistrict, occasion: Occasion, results: &Results) -> Result<Self> {
        let (plan, journal) = (district.plan()?, district.journal()?);
        let mut sirens = Vec::new();
        for (id, results) in results {
            if let Some(siren) = plan.sirens.get(id)
                && let Some(result) = decisive(results)
                && let Some(outcome) = result.outcome()
            {
                sirens.push(SirenResult {
                    id: id.clone(),
                    name: siren.name.clone(),
                    municipality: plan.municipality_of(siren),
                    position: siren.position,
                    due: result.due(),
                    outcome,
                    report: result.report,
                    cause: likely_cause(&plan, &journal, siren, result),
                });
            }
        }
        sirens.sort_by_cached_key(|siren| (siren.municipality.clone(), natural(&siren.id)));
        Ok(Self {
            occasion,
            title: title(&plan, &occasion),
            summary: summary(&sirens),
            sirens,
            remarks: Vec::new(),
            new_results: 0,
            new_faults: 0,
        })
    }
}

/// Each siren's results of one alarm. There are several if a log and a listener both had a say.
type Results = BTreeMap<Name, Vec<AlarmResult>>;

fn decisive(results: &[AlarmResult]) -> Option<&AlarmResult> {
    results
        .iter()
        .max_by_key(|result| (result.outcome(), result.report))
}

fn summary(sirens: &[SirenResult]) -> Text {
    let mut counts = BTreeMap::<Outcome, usize>::new();
    for siren in sirens {
        *counts.entry(siren.outcome).or_default() += 1;
    }
    text!(
        "alarm-summary",
        sounded = counts.remove(&Outcome::Sounded).unwrap_or(0),
        failed = counts.remove(&Outcome::Failed).unwrap_or(0),
        unanswered = counts.remove(&Outcome::Unanswered).unwrap_or(0),
        unexpected = counts.remove(&Outcome::Unexpected).unwrap_or(0)
    )
}

fn title(plan: &Plan, occasion: &Occasion) -> Text {
    let (issi, address) = (occasion.alarm.sender, occasion.alarm.address);
    let sender = plan.senders.get(&issi);
    text!(
        "alarm-title",
        when = occasion.when(),
        sender = sender.map_or_else(|| issi.to_string(), |sender| sender.name.to_string()),
        sub = address.sub,
        meaning = meaning(plan, address)
    )
}

/// By the name of the area that has the address, if one does.
fn meaning(plan: &Plan, address: Address) -> Text {
    for area in plan.areas.iter().filter(|area| area.gssi == address.gssi) {
        let mut addresses = plan.area_addresses(area);
        if let Some(planned) = addresses.find(|planned| planned.address == address) {
            let programme = planned.programme;
            return text!("rehearsal-area-sub", area = area.name, programme);
        }
    }
    plan.addressing().explain(address.sub).meaning
}

/// Adds what is not on record yet, with the faults that follow from it. A `preview` adds nothing.
pub fn record(
    district: &OpenDistrict,
    account: &AlarmAccount,
    preview: bool,
) -> Result<ComparedAlarm> {
    let plan = district.plan()?;
    let on = account.occasion.on;
    if on.0 > clock::today().0.tomorrow().unwrap_or(on.0) {
        return Err(Error::bad_input(text!("alarm-in-future", day = on)));
    }
    let log = match &account.log {
        Some(path) => read_list(path, |bytes| StatusLog::read(bytes, &plan, on))?,
        None => StatusLog::default(),
    };
    let first_answer = first_answer(&log, &account.occasion);
    let occasion = as_on_record(district, account.occasion, first_answer)?;
    let mut results = results_on_record(district, &occasion)?;
    let mut ledger = Ledger::read(district)?;
    let journal = district.journal()?;
    let mut news = BTreeMap::<AlarmEntry, Vec<Name>>::new();
    for (id, report) in reports(&plan, account, &log)? {
        let result = AlarmResult::new(&plan, records::siren(&plan, &id)?, occasion, report);
        let known = results.entry(id.clone()).or_default();
        let is_known = known.iter().any(|known| known.report == report)
            || (report == Report::Nothing && !known.is_empty());
        if is_known || result.outcome().is_none() {
            continue;
        }
        known.push(result);
        ledger.add_result(&id, &result);
        let mut entry = AlarmEntry {
            result,
            first_answer,
            repeats: false,
        };
        entry.repeats = entry.would_repeat(journal.evidence(&id));
        news.entry(entry).or_default().push(id);
    }
    for (id, lines) in &log.lines {
        for (status, at) in worth_keeping(lines, ledger.was_unavailable(id)) {
            ledger.add_status(id, status, at);
        }
    }
    let mut compared = ComparedAlarm::new(district, occasion, &results)?;
    compared.remarks = remarks(&log, account, &compared);
    compared.new_results = news.values().map(Vec::len).sum();
    compared.new_faults = ledger.newly_opened();
    if !preview && (!news.is_empty() || ledger.has_news()) {
        district.write(|transaction| {
            for (entry, sirens) in &news {
                rolls::append(transaction, entry, sirens)?;
            }
            ledger.store(transaction)
        })?;
    }
    Ok(compared)
}

fn remarks(log: &StatusLog, account: &AlarmAccount, compared: &ComparedAlarm) -> Vec<Text> {
    let mut remarks = log.remarks();
    if compared.sirens.iter().all(|siren| siren.due.is_none()) {
        remarks.push(text!("alarm-concerns-nobody"));
    }
    let mut lines = log.lines.values().flatten();
    let is_unanswered = compared.ids(Outcome::Unanswered).len() == compared.sirens.len();
    if is_unanswered && lines.any(|line| line.status.is_feedback()) {
        let when = account.occasion.when();
        remarks.push(text!("alarm-log-other-time", when));
    }
    remarks
}

/// What the log says of every siren, and then what people heard.
fn reports(plan: &Plan, account: &AlarmAccount, log: &StatusLog) -> Result<Vec<(Name, Report)>> {
    let mut reports = Vec::new();
    let listened: BTreeSet<&Name> = account.listened.iter().map(|(id, _)| id).collect();
    for siren in plan.sirens.iter() {
        let report = match log.lines.get(&siren.id) {
            Some(lines) => {
                let timings = plan.siren_parameters(siren).timings;
                answer_of(lines, &account.occasion, &timings)
                    .map_err(|_| several_answers(&siren.id, &account.occasion))?
            }
            None => Report::Nothing,
        };
        if report != Report::Nothing || !listened.contains(&siren.id) {
            reports.push((siren.id.clone(), report));
        }
    }
    reports.extend(account.listened.iter().cloned());
    Ok(reports)
}

fn several_answers(siren: &Name, occasion: &Occasion) -> Error {
    let advice = match occasion.at {
        Some(_) => text!("alarm-log-needs-times"),
        None => text!("alarm-needs-time"),
    };
    Error::bad_input(text!("alarm-log-several-answers", siren)).with_advice(advice)
}

fn first_answer(log: &StatusLog, occasion: &Occasion) -> Option<TimeOfDay> {
    if occasion.at.is_some() {
        return None;
    }
    let lines = log.lines.values().flatten();
    let answers = lines.filter(|line| line.status.is_feedback() && line.on == occasion.on);
    answers.filter_map(|line| line.time).min().map(TimeOfDay)
}

/// An alarm is the same one whether or not its time is given, so that a log counts once.
fn as_on_record(
    district: &OpenDistrict,
    given: Occasion,
    first_answer: Option<TimeOfDay>,
) -> Result<Occasion> {
    let mut candidates = BTreeSet::new();
    for entry in distinct_results(district)? {
        let known = entry.result.occasion;
        if known.on != given.on || known.alarm != given.alarm {
            continue;
        }
        let is_same = match (entry.time(), given.at.or(first_answer)) {
            _ if known.at.is_some() && given.at.is_some() => known.at == given.at,
            (Some(known), Some(given)) => known.0.duration_since(given.0).abs() <= SAME_ALARM,
            _ => true,
        };
        if is_same {
            candidates.insert(known);
        }
    }
    match candidates.first() {
        _ if given.at.is_some() && candidates.contains(&given) => Ok(given),
        Some(_) if candidates.len() > 1 => {
            let error = Error::bad_input(text!("alarm-several-that-day", day = given.on));
            Err(error.with_advice(text!("alarm-needs-time")))
        }
        Some(&known) => Ok(known),
        None => Ok(Occasion {
            at: given
                .at
                .or(first_answer.filter(|_| has_namesake(district, &given))),
            ..given
        }),
    }
}

/// Whether another alarm of that day has the same sender and address, and no time either.
fn has_namesake(district: &OpenDistrict, occasion: &Occasion) -> bool {
    results_on_record(district, occasion).is_ok_and(|results| !results.is_empty())
}

/// Each result on record once, however many sirens had it.
fn distinct_results(district: &OpenDistrict) -> Result<Vec<AlarmEntry>> {
    let mut results = district.read(|store| Ok(store.distinct_facts::<AlarmEntry>()?))?;
    let rolls = district.read(Rolls::read)?;
    results.extend(rolls.results());
    Ok(results)
}

fn results_on_record(district: &OpenDistrict, occasion: &Occasion) -> Result<Results> {
    let mut entries: Vec<Noted<AlarmEntry>> = district.read(|store| {
        Ok(store.facts_where(|entry: &AlarmEntry| entry.result.occasion == *occasion)?)
    })?;
    let rolls = district.read(Rolls::read)?;
    entries.extend(rolls.of_all(|entry| entry.result.occasion == *occasion));
    let mut results = Results::new();
    for entry in entries {
        results
            .entry(entry.device)
            .or_default()
            .push(entry.fact.result);
    }
    Ok(results)
}

/// An alarm that is on record.
pub fn compared(district: &OpenDistrict, occasion: &Occasion) -> Result<ComparedAlarm> {
    ComparedAlarm::new(district, *occasion, &results_on_record(district, occasion)?)
}

/// All alarms on record, newest first.
pub fn past(district: &OpenDistrict) -> Result<Vec<PastAlarm>> {
    let plan = district.plan()?;
    let entries = distinct_results(district)?;
    let occasions: BTreeSet<_> = entries.iter().map(|entry| entry.result.occasion).collect();
    let described = occasions.into_iter().rev().map(|occasion| PastAlarm {
        occasion,
        title: title(&plan, &occasion),
        outcome: None,
        report: None,
    });
    Ok(described.collect())
}

/// One siren's results over time, newest first.
pub fn of_siren(district: &OpenDistrict, id: &Name) -> Result<Vec<PastAlarm>> {
    let plan = district.plan()?;
    records::siren(&plan, id)?;
    let mut by_occasion = BTreeMap::<Occasion, Vec<AlarmResult>>::new();
    let mut entries = district.read(|store| Ok(store.facts::<AlarmEntry>(id)?))?;
    entries.extend(district.read(Rolls::read)?.of_siren(id, |_| true));
    for entry in entries {
        let result = entry.fact.result;
        by_occasion.entry(result.occasion).or_default().push(result);
    }
    let results = by_occasion.values().rev().filter_map(|all| decisive(all));
    let described = results.map(|result| PastAlarm {
        occasion: result.occasion,
        title: title(&plan, &result.occasion),
        outcome: result.outcome(),
        report: Some(result.report),
    });
    Ok(described.collect())
}
