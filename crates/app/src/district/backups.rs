//! Automatic backups. They are ordinary district files in the user's data folder, so that a district stays one file.

use std::cmp::Reverse;
use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::types::{Moment, Note};
use alarmwart_core::{coded_enum, text};
use alarmwart_store::{Access, Stamp, Store};
use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use crate::{Error, Result, clock, files, settings};

/// Of each reason.
const KEPT: usize = 10;
const ROUTINE_INTERVAL_S: i64 = 3600;

coded_enum! {
    #[ts(rename = "BackupReason")]
    pub enum Reason as "backup-reason" { Routine = "routine", Merge = "merge", Migration = "migration", Restore = "restore" }
}

#[derive(Debug, Serialize, TS)]
pub struct Backup {
    pub path: PathBuf,
    pub reason: Reason,
    pub at: Moment,
}

/// The backups of the district at `path`, newest first, whether it still opens or not.
pub fn list(path: &Path) -> Vec<Backup> {
    let describe = |path: PathBuf| {
        let (reason, at) = path
            .file_name()?
            .to_str()?
            .strip_suffix(".alarmwart")?
            .split_once('-')?;
        Some(Backup {
            reason: reason.parse().ok()?,
            at: Moment(Timestamp::from_microsecond(at.parse().ok()?).ok()?),
            path,
        })
    };
    let mut backups: Vec<Backup> = files::newest_first(&folder(path), "")
        .into_iter()
        .filter_map(describe)
        .collect();
    backups.sort_by_key(|backup| Reverse(backup.at));
    backups
}

pub(crate) fn make(store: &Store, reason: Reason) -> Result<()> {
    store.copy_to(&target(store.path(), reason))?;
    files::keep_newest(&folder(store.path()), reason.code(), KEPT);
    Ok(())
}

pub(crate) fn before_opening(path: &Path) -> Result<()> {
    Ok(Store::copy_if_outdated(path, || {
        target(path, Reason::Migration)
    })?)
}

/// Work goes on where no backup can be made.
pub(crate) fn before_write(store: &Store) {
    let is_recent = |backup: &Backup| {
        (clock::now().0.as_second() - backup.at.0.as_second()).abs() < ROUTINE_INTERVAL_S
    };
    if !store.is_read_only()
        && !list(store.path()).first().is_some_and(is_recent)
        && let Err(error) = make(store, Reason::Routine)
    {
        tracing::warn!(?error, "no backup was made");
    }
}

/// A backup that the name cannot be erased from is deleted.
pub(crate) fn after_erasing(store: &mut Store, holder: &Note, stamp: &Stamp) -> Result<()> {
    for Backup { path, .. } in list(store.path()) {
        let erased = Store::open(&path, Access::ReadWrite).and_then(|mut backup| {
            backup.transact(stamp, |transaction| transaction.erase_holder(holder))
        });
        if erased.is_err() {
            fs::remove_file(&path).map_err(|error| {
                Error::bad_input(text!("file-unwritable", path, detail = error.to_string()))
            })?;
        }
    }
    Ok(())
}

pub(crate) fn target(district: &Path, reason: Reason) -> PathBuf {
    let folder = folder(district);
    // If this fails, so does the copy, which says why.
    let _ = files::create_private_folder(&folder);
    folder.join(format!(
        "{reason}-{}.alarmwart",
        clock::now().0.as_microsecond()
    ))
}

fn folder(district: &Path) -> PathBuf {
    let parent = std::path::absolute(district)
        .ok()
        .and_then(|path| path.parent()?.canonicalize().ok())
        .unwrap_or_default();
    let place = crc32fast::hash(parent.as_os_str().as_encoded_bytes());
    settings::home().join("backups").join(format!(
        "{}-{place:08x}",
        district.file_name().unwrap_or_default().display()
    ))
}
