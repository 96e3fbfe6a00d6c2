//! Compares the dispatch centre's list of addresses with the plan.

use std::path::Path;

use alarmwart_core::operation::{DispatchComparison, compare_dispatch};
use alarmwart_core::types::Gssi;
use alarmwart_exchange::operation::read_dispatch_list;

use super::read_list;
use crate::{OpenDistrict, Result};

/// `gssi` is for a list that names no groups. A district with one group needs none.
pub fn compare(
    district: &OpenDistrict,
    path: &Path,
    gssi: Option<Gssi>,
) -> Result<DispatchComparison> {
    let plan = district.plan()?;
    let list = read_list(path, |bytes| read_dispatch_list(bytes, &plan, gssi))?;
    Ok(compare_dispatch(&plan, &list))
}
