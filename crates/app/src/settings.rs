//! What this user prefers, whichever district is open.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use alarmwart_core::text::Language;
use alarmwart_core::types::{Name, Note};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Result, files};

const RECENT_FILES: usize = 50;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Settings {
    /// Of the window.
    pub language: Language,
    pub theme: Theme,
    /// For the history and for records, in place of the login name.
    pub user: Option<Name>,
    /// The installer's firm and its address, for the head of a commissioning record.
    pub firm: Option<Note>,
    /// Newest first.
    pub recent: Vec<RecentFile>,
    /// Gets every backup too. It is meant to be on another drive.
    pub second_backup_folder: Option<PathBuf>,
    /// The second folders of earlier times, each with the districts whose backups it may hold.
    pub former_backup_folders: BTreeMap<PathBuf, BTreeSet<String>>,
    /// The MBTiles file behind each district's map, by the district's uid.
    pub map_backgrounds: BTreeMap<String, PathBuf>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
pub struct RecentFile {
    pub path: PathBuf,
    pub name: Name,
}

/// The folder for settings, logs and backups: `ALARMWART_HOME`, or else the system's place for a
/// program's data.
pub fn home() -> PathBuf {
    let chosen = std::env::var_os("ALARMWART_HOME")
        .filter(|home| !home.is_empty())
        .map(PathBuf::from);
    chosen.unwrap_or_else(|| {
        dirs::data_local_dir()
            .unwrap_or_else(std::env::temp_dir)
            .join("alarmwart")
    })
}

impl Settings {
    /// Settings that are missing or unreadable are the defaults.
    pub fn load() -> Self {
        let json = files::read_text(&home().join("settings.json"), files::MIB).unwrap_or_default();
        serde_json::from_str(&json).unwrap_or_default()
    }

    pub fn update(change: impl FnOnce(&mut Self)) -> Result<Self> {
        let mut settings = Self::load();
        change(&mut settings);
        // If this fails, so does the write, which says why.
        let _ = files::create_private_folder(&home());
        files::write(
            &home().join("settings.json"),
            &serde_json::to_vec_pretty(&settings).unwrap_or_default(),
        )?;
        Ok(settings)
    }

    pub fn remember(&mut self, path: &Path, name: Name) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        // JSON cannot hold a path that is not Unicode.
        if path.to_str().is_some() {
            self.forget(&path);
            self.recent.insert(0, RecentFile { path, name });
            self.recent.truncate(RECENT_FILES);
        }
    }

    /// A protected district is listed under the name of its file.
    pub fn hide_name(&mut self, path: &Path) {
        let place = files::resolved(path);
        for recent in &mut self.recent {
            let file_name = recent
                .path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy();
            if files::resolved(&recent.path) == place
                && let Ok(name) = file_name.parse()
            {
                recent.name = name;
            }
        }
    }

    pub fn forget(&mut self, path: &Path) {
        self.recent.retain(|recent| recent.path != path);
    }
}

/// Who stands in the history and in records.
pub fn user_name() -> String {
    Settings::load().user.map_or_else(
        || whoami::username().unwrap_or_else(|_| "?".to_owned()),
        |name| name.to_string(),
    )
}

/// For the command line: German, unless the locale names another language.
pub fn locale_language() -> Language {
    let locale = sys_locale::get_locale().unwrap_or_default().to_lowercase();
    match locale.split(['-', '_', '.']).next() {
        None | Some("" | "c" | "posix" | "de") => Language::German,
        Some(_) => Language::English,
    }
}

/// Where a new district of that name would go.
pub fn suggest_path(name: &str) -> PathBuf {
    let stem: String = name
        .trim()
        .chars()
        .map(|c| {
            if c.is_alphanumeric() || c == ' ' {
                c
            } else {
                '-'
            }
        })
        .collect();
    dirs::document_dir()
        .or_else(dirs::home_dir)
        .unwrap_or_default()
        .join(format!("{stem}.alarmwart"))
}
