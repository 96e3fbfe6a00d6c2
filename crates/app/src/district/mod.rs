//! An open district. Every job builds on it, so it depends on none of them.

pub(crate) mod backups;
mod proofs;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use alarmwart_core::plan::{self, Plan, RecordChange};
use alarmwart_core::proof::Journal;
use alarmwart_core::rules::{Checker, Evidence, Findings, settle_waivers};
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Stamp, Store, Transaction, UndoState};
use serde::Serialize;
use ts_rs::TS;

use self::proofs::Proofs;
use crate::journal;
use crate::{Result, settings};

/// Cheap to clone, and shared between threads. It is locked only within a call, never across serial
/// I/O.
#[derive(Clone)]
pub struct OpenDistrict(Arc<Open>);

/// Two locks, so that the store stays free while the rules run. Whoever needs both takes `checks`
/// first.
struct Open {
    store: Mutex<Store>,
    checks: Mutex<Checks>,
}

/// The last check, and what of it spares the next one work.
#[derive(Default)]
struct Checks {
    checker: Checker,
    journal: Option<(journal::Stored, Arc<Journal>)>,
    checked: Option<Arc<Checked>>,
}

impl Checks {
    fn journal(&mut self, stored: journal::Stored) -> Arc<Journal> {
        if let Some((known, journal)) = &self.journal
            && known.is_same(&stored)
        {
            return Arc::clone(journal);
        }
        let journal = Arc::new(stored.to_journal());
        self.journal = Some((stored, Arc::clone(&journal)));
        journal
    }
}

/// A plan with its findings.
#[derive(Debug)]
pub struct Checked {
    pub revision: u64,
    pub plan: Plan,
    pub findings: Findings,
    pub(crate) proofs: Proofs,
    /// What the rules were told beside the plan.
    pub(crate) evidence: Evidence,
}

/// What the window's frame shows.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "DistrictStatus")]
pub struct Status {
    pub path: PathBuf,
    pub district: plan::District,
    pub read_only: bool,
    /// Grows with every write to the file, by whichever program.
    pub revision: u64,
    #[serde(flatten)]
    pub undo: UndoState,
}

impl OpenDistrict {
    pub fn open(path: &Path, access: Access) -> Result<Self> {
        backups::open_store(path, access).map(Self::of)
    }

    /// Makes a new file, and never overwrites one.
    pub fn create(path: &Path, plan: Plan) -> Result<Self> {
        Self::create_with(path, plan, |_| Ok(()))
    }

    pub(crate) fn create_with(
        path: &Path,
        mut plan: Plan,
        fill: impl FnOnce(&mut Transaction<'_>) -> Result<()>,
    ) -> Result<Self> {
        settle_waivers(&mut plan);
        Store::create(path, plan, &stamp(), fill).map(Self::of)
    }

    fn of(store: Store) -> Self {
        Self(Arc::new(Open {
            store: Mutex::new(store),
            checks: Mutex::default(),
        }))
    }

    /// The plan as it is in the file now.
    pub fn plan(&self) -> Result<Plan> {
        Ok(self.store().plan()?.clone())
    }

    /// The plan with its findings. The rules run once per revision.
    pub fn checked(&self) -> Result<Arc<Checked>> {
        let checks = &mut *lock(&self.0.checks);
        let mut store = self.store();
        let revision = store.revision()?;
        if let Some(checked) = checks
            .checked
            .clone()
            .filter(|checked| checked.revision == revision)
        {
            return Ok(checked);
        }
        let plan = store.plan()?.clone();
        let stored = journal::Stored::read(&mut store)?;
        drop(store);
        let journal = checks.journal(stored);
        let earlier = checks.checked.as_ref().map(|checked| &checked.proofs);
        let proofs = Proofs::new(journal, &plan, earlier);
        let evidence = Evidence {
            confirmed: proofs.proven().cloned().collect(),
        };
        let findings = checks
            .checker
            .set_today(crate::clock::today())
            .check(&plan, &evidence);
        let checked = Arc::new(Checked {
            revision,
            plan,
            findings,
            proofs,
            evidence,
        });
        checks.checked = Some(Arc::clone(&checked));
        Ok(checked)
    }

    /// The evidence about all sirens, without running the rules.
    pub(crate) fn journal(&self) -> Result<Arc<Journal>> {
        let checks = &mut *lock(&self.0.checks);
        let stored = journal::Stored::read(&mut self.store())?;
        Ok(checks.journal(stored))
    }

    /// Starts on [`checked`](Self::checked) for a caller that is about to ask, and who then meets
    /// any error too.
    pub fn check_ahead(&self) {
        let district = self.clone();
        drop(std::thread::Builder::new().spawn(move || district.checked()));
    }

    pub fn status(&self) -> Result<Status> {
        let store = &mut *self.store();
        Ok(Status {
            revision: store.revision()?,
            district: store.plan()?.district.clone(),
            path: store.path().to_owned(),
            read_only: store.is_read_only(),
            undo: store.undo_state()?,
        })
    }

    /// Edits the plan as one step that can be undone, and returns what changed.
    pub(crate) fn change(
        &self,
        label: &Text,
        edit: impl FnOnce(&mut Plan) -> Result<()>,
    ) -> Result<Vec<RecordChange>> {
        self.write(|transaction| {
            let mut plan = transaction.plan().clone();
            edit(&mut plan)?;
            settle_waivers(&mut plan);
            let changes = transaction.plan().changes_to(&plan);
            transaction.change(label, &changes)?;
            Ok(changes)
        })
    }

    /// For the history, the journal and attachments. `work` must not call back into this district.
    pub(crate) fn read<T>(&self, work: impl FnOnce(&mut Store) -> Result<T>) -> Result<T> {
        work(&mut self.store())
    }

    /// One transaction. `work` must not call back into this district.
    pub(crate) fn write<T>(
        &self,
        work: impl FnOnce(&mut Transaction<'_>) -> Result<T>,
    ) -> Result<T> {
        let store = &mut *self.store();
        backups::before_write(store);
        store.transact(&stamp(), |transaction| {
            let before = transaction.plan().clone();
            let outcome = work(transaction)?;
            journal::note_former_labels(transaction, &before)?;
            Ok(outcome)
        })
    }

    fn store(&self) -> MutexGuard<'_, Store> {
        lock(&self.0.store)
    }
}

/// A transaction rolls back when it is dropped, so a panic leaves the store sound.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// This user, now.
pub(crate) fn stamp() -> Stamp {
    Stamp {
        who: settings::user_name(),
        at: crate::clock::now(),
    }
}
