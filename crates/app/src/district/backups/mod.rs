//! Automatic backups.
//!
//! They lie in the user's data folder, so that a district stays one file. Each is a district file
//! without the contents of its attachments. Those never change, so all backups share one copy of
//! each, and a further backup of a district with gigabytes of photos costs a few megabytes.

pub(crate) mod folders;
mod shelf;
pub(crate) mod sweeps;

use std::cmp::Reverse;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use alarmwart_core::plan::RecordChange;
use alarmwart_core::text::Text;
use alarmwart_core::types::Moment;
use alarmwart_core::{coded_enum, text};
use alarmwart_store::{Access, AttachmentInfo, Store, StoreError};
use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use self::shelf::{Pool, Shelf};
use super::stamp;
use crate::{Error, Result, clock, files};

/// Of each reason.
const KEPT: usize = 10;
const ROUTINE_INTERVAL_S: i64 = 3600;
/// A deletion or an import of this many records gets a backup of its own.
const LARGE: usize = 10;

/// Why the last backup that was due could not be made.
static FAILURE: Mutex<Option<Text>> = Mutex::new(None);

coded_enum! {
    #[ts(rename = "BackupReason")]
    pub enum Reason as "backup-reason" {
        Routine = "routine",
        Merge = "merge",
        Migration = "migration",
        Restore = "restore",
        LargeChange = "large",
        Erasure = "erasure",
    }
}

#[derive(Debug, Serialize, TS)]
pub struct Backup {
    pub path: PathBuf,
    pub reason: Reason,
    pub at: Moment,
    pub in_second_folder: bool,
}

/// The backups of the district at `path`, newest first, whether it still opens or not.
pub fn list(path: &Path) -> Vec<Backup> {
    let uid = Store::peek_uid(path);
    let mut backups = Vec::new();
    for shelf in Shelf::reachable() {
        if let Some(uid) = &uid {
            backups.extend(in_folders(&shelf, &shelf.folders_following(uid, path)));
            backups.extend(of_release_1(&shelf, uid, path));
        } else {
            backups.extend(in_folders(&shelf, &shelf.folders_at(path)));
            backups.extend(in_folders(&shelf, &[shelf.folder_of_release_1(path)]));
        }
    }
    newest_first(backups)
}

/// Within a folder the order of making counts, and between folders the time.
fn newest_first(backups: Vec<Backup>) -> Vec<Backup> {
    let mut ranked = Vec::<(Moment, Backup)>::new();
    for backup in backups {
        let before = ranked
            .last()
            .filter(|(_, last)| last.path.parent() == backup.path.parent());
        ranked.push((
            before.map_or(backup.at, |(rank, _)| backup.at.max(*rank)),
            backup,
        ));
    }
    ranked.sort_by_key(|(rank, backup)| (*rank, Reverse(backup.in_second_folder)));
    ranked.into_iter().rev().map(|(_, backup)| backup).collect()
}

/// Release 1 filed backups by path alone, so each has to be asked whose it is.
fn of_release_1(shelf: &Shelf, uid: &str, path: &Path) -> Vec<Backup> {
    let folder_of_path = shelf.folder_of_release_1(path);
    let mut backups = in_folders(shelf, &shelf.folders_of_release_1());
    backups.retain(|backup| match Store::peek_uid(&backup.path) {
        Some(found) => found == uid,
        None => backup.path.starts_with(&folder_of_path),
    });
    backups
}

fn in_folders(shelf: &Shelf, folders: &[PathBuf]) -> Vec<Backup> {
    let paths = folders
        .iter()
        .flat_map(|folder| shelf::oldest_first(folder));
    paths.filter_map(|path| describe(shelf, path)).collect()
}

fn describe(shelf: &Shelf, path: PathBuf) -> Option<Backup> {
    let stem = path.file_name()?.to_str()?.strip_suffix(".alarmwart")?;
    let (reason, microseconds) = stem.split_once('-')?;
    Some(Backup {
        reason: reason.parse().ok()?,
        at: Moment(Timestamp::from_microsecond(microseconds.parse().ok()?).ok()?),
        in_second_folder: shelf.is_second,
        path,
    })
}

fn file_name(reason: Reason) -> String {
    format!("{reason}-{}.alarmwart", clock::now().0.as_microsecond())
}

