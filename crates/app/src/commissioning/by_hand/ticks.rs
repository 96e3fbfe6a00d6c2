//! How far the installer has got on each sheet. A tick on a row is a bookmark and no evidence.

use alarmwart_core::types::Name;

use crate::district::bookmarks::TICKS;
use crate::{OpenDistrict, Result};

/// The ids of the ticked rows.
pub fn ticked_rows(district: &OpenDistrict, siren: &Name) -> Result<Vec<String>> {
    TICKS.of(district, siren)
}

/// Replaces the sheet's ticks, so that none is left for a value that has since been changed.
pub fn keep_ticked_rows(district: &OpenDistrict, siren: &Name, rows: Vec<String>) -> Result<()> {
    TICKS.replace(district, siren, rows)
}
