//! All that this computer holds of a district outside its file.

use std::path::{Path, PathBuf};

use alarmwart_core::text::Text;
use alarmwart_store::{Key, Store};

use super::backups::sweeps::{self, Reach};
use super::bookmarks;
use crate::settings::Settings;
use crate::{Result, files, logging};

/// Brings it in line with the district's key, and says what stays as it was.
///
/// It runs whenever a protected district is opened for writing. That completes a change of the
/// password which was killed, or was made on a colleague's computer.
pub(crate) fn protect(store: &Store, key: Option<&Key>, reach: Reach) -> Result<Vec<Text>> {
    let notes = sweeps::protect(store, key, reach)?;
    let (path, note) = (store.path(), key_note(store.path()));
    let tag = key.map(Key::tag);
    if files::read_text(&note, files::MIB).ok() == tag {
        return Ok(notes);
    }
    bookmarks::protect(path, key)?;
    match tag {
        None => files::remove(&note)?,
        Some(tag) => {
            logging::delete_all()?;
            Settings::update(|settings| settings.hide_name(path))?;
            // If this fails, so does the write, which says why.
            let _ = files::create_private_folder(files::folder_of(&note));
            files::write(&note, tag.as_bytes())?;
        }
    }
    Ok(notes)
}

/// Deletes all of it but the backups.
pub(crate) fn forget(path: &Path, uid: Option<&str>) -> Result<()> {
    bookmarks::forget(path)?;
    files::remove(&key_note(path))?;
    Settings::update(|settings| {
        let place = files::resolved(path);
        settings
            .recent
            .retain(|recent| files::resolved(&recent.path) != place);
        settings
            .map_backgrounds
            .retain(|other, _| Some(other.as_str()) != uid);
    })?;
    logging::delete_all()
}

/// The damaged files that were set aside when the district was salvaged.
pub(crate) fn damaged_files(path: &Path) -> Vec<PathBuf> {
    let name = path.file_name().unwrap_or_default().display();
    files::newest_first(files::folder_of(path), &format!("{name}.damaged-"))
}

/// Says for which key the bookmarks, the logs and the settings have been dealt with.
fn key_note(path: &Path) -> PathBuf {
    bookmarks::protected_file(path, "key-tag")
}