pub(crate) fn make(store: &Store, reason: Reason) -> Result<()> {
    complete(store, &begin(&store.uid()?, store.path(), reason)?, reason)
}

/// Backs up now, and fails unless `folder` gets its copy.
pub(crate) fn make_with_second_folder(store: &Store, folder: &Path) -> Result<()> {
    let (shelf, reason) = (Shelf::second_in(folder)?, Reason::Routine);
    let backup = begin(&store.uid()?, store.path(), reason)?;
    shelve(store, &backup, reason, &Shelf::first())?;
    copy_to_shelf(store, &backup, reason, &shelf)
}

/// Copies the district to the first shelf. That works while a transaction has not written yet.
pub(super) fn begin(uid: &str, path: &Path, reason: Reason) -> Result<PathBuf> {
    let backup = Shelf::first()
        .create_folder(uid, path)?
        .join(file_name(reason));
    Store::copy_file_without_attachments(path, &backup)?;
    Ok(backup)
}

/// Work goes on where the second folder cannot be written. The list of backups shows that.
pub(super) fn complete(store: &Store, backup: &Path, reason: Reason) -> Result<()> {
    shelve(store, backup, reason, &Shelf::first())?;
    if let Some(shelf) = Shelf::second()
        && let Err(error) = shelf.and_then(|shelf| copy_to_shelf(store, backup, reason, &shelf))
    {
        tracing::warn!(?error, "the second folder got no backup");
    }
    Ok(())
}

fn copy_to_shelf(store: &Store, backup: &Path, reason: Reason, shelf: &Shelf) -> Result<()> {
    let folder = shelf.create_folder(&store.uid()?, store.path())?;
    let target = folder.join(backup.file_name().unwrap_or_default());
    files::write_with(&target, |output| {
        let copied = io::copy(&mut files::open(backup)?, output);
        copied
            .map(drop)
            .map_err(|error| files::unwritable(&target, &error))
    })?;
    shelve(store, &target, reason, shelf)
}

/// Adds the attachments that a new backup needs, and deletes the backups that it makes needless.
fn shelve(store: &Store, backup: &Path, reason: Reason, shelf: &Shelf) -> Result<()> {
    shelf::note_as_newest(backup)?;
    fill_pool(store, shelf)?;
    let all = in_folders(shelf, &[files::folder_of(backup).to_owned()]);
    for old in all
        .iter()
        .rev()
        .filter(|old| old.reason == reason)
        .skip(KEPT)
    {
        // One that cannot be deleted stays.
        let _ = files::remove(&old.path);
    }
    Ok(())
}

fn fill_pool(store: &Store, shelf: &Shelf) -> Result<()> {
    let pool = shelf.pool(&store.uid()?);
    for info in store.attachment_infos()? {
        if pool.has(&info, store.key()) {
            continue;
        }
        // One damaged photo must not cost the district its backups.
        match attachment(store, &info.id) {
            Ok(Some(content)) => pool.put(&info, &content, store.key())?,
            Ok(None) => {}
            Err(error) => tracing::warn!(?error, "an attachment was not backed up"),
        }
    }
    Ok(())
}

/// Opens a district, with a backup first if that migrates it.
pub(crate) fn open_store(path: &Path, access: Access) -> Result<Store> {
    if access == Access::ReadWrite {
        before_migration(path).map_err(|error| about_file(error, path))?;
    }
    Store::open(path, access).map_err(|error| about_file(error, path))
}

/// Says which file it was, so that the window can offer that file's backups. A file that is beyond
/// recognition, at a path that has backups, is a damaged district.
fn about_file(error: StoreError, path: &Path) -> Error {
    let error = match error {
        StoreError::Foreign(_) if !list(path).is_empty() => {
            StoreError::Damaged("header".to_owned())
        }
        error => error,
    };
    let advice = matches!(error, StoreError::Damaged(_)).then(|| advice_on_damage(path));
    let mut error = Error::from(error);
    error.text = error.text.with("path", path);
    error.advice = advice.or(error.advice);
    error
}

/// The way out for a damaged file, which depends on whether it has backups.
pub(crate) fn advice_on_damage(path: &Path) -> Text {
    if list(path).is_empty() {
        return text!("salvage-advice");
    }
    text!("store-damaged-advice")
}

