//! Records a real alarm, and compares it with what the plan says should have happened.

mod changes;
mod draft;
mod notes;
mod on_record;
mod remarks;
mod replies;
mod reports;
mod withdrawing;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use alarmwart_core::operation::{AlarmResult, Occasion, Outcome, Report, Withdrawal};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Address, Name, Note, Position, Programme};
use alarmwart_exchange::operation::Corrections;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use self::changes::{FaultChange, FaultEffect, ProofChange};
use self::draft::{Before, Draft};
use self::on_record::{AlarmsOnRecord, Results};
pub use self::replies::write_reply_sheets;
use self::reports::Reports;
pub use self::withdrawing::{
    WithdrawalEffects, repeats_correction, repeats_withdrawal, withdraw, withdrawal_effects,
};
use super::causes::likely_cause;
use super::device::check_free_of_holders;
use super::faults::FaultNumbers;
use crate::planning::records;
use crate::{OpenDistrict, Result};

/// What is known of one alarm: a log, what people heard, or both.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct AlarmAccount {
    pub occasion: Occasion,
    pub log: Option<PathBuf>,
    /// What the user says about the log's columns.
    #[serde(default)]
    pub log_columns: Corrections,
    pub listened: Vec<(Name, Report)>,
    /// Tables that say what was heard, or folders of them.
    #[serde(default)]
    pub replies: Vec<PathBuf>,
    /// What listeners have remarked. An empty note takes back the one on record.
    #[serde(default)]
    pub notes: Vec<(Name, Note)>,
    #[serde(default)]
    pub corrects: Option<Correction>,
}

/// Makes an account take the place of what is on record, in one step.
#[derive(Debug, Clone, Deserialize, TS)]
#[ts(rename = "AlarmCorrection")]
pub struct Correction {
    /// The alarm that is withdrawn as a whole. Its reports carry over, unless the account has newer
    /// ones. With `None`, only what listeners now say otherwise is withdrawn.
    pub alarm: Option<Occasion>,
    pub reason: Option<Note>,
}

/// One alarm's results beside the plan, and what recording them changes.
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
    pub new_notes: usize,
    pub fault_changes: Vec<FaultChange>,
    pub proof_changes: Vec<ProofChange>,
    /// The sirens of which a listener has said something else before. The worse report counts,
    /// unless the first is [corrected](Correction).
    pub disputed: Vec<Name>,
    /// By the plan it triggers no siren, so a number is probably mistyped. Ask before recording it.
    pub concerns_nobody: bool,
}

/// Results of one alarm that were withdrawn together.
#[derive(Debug, Serialize, TS)]
pub struct WithdrawnAlarm {
    pub occasion: Occasion,
    pub title: Text,
    /// The sirens that had an answer or a listener, each with what that said.
    pub reports: Vec<(Name, Report)>,
    pub withdrawal: Withdrawal,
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
    /// What a listener has remarked.
    pub note: Option<Note>,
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
        let mut notes = district.read(|store| notes::on_record(store, occasion))?;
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
                    note: notes.remove(id),
                });
            }
        }
        sirens.sort_by_cached_key(|siren| (siren.municipality.clone(), natural(&siren.id)));
        Ok(Self {
            occasion,
            title: title(&plan, &occasion),
            summary: summary(&sirens),
            concerns_nobody: sirens.iter().all(|siren| siren.due.is_none()),
            sirens,
            remarks: Vec::new(),
            new_results: 0,
            new_faults: 0,
            new_notes: 0,
            fault_changes: Vec::new(),
            proof_changes: Vec::new(),
            disputed: Vec::new(),
        })
    }
}

