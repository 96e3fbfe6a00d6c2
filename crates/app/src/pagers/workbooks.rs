//! Writes a workbook for each unit. They come back through the import of pagers.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use alarmwart_core::planning::Units;
use alarmwart_core::text;
use alarmwart_core::text::Language;
use alarmwart_core::types::Name;
use alarmwart_exchange::export::{Format, Stamping, UnitWorkbooks};
use alarmwart_exchange::sheet;
use serde::Serialize;
use ts_rs::TS;

use super::units;
use crate::{Error, OpenDistrict, Result, clock, files};

#[derive(Debug, Serialize, TS)]
pub struct UnitFile {
    pub unit: Name,
    pub file: PathBuf,
}

/// Writes the workbook of every unit into `folder`, or that of `only` one.
///
/// It replaces only unedited workbooks, since an edited one may have come back into that folder.
pub fn write(
    district: &OpenDistrict,
    only: Option<&Name>,
    folder: &Path,
    language: Language,
) -> Result<Vec<UnitFile>> {
    let plan = district.plan()?;
    if let Some(name) = only {
        units::find(&plan, name)?;
    } else if plan.units.is_empty() {
        return Err(Error::refused(text!("workbooks-no-units")));
    }
    let units = Units::of(&plan);
    let workbooks = UnitWorkbooks {
        stamping: Stamping {
            plan: &plan,
            lineages: &district.read(|store| Ok(store.lineages()?))?,
            format: Format::Xlsx,
        },
        units: &units,
        today: clock::today(),
        language,
    };
    let mut names = BTreeSet::new();
    let mut targets = Vec::new();
    for unit in units.all() {
        // Every unit takes its name, so that a single one does not get a namesake's file.
        let name = format!("{}.xlsx", files::stem_for(&unit.name));
        let file = folder.join(files::unused_name(&name, &mut names));
        if only.is_none_or(|only| *only == unit.name) {
            targets.push((unit, file));
        }
    }
    let edited = Vec::from_iter(
        targets
            .iter()
            .map(|(_, file)| file)
            .filter(|file| is_edited(file)),
    );
    if let Some(path) = edited.first() {
        let more = edited.len() - 1;
        return Err(Error::refused(text!("workbooks-would-replace", path, more)));
    }
    files::create_private_folder(folder).map_err(|error| files::unwritable(folder, &error))?;
    let mut written = Vec::new();
    for (unit, file) in targets {
        files::write(&file, &workbooks.write(unit).map_err(Error::bad_input)?)?;
        let unit = unit.name.clone();
        written.push(UnitFile { unit, file });
    }
    Ok(written)
}

/// Returns whether there is a file that is anything but a workbook as it was written.
fn is_edited(file: &Path) -> bool {
    file.is_file()
        && !files::read(file, sheet::MAX_BYTES)
            .is_ok_and(|bytes| UnitWorkbooks::is_unedited(&bytes))
}
