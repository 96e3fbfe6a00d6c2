//! Reads all entries that proofs and faults are made of.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use alarmwart_core::message::StatusCode;
use alarmwart_core::operation::{FaultEntry, FaultEvent, SirenHistory, status_occurrence};
use alarmwart_core::order::Occurrence;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::proof::{Evidence, Journal, Observation};
use alarmwart_core::types::Name;
use alarmwart_store::Store;

use super::entries::{ByDevice, Entry, Index};
use super::losses::{self, LossEntry};
use super::rolls::{Rolled, Rolls};
use super::{
    AlarmEntry, BenchEntry, LabelEntry, RadioEntry, Run, StatusEntry, alarms, bench, bench_parts,
    controller_status, labels, run,
};
use crate::Result;

/// The entries about all sirens, as the store has them at one moment. Working out what follows
/// from them needs no lock on the store.
#[derive(Clone)]
pub(crate) struct Stored {
    runs: Vec<(Option<Name>, Entry<Run>)>,
    /// Each joined with its parts.
    pub(super) tests: Vec<(Option<Name>, Entry<BenchEntry>)>,
    pub(super) statuses: Vec<(Option<Name>, Entry<StatusEntry>)>,
    pub(super) radio_readings: ByDevice<RadioEntry>,
    labels: Vec<(Option<Name>, Entry<LabelEntry>)>,
    pub(super) losses: ByDevice<LossEntry>,
    pub operation: Operation,
}

impl Stored {
    pub fn read(store: &mut Store) -> Result<Self> {
        let (index, operation) = Operation::read_with_index(store)?;
        Ok(Self {
            runs: index.of_all_devices(store)?,
            tests: whole_tests(&index, store)?,
            statuses: index.of_all_devices(store)?,
            radio_readings: index.all(store)?,
            labels: index.of_all_devices(store)?,
            losses: losses::standing(&index, store)?,
            operation,
        })
    }

    /// Turns the entries into evidence.
    pub fn journal(&self) -> Journal {
        let runs = self.runs.iter().map(|(_, entry)| &entry.fact);
        let concluded: BTreeSet<&String> = runs.filter_map(|run| run.concludes.as_ref()).collect();
        let mut all = Vec::new();
        for (siren, entry) in &self.runs {
            if !concluded.contains(&entry.uid) {
                add(&mut all, siren, entry, run::to_evidence(entry));
            }
        }
        for (siren, entry) in &self.tests {
            add(&mut all, siren, entry, vec![bench::to_evidence(entry)]);
        }
        for (siren, entry) in &self.statuses {
            let evidence = controller_status::to_evidence(entry);
            add(&mut all, siren, entry, vec![evidence]);
        }
        for (siren, entry) in &self.labels {
            add(&mut all, siren, entry, vec![labels::to_evidence(entry)]);
        }
        for (siren, entries) in &self.operation.results {
            let evidence = alarms::to_evidence(entries).into_iter();
            all.extend(evidence.map(|evidence| (Some(siren.clone()), evidence)));
        }
        Journal::new(all)
    }
}

/// Returns the real bench tests of the sirens that this copy has. Those of others show nothing here.
fn whole_tests(index: &Index, store: &mut Store) -> Result<Vec<(Option<Name>, Entry<BenchEntry>)>> {
    let parts = index.all(store)?;
    let mut tests = Vec::new();
    for (siren, firsts) in index.all::<BenchEntry>(store)? {
        let parts = parts.get(&siren).map_or(&[][..], Vec::as_slice);
        for first in firsts {
            let joined = bench_parts::join(first, parts).into_iter();
            tests.extend(joined.map(|test| (Some(siren.clone()), test)));
        }
    }
    Ok(tests)
}

