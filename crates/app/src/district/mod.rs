//! An open district. Every job builds on it, so it depends on none of them.

pub(crate) mod backups;
mod check;
mod repairs;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use alarmwart_core::plan::{self, Plan, RecordChange};
use alarmwart_core::rules::settle_waivers;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Stamp, Store, Transaction, UndoState};
use serde::Serialize;
use ts_rs::TS;

use self::check::Check;
pub use self::check::Checked;
pub(crate) use self::repairs::Repairs;
use crate::journal;
use crate::{Result, settings};

/// Cheap to clone, and shared between threads. It is locked only within a call, never across serial
/// I/O.
#[derive(Clone)]
pub struct OpenDistrict(Arc<Mutex<Open>>);

struct Open {
    store: Store,
    /// The newest check that was asked for. It may still be running.
    check: Option<Arc<Check>>,
    last_checked: Option<Arc<Checked>>,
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
        Self(Arc::new(Mutex::new(Open {
            store,
            check: None,
            last_checked: None,
        })))
    }

    /// The plan as it is in the file now.
    pub fn plan(&self) -> Result<Plan> {
        Ok(self.lock().store.plan()?.clone())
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
    pub(crate) fn change(
        &self,
        label: &Text,
        edit: impl FnOnce(&mut Plan) -> Result<()>,
    ) -> Result<Vec<RecordChange>> {
        self.write(|transaction| {
            let mut plan = transaction.plan().clone();
            edit(&mut plan)?;
            plan.drop_abandoned_profiles(transaction.plan());
            settle_waivers(&mut plan);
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
    pub(crate) fn write<T>(
        &self,
        work: impl FnOnce(&mut Transaction<'_>) -> Result<T>,
    ) -> Result<T> {
        let store = &mut self.lock().store;
        backups::before_write(store);
        store.transact(&stamp(), |transaction| {
            let before = transaction.plan().clone();
            let outcome = work(transaction)?;
            journal::note_changed_labels(transaction, &before)?;
            Ok(outcome)
        })
    }

    /// A transaction rolls back when it is dropped, so a panic leaves the store sound.
    fn lock(&self) -> MutexGuard<'_, Open> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// This user, now.
pub(crate) fn stamp() -> Stamp {
    Stamp {
        who: settings::user_name(),
        at: crate::clock::now(),
    }
}
