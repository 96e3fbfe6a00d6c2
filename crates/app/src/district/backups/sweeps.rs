//! What is done to all backups of a district: erasing from them, protecting and deleting them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use alarmwart_core::plan::{Erasure, ErasureTarget};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Key, Place, Store, StoreError};

use super::shelf::{Shelf, oldest_first, remove_leftovers};
use super::{folders, in_folders, of_release_1};
use crate::district::stamp;
use crate::{Error, Result, files};

/// Which of a district's backups are meant.
#[derive(Clone, Copy)]
pub(crate) enum Reach {
    /// Those that were made while its file was where it is now, and those of any other place whose
    /// backups have its key on this computer.
    Protected,
    /// Those of its place, and of the places that it has left.
    ThisCopy,
    EveryCopy,
}

/// The backups within reach on one shelf.
struct Found {
    shelf: Shelf,
    folders: Vec<PathBuf>,
    backups: Vec<PathBuf>,
    /// The folders of other copies of the district, which use the same attachments.
    others: Vec<PathBuf>,
}

fn find(uid: &str, path: &Path, reach: Reach) -> Vec<Found> {
    let on_shelf = |shelf: Shelf| {
        let mut others = shelf.all_folders(uid);
        let folders = match reach {
            Reach::Protected => {
                let present = shelf.folder(uid, path);
                let mut folders = others.clone();
                folders.retain(|folder| *folder == present || has_key_of(path, uid, folder));
                folders
            }
            Reach::ThisCopy => shelf.folders_following(uid, path),
            Reach::EveryCopy => others.clone(),
        };
        others.retain(|other| !folders.contains(other));
        let mut backups = in_folders(&shelf, &folders);
        backups.extend(of_release_1(&shelf, uid, path));
        let backups = backups.into_iter().map(|backup| backup.path).collect();
        Found {
            shelf,
            folders,
            backups,
            others,
        }
    };
    folders::all_shelves().into_iter().map(on_shelf).collect()
}

/// Whether the first shelf's backups of the place that `folder` is for have the district's key.
fn has_key_of(district: &Path, uid: &str, folder: &Path) -> bool {
    let place = folder.file_name().unwrap_or_default();
    let newest = oldest_first(&Shelf::first().district(uid).join(place)).pop();
    newest.is_some_and(|backup| Key::of(&backup).ok() == Key::of(district).ok())
}

/// A backup of this copy whose password has not been given. It was away when that was removed.
pub(crate) fn locked(store: &Store) -> Result<Option<PathBuf>> {
    let all = find(&store.uid()?, store.path(), Reach::ThisCopy);
    let mut backups = all.into_iter().flat_map(|found| found.backups);
    Ok(backups.find(|backup| Key::of(backup).is_err()))
}

/// Says which second folders are left out, because they cannot be reached.
pub(crate) fn unreachable(uid: &str) -> impl Iterator<Item = Text> + use<> {
    let former = folders::former(uid);
    folders::away(uid).into_iter().map(move |folder| {
        if former.contains(&folder) {
            text!("backup-former-folder-unreachable", folder)
        } else {
            text!("backup-folder-unreachable", folder)
        }
    })
}

/// Where the target stands in those backups of any copy that can be opened.
pub(crate) fn places_of(store: &Store, erasure: &Erasure) -> Result<BTreeSet<Place>> {
    let mut places = BTreeSet::new();
    for found in find(&store.uid()?, store.path(), Reach::EveryCopy) {
        for backup in found.backups {
            let opened = Store::open(&backup, Access::ReadOnly);
            places.extend(
                opened
                    .and_then(|mut backup| backup.places_of(erasure))
                    .unwrap_or_default(),
            );
        }
    }
    Ok(places)
}

/// The size of each attachment that the backups hold, by its id.
pub(crate) fn attachment_sizes(uid: &str) -> BTreeMap<String, u64> {
    let shelves = folders::all_shelves().into_iter();
    shelves.flat_map(|shelf| shelf.pool(uid).sizes()).collect()
}

/// Erases from the backups of every copy of the district. Returns how many values changed, and what
/// kept it from any backup. A damaged backup, from which nothing can be erased, is deleted.
pub(crate) fn erase(store: &Store, erasure: &Erasure) -> Result<(usize, Vec<Text>)> {
    let uid = store.uid()?;
    let (mut count, mut failures) = (0, Vec::new());
    for found in find(&uid, store.path(), Reach::EveryCopy) {
        for path in &found.backups {
            match or_delete(path, Store::erase_from_file(path, erasure, &stamp())) {
                Ok(erased) => count += erased,
                Err(_) if Key::of(path).is_err() => {
                    failures.push(text!("erase-backup-locked", path))
                }
                Err(error) => failures.push(text!("erase-backup-failed", path, cause = error.text)),
            }
        }
        found
            .folders
            .iter()
            .for_each(|folder| remove_leftovers(folder));
        if let ErasureTarget::Attachment(id) = &erasure.target {
            failures.extend(
                found
                    .shelf
                    .pool(&uid)
                    .erase(id)
                    .err()
                    .map(|error| error.text),
            );
        }
    }
    failures.extend(unreachable(&uid).map(|cause| text!("erase-second-folder", cause)));
    Ok((count, failures))
}