/// The backup before a migration is the file as it was, which the earlier release can still open.
fn before_migration(path: &Path) -> Result<(), StoreError> {
    Store::copy_if_outdated(path, || {
        let (shelf, uid) = (Shelf::first(), Store::peek_uid(path).unwrap_or_default());
        // If this fails, so does the copy, which says why.
        let _ = shelf.create_folder(&uid, path);
        shelf.folder(&uid, path).join(file_name(Reason::Migration))
    })
}

/// Makes a routine backup if one is due, and says whether it has.
pub(super) fn before_write(store: &Store) -> bool {
    !store.is_read_only() && !has_recent_backup(store) && note_outcome(make(store, Reason::Routine))
}

/// Whether an edit deletes so much that it gets a backup of its own.
pub(super) fn is_large_deletion(changes: &[RecordChange]) -> bool {
    let deletions = changes.iter().filter(|change| change.after.is_none());
    deletions.count() >= LARGE
}

/// The same for an import, of which every change counts.
pub(super) fn is_large_import(changes: &[RecordChange]) -> bool {
    changes.len() >= LARGE
}

/// An earlier backup has no mark of a text that it never held. If the file were lost, a merge would
/// bring that text back.
pub(crate) fn after_erasure(store: &Store) {
    note_outcome(make(store, Reason::Erasure));
}

/// Work goes on where no backup can be made, and the user is [told](failure).
pub(super) fn note_outcome(made: Result<()>) -> bool {
    let failure = made.err().map(|error| {
        tracing::warn!(?error, "no backup was made");
        let is_full = error.text.id == "store-disk-full";
        let cause = if is_full {
            text!("backup-disk-full")
        } else {
            error.text
        };
        text!("backup-failed", folder = crate::settings::home(), cause)
    });
    let was_made = failure.is_none();
    *FAILURE.lock().unwrap_or_else(PoisonError::into_inner) = failure;
    was_made
}

/// What the user must be told, if the last backup that was due in this process was not made.
pub fn failure() -> Option<Text> {
    FAILURE
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
        .clone()
}

fn has_recent_backup(store: &Store) -> bool {
    let shelf = Shelf::first();
    let folder = shelf.folder(&store.uid().unwrap_or_default(), store.path());
    let now = clock::now().0.as_second();
    in_folders(&shelf, &[folder])
        .last()
        .is_some_and(|backup| (now - backup.at.0.as_second()).abs() < ROUTINE_INTERVAL_S)
}

/// An attachment of the district. If its file is a backup that was copied into place by hand, the
/// content comes from where the backups keep it.
pub(crate) fn attachment(store: &Store, id: &str) -> Result<Option<Vec<u8>>> {
    if let Some(content) = store.attachment(id)? {
        return Ok(Some(content));
    }
    let Some(info) = store.attachment_info(id)? else {
        return Ok(None);
    };
    Ok(find_in(&pools(store, store.path())?, &info))
}

/// Puts back the attachments that the file lacks or has damaged. Returns how many are lost.
pub(crate) fn restore_attachments(store: &mut Store, backup: &Path) -> Result<usize> {
    let pools = pools(store, backup)?;
    let mut wanted = store.attachment_infos()?;
    wanted.retain(|info| !matches!(store.attachment(&info.id), Ok(Some(_))));
    if wanted.is_empty() {
        return Ok(0);
    }
    store.transact(&stamp(), |transaction| {
        let mut lost = 0;
        for info in &wanted {
            match find_in(&pools, info) {
                Some(content) => transaction.receive_attachment(&info.id, &content)?,
                None => lost += 1,
            }
        }
        Ok(lost)
    })
}

fn pools(store: &Store, backup: &Path) -> Result<Vec<Pool>> {
    let uid = store.uid()?;
    let shelves = Shelf::reachable();
    let on_shelves = shelves.iter().map(|shelf| shelf.pool(&uid));
    Ok(on_shelves.chain(Pool::beside(backup)).collect())
}

fn find_in(pools: &[Pool], info: &AttachmentInfo) -> Option<Vec<u8>> {
    pools.iter().find_map(|pool| pool.get(info))
}
