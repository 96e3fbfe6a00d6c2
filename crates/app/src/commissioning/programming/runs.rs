//! A siren's runs, as the user sees them.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use alarmwart_core::difference::differences;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Moment, Name};
use alarmwart_device::{Identity, Outcome, Snapshot};
use serde::Serialize;
use ts_rs::TS;

use super::{Comparison, Method, PracticeRun, Purpose, Run};
use crate::{Error, OpenDistrict, Result};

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
    pub has_backup: bool,
    /// From the backup to what the controller held afterwards.
    pub changes: Vec<Comparison>,
    pub error: Option<Text>,
    #[serde(skip)]
    pub(crate) backup: Option<Snapshot>,
}

/// A siren's runs, newest first.
pub fn runs(district: &OpenDistrict, siren: &Name) -> Result<Vec<PastRun>> {
    let (real, practice) = district.read(|store| {
        Ok((
            store.facts::<Run>(siren)?,
            store.facts::<PracticeRun>(siren)?,
        ))
    })?;
    let all = real
        .iter()
        .map(|noted| (&noted.uid, noted.at, &noted.who, &*noted.fact, false));
    let all: Vec<_> = all
        .chain(
            practice
                .iter()
                .map(|noted| (&noted.uid, noted.at, &noted.who, &noted.fact.0, true)),
        )
        .collect();
    let concluded: BTreeSet<&String> = all
        .iter()
        .filter_map(|(.., run, _)| run.concludes.as_ref())
        .collect();
    let mut entries: Vec<PastRun> = all
        .iter()
        .filter(|(id, ..)| !concluded.contains(id))
        .map(|&(id, at, who, run, practice)| PastRun {
            id: id.clone(),
            at,
            when: crate::clock::local(at),
            who: who.clone(),
            purpose: run.purpose,
            method: run.method,
            outcome: run.outcome,
            summary: run.summary(),
            practice,
            port: run.port.clone(),
            device: run.device.clone(),
            has_backup: run.backup.is_some(),
            changes: run
                .backup
                .iter()
                .zip(&run.holds)
                .flat_map(|(before, after)| {
                    Comparison::all(differences(&before.parameters, &after.parameters))
                })
                .collect(),
            error: run.error.clone(),
            backup: run.backup.clone(),
        })
        .collect();
    entries.sort_by_key(|entry| Reverse(entry.at));
    Ok(entries)
}

/// A backup beside today's plan.
pub fn compare_backup(district: &OpenDistrict, siren: &Name, run: &str) -> Result<Vec<Comparison>> {
    let plan = district.plan()?;
    let backup = runs(district, siren)?
        .into_iter()
        .find(|entry| entry.id == run)
        .and_then(|entry| entry.backup);
    let backup = backup.ok_or_else(|| Error::bad_input(text!("run-no-backup", siren)))?;
    Ok(Comparison::all(backup.side_by_side(
        &plan.siren_parameters(crate::planning::records::siren(&plan, siren)?),
    )))
}
