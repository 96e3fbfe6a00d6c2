//! An open district.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use alarmwart_core::plan::{self, Plan, RecordChange};
use alarmwart_core::rules::{Checker, Findings};
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Stamp, Store, Transaction, UndoState};
use serde::Serialize;
use ts_rs::TS;

use crate::{Result, backups, evidence, settings};

/// Cheap to clone, and shared between threads. It is locked only within a call, never across serial I/O.
#[derive(Clone)]
pub struct District(Arc<Mutex<Open>>);

struct Open {
    store: Store,
    checker: Checker,
    checked: Option<Arc<Checked>>,
}

/// A plan with its findings.
#[derive(Debug)]
pub struct Checked {
    pub revision: u64,
    pub plan: Plan,
    pub findings: Findings,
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

impl District {
    pub fn open(path: &Path, access: Access) -> Result<Self> {
        backups::before_opening(path)?;
        Ok(Self::of(Store::open(path, access)?))
    }

    /// Makes a new file, and never overwrites one.
    pub fn create(path: &Path, plan: Plan) -> Result<Self> {
        Self::create_with(path, plan, |_| Ok(()))
    }

    pub(crate) fn create_with(
        path: &Path,
        plan: Plan,
        fill: impl FnOnce(&mut Transaction<'_>) -> Result<()>,
    ) -> Result<Self> {
        Store::create(path, plan, &stamp(), fill).map(Self::of)
    }

    fn of(store: Store) -> Self {
        Self(Arc::new(Mutex::new(Open { store, checker: Checker::default(), checked: None })))
    }

    /// The plan as it is in the file now.
    pub fn plan(&self) -> Result<Plan> {
        Ok(self.lock().store.plan()?.clone())
    }

    /// The plan with its findings. The rules run once per revision.
    pub fn checked(&self) -> Result<Arc<Checked>> {
        let open = &mut *self.lock();
        let revision = open.store.revision()?;
        if let Some(checked) = open.checked.clone().filter(|checked| checked.revision == revision) {
            return Ok(checked);
        }
        let plan = open.store.plan()?.clone();
        let findings = open.checker.check(&plan, &evidence::gather(&mut open.store, &plan)?);
        Ok(Arc::clone(open.checked.insert(Arc::new(Checked { revision, plan, findings }))))
    }

    pub fn status(&self) -> Result<Status> {
        let store = &mut self.lock().store;
        Ok(Status {
            revision: store.revision()?,
            district: store.plan()?.district.clone(),
            path: store.path().to_owned(),
            read_only: store.is_read_only(),
            undo: store.undo_state()?,
        })
    }

    /// Edits the plan as one step that can be undone, and returns what changed.
    pub(crate) fn change(&self, label: &Text, edit: impl FnOnce(&mut Plan) -> Result<()>) -> Result<Vec<RecordChange>> {
        self.write(|transaction| {
            let mut plan = transaction.plan().clone();
            edit(&mut plan)?;
            let changes = transaction.plan().changes_to(&plan);
            transaction.change(label, &changes)?;
            Ok(changes)
        })
    }

    /// For the history, the journal and attachments. `work` must not call back into this district.
    pub(crate) fn read<T>(&self, work: impl FnOnce(&mut Store) -> Result<T>) -> Result<T> {
        work(&mut self.lock().store)
    }

    /// One transaction. `work` must not call back into this district.
    pub(crate) fn write<T>(&self, work: impl FnOnce(&mut Transaction<'_>) -> Result<T>) -> Result<T> {
        let store = &mut self.lock().store;
        backups::before_write(store);
        store.transact(&stamp(), work)
    }

    fn lock(&self) -> MutexGuard<'_, Open> {
        // A transaction rolls back when it is dropped, so a panic leaves the store sound.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// This user, now.
pub(crate) fn stamp() -> Stamp {
    Stamp { who: settings::user_name(), at: crate::clock::now() }
}
