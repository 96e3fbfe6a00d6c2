//! Every second folder that has got backups from this computer.
//!
//! A folder keeps its backups when the user chooses another one. So it is remembered, with the
//! districts that it may hold: a password, an erasure and forgetting must reach it too, or name it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::shelf::{Shelf, file_name_for};
use crate::Result;
use crate::settings::Settings;

/// Makes `folder` the second folder, and the one that was so far a former one.
pub(crate) fn choose(folder: Option<PathBuf>) -> Result<()> {
    let updated = Settings::update(|settings| {
        let Some(former) = std::mem::replace(&mut settings.second_backup_folder, folder) else {
            return;
        };
        // One that is away may have got the backups of any district.
        let shelf = Some(Shelf::within(&former)).filter(Shelf::is_present);
        let shelf = shelf.unwrap_or_else(Shelf::first);
        let districts = settings.former_backup_folders.entry(former).or_default();
        districts.extend(shelf.districts());
    });
    updated.map(drop)
}

/// The former second folders that may hold backups of a district.
pub(crate) fn former(uid: &str) -> Vec<PathBuf> {
    let (settings, district) = (Settings::load(), file_name_for(uid));
    let mut former = settings.former_backup_folders;
    former.retain(|folder, districts| {
        districts.contains(&district) && Some(folder) != settings.second_backup_folder.as_ref()
    });
    former.into_keys().collect()
}

/// The second folders, present or former, that may hold backups of a district and cannot be reached.
pub(crate) fn away(uid: &str) -> Vec<PathBuf> {
    let present = Settings::load().second_backup_folder;
    let all = present.into_iter().chain(former(uid));
    all.filter(|folder| is_away(folder)).collect()
}

pub(crate) fn is_away(folder: &Path) -> bool {
    !Shelf::within(folder).is_present()
}

/// Notes that a former folder holds no backups of a district any more.
pub(crate) fn write_off(folder: &Path, uid: &str) -> Result<()> {
    let updated = Settings::update(|settings| {
        let former = &mut settings.former_backup_folders;
        if let Some(districts) = former.get_mut(folder) {
            districts.remove(&file_name_for(uid));
        }
        former.retain(|_, districts| !districts.is_empty());
    });
    updated.map(drop)
}

/// The first shelf, and that of every second folder, present or former, which can be reached.
pub(super) fn all_shelves() -> Vec<Shelf> {
    let settings = Settings::load();
    let mut folders = BTreeSet::from_iter(settings.former_backup_folders.into_keys());
    folders.extend(settings.second_backup_folder);
    let seconds = folders.iter().map(|folder| Shelf::within(folder));
    let seconds = seconds.filter(Shelf::is_present);
    [Shelf::first()].into_iter().chain(seconds).collect()
}
