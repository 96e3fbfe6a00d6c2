//! Reads the entries that are evidence: all of them, or only those of the sirens with news.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use alarmwart_core::plan::RecordKey;
use alarmwart_core::proof::{Evidence, Journal};
use alarmwart_core::types::Name;
use alarmwart_store::{Entries, Fact, News, Noted, Store};

use super::alarms::Telling;
use super::rolls::Roll;
use super::{BenchEntry, LabelEntry, Run, bench, labels, run};
use crate::Result;

/// What was read from the store to bring a [`Journal`] up to date. The rest of the work needs no
/// lock on the store.
pub(crate) enum Update {
    Whole(Stored),
    Sirens(Arc<Journal>, BTreeMap<Name, Stored>),
}

impl Update {
    /// `known` is the journal of an earlier revision.
    pub fn read(store: &mut Store, known: Option<&(u64, Arc<Journal>)>) -> Result<Self> {
        if let Some((revision, journal)) = known
            && let Some(sirens) = store.news_since(*revision)?.and_then(sirens_concerned)
        {
            let mut by_siren = BTreeMap::new();
            for siren in sirens {
                let stored = Stored::of_siren(store, &siren)?;
                by_siren.insert(siren, stored);
            }
            return Ok(Self::Sirens(Arc::clone(journal), by_siren));
        }
        Stored::of_all(store).map(Self::Whole)
    }

    /// Without news, this is the known journal itself.
    pub fn into_journal(self) -> Arc<Journal> {
        match self {
            Self::Whole(stored) => Arc::new(Journal::new(stored.evidence())),
            Self::Sirens(mut journal, by_siren) => {
                for (siren, stored) in by_siren {
                    let evidence = stored.evidence().into_iter().map(|(_, evidence)| evidence);
                    Arc::make_mut(&mut journal).replace(&siren, evidence.collect());
                }
                journal
            }
        }
    }
}

/// None if any may be: a roll is filed under one siren, and is about many.
fn sirens_concerned(news: Vec<News>) -> Option<BTreeSet<Name>> {
    let mut sirens = BTreeSet::new();
    for News { device, added } in news {
        if added == Some(Roll::KIND) {
            return None;
        }
        if let RecordKey::Siren(id) = device {
            sirens.insert(id);
        }
    }
    Some(sirens)
}

/// Entries as the store has them at one moment.
pub(crate) struct Stored {
    runs: Arc<Entries<Run>>,
    tests: Arc<Entries<BenchEntry>>,
    labels: Arc<Entries<LabelEntry>>,
    alarms: Arc<Telling>,
}

impl Stored {
    fn of_all(store: &mut Store) -> Result<Self> {
        Ok(Self {
            runs: store.entries()?,
            tests: store.entries()?,
            labels: store.entries()?,
            alarms: Telling::read(store)?,
        })
    }

    fn of_siren(store: &mut Store, siren: &Name) -> Result<Self> {
        Ok(Self {
            runs: entries_of(store, siren)?,
            tests: entries_of(store, siren)?,
            labels: entries_of(store, siren)?,
            alarms: Arc::new(Telling::of_siren(store, siren)?),
        })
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

fn entries_of<F: Fact>(store: &Store, siren: &Name) -> Result<Arc<Entries<F>>> {
    Ok(Arc::new(Entries {
        by_device: BTreeMap::from([(siren.clone(), store.facts(siren)?)]),
        of_others: Vec::new(),
    }))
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
