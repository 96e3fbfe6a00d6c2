//! Automatic backups.
//!
//! They lie in the user's data folder, so that a district stays one file. Each is a district file
//! without the contents of its attachments. Those never change, so all backups share one copy of
//! each, and a further backup of a district with gigabytes of photos costs a few megabytes.

mod shelf;

use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::{fs, io};

use alarmwart_core::types::{Moment, Note};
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

coded_enum! {
    #[ts(rename = "BackupReason")]
    pub enum Reason as "backup-reason" {
        Routine = "routine",
        Merge = "merge",
        Migration = "migration",
        Restore = "restore",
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
    backups.sort_by_key(|backup| Reverse(backup.at));
    backups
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
        .flat_map(|folder| files::newest_first(folder, ""));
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

/// Work goes on where the second folder cannot be written. The list of backups shows that.
pub(crate) fn make(store: &Store, reason: Reason) -> Result<()> {
    let backup = make_on_first_shelf(store, reason)?;
    if let Some(shelf) = Shelf::second()
        && let Err(error) = shelf.and_then(|shelf| copy_to_shelf(store, &backup, reason, &shelf))
    {
        tracing::warn!(?error, "the second folder got no backup");
    }
    Ok(())
}

/// Backs up now, and fails unless `folder` gets its copy.
pub(crate) fn make_with_second_folder(store: &Store, folder: &Path) -> Result<()> {
    let shelf = Shelf::second_in(folder)?;
    let backup = make_on_first_shelf(store, Reason::Routine)?;
    copy_to_shelf(store, &backup, Reason::Routine, &shelf)
}

fn make_on_first_shelf(store: &Store, reason: Reason) -> Result<PathBuf> {
    let shelf = Shelf::first();
    let folder = shelf.create_folder(&store.uid()?, store.path())?;
    let backup = folder.join(file_name(reason));
    store.copy_without_attachments(&backup)?;
    fill_pool(store, &shelf)?;
    files::keep_newest(&folder, reason.code(), KEPT);
    Ok(backup)
}

fn copy_to_shelf(store: &Store, backup: &Path, reason: Reason, shelf: &Shelf) -> Result<()> {
    let folder = shelf.create_folder(&store.uid()?, store.path())?;
    fill_pool(store, shelf)?;
    let target = folder.join(backup.file_name().unwrap_or_default());
    files::write_with(&target, |output| {
        let copied = io::copy(&mut files::open(backup)?, output);
        copied
            .map(drop)
            .map_err(|error| files::unwritable(&target, &error))
    })?;
    files::keep_newest(&folder, reason.code(), KEPT);
    Ok(())
}

fn fill_pool(store: &Store, shelf: &Shelf) -> Result<()> {
    let pool = shelf.pool(&store.uid()?);
    for info in store.attachment_infos()? {
        if pool.has(&info) {
            continue;
        }
        // One damaged photo must not cost the district its backups.
        match attachment(store, &info.id) {
            Ok(Some(content)) => pool.put(&info, &content)?,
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

/// Says which file it was, so that the window can offer that file's backups.
fn about_file(error: StoreError, path: &Path) -> Error {
    let mut error = Error::from(error);
    error.text = error.text.with("path", path);
    error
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

/// Work goes on where no backup can be made.
pub(crate) fn before_write(store: &Store) {
    if !store.is_read_only()
        && !has_recent_backup(store)
        && let Err(error) = make(store, Reason::Routine)
    {
        tracing::warn!(?error, "no backup was made");
    }
}

fn has_recent_backup(store: &Store) -> bool {
    let shelf = Shelf::first();
    let folder = shelf.folder(&store.uid().unwrap_or_default(), store.path());
    let now = clock::now().0.as_second();
    in_folders(&shelf, &[folder])
        .iter()
        .any(|backup| (now - backup.at.0.as_second()).abs() < ROUTINE_INTERVAL_S)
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

/// Erases a name from the backups of every copy of the district, and says in how many places it
/// stood. A damaged backup, from which it cannot be erased, is deleted.
pub(crate) fn erase_holder(store: &Store, holder: &Note) -> Result<usize> {
    let uid = store.uid()?;
    let mut places = 0;
    for shelf in Shelf::reachable() {
        let folders = shelf.all_folders(&uid);
        let mut backups = in_folders(&shelf, &folders);
        backups.extend(of_release_1(&shelf, &uid, store.path()));
        for backup in backups {
            places += erase_or_delete(&backup.path, holder)?;
        }
        // A backup that was interrupted has left a hidden file.
        for leftover in folders
            .iter()
            .flat_map(|folder| files::newest_first(folder, "."))
        {
            let _ = fs::remove_file(leftover);
        }
    }
    if let Some(Err(unreachable)) = Shelf::second() {
        let cause = unreachable.text;
        return Err(Error::refused(text!("erase-second-folder", cause)));
    }
    Ok(places)
}

fn erase_or_delete(path: &Path, holder: &Note) -> Result<usize> {
    let erased = Store::open(path, Access::ReadWrite).and_then(|mut backup| {
        backup.transact(&stamp(), |transaction| transaction.erase_holder(holder))
    });
    match erased {
        Ok(places) => Ok(places),
        Err(StoreError::Damaged(_) | StoreError::Foreign(_)) => {
            fs::remove_file(path).map_err(|error| files::unwritable(path, &error))?;
            Ok(0)
        }
        Err(error) => {
            let cause = Error::from(error).text;
            Err(Error::refused(text!("erase-backup-failed", path, cause)))
        }
    }
}
