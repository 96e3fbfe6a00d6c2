//! Reads the entries that are evidence.

use std::collections::BTreeSet;
use std::sync::Arc;

use alarmwart_core::proof::{Evidence, Journal};
use alarmwart_core::types::Name;
use alarmwart_store::{Entries, Noted, Store};

use super::alarms::Telling;
use super::{BenchEntry, LabelEntry, Run, bench, labels, run};
use crate::Result;

/// Entries as the store has them at one moment.
pub(crate) struct Stored {
    runs: Arc<Entries<Run>>,
    tests: Arc<Entries<BenchEntry>>,
    labels: Arc<Entries<LabelEntry>>,
    alarms: Telling,
}

impl Stored {
    pub fn read(store: &mut Store) -> Result<Self> {
        Ok(Self {
            runs: store.entries()?,
            tests: store.entries()?,
            labels: store.entries()?,
            alarms: Telling::read(store)?,
        })
    }

    /// Turns the entries into evidence, which needs no lock on the store.
    pub fn journal(&self) -> Journal {
        Journal::new(self.evidence())
    }

    /// Each with the id that its siren has now.
    fn evidence(&self) -> Vec<(Option<Name>, Evidence)> {
        let runs = with_sirens(&self.runs);
        let concluded: BTreeSet<&String> = runs
            .clone()
            .filter_map(|(_, entry)| entry.fact.concludes.as_ref())
            .collect();
        let mut all = Vec::new();
        for (siren, entry) in runs.filter(|(_, entry)| !concluded.contains(&entry.uid)) {
            for evidence in run::to_evidence(entry) {
                all.push((siren.cloned(), evidence));
            }
        }
        for (siren, entry) in with_sirens(&self.tests) {
            all.push((siren.cloned(), bench::to_evidence(entry)));
        }
        for (siren, entry) in with_sirens(&self.labels) {
            all.push((siren.cloned(), labels::to_evidence(entry)));
        }
        all.extend(self.alarms.evidence());
        all
    }
}

fn with_sirens<F>(
    entries: &Entries<F>,
) -> impl Iterator<Item = (Option<&Name>, &Noted<F>)> + Clone {
    let own = entries
        .by_device
        .values()
        .flatten()
        .map(|entry| (Some(&entry.device), entry));
    own.chain(entries.of_others.iter().map(|entry| (None, entry)))
}