/// The worst of a siren's results of one alarm.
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
    let checked = district.checked()?;
    let (account, about_replies) = &replies::taken_in(&checked.plan, account)?;
    let reports = Reports::read(&checked.plan, account)?;
    let reason = account
        .corrects
        .as_ref()
        .and_then(|correction| correction.reason.as_ref());
    check_free_of_holders(&checked.plan, reason)?;
    let alarms = district.read(AlarmsOnRecord::read)?;
    let before = Before {
        checked: &checked,
        alarms: &alarms,
        operation: &checked.stored().operation,
    };
    let draft = Draft::new(before, &reports, district.read(FaultNumbers::read)?)?;
    let effects = draft.changes.effects(&checked);
    let mut compared = ComparedAlarm::new(district, draft.occasion, &draft.results())?;
    compared.remarks = remarks::of(&reports, &compared);
    compared.remarks.extend_from_slice(about_replies);
    compared
        .remarks
        .extend(remarks::on_analogue(&checked.plan, account));
    let notes = notes::add(district, &checked.plan, account, &mut compared)?;
    let has_news = !draft.changes.is_empty() || !notes.is_empty();
    if !preview && has_news {
        district.write(|transaction| {
            for (siren, note) in &notes {
                transaction.append(siren, note)?;
            }
            draft.changes.store(transaction, &alarms.rolls)
        })?;
    }
    Ok(ComparedAlarm {
        new_results: draft.changes.results.len(),
        new_faults: effects.new_faults,
        new_notes: notes.len(),
        fault_changes: effects.faults,
        proof_changes: effects.proofs,
        disputed: draft.disputed,
        ..compared
    })
}

/// Whether no siren is due for this alarm by today's plan. It is quicker than a preview.
pub fn concerns_nobody(district: &OpenDistrict, account: &AlarmAccount) -> Result<bool> {
    let plan = district.plan()?;
    let mut sirens = plan.sirens.iter();
    Ok(sirens.all(|siren| {
        let result = AlarmResult::new(&plan, siren, account.occasion, Report::Nothing);
        result.due().is_none()
    }))
}

/// An alarm that is on record.
pub fn compared(district: &OpenDistrict, occasion: &Occasion) -> Result<ComparedAlarm> {
    let results = district.read(AlarmsOnRecord::read)?.by_siren(occasion);
    ComparedAlarm::new(district, *occasion, &results)
}

/// All alarms on record that have not been withdrawn, newest first.
pub fn past(district: &OpenDistrict) -> Result<Vec<PastAlarm>> {
    let plan = district.plan()?;
    let entries = district.read(AlarmsOnRecord::read)?.distinct();
    let occasions: BTreeSet<_> = entries.iter().map(|entry| entry.result.occasion).collect();
    let described = occasions.into_iter().rev().map(|occasion| PastAlarm {
        occasion,
        title: title(&plan, &occasion),
        outcome: None,
        report: None,
    });
    Ok(described.collect())
}

/// One siren's results over time that have not been withdrawn, newest first.
pub fn of_siren(district: &OpenDistrict, id: &Name) -> Result<Vec<PastAlarm>> {
    let plan = district.plan()?;
    records::siren(&plan, id)?;
    let mut by_occasion = BTreeMap::<Occasion, Vec<AlarmResult>>::new();
    for stored in district.read(AlarmsOnRecord::read)?.results(None, Some(id)) {
        let result = stored.entry.result;
        if stored.withdrawal.is_none() {
            by_occasion.entry(result.occasion).or_default().push(result);
        }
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

/// What has been withdrawn of all alarms, or of one siren's results, the newest alarm first.
pub fn withdrawn(district: &OpenDistrict, siren: Option<&Name>) -> Result<Vec<WithdrawnAlarm>> {
    let plan = district.plan()?;
    let mut grouped = BTreeMap::<(Occasion, Withdrawal), Vec<(Name, Report)>>::new();
    for stored in district.read(AlarmsOnRecord::read)?.withdrawn(siren) {
        let (result, Some(withdrawal)) = (stored.entry.result, stored.withdrawal) else {
            continue;
        };
        let reports = grouped.entry((result.occasion, withdrawal)).or_default();
        if result.report != Report::Nothing {
            reports.push((stored.siren, result.report));
        }
    }
    let mut all = Vec::new();
    for ((occasion, withdrawal), mut reports) in grouped.into_iter().rev() {
        reports.sort_by_cached_key(|(siren, report)| (natural(siren), *report));
        all.push(WithdrawnAlarm {
            occasion,
            title: title(&plan, &occasion),
            reports,
            withdrawal,
        });
    }
    Ok(all)
}
