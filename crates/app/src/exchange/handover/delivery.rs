//! Makes a new copy from a package, or merges the package into a copy.

use std::io::BufReader;
use std::mem;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use alarmwart_core::merge::{Conflict, Decisions, Merge};
use alarmwart_core::plan::{ErasedText, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_exchange::package::{Arrivals, Package};
use alarmwart_store::{Fact, Position, SharedFact, Store, Transaction};
use jiff::tz::TimeZone;
use serde::Serialize;
use ts_rs::TS;

use super::Progress;
use super::erased::ErasedTexts;
use super::ledger::Handover;
use crate::commissioning::radio::BenchFact;
use crate::district::backups::{self, Reason};
use crate::district::stamp;
use crate::exchange::plan_file::Tally;
use crate::history::{ChangedRecord, protection};
use crate::journal::{self, PracticeRun, partial_copy};
use crate::pagers::work_list::{HandedDevice, HandedOver};
use crate::{Error, Job, OpenDistrict, Result, files};

/// How many changes a summary lists.
const LISTED: usize = 1000;
/// One for each kind of fact. A fact that cannot be read must not get into the file, where it
/// would stay for good.
const FACT_CHECKS: &[fn(&SharedFact) -> bool] = &[
    journal::is_readable,
    is_sound::<PracticeRun>,
    is_sound::<HandedOver>,
    is_sound::<HandedDevice>,
    is_sound::<BenchFact<false>>,
    is_sound::<BenchFact<true>>,
];

/// A package that has been read and checked as far as its attachments. Those pass from the
/// package into the district file one at a time, within the transaction that merges it.
pub struct Delivery {
    package: Package<Vec<SharedFact>>,
    attachment_ids: Vec<String>,
    /// `None` once they have been taken.
    arrivals: Mutex<Option<Arrivals<'static>>>,
    path: PathBuf,
    password: Option<String>,
    job: Job<Progress>,
}

#[derive(Debug, Serialize, TS)]
pub struct MergeSummary {
    pub applied: bool,
    #[serde(flatten)]
    pub tally: Tally,
    /// The journal's entries that this copy lacks.
    pub records: usize,
    /// The photos and documents that this copy lacks.
    pub attachments: usize,
    pub changes: Vec<ChangedRecord>,
    pub conflicts: Vec<DescribedConflict>,
    pub open_conflicts: usize,
}

#[derive(Debug, Serialize, TS)]
pub struct DescribedConflict {
    #[serde(flatten)]
    pub conflict: Conflict,
    /// With who changed each side, and when.
    pub message: Text,
    /// Without that.
    pub what: Text,
}

impl Delivery {
    pub fn read(path: &Path, password: Option<&str>) -> Result<Self> {
        let (mut package, arrivals) = open(path, password)?;
        for fact in &package.journal {
            if !FACT_CHECKS.iter().all(|check| check(fact)) {
                return Err(Error::in_file(path, text!("package-damaged")));
            }
        }
        identify_entries(&mut package);
        Ok(Self {
            package,
            attachment_ids: arrivals.ids().map(str::to_owned).collect(),
            arrivals: Mutex::new(Some(arrivals)),
            path: path.to_owned(),
            password: password.map(str::to_owned),
            job: Job::silent(),
        })
    }

    /// Reports progress to `job`. If that is cancelled, nothing is stored.
    #[must_use]
    pub fn watched_by(self, job: Job<Progress>) -> Self {
        Self { job, ..self }
    }

    /// Reads the attachments too, which a preview alone does not.
    pub fn check_attachments(&self) -> Result<()> {
        self.for_each_attachment(|_, _| Ok(()))
    }

    /// Makes a new copy of the package's district.
    pub fn create(&self, path: &Path) -> Result<OpenDistrict> {
        self.create_protected(path, None)
    }

    /// Like [`create`](Self::create). With a password, the copy is protected from its first byte.
    pub fn create_protected(&self, path: &Path, password: Option<&str>) -> Result<OpenDistrict> {
        let (replica, key) = (
            &self.package.replica,
            password.map(protection::new_key).transpose()?,
        );
        let district = OpenDistrict::create_with_key(
            path,
            key.as_ref(),
            replica.plan.clone(),
            |transaction| {
                transaction.adopt_identity(&self.package.district, &replica.lineages)?;
                self.deliver(transaction)
            },
        )?;
        note_arrival(&district, Position::default())?;
        Ok(district)
    }

    /// Merges as one undoable change, unless a conflict is open or `preview` is set.
    pub fn merge(
        mut self,
        district: &OpenDistrict,
        decisions: &Decisions,
        preview: bool,
    ) -> Result<MergeSummary> {
        let (mine, erased) = district.read(|store| {
            self.check_district(store)?;
            partial_copy::admit(store, &mut self.package.journal, &stamp())?;
            self.drop_known(store)?;
            Ok((store.replica()?, store.erased_texts()?))
        })?;
        let merge = Merge::new(&mine, &self.package.replica, decisions);
        let applied = !preview && merge.open_conflicts() == 0;
        let summary = self.summary(&merge, erased, applied)?;
        let mut facts = self.package.journal.iter();
        let brings_entries = facts.any(|fact| !fact.entries.is_empty());
        let brings_news = !merge.is_empty() || brings_entries || summary.attachments > 0;
        if summary.applied && brings_news {
            self.follow_renames(&merge);
            let before = district.read(|store| {
                backups::make(store, Reason::Merge)?;
                Ok(store.position())
            })?;
            district.write(|transaction| {
                if !transaction.plan().changes_to(&mine.plan).is_empty() {
                    return Err(Error::refused(text!("merge-moved-on")));
                }
                let source = Path::new(self.path.file_name().unwrap_or_default());
                transaction.merge(&text!("change-merged", source), &merge)?;
                self.deliver(transaction)?;
                Ok(transaction.erase_again()?)
            })?;
            note_arrival(district, before)?;
        } else if summary.applied {
            self.check_attachments()?;
        }
        Ok(summary)
    }

    fn check_district(&self, store: &Store) -> Result<()> {
        if store.uid()? == self.package.district {
            return Ok(());
        }
        let name = &self.package.replica.plan.district.name;
        Err(Error::bad_input(text!("package-other-district", name))
            .with_advice(text!("package-other-district-advice")))
    }

    /// Leaves only the entries and attachments that are new to `store`.
    fn drop_known(&mut self, store: &Store) -> Result<()> {
        for fact in &mut self.package.journal {
            for entry in mem::take(&mut fact.entries) {
                if !store.has_entry(&entry.uid)? {
                    fact.entries.push(entry);
                }
            }
        }
        for id in mem::take(&mut self.attachment_ids) {
            if !store.has_attachment(&id)? && !store.is_erased(&id)? {
                self.attachment_ids.push(id);
            }
        }
        Ok(())
    }

    fn summary(
        &self,
        merge: &Merge,
        erased: Vec<(RecordKey, ErasedText)>,
        applied: bool,
    ) -> Result<MergeSummary> {
        let erased = ErasedTexts::new(erased, merge);
        let changes = erased.take_out_of(&merge.changes)?;
        let zone = TimeZone::system();
        let mut conflicts = Vec::new();
        for mut conflict in merge.conflicts.iter().cloned() {
            for text in erased.of(&conflict.record) {
                conflict.erase(text);
            }
            conflicts.push(DescribedConflict {
                message: conflict.text_in(&zone),
                what: conflict.text(),
                conflict,
            });
        }
        let facts = self
            .package
            .journal
            .iter()
            .filter(|fact| journal::is_work(fact));
        let listed = changes.iter().take(LISTED);
        Ok(MergeSummary {
            applied,
            tally: Tally::of(&changes),
            records: facts.map(|fact| fact.entries.len()).sum(),
            attachments: self.attachment_ids.len(),
            changes: listed.filter_map(ChangedRecord::of).collect(),
            conflicts,
            open_conflicts: merge.open_conflicts(),
        })
    }

    /// Gives the package's entries the ids that their devices have after the merge.
    fn follow_renames(&mut self, merge: &Merge) {
        for fact in &mut self.package.journal {
            for entry in &mut fact.entries {
                if let Some(key) = merge.their_keys.get(&entry.device) {
                    entry.device = key.clone();
                }
            }
        }
    }

    /// Stores everything but the plan and its lineages.
    fn deliver(&self, transaction: &mut Transaction<'_>) -> Result<()> {
        transaction.receive_authors(&self.package.replica.authors)?;
        for fact in &self.package.journal {
            transaction.receive_fact(fact)?;
        }
        // An entry whose id is out of date still finds its device by its identity.
        transaction.relabel_journal()?;
        self.for_each_attachment(|id, content| Ok(transaction.receive_attachment(id, content)?))
    }

    fn for_each_attachment(
        &self,
        mut receive: impl FnMut(&str, &[u8]) -> Result<()>,
    ) -> Result<()> {
        let mut arrivals = self.take_arrivals()?;
        let total = arrivals.ids().count();
        let mut done = 0;
        while let Some((id, content)) = arrivals
            .next_attachment()
            .map_err(|cause| Error::in_file(&self.path, cause))?
        {
            self.job.go_on()?;
            receive(&id, &content)?;
            done += 1;
            self.job.announce(Progress { done, total });
        }
        self.job.go_on()
    }

    /// The package is opened anew for a second use.
    fn take_arrivals(&self) -> Result<Arrivals<'static>> {
        let mut unread = self.arrivals.lock().unwrap_or_else(PoisonError::into_inner);
        match unread.take() {
            Some(arrivals) => Ok(arrivals),
            None => Ok(open(&self.path, self.password.as_deref())?.1),
        }
    }
}

/// What a package has brought is no work that this copy would have to hand over.
fn note_arrival(district: &OpenDistrict, after: Position) -> Result<()> {
    let (until, sirens) = (district.read(|store| Ok(store.position()))?, Vec::new());
    Handover {
        after,
        until,
        sirens,
        lacks_holders: false,
        kept_columns: None,
    }
    .note(district);
    Ok(())
}

fn open(
    path: &Path,
    password: Option<&str>,
) -> Result<(Package<Vec<SharedFact>>, Arrivals<'static>)> {
    let input = BufReader::with_capacity(1 << 16, files::open(path)?);
    Package::open(input, password).map_err(|cause| Error::in_file(path, cause))
}

/// A package of format 1 names devices by their ids, which mean what they meant in that copy.
fn identify_entries(package: &mut Package<Vec<SharedFact>>) {
    for fact in &mut package.journal {
        for entry in &mut fact.entries {
            if entry.identity.is_none() {
                entry.identity = package.replica.identity(&entry.device).name();
            }
        }
    }
}

fn is_sound<F: Fact>(fact: &SharedFact) -> bool {
    fact.kind != F::KIND || serde_json::from_str::<F>(&fact.body).is_ok()
}
