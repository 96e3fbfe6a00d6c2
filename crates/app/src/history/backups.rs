//! Lists a district's backups, goes back to one, and chooses a second folder for them.

use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Change, ChangeState, Store, StoreError, is_database};
use serde::Serialize;
use ts_rs::TS;

pub use super::losses::{SirensInDoubt, settle_losses, sirens_in_doubt};
use super::{ChangedRecord, salvage};
use crate::district::backups::folders;
pub use crate::district::backups::{Backup, Reason, failure, list};
use crate::district::{backups, stamp};
use crate::settings::Settings;
use crate::{Error, OpenDistrict, Result, files};

/// How many records and steps a preview lists.
const LISTED: u32 = 200;

/// What going back to a backup would do.
#[derive(Debug, Default, Serialize, TS)]
pub struct GoingBack {
    /// The file is damaged or gone, and would be made anew.
    pub is_salvage: bool,
    /// In words. For a salvage, it is what would be lost.
    pub notes: Vec<Text>,
    /// The edits since the backup, newest first.
    pub steps: Vec<Change>,
    pub changes: Vec<ChangedRecord>,
    /// The last of several edits. Undoing only that one keeps the others.
    pub undo: Option<Change>,
}

/// Puts the district's plan back to that of a backup. What it holds now is backed up first.
pub fn restore(district: &OpenDistrict, backup: &Path) -> Result<()> {
    restore_into(district, backup).map(drop)
}

/// Like [`restore`], for a file that may be damaged or gone. Returns what the user has to know.
pub fn go_back(path: &Path, backup: &Path) -> Result<Vec<Text>> {
    go_back_beside(None, path, backup)
}

/// Like [`go_back`]. If `open` is the district at `path`, it goes on with the file that is made anew.
pub fn go_back_beside(
    open: Option<&OpenDistrict>,
    path: &Path,
    backup: &Path,
) -> Result<Vec<Text>> {
    let Some(district) = open_if_sound(path, Access::ReadWrite)? else {
        let replace = || salvage::replace(path, Some(backup));
        let Some(open) = open else { return replace() };
        return open.read(|store| {
            if files::is_same(store.path(), path) {
                return store.while_closed(replace);
            }
            replace()
        });
    };
    let count = restore_into(&district, backup)?;
    Ok(Vec::from_iter(
        (count > 0).then(|| text!("backup-attachments-lost", count)),
    ))
}

/// What [`go_back`] would do. It changes nothing.
pub fn preview(path: &Path, backup: &Path) -> Result<GoingBack> {
    let Some(district) = open_if_sound(path, Access::ReadOnly)? else {
        return Ok(GoingBack {
            is_salvage: true,
            notes: salvage::rehearse(path, Some(backup))?,
            ..GoingBack::default()
        });
    };
    district.read(|store| {
        let mut source = salvage::open_backup(backup, Some(&store.uid()?))?;
        let plan = store.plan_after_going_back(&source.replica()?)?;
        let changes = store.plan()?.changes_to(&plan);
        let known = source.history(None, 0, u32::MAX)?;
        let mut steps = store.history(None, 0, LISTED)?;
        steps.retain(|step| step.standing == Some(ChangeState::Applied) && !known.contains(step));
        let listed = changes.iter().take(LISTED as usize);
        Ok(GoingBack {
            is_salvage: false,
            notes: vec![text!("backup-would-change", count = changes.len())],
            changes: listed.filter_map(ChangedRecord::of).collect(),
            undo: steps.first().filter(|_| steps.len() > 1).cloned(),
            steps,
        })
    })
}

/// Makes a damaged file anew from its sound parts, without a backup. Returns what is lost.
pub fn salvage(path: &Path) -> Result<Vec<Text>> {
    check_damaged(path)?;
    salvage::replace(path, None)
}

/// What [`salvage()`] would do. It changes nothing.
pub fn preview_salvage(path: &Path) -> Result<GoingBack> {
    check_damaged(path)?;
    Ok(GoingBack {
        is_salvage: true,
        notes: salvage::rehearse(path, None)?,
        ..GoingBack::default()
    })
}

