//! Hands a district from one copy to another.

use std::collections::{BTreeMap, BTreeSet};
use std::mem;
use std::path::Path;

use alarmwart_core::merge::{Conflict, Decisions, Merge, Replica};
use alarmwart_core::plan::RecordKey;
use alarmwart_core::proof::Journal;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_exchange::package::{self, Package};
use alarmwart_store::{Fact, SharedFact, Transaction};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::commissioning::radio::BenchFact;
use crate::district::backups::{self, Reason};
use crate::district::stamp;
use crate::exchange::plan_file::Tally;
use crate::history::ChangedRecord;
use crate::journal::{self, PracticeRun, excerpt};
use crate::pagers::work_list::HandedOver;
use crate::{Error, OpenDistrict, Result, files};

const LISTED: usize = 1000;

/// What goes into a package.
#[derive(Debug, Default, Deserialize, TS)]
pub struct Packing {
    /// The whole district if there are none.
    pub sirens: Vec<Name>,
    pub with_holders: bool,
    pub password: Option<String>,
}

pub fn pack(district: &OpenDistrict, packing: &Packing, target: &Path) -> Result<()> {
    // Only a part of a district needs to be told what the whole one finds.
    let checked = (!packing.sirens.is_empty())
        .then(|| district.checked())
        .transpose()?;
    let package = district.read(|store| {
        let mut replica = Replica::new(store.plan()?.clone(), store.lineages()?);
        if !packing.with_holders {
            replica = replica.without_holders();
        }
        if !packing.sirens.is_empty() {
            replica = replica.only_sirens(&packing.sirens)?;
        }
        let mut journal = store.shared_facts()?;
        if let Some(checked) = &checked {
            keep_entries_of_sirens(&mut journal, &replica, &checked.proofs.journal);
        }
        let part = checked
            .as_ref()
            .map(|checked| (&replica, &checked.findings));
        excerpt::pack(store, &mut journal, part, &stamp())?;
        let mut attachments = BTreeMap::new();
        for id in replica
            .plan
            .sirens
            .iter()
            .flat_map(|siren| siren.site.attachments.keys())
        {
            attachments.extend(
                store
                    .attachment(id)?
                    .map(|content| (id.to_string(), content)),
            );
        }
        Ok(Package {
            district: store.uid()?,
            replica,
            journal,
            attachments,
        })
    })?;
    files::write(
        target,
        &package
            .write(packing.password.as_deref())
            .map_err(Error::bad_input)?,
    )
}

/// Another siren's read-back goes along if it shows where one of these sirens' controllers went.
fn keep_entries_of_sirens(journal: &mut Vec<SharedFact>, part: &Replica, evidence: &Journal) {
    let mut identities = BTreeSet::new();
    let mut sightings = BTreeSet::new();
    for siren in part.plan.sirens.iter() {
        identities.extend(part.identity(&RecordKey::Siren(siren.id.clone())).names());
        sightings.extend(
            evidence
                .sightings_elsewhere(siren)
                .iter()
                .map(|sighting| &sighting.id),
        );
    }
    for fact in journal.iter_mut() {
        fact.entries.retain(|entry| {
            sightings.contains(&entry.uid)
                || entry
                    .identity
                    .as_ref()
                    .is_some_and(|name| identities.contains(name))
        });
    }
    journal.retain(|fact| !fact.entries.is_empty());
}

/// A package of format 1 names devices by their ids, which mean what they meant in that copy.
fn identify_entries(package: &mut Package<Vec<SharedFact>>) {
    for entry in package
        .journal
        .iter_mut()
        .flat_map(|fact| &mut fact.entries)
    {
        if entry.identity.is_none() {
            entry.identity = package.replica.identity(&entry.device).name();
        }
    }
}

/// A package that has been read and checked.
pub struct Delivery {
    package: Package<Vec<SharedFact>>,
    name: Text,
}

#[derive(Debug, Serialize, TS)]
pub struct MergeSummary {
    pub applied: bool,
    #[serde(flatten)]
    pub tally: Tally,
    /// Programming, test and update records that this copy lacks.
    pub records: usize,
    pub changes: Vec<ChangedRecord>,
    pub conflicts: Vec<DescribedConflict>,
    pub open_conflicts: usize,
}

#[derive(Debug, Serialize, TS)]
pub struct DescribedConflict {
    #[serde(flatten)]
    pub conflict: Conflict,
    pub message: Text,
}

