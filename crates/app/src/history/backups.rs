//! Lists a district's backups, goes back to one, and chooses a second folder for them.

use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, SharedFact, Store, StoreError};
use serde::Serialize;
use ts_rs::TS;

pub use crate::district::backups::{Backup, Reason, list};
use crate::district::{backups, stamp};
use crate::settings::Settings;
use crate::{Error, OpenDistrict, Result, clock, files};

/// Puts the district back to a backup. What it holds now is backed up first.
pub fn restore(district: &OpenDistrict, backup: &Path) -> Result<()> {
    district.read(|store| restore_into(store, backup).map(drop))
}

/// Like [`restore`], for a file that may be damaged or gone. Returns what the user has to know.
pub fn go_back(path: &Path, backup: &Path) -> Result<Vec<Text>> {
    let mut notes = Vec::new();
    let lost_attachments = match OpenDistrict::open(path, Access::ReadWrite) {
        Ok(district) => district.read(|store| restore_into(store, backup))?,
        Err(_) if can_be_rebuilt(path) => rebuild(path, backup, &mut notes)?,
        Err(error) => return Err(error),
    };
    if lost_attachments > 0 {
        notes.push(text!("backup-attachments-lost", count = lost_attachments));
    }
    Ok(notes)
}

/// Returns how many attachments are lost.
fn restore_into(store: &mut Store, backup: &Path) -> Result<usize> {
    if store.is_read_only() {
        return Err(StoreError::ReadOnly.into());
    }
    let source = open_backup(backup, Some(&store.uid()?))?;
    backups::make(store, Reason::Restore)?;
    if !files::is_same(store.path(), backup) {
        store.restore_from(&source)?;
    }
    backups::restore_attachments(store, backup)
}

/// Anything else at that path is not ours to move aside.
fn can_be_rebuilt(path: &Path) -> bool {
    match Store::open(path, Access::ReadOnly) {
        Err(StoreError::Missing(_) | StoreError::Damaged(_)) => true,
        Err(StoreError::Foreign(_)) => !list(path).is_empty(),
        _ => false,
    }
}

/// Makes a new file from the backup, and keeps the damaged one beside it. Returns how many
/// attachments are lost.
fn rebuild(path: &Path, backup: &Path, notes: &mut Vec<Text>) -> Result<usize> {
    let source = open_backup(backup, Store::peek_uid(path).as_deref())?;
    let folder = tempfile::Builder::new()
        .prefix(".alarmwart-")
        .tempdir_in(files::folder_of(path))
        .map_err(|error| files::unwritable(path, &error))?;
    let unfinished = folder.path().join("district");
    source.copy_to(&unfinished)?;

    let mut store = Store::open(&unfinished, Access::ReadWrite)?;
    let lost_attachments = backups::restore_attachments(&mut store, backup)?;
    let salvaged = Store::salvage_journal(path);
    if salvaged.is_none() {
        notes.push(text!("backup-journal-lost"));
    }
    let journal = salvaged.or_else(|| newest_journal(path, &source));
    store.transact(&stamp(), |transaction| {
        for fact in journal.iter().flatten() {
            transaction.receive_fact(fact)?;
        }
        transaction.relabel_journal()
    })?;
    drop(store);

    if path.exists() {
        notes.push(text!("backup-set-aside", path = set_aside(path)?));
    }
    fs::rename(&unfinished, path).map_err(|error| files::unwritable(path, &error))?;
    files::sync_name(path);
    Ok(lost_attachments)
}

/// That of the district's newest sound backup, which may be later than the one being restored.
fn newest_journal(path: &Path, restored: &Store) -> Option<Vec<SharedFact>> {
    let uid = restored.uid().ok()?;
    let mut stores = list(path)
        .into_iter()
        .filter_map(|backup| open_backup(&backup.path, Some(&uid)).ok());
    stores.next()?.shared_facts().ok()
}

fn set_aside(path: &Path) -> Result<PathBuf> {
    let suffix = format!(".damaged-{}", clock::today());
    let mut aside = with_suffix(path, &suffix);
    let mut number = 1;
    while aside.exists() {
        number += 1;
        aside = with_suffix(path, &format!("{suffix}-{number}"));
    }
    fs::rename(path, &aside).map_err(|error| files::unwritable(path, &error))?;
    // SQLite would play a rollback journal of the old file into the new one.
    let _ = fs::rename(
        with_suffix(path, "-journal"),
        with_suffix(&aside, "-journal"),
    );
    Ok(aside)
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// Refuses a backup of another district than the one with `uid`.
fn open_backup(path: &Path, uid: Option<&str>) -> Result<Store> {
    let backup = match Store::open(path, Access::ReadOnly) {
        Err(StoreError::Damaged(detail)) => {
            return Err(Error::bad_input(text!("backup-damaged", path, detail)));
        }
        opened => opened?,
    };
    let found = backup.uid()?;
    if uid.is_some_and(|uid| uid != found) {
        return Err(Error::bad_input(text!("backup-other-district", path)));
    }
    Ok(backup)
}

/// The folder that gets every backup too.
#[derive(Debug, Serialize, TS)]
pub struct SecondFolder {
    pub path: PathBuf,
    /// Why it cannot be relied on just now.
    pub problem: Option<Text>,
}

/// `backups` are those of one district, as [`list`] gives them.
pub fn second_folder(backups: &[Backup]) -> Option<SecondFolder> {
    let folder = Settings::load().second_backup_folder?;
    let has_newest = backups.first().is_none_or(|newest| {
        backups
            .iter()
            .any(|backup| backup.in_second_folder && backup.at == newest.at)
    });
    let problem = if folder.is_dir() {
        (!has_newest).then(|| text!("backup-folder-behind", folder))
    } else {
        Some(text!("backup-folder-unreachable", folder))
    };
    Some(SecondFolder {
        path: folder,
        problem,
    })
}

/// Has `folder` get the backups of all this user's districts too, starting with one of `district`.
/// With `None` it gets no more, and keeps those that it has.
pub fn choose_second_folder(district: &OpenDistrict, folder: Option<&Path>) -> Result<()> {
    let mut chosen = None;
    if let Some(folder) = folder {
        // Settings are JSON, which cannot hold a path that is not Unicode.
        let absolute = std::path::absolute(folder).ok();
        let absolute = absolute.filter(|path| path.to_str().is_some());
        let unusable = Error::bad_input(text!("backup-folder-unreachable", folder));
        let absolute = absolute.ok_or(unusable)?;
        district.read(|store| backups::make_with_second_folder(store, &absolute))?;
        chosen = Some(absolute);
    }
    Settings::update(|settings| settings.second_backup_folder = chosen).map(drop)
}