/// Gives the backups and their attachments this key, and says what stays as it was. A damaged
/// backup, which cannot be copied, is deleted.
pub(crate) fn protect(store: &Store, key: Option<&Key>, reach: Reach) -> Result<Vec<Text>> {
    let uid = store.uid()?;
    let mut notes = Vec::new();
    for found in find(&uid, store.path(), reach) {
        for path in &found.backups {
            if let Err(error) = or_delete(path, Store::protect_file(path, key)) {
                notes.push(text!("protect-backup-failed", path, cause = error.text));
            }
        }
        found
            .folders
            .iter()
            .for_each(|folder| remove_leftovers(folder));
        let pooled = found
            .shelf
            .pool(&uid)
            .protect(key, !found.others.is_empty());
        notes.extend(pooled.err().map(|error| error.text));
        notes.extend(
            found
                .others
                .iter()
                .map(|folder| text!("protect-other-copy", folder)),
        );
    }
    match key {
        Some(_) => notes.extend(maybe_unprotected(&uid)),
        None => {
            notes.extend(unreachable(&uid).map(|cause| text!("protect-removed-folder-away", cause)))
        }
    }
    Ok(notes)
}

/// Names the folders that are away, and so may have missed a protected district's password.
pub(crate) fn maybe_unprotected(uid: &str) -> impl Iterator<Item = Text> + use<> {
    let away = folders::away(uid).into_iter();
    away.map(|folder| text!("protect-second-folder", folder))
}

/// How many backups within reach can be opened, and do not have `key`.
pub(crate) fn count_behind(uid: &str, path: &Path, key: &Key) -> usize {
    let all = find(uid, path, Reach::ThisCopy).into_iter();
    all.flat_map(|found| found.backups)
        .filter(|backup| Key::of(backup).is_ok_and(|own| own.as_ref() != Some(key)))
        .count()
}

/// Deletes the backups of the copy at `path`, on the shelves that `is_local` accepts, and says which
/// stay on the others. Without a `uid`, it is those of every district that has been there.
pub(crate) fn forget(
    uid: Option<&str>,
    path: &Path,
    is_local: fn(&Path) -> bool,
) -> Result<Vec<Text>> {
    let mut notes = Vec::new();
    for uid in uids(uid, path) {
        for found in find(&uid, path, Reach::ThisCopy) {
            let folder = found.shelf.district(&uid);
            if found.shelf.is_second && folder.exists() && !is_local(&folder) {
                notes.push(text!("forget-backups-on-share", folder));
                continue;
            }
            for path in found.backups.iter().chain(&found.folders) {
                files::remove(path)?;
            }
            if found.others.is_empty() {
                files::remove(&folder)?;
            }
            notes.extend(
                found
                    .others
                    .iter()
                    .map(|folder| text!("forget-other-copy", folder)),
            );
        }
        for folder in folders::former(&uid) {
            if !folders::is_away(&folder) && !Shelf::within(&folder).district(&uid).exists() {
                folders::write_off(&folder, &uid)?;
            }
        }
    }
    Ok(notes)
}

/// Says which backups [`forget`] leaves, because their folder cannot be reached.
pub(crate) fn kept_from_forgetting(uid: Option<&str>, path: &Path) -> Vec<Text> {
    let mut notes = Vec::new();
    for uid in uids(uid, path) {
        notes.extend(unreachable(&uid).map(|cause| text!("forget-folder-away", cause)));
    }
    notes.dedup();
    notes
}

/// Where those backups are once their folder can be reached.
pub(crate) fn left_to_delete(uid: Option<&str>, path: &Path) -> Vec<PathBuf> {
    let mut left = Vec::new();
    for uid in uids(uid, path) {
        let away = folders::away(&uid).into_iter();
        left.extend(away.map(|folder| Shelf::within(&folder).district(&uid)));
    }
    left
}

/// Whether any folder that can be reached has backups of a district at `path`.
pub(crate) fn has_backups(path: &Path) -> bool {
    !super::list(path).is_empty() || !uids(None, path).is_empty()
}

/// The `known` uid, or else those of the districts that have been at `path`.
fn uids(known: Option<&str>, path: &Path) -> BTreeSet<String> {
    if let Some(uid) = known {
        return BTreeSet::from([uid.to_owned()]);
    }
    let shelves = folders::all_shelves();
    let folders = shelves.iter().flat_map(|shelf| shelf.folders_at(path));
    let existing = folders.filter(|folder| folder.exists());
    existing
        .filter_map(|folder| Some(folder.parent()?.file_name()?.to_str()?.to_owned()))
        .collect()
}

fn or_delete<T: Default>(backup: &Path, outcome: Result<T, StoreError>) -> Result<T> {
    match outcome {
        Err(StoreError::Damaged(_) | StoreError::Foreign(_)) => {
            files::remove(backup).map(|()| T::default())
        }
        outcome => outcome.map_err(Error::from),
    }
}
