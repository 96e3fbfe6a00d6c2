//! What this computer remembers about a district, where that is no evidence: how far the installer
//! has got with each siren, and what was handed over.
//!
//! Bookmarks are kept beside the settings, and stay out of the district's history and packages.
//! Those of a protected district lie in files of their own, which are sealed with its key.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use alarmwart_store::Key;
use serde_json::json;

use super::OpenDistrict;
use crate::{Result, files, settings};

pub(crate) const TICKS: Bookmarks = Bookmarks("ticks.json");
pub(crate) const SAVED: Bookmarks = Bookmarks("saved.json");
pub(crate) const WRITTEN: Bookmarks = Bookmarks("written.json");
pub(crate) const HANDOVERS: Bookmarks = Bookmarks("handovers.json");
const ALL: [Bookmarks; 4] = [TICKS, SAVED, WRITTEN, HANDOVERS];

static SAVING: Mutex<()> = Mutex::new(());

/// By the district's path and the subject, with a line break between them.
type Marks = BTreeMap<String, Vec<String>>;

/// One sort of bookmarks, by the name of its file.
pub(crate) struct Bookmarks(&'static str);

impl Bookmarks {
    /// The marks about one subject, such as a siren. Those that are missing or unreadable are none.
    pub fn of(&self, district: &OpenDistrict, subject: &str) -> Result<Vec<String>> {
        let (path, key) = whereabouts(district)?;
        let mut all = self.load(&path, key.is_some());
        Ok(all.remove(&(prefix(&path) + subject)).unwrap_or_default())
    }

    pub fn replace(
        &self,
        district: &OpenDistrict,
        subject: &str,
        marks: Vec<String>,
    ) -> Result<()> {
        let (path, key) = whereabouts(district)?;
        let _alone = SAVING.lock().unwrap_or_else(PoisonError::into_inner);
        let mut all = self.load(&path, key.is_some());
        let subject = prefix(&path) + subject;
        if !marks.is_empty() {
            all.insert(subject, marks);
        } else if all.remove(&subject).is_none() {
            return Ok(());
        }
        self.save(&path, key.as_ref(), &all)
    }

    fn file(&self, district: &Path, is_sealed: bool) -> PathBuf {
        if is_sealed {
            return protected_file(district, self.0);
        }
        settings::home().join(self.0)
    }

    fn load(&self, district: &Path, is_sealed: bool) -> Marks {
        let file = self.file(district, is_sealed);
        let json = if is_sealed {
            Key::unseal(&file).unwrap_or_default()
        } else {
            files::read(&file, 16 * files::MIB).unwrap_or_default()
        };
        serde_json::from_slice(&json).unwrap_or_default()
    }

    fn save(&self, district: &Path, key: Option<&Key>, all: &Marks) -> Result<()> {
        let (file, json) = (self.file(district, key.is_some()), json!(all).to_string());
        // If this fails, so does the write, which says why.
        let _ = files::create_private_folder(files::folder_of(&file));
        match key {
            Some(key) => Ok(key.seal(&file, json.as_bytes())?),
            None => files::write(&file, json.as_bytes()),
        }
    }

    /// Removes all marks of one district, and returns them.
    fn take(&self, district: &Path) -> Result<Marks> {
        let prefix = prefix(district);
        let plain = self.load(district, false).into_iter();
        let (mut own, others): (Marks, Marks) =
            plain.partition(|(key, _)| key.starts_with(&prefix));
        if !own.is_empty() {
            self.save(district, None, &others)?;
        }
        own.extend(self.load(district, true));
        let _ = fs::remove_file(self.file(district, true));
        Ok(own)
    }
}

/// Moves a district's bookmarks to where they belong under this key.
pub(crate) fn protect(district: &Path, key: Option<&Key>) -> Result<()> {
    let _alone = SAVING.lock().unwrap_or_else(PoisonError::into_inner);
    for sort in ALL {
        let own = sort.take(district)?;
        if !own.is_empty() {
            let mut all = sort.load(district, key.is_some());
            all.extend(own);
            sort.save(district, key, &all)?;
        }
    }
    Ok(())
}

pub(crate) fn forget(district: &Path) -> Result<()> {
    let _alone = SAVING.lock().unwrap_or_else(PoisonError::into_inner);
    ALL.iter()
        .try_for_each(|sort| sort.take(district).map(drop))
}

/// A file in the data folder that belongs to one protected district, and does not show to which.
pub(super) fn protected_file(district: &Path, name: &str) -> PathBuf {
    let place = crc32fast::hash(prefix(district).as_bytes());
    settings::home()
        .join("protected")
        .join(format!("{place:08x}-{name}"))
}

fn whereabouts(district: &OpenDistrict) -> Result<(PathBuf, Option<Key>)> {
    district.read(|store| Ok((store.path().to_owned(), store.key().cloned())))
}

fn prefix(district: &Path) -> String {
    format!("{}\n", files::resolved(district).display())
}
