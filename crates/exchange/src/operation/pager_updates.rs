//! Reads the update system's list of updated pagers.

use std::collections::BTreeMap;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Issi};

use super::table::{self, When, column};
use crate::cell::FromCell;

const ISSI_HEADINGS: &[&str] = &["issi", "pagerissi"];
const DAY_HEADINGS: &[&str] = &[
    "letztesupdate",
    "aktualisiertam",
    "aktualisiert",
    "update",
    "updated",
    "updatedon",
    "datum",
    "date",
    "zeitpunkt",
];

/// Each ISSI's latest update. A row without a date is a pager that has had none.
pub fn read_pager_updates(bytes: &[u8]) -> Result<BTreeMap<Issi, Day>, Text> {
    let mut updates = BTreeMap::new();
    for mut table in table::read(bytes)? {
        let header = table.take_header(ISSI_HEADINGS).unwrap_or_default();
        let columns = column(&header, ISSI_HEADINGS).zip(column(&header, DAY_HEADINGS));
        let (issi, day) = columns.ok_or_else(|| text!("updated-no-columns"))?;
        for row in table.rows.iter().filter(|row| !row.cell(day).is_empty()) {
            let issi =
                Issi::from_cell(row.cell(issi)).map_err(|cause| table::in_row(row, cause))?;
            let cell = row.cell(day);
            let Some(on) = When::read(cell).and_then(|when| when.on) else {
                return Err(table::in_row(row, text!("alarm-log-bad-time", cell)));
            };
            let latest = updates.entry(issi).or_insert(on);
            *latest = on.max(*latest);
        }
    }
    Ok(updates)
}
