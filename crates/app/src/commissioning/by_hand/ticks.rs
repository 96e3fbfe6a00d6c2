//! How far the installer has got on each sheet.
//!
//! A tick on a row is a bookmark and no evidence. So it is kept on this computer beside the
//! settings, and stays out of the district's history and packages.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use alarmwart_core::types::Name;
use serde_json::json;

use crate::{OpenDistrict, Result, files, settings};

/// The ids of the ticked rows, by sheet.
type Ticks = BTreeMap<String, Vec<String>>;

/// Ticks that are missing or unreadable are none.
pub fn ticked_rows(district: &OpenDistrict, siren: &Name) -> Result<Vec<String>> {
    Ok(load()
        .remove(&sheet_key(district, siren)?)
        .unwrap_or_default())
}

/// Replaces the sheet's ticks, so that none is left for a value that has since been changed.
pub fn keep_ticked_rows(district: &OpenDistrict, siren: &Name, rows: Vec<String>) -> Result<()> {
    static SAVING: Mutex<()> = Mutex::new(());
    let _alone = SAVING.lock().unwrap_or_else(PoisonError::into_inner);
    let key = sheet_key(district, siren)?;
    let mut ticks = load();
    if !rows.is_empty() {
        ticks.insert(key, rows);
    } else if ticks.remove(&key).is_none() {
        return Ok(());
    }
    // If this fails, so does the write, which says why.
    let _ = std::fs::create_dir_all(settings::home());
    files::write(&file(), json!(ticks).to_string().as_bytes())
}

fn sheet_key(district: &OpenDistrict, siren: &Name) -> Result<String> {
    let path = district.status()?.path;
    let path = path.canonicalize().unwrap_or(path);
    Ok(format!("{}\n{siren}", path.display()))
}

fn load() -> Ticks {
    let json = files::read_text(&file(), 16 * files::MIB).unwrap_or_default();
    serde_json::from_str(&json).unwrap_or_default()
}

fn file() -> PathBuf {
    settings::home().join("ticks.json")
}
