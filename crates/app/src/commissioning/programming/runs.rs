//! A siren's runs, as the user sees them.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use alarmwart_core::difference::differences;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Moment, Name};
use alarmwart_device::{Condition, Identity, Outcome, Snapshot};
use serde::Serialize;
use ts_rs::TS;

use super::{Comparison, Method, Purpose};
use crate::journal::entries::{Entry, Index};
use crate::journal::{PracticeRun, Run};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, clock};

/// A run in a siren's history.
#[derive(Debug, Serialize, TS)]
pub struct PastRun {
    pub id: String,
    pub at: Moment,
    pub when: Text,
    pub who: String,
    pub purpose: Purpose,
    pub method: Method,
    pub outcome: Outcome,
    pub summary: Text,
    pub practice: bool,
    pub port: Option<String>,
    pub device: Option<Identity>,
    /// The controller's state bits that were set.
    pub conditions: Vec<Condition>,
    pub has_backup: bool,
    /// From the backup to what the controller held afterwards.
    pub changes: Vec<Comparison>,
    pub error: Option<Text>,
    #[serde(skip)]
    pub(crate) backup: Option<Snapshot>,
    /// It sorts a siren's runs, whatever the clocks said.
    #[serde(skip)]
    stamp: Moment,
}

impl PastRun {
    fn new<F>(entry: &Entry<F>, run: &Run, practice: bool) -> Self {
        let changes = match (&run.backup, &run.holds) {
            (Some(before), Some(after)) => differences(&before.parameters, &after.parameters),
            _ => Vec::new(),
        };
        let mut summary = run.summary();
        if !run.conditions.is_empty() {
            summary = text!("run-with-conditions", summary, conditions = run.conditions);
        }
        // What was withdrawn is of another device, and so is its backup.
        let backup = run.backup.clone().filter(|_| entry.withdrawal.is_none());
        if entry.withdrawal.is_some() {
            summary = text!("run-withdrawn", summary);
        }
        Self {
            id: entry.uid.clone(),
            at: entry.at,
            stamp: entry.stamp,
            when: clock::local(entry.at),
            who: entry.who.clone(),
            purpose: run.purpose,
            method: run.method,
            outcome: run.outcome,
            summary,
            conditions: run.conditions.clone(),
            practice,
            port: run.port.clone(),
            device: run.device.clone(),
            has_backup: backup.is_some(),
            changes: Comparison::all(changes),
            error: run.error.clone(),
            backup,
        }
    }
}

/// A siren's runs, newest first.
pub fn runs(district: &OpenDistrict, siren: &Name) -> Result<Vec<PastRun>> {
    let (real, practice) = district.read(|store| {
        let index = Index::read(store, RecordKind::Siren)?;
        let real = index.all::<Run>(store)?.remove(siren);
        let practice = index.all::<PracticeRun>(store)?.remove(siren);
        Ok((real.unwrap_or_default(), practice.unwrap_or_default()))
    })?;
    let mut runs = Vec::new();
    let mut superseded = BTreeSet::new();
    for (place, entry) in real.iter().enumerate() {
        superseded.extend(&entry.fact.concludes);
        let next = real.get(place + 1);
        if !next.is_some_and(|next| was_preview(&entry.fact, &next.fact)) {
            runs.push(PastRun::new(entry, &entry.fact, false));
        }
    }
    for entry in &practice {
        superseded.extend(&entry.fact.0.concludes);
        runs.push(PastRun::new(entry, &entry.fact.0, true));
    }
    runs.retain(|run| !superseded.contains(&run.id));
    runs.sort_by_key(|run| Reverse(run.stamp));
    Ok(runs)
}

/// The window reads a controller once to show the changes, and again to write them.
fn was_preview(run: &Run, next: &Run) -> bool {
    run.was_declined() && next.backup == run.holds
}

/// A backup beside today's plan.
pub fn compare_backup(district: &OpenDistrict, siren: &Name, run: &str) -> Result<Vec<Comparison>> {
    let plan = district.plan()?;
    let chosen = runs(district, siren)?
        .into_iter()
        .find(|past| past.id == run);
    let Some(backup) = chosen.and_then(|past| past.backup) else {
        return Err(Error::bad_input(text!("run-no-backup", siren)));
    };
    let planned = plan.siren_parameters(records::siren(&plan, siren)?);
    Ok(Comparison::all(backup.side_by_side(&planned)))
}
