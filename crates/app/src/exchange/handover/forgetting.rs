//! Removes a finished job from this computer.

use std::collections::BTreeSet;
use std::path::Path;

use alarmwart_core::plan::RecordKey;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Store, StoreError};
use serde::Serialize;
use ts_rs::TS;

use super::ledger::NotHandedOver;
use crate::district::backups::sweeps;
use crate::district::surroundings;
use crate::{OpenDistrict, Result, files};

/// How many records a warning names.
const NAMED: usize = 20;
/// The kinds of file system, as Linux names them, that lie on another computer.
const NETWORK_SYSTEMS: [&str; 12] = [
    "9p",
    "afs",
    "ceph",
    "cifs",
    "davfs",
    "fuse.davfs",
    "fuse.gvfsd-fuse",
    "fuse.rclone",
    "fuse.sshfs",
    "nfs",
    "nfs4",
    "smb3",
];

/// What is left of a district that was forgotten.
#[derive(Debug, Serialize, TS)]
pub struct Forgotten {
    /// What is meant to stay.
    pub notes: Vec<Text>,
    /// What could not be reached, each with how to finish.
    pub failures: Vec<Text>,
}

/// What would be lost for good by [forgetting](forget) the district, and which backups would stay.
pub fn forget_warnings(path: &Path) -> Result<Vec<Text>> {
    let mut warnings = Vec::new();
    if !is_sound(path)? {
        warnings.push(text!("forget-unreadable"));
    } else if is_local(path) {
        warnings = losses(&OpenDistrict::open(path, Access::ReadOnly)?)?;
    }
    let uid = Store::peek_uid(path);
    warnings.extend(sweeps::kept_from_forgetting(uid.as_deref(), path));
    Ok(warnings)
}

fn losses(district: &OpenDistrict) -> Result<Vec<Text>> {
    let NotHandedOver { mut work, extras } = NotHandedOver::of(district)?;
    let mut warnings = Vec::new();
    if work.remove(&RecordKey::District) {
        warnings.push(text!("forget-district-not-handed-over"));
    }
    if !work.is_empty() {
        let (count, named) = (work.len(), in_words(&work));
        warnings.push(text!("forget-not-handed-over", count, named));
    }
    if !extras.is_empty() {
        let (count, named) = (extras.len(), in_words(&extras));
        warnings.push(text!("forget-left-out", count, named));
    }
    Ok(warnings)
}

fn in_words(records: &BTreeSet<RecordKey>) -> Text {
    let named = Vec::from_iter(records.iter().take(NAMED));
    text!("forget-records", named, more = records.len() - named.len())
}

/// Deletes the district's file, its backups, its bookmarks and the logs.
pub fn forget(path: &Path) -> Result<Forgotten> {
    is_sound(path)?;
    let uid = Store::peek_uid(path);
    let left = sweeps::left_to_delete(uid.as_deref(), path).into_iter();
    let failures = left
        .map(|folder| text!("forget-unfinished", folder))
        .collect();
    let mut notes = sweeps::forget(uid.as_deref(), path, is_local)?;
    surroundings::forget(path, uid.as_deref())?;
    if !is_local(path) {
        notes.push(text!("forget-file-on-share", path));
        return Ok(Forgotten { notes, failures });
    }
    // The file goes last, so that forgetting can be repeated after a failure.
    let file = files::resolved(path);
    let mut all = surroundings::damaged_files(path);
    all.extend([files::with_suffix(&file, "-journal"), file, path.to_owned()]);
    all.iter().try_for_each(|path| files::remove(path))?;
    Ok(Forgotten { notes, failures })
}

/// Refuses anything that is not a district, or was one.
fn is_sound(path: &Path) -> Result<bool> {
    match Store::open(path, Access::ReadOnly) {
        Ok(_) => Ok(true),
        Err(StoreError::Damaged(_)) => Ok(false),
        Err(StoreError::Missing(_) | StoreError::Foreign(_)) if sweeps::has_backups(path) => {
            Ok(false)
        }
        Err(error) => Err(error.into()),
    }
}

fn is_local(path: &Path) -> bool {
    let path = files::resolved(path);
    if cfg!(target_os = "linux") {
        let mounts = std::fs::read_to_string("/proc/self/mounts").unwrap_or_default();
        return !is_on_network_mount(&path, &mounts);
    }
    // Windows resolves a drive's letter to its share. macOS mounts shares among its other volumes.
    let path = path.to_string_lossy();
    !path.starts_with(r"\\?\UNC\") && !path.starts_with("/Volumes/")
}

fn is_on_network_mount(path: &Path, mounts: &str) -> bool {
    let mounts = mounts.lines().filter_map(|line| {
        let mut fields = line.split(' ').skip(1);
        Some((fields.next()?.replace(r"\040", " "), fields.next()?))
    });
    let nearest = mounts
        .filter(|(point, _)| path.starts_with(point))
        .max_by_key(|(point, _)| point.len());
    nearest.is_some_and(|(_, system)| NETWORK_SYSTEMS.contains(&system))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_nearest_mount_says_whether_a_file_is_on_a_share() {
        let mounts =
            "/dev/a / ext4 rw\n//s/k /mnt/Amt\\0402 cifs rw\n/dev/b /mnt/Amt\\0402/usb vfat rw";
        let is_shared = |path: &str| is_on_network_mount(Path::new(path), mounts);
        assert!(is_shared("/mnt/Amt 2/kreis"));
        assert!(!is_shared("/mnt/Amt 2/usb/kreis") && !is_shared("/mnt/Amt 20/kreis"));
    }
}
