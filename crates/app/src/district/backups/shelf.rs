//! Where backups lie.
//!
//! ```text
//! backups/
//!   <uid of the district>/
//!     attachments/<id>-<checksum>       each photo once, for all backups
//!     <file name>-<hash of its folder>/ one for each place where the district has been
//!       origin                          that place's path
//!       routine-<microseconds>.alarmwart
//!   <file name>-<hash of its folder>/   as release 1 left them, with their attachments inside
//! ```
//!
//! The uid finds a district's backups after its file was moved. The place finds them when the file
//! is too damaged to tell its uid, and keeps apart two copies that are in use side by side.

use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_store::{AttachmentInfo, Store};

use crate::settings::{self, Settings};
use crate::{Error, Result, files};

const ATTACHMENTS: &str = "attachments";
const ORIGIN: &str = "origin";

/// The backups of all districts, in the data folder or in the user's second folder.
pub(super) struct Shelf {
    root: PathBuf,
    pub is_second: bool,
}

impl Shelf {
    pub fn first() -> Self {
        Self {
            root: settings::home().join("backups"),
            is_second: false,
        }
    }

    /// The folder is never created, since it may be where a drive is not mounted just now.
    pub fn second_in(folder: &Path) -> Result<Self> {
        if !folder.is_dir() {
            return Err(Error::bad_input(text!("backup-folder-unreachable", folder)));
        }
        Ok(Self {
            root: folder.join("alarmwart-backups"),
            is_second: true,
        })
    }

    /// `None` if the user has chosen no second folder.
    pub fn second() -> Option<Result<Self>> {
        Some(Self::second_in(&Settings::load().second_backup_folder?))
    }

    pub fn reachable() -> Vec<Self> {
        let second = Self::second().and_then(Result::ok);
        [Self::first()].into_iter().chain(second).collect()
    }

    /// For the backups of the district with that uid while its file is at `path`.
    pub fn folder(&self, uid: &str, path: &Path) -> PathBuf {
        self.district(uid).join(place(&resolved(path)))
    }

    pub fn create_folder(&self, uid: &str, path: &Path) -> Result<PathBuf> {
        let folder = self.folder(uid, path);
        files::create_private_folder(&folder)
            .map_err(|error| files::unwritable(&folder, &error))?;
        let origin = folder.join(ORIGIN);
        if !origin.exists() {
            files::write(&origin, resolved(path).to_string_lossy().as_bytes())?;
        }
        Ok(folder)
    }

    /// Those of every copy of the district, wherever it is or was.
    pub fn all_folders(&self, uid: &str) -> Vec<PathBuf> {
        let mut folders = files::newest_first(&self.district(uid), "");
        folders.retain(|folder| !folder.ends_with(ATTACHMENTS));
        folders
    }

    /// That of `path`, and those of the places that the district has left.
    pub fn folders_following(&self, uid: &str, path: &Path) -> Vec<PathBuf> {
        let present = self.folder(uid, path);
        let mut folders = self.all_folders(uid);
        folders.retain(|folder| *folder == present || !is_still_at_origin(uid, folder));
        folders
    }

    /// Those of every district that has been at `path`.
    pub fn folders_at(&self, path: &Path) -> Vec<PathBuf> {
        let place = place(&resolved(path));
        let districts = files::newest_first(&self.root, "").into_iter();
        districts.map(|district| district.join(&place)).collect()
    }

    /// These may hold backups of any district.
    pub fn folders_of_release_1(&self) -> Vec<PathBuf> {
        files::newest_first(&self.root, "")
    }

    pub fn folder_of_release_1(&self, path: &Path) -> PathBuf {
        self.root.join(place(&in_resolved_folder(path)))
    }

    pub fn pool(&self, uid: &str) -> Pool {
        Pool(self.district(uid).join(ATTACHMENTS))
    }

    fn district(&self, uid: &str) -> PathBuf {
        self.root.join(file_name_for(uid))
    }
}

/// The attachments that a district's backups share.
pub(super) struct Pool(PathBuf);

impl Pool {
    /// The one that a backup belongs to, on whichever shelf it lies.
    pub fn beside(backup: &Path) -> Option<Self> {
        let backup = resolved(backup);
        Some(Self(backup.parent()?.parent()?.join(ATTACHMENTS)))
    }

    /// Goes by the size alone, so that a backup does not have to read gigabytes.
    pub fn has(&self, info: &AttachmentInfo) -> bool {
        fs::metadata(self.path(info)).is_ok_and(|file| file.len() == u64::from(info.bytes))
    }

    pub fn put(&self, info: &AttachmentInfo, content: &[u8]) -> Result<()> {
        files::create_private_folder(&self.0)
            .map_err(|error| files::unwritable(&self.0, &error))?;
        let path = self.path(info);
        // What is there is incomplete, and might look like a database that must not be replaced.
        let _ = fs::remove_file(&path);
        files::write(&path, content)
    }

    /// `None` if it is missing or damaged.
    pub fn get(&self, info: &AttachmentInfo) -> Option<Vec<u8>> {
        let content = files::read(&self.path(info), info.bytes.into()).ok()?;
        info.matches(&content).then_some(content)
    }

    fn path(&self, info: &AttachmentInfo) -> PathBuf {
        let name = file_name_for(&info.id);
        self.0.join(format!("{name}-{:08x}", info.checksum))
    }
}

fn is_still_at_origin(uid: &str, folder: &Path) -> bool {
    let Ok(origin) = fs::read_to_string(folder.join(ORIGIN)) else {
        return false;
    };
    Store::peek_uid(Path::new(&origin)).as_deref() == Some(uid)
}

/// Ids are UUIDs, unless they come from a package that somebody made up.
fn file_name_for(id: &str) -> String {
    let is_plain = id
        .bytes()
        .all(|byte| byte.is_ascii_hexdigit() || byte == b'-');
    if is_plain && id.len() == 36 {
        return id.to_owned();
    }
    format!("{:08x}", crc32fast::hash(id.as_bytes()))
}

fn place(path: &Path) -> String {
    let folder = path.parent().unwrap_or(Path::new(""));
    let hash = crc32fast::hash(folder.as_os_str().as_encoded_bytes());
    let name = path.file_name().unwrap_or_default();
    format!("{}-{hash:08x}", name.display())
}

/// The same for every way to spell a path, whether the file exists or not.
fn resolved(path: &Path) -> PathBuf {
    path.canonicalize()
        .unwrap_or_else(|_| in_resolved_folder(path))
}

fn in_resolved_folder(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_default();
    let folder = absolute
        .parent()
        .and_then(|folder| folder.canonicalize().ok());
    folder
        .unwrap_or_default()
        .join(path.file_name().unwrap_or_default())
}
