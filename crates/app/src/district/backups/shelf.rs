//! Where backups lie.
//!
//! ```text
//! backups/
//!   <uid of the district>/
//!     attachments/<id>-<checksum>       each photo once, for all backups
//!     attachments/<id>-<checksum>.<key> the same, sealed with a protected district's key
//!     <file name>-<hash of its folder>/ one for each place where the district has been
//!       origin                          that place's path
//!       order                           the backups' names, in the order in which they were made
//!       routine-<microseconds>.alarmwart
//!   <file name>-<hash of its folder>/   as release 1 left them, with their attachments inside
//! ```
//!
//! The uid finds a district's backups after its file was moved. The place finds them when the file
//! is too damaged to tell its uid, and keeps apart two copies that are in use side by side.

use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_store::{AttachmentInfo, Key, Store, StoreError};

use crate::files::{in_resolved_folder, resolved};
use crate::settings::{self, Settings};
use crate::{Error, Result, files};

const ATTACHMENTS: &str = "attachments";
const ORDER: &str = "order";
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
        Ok(Self::within(folder))
    }

    /// The shelf of a second folder, whether that is there or not.
    pub fn within(folder: &Path) -> Self {
        Self {
            root: folder.join("alarmwart-backups"),
            is_second: true,
        }
    }

    /// A folder without its shelf is where a drive is not mounted, or where another drive is.
    pub fn is_present(&self) -> bool {
        self.root.is_dir()
    }

    /// The [names](file_name_for) of the districts on it.
    pub fn districts(&self) -> impl Iterator<Item = String> {
        let folders = files::newest_first(&self.root, "").into_iter();
        folders.filter_map(|folder| Some(folder.file_name()?.to_str()?.to_owned()))
    }

    /// `None` if the user has chosen no second folder.
    pub fn second() -> Option<Result<Self>> {
        Some(Self::second_in(&Settings::load().second_backup_folder?))
    }

    /// Those that get backups now.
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

    pub fn district(&self, uid: &str) -> PathBuf {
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
    pub fn has(&self, info: &AttachmentInfo, key: Option<&Key>) -> bool {
        let size = u64::from(info.bytes);
        fs::metadata(self.path(info, key))
            .is_ok_and(|file| file.len() == size || key.is_some() && file.len() > size)
    }

    pub fn put(&self, info: &AttachmentInfo, content: &[u8], key: Option<&Key>) -> Result<()> {
        files::create_private_folder(&self.0)
            .map_err(|error| files::unwritable(&self.0, &error))?;
        write(&self.path(info, key), content, key)
    }

    /// `None` if it is missing or damaged.
    pub fn get(&self, info: &AttachmentInfo) -> Option<Vec<u8>> {
        let mut contents = self
            .files_of(&info.id)
            .into_iter()
            .filter_map(|path| read(&path).ok());
        contents.find(|content| info.matches(content))
    }

    /// The id of each attachment in it, with the size of its file.
    pub fn sizes(&self) -> impl Iterator<Item = (String, u64)> + use<> {
        let paths = files::newest_first(&self.0, "").into_iter();
        paths.filter_map(|path| {
            let (id, _checksum) = path.file_name()?.to_str()?.rsplit_once('-')?;
            Some((id.to_owned(), fs::metadata(&path).ok()?.len()))
        })
    }

    pub fn erase(&self, id: &str) -> Result<()> {
        self.files_of(id)
            .iter()
            .try_for_each(|path| files::remove(path))
    }

    /// Gives every attachment that can be read this key. With `keeps_others`, it also stays as it is.
    pub fn protect(&self, key: Option<&Key>, keeps_others: bool) -> Result<()> {
        for path in files::newest_first(&self.0, "") {
            let target = path.with_extension(key.map(Key::tag).unwrap_or_default());
            if path == target || is_leftover(&path) {
                continue;
            }
            let Ok(content) = read(&path) else { continue };
            if !target.exists() {
                write(&target, &content, key)?;
            }
            if !keeps_others {
                files::remove(&path)?;
            }
        }
        remove_leftovers(&self.0);
        Ok(())
    }

    /// One for each key that it is kept under.
    fn files_of(&self, id: &str) -> Vec<PathBuf> {
        files::newest_first(&self.0, &format!("{}-", file_name_for(id)))
    }

    fn path(&self, info: &AttachmentInfo, key: Option<&Key>) -> PathBuf {
        let name = format!("{}-{:08x}", file_name_for(&info.id), info.checksum);
        self.0
            .join(name)
            .with_extension(key.map(Key::tag).unwrap_or_default())
    }
}

fn read(path: &Path) -> Result<Vec<u8>> {
    match path.extension() {
        Some(_) => Ok(Key::unseal(path)?),
        None => files::read(path, u32::MAX.into()),
    }
}

fn write(path: &Path, content: &[u8], key: Option<&Key>) -> Result<()> {
    // What is there is incomplete, and might look like a database that must not be replaced.
    let _ = fs::remove_file(path);
    match key {
        Some(key) => Ok(key.seal(path, content)?),
        None => files::write(path, content),
    }
}

fn is_leftover(path: &Path) -> bool {
    path.file_name()
        .is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// A backup that was interrupted has left a hidden file.
pub(super) fn remove_leftovers(folder: &Path) {
    for leftover in files::newest_first(folder, ".") {
        let _ = fs::remove_file(leftover);
    }
}

/// The files of a folder in the order in which they were made, which a wrong clock cannot upset.
/// Those of earlier releases come first, by the time in their names.
pub(super) fn oldest_first(folder: &Path) -> Vec<PathBuf> {
    let order = fs::read_to_string(folder.join(ORDER)).unwrap_or_default();
    let mut paths = files::newest_first(folder, "");
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "alarmwart"));
    paths.sort_by_cached_key(|path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let time = name.split_once('-').map(|(_, time)| time.to_owned());
        (order.lines().position(|line| line == name), time)
    });
    paths
}

/// Notes that `backup` is the newest of its folder.
pub(super) fn note_as_newest(backup: &Path) -> Result<()> {
    let folder = files::folder_of(backup);
    let mut order = String::new();
    let others = oldest_first(folder);
    let others = others
        .iter()
        .map(PathBuf::as_path)
        .filter(|other| *other != backup);
    for path in others.chain([backup]) {
        order += &format!("{}\n", path.file_name().unwrap_or_default().display());
    }
    files::write(&folder.join(ORDER), order.as_bytes())
}

fn is_still_at_origin(uid: &str, folder: &Path) -> bool {
    let Ok(origin) = fs::read_to_string(folder.join(ORIGIN)) else {
        return false;
    };
    let origin = Path::new(&origin);
    // A protected file does not say whose it is, and is given the benefit of the doubt.
    matches!(Key::of(origin), Err(StoreError::Locked(_)))
        || Store::peek_uid(origin).as_deref() == Some(uid)
}

/// Ids are UUIDs, unless they come from a package that somebody made up.
pub(super) fn file_name_for(id: &str) -> String {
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
