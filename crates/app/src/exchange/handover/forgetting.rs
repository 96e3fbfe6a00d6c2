//! Removes a finished job from this computer.

use std::path::Path;

use alarmwart_core::plan::RecordKey;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Store, StoreError};

use super::ledger::never_handed_over;
use crate::district::backups::sweeps;
use crate::district::{backups, surroundings};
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

/// What would be lost for good by [forgetting](forget) the district.
pub fn forget_warnings(path: &Path) -> Result<Vec<Text>> {
    if !is_sound(path)? {
        return Ok(vec![text!("forget-unreadable")]);
    }
    if !is_local(path) {
        return Ok(Vec::new());
    }
    let mut records = never_handed_over(&OpenDistrict::open(path, Access::ReadOnly)?)?;
    let mut warnings = Vec::new();
    if records.remove(&RecordKey::District) {
        warnings.push(text!("forget-district-not-handed-over"));
    }
    if !records.is_empty() {
        let named = records.iter().take(NAMED);
        let named =
            named.map(|key| text!("record-in-words", kind = key.kind(), id = key.to_string()));
        let named = Vec::from_iter(named);
        warnings.push(text!(
            "forget-not-handed-over",
            count = records.len(),
            named
        ));
    }
    Ok(warnings)
}

/// Deletes the district's file, its backups, its bookmarks and the logs. Returns what stays.
pub fn forget(path: &Path) -> Result<Vec<Text>> {
    is_sound(path)?;
    let uid = Store::peek_uid(path);
    let mut notes = sweeps::forget(uid.as_deref(), path, is_local)?;
    surroundings::forget(path, uid.as_deref())?;
    if !is_local(path) {
        notes.push(text!("forget-file-on-share", path));
        return Ok(notes);
    }
    // The file goes last, so that forgetting can be repeated after a failure.
    let file = files::resolved(path);
    let mut all = surroundings::damaged_files(path);
    all.extend([files::with_suffix(&file, "-journal"), file, path.to_owned()]);
    all.iter().try_for_each(|path| files::remove(path))?;
    Ok(notes)
}

/// Refuses anything that is not a district, or was one.
fn is_sound(path: &Path) -> Result<bool> {
    match Store::open(path, Access::ReadOnly) {
        Ok(_) => Ok(true),
        Err(StoreError::Damaged(_)) => Ok(false),
        Err(StoreError::Missing(_)) if !backups::list(path).is_empty() => Ok(false),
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
