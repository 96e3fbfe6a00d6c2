//! The journal's entries about sirens: how they are stored, and what they are evidence of.
//!
//! An entry holds what was observed, never a verdict. Only [`Journal::prove`] judges.

mod alarms;
mod bench;
pub(crate) mod excerpt;
mod format1;
mod labels;
pub(crate) mod rolls;
mod run;
#[cfg(test)]
mod tests;
pub(crate) mod upkeep;

use std::collections::BTreeSet;
use std::sync::Arc;

pub(crate) use alarms::AlarmEntry;
use alarmwart_core::operation::FaultEvent;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Siren;
use alarmwart_core::proof::{Evidence, Journal, Labels, Observation};
use alarmwart_core::types::Name;
use alarmwart_store::{Entries, Fact, Noted, SharedFact, Store};
pub(crate) use bench::BenchEntry;
pub(crate) use labels::{LabelEntry, note_former_labels};
pub use run::{Method, Purpose};
pub(crate) use run::{PracticeRun, Run, labels_of};
use serde::{Deserialize, Serialize};

use crate::Result;

/// What the file held when an entry was made. Entries of format 1 have none.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Context {
    /// See [`Evidence::knew`].
    knew: Vec<String>,
    planned: SirenParameters,
    recorded: Labels,
}

impl Context {
    /// `found` is what the controller said of itself, if it did.
    pub fn new(journal: &Journal, siren: &Siren, planned: SirenParameters, found: &Labels) -> Self {
        Self {
            knew: journal.known_ids(siren, found),
            planned,
            recorded: Labels::of(siren),
        }
    }
}

fn evidence<F>(entry: &Noted<F>, context: Option<&Context>, observation: Observation) -> Evidence {
    Evidence {
        id: entry.uid.clone(),
        at: entry.at,
        who: entry.who.clone(),
        knew: context.map(|context| context.knew.clone()),
        planned: context.map(|context| context.planned.clone()),
        recorded: context
            .map(|context| context.recorded.clone())
            .unwrap_or_default(),
        found: Labels::default(),
        replaced: false,
        observation,
    }
}

/// The entries that are evidence, as the store has them at one moment.
pub(crate) struct Stored {
    runs: Arc<Entries<Run>>,
    tests: Arc<Entries<BenchEntry>>,
    labels: Arc<Entries<LabelEntry>>,
    alarms: Arc<alarms::Telling>,
}

impl Stored {
    pub fn read(store: &mut Store) -> Result<Self> {
        Ok(Self {
            runs: store.entries()?,
            tests: store.entries()?,
            labels: store.entries()?,
            alarms: alarms::Telling::read(store)?,
        })
    }

    /// Whether the journal has not changed between the two.
    pub fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.runs, &other.runs)
            && Arc::ptr_eq(&self.tests, &other.tests)
            && Arc::ptr_eq(&self.labels, &other.labels)
            && Arc::ptr_eq(&self.alarms, &other.alarms)
    }

    pub fn to_journal(&self) -> Journal {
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
        Journal::new(all)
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

/// An entry that cannot be read must not get from a package into the file, where it would stay.
pub(crate) fn is_readable(shared: &SharedFact) -> bool {
    parses::<Run>(shared)
        && parses::<BenchEntry>(shared)
        && parses::<LabelEntry>(shared)
        && parses::<AlarmEntry>(shared)
        && parses::<rolls::Roll>(shared)
        && parses::<upkeep::OfSiren<FaultEvent>>(shared)
        && parses::<upkeep::OfSiren<upkeep::Service>>(shared)
        && parses::<excerpt::Excerpt>(shared)
}

fn parses<F: Fact>(shared: &SharedFact) -> bool {
    shared.kind != F::KIND || serde_json::from_str::<F>(&shared.body).is_ok()
}

/// False for the entries that no user made, and that a summary should not count.
pub(crate) fn is_work(shared: &SharedFact) -> bool {
    shared.kind != LabelEntry::KIND && shared.kind != excerpt::Excerpt::KIND
}
