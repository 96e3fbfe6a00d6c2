//! An open district. Every job builds on it, so it depends on none of them.

pub(crate) mod backups;
pub(crate) mod bookmarks;
mod check;
mod repairs;
pub(crate) mod surroundings;

use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use alarmwart_core::plan::{self, Plan, RecordChange};
use alarmwart_core::rules::settle_waivers;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Key, Meanwhile, Stamp, Store, Transaction, UndoState};
use serde::Serialize;
use ts_rs::TS;

use self::backups::Reason;
use self::backups::sweeps::Reach;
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
    /// How many of each the plan has.
    pub sirens: usize,
    pub pagers: usize,
    pub read_only: bool,
    /// Grows with every write to the file, by whichever program.
    pub revision: u64,
    pub is_protected: bool,
    /// What other programs did when they last wrote to the file.
    pub meanwhile: Option<Meanwhile>,
    /// Why the last backup that was due was not made.
    pub backup_failure: Option<Text>,
    #[serde(flatten)]
    pub undo: UndoState,
}

impl OpenDistrict {
    pub fn open(path: &Path, access: Access) -> Result<Self> {
        let store = backups::open_store(path, access)?;
        if access == Access::ReadWrite && store.key().is_some() {
            // Setting the password again says what is in the way.
            let _ = surroundings::protect(&store, store.key(), Reach::Protected);
        }
        Ok(Self::of(store))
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
        Self::create_with_key(path, None, plan, fill)
    }

    pub(crate) fn create_with_key(
        path: &Path,
        key: Option<&Key>,
        mut plan: Plan,
        fill: impl FnOnce(&mut Transaction<'_>) -> Result<()>,
    ) -> Result<Self> {
        settle_waivers(&mut plan);
        Store::create_with_key(path, key, plan, &stamp(), fill).map(Self::of)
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
            sirens: store.plan()?.sirens.len(),
            pagers: store.plan()?.pagers.len(),
            path: store.path().to_owned(),
            read_only: store.is_read_only(),
            is_protected: store.key().is_some(),
            meanwhile: store.meanwhile().cloned(),
            backup_failure: backups::failure(),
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
        self.transact(backups::is_large_deletion, work)
    }

    /// Like [`write`](Self::write), for changes that come from a file.
    pub(crate) fn import<T>(
        &self,
        work: impl FnOnce(&mut Transaction<'_>) -> Result<T>,
    ) -> Result<T> {
        self.transact(backups::is_large_import, work)
    }

    /// An edit that `is_large` gets a backup of its own.
    fn transact<T>(
        &self,
        is_large: fn(&[RecordChange]) -> bool,
        work: impl FnOnce(&mut Transaction<'_>) -> Result<T>,
    ) -> Result<T> {
        let store = &mut self.lock().store;
        let is_backed_up = backups::before_write(store);
        let (uid, path) = (store.uid()?, store.path().to_owned());
        let (reason, backup) = (Reason::LargeChange, OnceCell::new());
        let back_up = |changes: &[RecordChange]| {
            if !is_backed_up && is_large(changes) {
                backup.get_or_init(|| backups::begin(&uid, &path, reason));
            }
        };
        let outcome = store.transact_announcing(&stamp(), &back_up, |transaction| {
            let before = transaction.plan().clone();
            let outcome = work(transaction)?;
            journal::note_changed_labels(transaction, &before)?;
            Ok(outcome)
        });
        if let Some(begun) = backup.into_inner() {
            backups::note_outcome(
                begun.and_then(|backup| backups::complete(store, &backup, reason)),
            );
        }
        outcome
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