/// Adds an entry's evidence, or what is left of that if the entry was withdrawn.
fn add<F>(
    all: &mut Vec<(Option<Name>, Evidence)>,
    siren: &Option<Name>,
    entry: &Entry<F>,
    mut evidence: Vec<Evidence>,
) {
    if let Some(withdrawal) = &entry.withdrawal {
        let doubt = evidence.last().and_then(doubt_after_withdrawing);
        let id = format!("{}/{}", entry.uid, withdrawal.uid);
        evidence = Vec::from_iter(doubt.map(|doubt| Evidence {
            id,
            at: withdrawal.stamp,
            occurrence: Occurrence::observed(withdrawal.recording.clone()),
            who: withdrawal.who.clone(),
            knew: Some(Vec::new()),
            ..super::evidence(entry, None, doubt)
        }));
    }
    all.extend(evidence.into_iter().map(|piece| (siren.clone(), piece)));
}

/// What a person typed leaves nothing behind. A measurement must be repeated.
fn doubt_after_withdrawing(evidence: &Evidence) -> Option<Observation> {
    match &evidence.observation {
        Observation::ReadBack(_) | Observation::UnknownWrite | Observation::Identified => {
            Some(Observation::WithdrawnReadBack)
        }
        Observation::BenchTest { trials, .. } => {
            let failed = trials.iter().filter(|trial| !trial.passed);
            let failed = failed.map(|trial| trial.expectation).collect();
            Some(Observation::WithdrawnTest { failed })
        }
        _ => None,
    }
}

/// The entries about all sirens' real alarms, statuses and faults.
#[derive(Clone)]
pub(crate) struct Operation {
    /// Without the withdrawn ones, and without those on rolls that only repeat a newer one.
    pub results: ByDevice<AlarmEntry>,
    /// With the withdrawn ones, since a withdrawn closing is shown with its fault.
    pub faults: ByDevice<FaultEvent>,
    /// The reports of “all good” that are on rolls.
    pub all_good: BTreeMap<Name, Vec<Occurrence>>,
}

impl Operation {
    pub fn read(store: &mut Store) -> Result<Self> {
        Self::read_with_index(store).map(|(_, operation)| operation)
    }

    fn read_with_index(store: &mut Store) -> Result<(Index, Self)> {
        let rolls = Rolls::read(store)?;
        let (index, rolled) = Index::read_with_rolls(store, RecordKind::Siren, Some(&rolls))?;
        let mut operation = Self {
            results: index.valid(store)?,
            faults: index.all_of_any_device(store)?,
            all_good: BTreeMap::new(),
        };
        for entry in rolled {
            let siren = entry.device.clone();
            match *entry.fact {
                Rolled::Result(result) => {
                    let results = operation.results.entry(siren).or_default();
                    results.push(entry.with_fact(Arc::new(result)));
                }
                Rolled::AllGood(at) => {
                    let all_good = operation.all_good.entry(siren).or_default();
                    all_good.push(status_occurrence(at, entry.recording));
                }
            }
        }
        Ok((index, operation))
    }

    /// One siren's faults, results and statuses.
    pub fn history(&self, siren: &Name) -> SirenHistory {
        let results = self.results.get(siren).map_or(&[][..], Vec::as_slice);
        let results = alarms::distinct(results).into_iter();
        let all_good = self.all_good.get(siren).into_iter().flatten();
        SirenHistory::new(
            &fault_entries(self.faults.get(siren).map_or(&[], Vec::as_slice)),
            results.map(|result| result.recorded).collect(),
            all_good
                .map(|occurrence| (StatusCode::ALL_GOOD, occurrence.clone()))
                .collect(),
        )
    }
}

/// One device's entries about faults, in the form in which `core` replays them.
pub(crate) fn fault_entries(entries: &[Entry<FaultEvent>]) -> Vec<FaultEntry<'_>> {
    let entries = entries.iter().map(|entry| FaultEntry {
        id: &entry.uid,
        event: &entry.fact,
        who: &entry.who,
        recording: &entry.recording,
        withdrawal: entry.withdrawn(),
    });
    entries.collect()
}
