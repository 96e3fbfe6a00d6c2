//! Compares the dispatch centre's list of addresses with the plan.

use std::path::Path;

use alarmwart_core::operation::{DispatchComparison, compare_dispatch};
use alarmwart_core::types::Gssi;
use alarmwart_exchange::operation::{Corrections, DispatchList};

use super::read_list;
use crate::{OpenDistrict, Result};

/// `gssi` is for a list that names no groups. A district with one group needs none.
pub fn compare(
    district: &OpenDistrict,
    path: &Path,
    gssi: Option<Gssi>,
) -> Result<DispatchComparison> {
    compare_corrected(district, path, gssi, &Corrections::default())
}

/// Like [`compare`], with what the user says about the list's columns.
pub fn compare_corrected(
    district: &OpenDistrict,
    path: &Path,
    gssi: Option<Gssi>,
    corrections: &Corrections,
) -> Result<DispatchComparison> {
    let plan = district.plan()?;
    let list = read_list(path, |bytes| {
        DispatchList::read(bytes, &plan, gssi, corrections)
    })?;
    Ok(DispatchComparison {
        notes: list.notes,
        ..compare_dispatch(&plan, &list.addresses)
    })
}
