//! The record of what each controller was found to hold.

use crate::{District, Error, Result};
use alarmwart_core::difference::differences;
use alarmwart_device::Identity;
use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{Plan, Siren, SirenStatus};
use alarmwart_core::text::Text;
use alarmwart_core::types::{Moment, Name, Note};
use alarmwart_core::{coded_enum, text};
use alarmwart_device::{Outcome, Snapshot};
use alarmwart_store::{Fact, Noted};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Comparison;

coded_enum! {
    /// Why a controller was visited.
    pub enum Purpose as "run-purpose" { Program = "program", Restore = "restore", Verify = "verify", Manual = "manual" }
}

coded_enum! {
    /// How the parameters were confirmed.
    pub enum Method as "run-method" { ReadBack = "read-back", Compared = "compared", TickedOff = "ticked-off" }
}

coded_enum! {
    /// What is known of a controller, measured against today's plan.
    pub enum Holding as "holding" { Never = "never", Current = "current", OutOfDate = "out-of-date", Unknown = "unknown" }
}

/// One visit. A write is noted twice: with an unknown outcome before it begins, and again when it has ended.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Run {
    pub purpose: Purpose,
    pub method: Method,
    pub outcome: Outcome,
    pub port: Option<String>,
    pub device: Option<Identity>,
    /// What the controller held before it was written to.
    pub backup: Option<Snapshot>,
    pub holds: Option<Snapshot>,
    pub error: Option<Text>,
    /// The note that this one concludes.
    pub concludes: Option<String>,
}

impl Fact for Run {
    const KIND: &'static str = "run";
}

/// A run against a virtual controller. It is a fact of another kind, so that nothing can take it for a real one.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct PracticeRun(Run);

impl Fact for PracticeRun {
    const KIND: &'static str = "practice-run";
}

impl Run {
    pub fn summary(&self) -> Text {
        match (self.purpose, self.outcome) {
            (Purpose::Verify | Purpose::Manual, Outcome::Verified) => text!("run-matches"),
            (Purpose::Verify | Purpose::Manual, _) => text!("run-differs"),
            (_, outcome) => outcome.label(),
        }
    }

    pub fn holding(&self, plan: &Plan, siren: &Siren) -> Holding {
        match &self.holds {
            None => Holding::Unknown,
            Some(held) if held.matches(&plan.siren_parameters(siren)) => Holding::Current,
            Some(_) => Holding::OutOfDate,
        }
    }
}

/// Stores a run durably and returns its id.
pub(crate) fn note(district: &District, siren: &Name, practice: bool, run: &Run) -> Result<String> {
    district.write(|transaction| {
        Ok(if practice {
            transaction.append(siren, &PracticeRun(run.clone()))
        } else {
            transaction.append(siren, run)
        }?)
    })
}

/// Each siren's last real run.
pub(crate) fn latest_runs(district: &District) -> Result<BTreeMap<Name, Noted<Run>>> {
    district.read(|store| Ok(store.latest()?))
}

/// A run in a siren's history.
#[derive(Debug, Serialize, TS)]
pub struct RunEntry {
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
pub fn runs(district: &District, siren: &Name) -> Result<Vec<RunEntry>> {
    let (real, practice) =
        district.read(|store| Ok((store.facts::<Run>(siren)?, store.facts::<PracticeRun>(siren)?)))?;
    let all = real.iter().map(|noted| (&noted.uid, noted.at, &noted.who, &*noted.fact, false));
    let all: Vec<_> =
        all.chain(practice.iter().map(|noted| (&noted.uid, noted.at, &noted.who, &noted.fact.0, true))).collect();
    let concluded: BTreeSet<&String> = all.iter().filter_map(|(.., run, _)| run.concludes.as_ref()).collect();
    let mut entries: Vec<RunEntry> = all
        .iter()
        .filter(|(id, ..)| !concluded.contains(id))
        .map(|&(id, at, who, run, practice)| RunEntry {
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
                .flat_map(|(before, after)| Comparison::all(differences(&before.parameters, &after.parameters)))
                .collect(),
            error: run.error.clone(),
            backup: run.backup.clone(),
        })
        .collect();
    entries.sort_by_key(|entry| std::cmp::Reverse(entry.at));
    Ok(entries)
}

/// A backup beside today's plan.
pub fn compare_backup(district: &District, siren: &Name, run: &str) -> Result<Vec<Comparison>> {
    let plan = district.plan()?;
    let backup = runs(district, siren)?.into_iter().find(|entry| entry.id == run).and_then(|entry| entry.backup);
    let backup = backup.ok_or_else(|| Error::bad_input(text!("run-no-backup", siren)))?;
    Ok(Comparison::all(backup.side_by_side(&plan.siren_parameters(crate::records::siren(&plan, siren)?))))
}

/// A siren and what its controller is known to hold.
#[derive(Debug, Serialize, TS)]
pub struct SirenHolding {
    pub id: Name,
    pub name: Option<Note>,
    pub municipality: Option<Note>,
    pub holding: Holding,
    pub method: Option<Method>,
    pub when: Option<Text>,
}

/// Every siren that is not out of service, by municipality: a route to work through.
pub fn holdings(district: &District) -> Result<Vec<SirenHolding>> {
    let (plan, latest) = (district.plan()?, latest_runs(district)?);
    let describe = |siren: &Siren| {
        let run = latest.get(&siren.id);
        SirenHolding {
            id: siren.id.clone(),
            name: siren.name.clone(),
            municipality: plan.municipality_of(siren),
            holding: run.map_or(Holding::Never, |run| run.fact.holding(&plan, siren)),
            method: run.map(|run| run.fact.method),
            when: run.map(|run| crate::clock::local(run.at)),
        }
    };
    let mut all: Vec<_> =
        plan.sirens.iter().filter(|siren| siren.status != SirenStatus::OutOfService).map(describe).collect();
    all.sort_by_cached_key(|siren| (siren.municipality.clone(), crate::lists::natural(&siren.id)));
    Ok(all)
}
