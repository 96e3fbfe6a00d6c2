//! How far the installer has got with each siren, where that is no evidence.
//!
//! Bookmarks are kept on this computer beside the settings, and stay out of the district's history
//! and packages.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use alarmwart_core::types::Name;
use serde_json::json;

use crate::{OpenDistrict, Result, files, settings};

/// One sort of bookmarks, by the name of its file.
pub(super) struct Bookmarks(pub &'static str);

impl Bookmarks {
    /// Bookmarks that are missing or unreadable are none.
    pub fn of(&self, district: &OpenDistrict, siren: &Name) -> Result<Vec<String>> {
        let key = siren_key(district, siren)?;
        Ok(self.load().remove(&key).unwrap_or_default())
    }

    pub fn replace(&self, district: &OpenDistrict, siren: &Name, marks: Vec<String>) -> Result<()> {
        static SAVING: Mutex<()> = Mutex::new(());
        let _alone = SAVING.lock().unwrap_or_else(PoisonError::into_inner);
        let key = siren_key(district, siren)?;
        let mut all = self.load();
        if !marks.is_empty() {
            all.insert(key, marks);
        } else if all.remove(&key).is_none() {
            return Ok(());
        }
        // If this fails, so does the write, which says why.
        let _ = files::create_private_folder(&settings::home());
        let json = json!(all).to_string();
        files::write(&settings::home().join(self.0), json.as_bytes())
    }

    fn load(&self) -> BTreeMap<String, Vec<String>> {
        let json = files::read_text(&settings::home().join(self.0), 16 * files::MIB);
        serde_json::from_str(&json.unwrap_or_default()).unwrap_or_default()
    }
}

fn siren_key(district: &OpenDistrict, siren: &Name) -> Result<String> {
    let path = district.status()?.path;
    let path = path.canonicalize().unwrap_or(path);
    Ok(format!("{}\n{siren}", path.display()))
}