fn check_damaged(path: &Path) -> Result<()> {
    match Store::open(path, Access::ReadOnly) {
        Ok(store) if store.has_damaged_attachment()? => Ok(()),
        Ok(_) => Err(Error::refused(text!("salvage-not-damaged", path))),
        Err(StoreError::Damaged(_)) => Ok(()),
        // It may have lost its header. If it never was a district, nothing is found in it.
        Err(StoreError::Foreign(_)) if !is_database(path) => Ok(()),
        Err(error) => Err(error.into()),
    }
}

/// What to tell of a file that has no backups.
pub fn without_backups(path: &Path) -> Text {
    match Store::open(path, Access::ReadOnly) {
        Err(StoreError::Damaged(_)) => backups::advice_on_damage(path),
        _ => text!("backups-none"),
    }
}

/// `None` for a file that has to be made anew. Anything else at that path is not ours to move aside.
fn open_if_sound(path: &Path, access: Access) -> Result<Option<OpenDistrict>> {
    let error = match OpenDistrict::open(path, access) {
        Ok(district) => {
            let is_damaged = district.read(|store| Ok(store.has_damaged_attachment()?))?;
            return Ok((!is_damaged).then_some(district));
        }
        Err(error) => error,
    };
    match Store::open(path, Access::ReadOnly) {
        Err(StoreError::Missing(_) | StoreError::Damaged(_)) => Ok(None),
        Err(StoreError::Foreign(_)) if salvage::is_empty(path) || !list(path).is_empty() => {
            Ok(None)
        }
        _ => Err(error),
    }
}

/// Returns how many attachments are lost.
fn restore_into(district: &OpenDistrict, backup: &Path) -> Result<usize> {
    district.read(|store| {
        if store.is_read_only() {
            return Err(StoreError::ReadOnly.into());
        }
        let mut source = salvage::open_backup(backup, Some(&store.uid()?))?;
        backups::make(store, Reason::Restore)?;
        if !files::is_same(store.path(), backup) {
            let plan = store.plan_after_going_back(&source.replica()?)?;
            // Unlike an edit, this notes no change of labels. An old serial number that comes back
            // with a backup is nobody's word that the old controller is back.
            store.transact(&stamp(), |transaction| {
                transaction.go_back_to(&text!("change-went-back"), &mut source, &plan)
            })?;
        }
        backups::restore_attachments(store, backup)
    })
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
/// The folder that got them so far gets no more, and becomes a [former one](former_folders).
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
    folders::choose(chosen)
}

/// A second folder of earlier times. It keeps its backups, and passwords and erasures reach them.
#[derive(Debug, Serialize, TS)]
pub struct FormerFolder {
    pub path: PathBuf,
    pub is_away: bool,
    /// In words.
    pub state: Text,
}

/// The former second folders that may hold backups of the district at `path`.
pub fn former_folders(path: &Path) -> Vec<FormerFolder> {
    let all = Store::peek_uid(path).map_or_else(Vec::new, |uid| folders::former(&uid));
    let describe = |folder: PathBuf| {
        let is_away = folders::is_away(&folder);
        let state = if is_away {
            text!("backup-former-folder-unreachable", folder)
        } else {
            text!("backup-former-folder", folder)
        };
        FormerFolder {
            path: folder,
            is_away,
            state,
        }
    };
    all.into_iter().map(describe).collect()
}

/// Takes the user's word that the district's backups in a former folder no longer exist.
pub fn write_off_folder(district: &OpenDistrict, folder: &Path) -> Result<()> {
    let uid = district.read(|store| Ok(store.uid()?))?;
    let folder = std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned());
    if !folders::former(&uid).contains(&folder) {
        return Err(Error::bad_input(text!("backup-no-former-folder", folder)));
    }
    if !folders::is_away(&folder) {
        return Err(Error::refused(text!("backup-former-folder", folder)));
    }
    folders::write_off(&folder, &uid)
}
