//! The two files with which a siren's commissioning ends.

use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::Language;
use alarmwart_core::types::Name;

use super::{Packing, pack_watched};
use crate::commissioning::path::{self, Product};
use crate::review::reports::{self, Subject};
use crate::{Error, Job, OpenDistrict, Result};

/// Writes the siren's commissioning record to `record`, and its package beside it under the same
/// name. Returns the package's path.
pub fn save_record_and_package(
    district: &OpenDistrict,
    siren: &Name,
    password: Option<String>,
    language: Language,
    record: &Path,
) -> Result<PathBuf> {
    let packing = Packing {
        password,
        ..Packing::default()
    };
    save_record_with_packing(district, siren, packing, language, record)
}

/// The same with further choices for the package, which has this one siren in any case.
pub fn save_record_with_packing(
    district: &OpenDistrict,
    siren: &Name,
    packing: Packing,
    language: Language,
    record: &Path,
) -> Result<PathBuf> {
    let package = match record.extension() {
        Some(ending) if ending.eq_ignore_ascii_case("pdf") => record.with_extension("awpaket"),
        _ => record.with_added_extension("awpaket"),
    };
    // Whoever replaces a record means to replace its package, but nobody was asked about another.
    if package.exists() && !record.exists() {
        return Err(Error::bad_input(text!(
            "package-in-the-way",
            path = package
        )));
    }
    reports::write(
        district.clone(),
        &Subject::Siren(siren.clone()),
        language,
        record,
    )?;
    path::note_saved(district, siren, Product::Report)?;
    let packing = Packing {
        sirens: vec![siren.clone()],
        ..packing
    };
    pack_watched(district, &packing, &package, &Job::silent())?;
    path::note_saved(district, siren, Product::Package)?;
    Ok(package)
}