impl Delivery {
    pub fn read(path: &Path, password: Option<&str>) -> Result<Self> {
        let refuse = |cause: Text| Error::bad_input(text!("file-at", path, cause));
        let mut package =
            Package::<Vec<SharedFact>>::read(&files::read(path, package::MAX_BYTES)?, password)
                .map_err(refuse)?;
        let checks = [
            journal::is_readable,
            is_sound::<PracticeRun>,
            is_sound::<HandedOver>,
            is_sound::<BenchFact<false>>,
            is_sound::<BenchFact<true>>,
        ];
        if !package
            .journal
            .iter()
            .all(|fact| checks.iter().all(|check| check(fact)))
        {
            return Err(refuse(text!("package-damaged")));
        }
        identify_entries(&mut package);
        Ok(Self {
            package,
            name: Text::verbatim(path.file_name().unwrap_or_default().display()),
        })
    }

    /// Makes a new copy of the package's district.
    pub fn create(&self, path: &Path) -> Result<OpenDistrict> {
        let Package {
            district, replica, ..
        } = &self.package;
        OpenDistrict::create_with(path, replica.plan.clone(), |transaction| {
            transaction.adopt_identity(district, &replica.lineages)?;
            self.deliver_records(transaction)
        })
    }

    /// Merges as one undoable change, unless a conflict is open or `preview` is set.
    pub fn merge(
        mut self,
        district: &OpenDistrict,
        decisions: &Decisions,
        preview: bool,
    ) -> Result<MergeSummary> {
        let mine = district.read(|store| {
            if store.uid()? != self.package.district {
                return Err(Error::bad_input(text!(
                    "package-other-district",
                    name = self.package.replica.plan.district.name
                ))
                .with_advice(text!("package-other-district-advice")));
            }
            excerpt::admit(store, &mut self.package.journal, &stamp())?;
            for fact in &mut self.package.journal {
                let known: Vec<bool> = fact
                    .entries
                    .iter()
                    .map(|entry| store.has_entry(&entry.uid))
                    .collect::<Result<_, _>>()?;
                fact.entries = mem::take(&mut fact.entries)
                    .into_iter()
                    .zip(known)
                    .filter_map(|(entry, known)| (!known).then_some(entry))
                    .collect();
            }
            Ok(Replica::new(store.plan()?.clone(), store.lineages()?))
        })?;
        let merge = Merge::new(&mine, &self.package.replica, decisions);
        let work = self
            .package
            .journal
            .iter()
            .filter(|fact| journal::is_work(fact));
        let records = work.map(|fact| fact.entries.len()).sum();
        let has_entries = self
            .package
            .journal
            .iter()
            .any(|fact| !fact.entries.is_empty());
        let applied = !preview && merge.open_conflicts() == 0;
        if applied && (has_entries || !merge.is_empty()) {
            for entry in self
                .package
                .journal
                .iter_mut()
                .flat_map(|fact| &mut fact.entries)
            {
                entry.device = merge
                    .their_keys
                    .get(&entry.device)
                    .unwrap_or(&entry.device)
                    .clone();
            }
            district.read(|store| backups::make(store, Reason::Merge))?;
            district.write(|transaction| {
                if !transaction.plan().changes_to(&mine.plan).is_empty() {
                    return Err(Error::refused(text!("merge-moved-on")));
                }
                transaction.merge(&text!("change-merged", source = self.name), &merge)?;
                self.deliver_records(transaction)
            })?;
        }
        Ok(MergeSummary {
            applied,
            tally: Tally::of(&merge.changes),
            records,
            changes: merge
                .changes
                .iter()
                .take(LISTED)
                .filter_map(ChangedRecord::of)
                .collect(),
            open_conflicts: merge.open_conflicts(),
            conflicts: merge
                .conflicts
                .into_iter()
                .map(|conflict| DescribedConflict {
                    message: conflict.text(),
                    conflict,
                })
                .collect(),
        })
    }

    fn deliver_records(&self, transaction: &mut Transaction<'_>) -> Result<()> {
        self.package
            .journal
            .iter()
            .filter(|fact| !fact.entries.is_empty())
            .try_for_each(|fact| transaction.receive_fact(fact))?;
        Ok(self
            .package
            .attachments
            .iter()
            .try_for_each(|(id, content)| transaction.receive_attachment(id, content))?)
    }
}

/// A fact that cannot be read must not get into the file, where it would stay for good.
fn is_sound<F: Fact>(fact: &SharedFact) -> bool {
    fact.kind != F::KIND || serde_json::from_str::<F>(&fact.body).is_ok()
}
