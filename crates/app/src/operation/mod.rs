//! The years after commissioning: real alarms, faults, maintenance, the dispatch centre's list and
//! a pager's life.

pub mod alarms;
mod calendar;
mod causes;
pub(crate) mod demo;
mod device;
pub mod dispatch;
pub mod faults;
pub mod maintenance;
pub mod pager_life;
pub mod updated_pagers;

use std::path::Path;

use alarmwart_core::text::Text;
use alarmwart_exchange::import::Layout;
pub use alarmwart_exchange::operation::Corrections;
use alarmwart_exchange::{TableKind, operation, sheet};
pub use device::{Device, find_device};

use crate::{Error, OpenDistrict, Result, files};

/// Returns what the columns of another system's list are taken for, for the user to correct.
pub fn list_layout(
    district: &OpenDistrict,
    path: &Path,
    kind: TableKind,
    corrections: &Corrections,
) -> Result<Layout> {
    let plan = district.plan()?;
    read_list(path, |bytes| {
        operation::layout(bytes, kind, &plan, corrections)
    })
}

/// Reads another system's list with `parse`, and names the file in a refusal.
fn read_list<T>(path: &Path, parse: impl FnOnce(&[u8]) -> Result<T, Text>) -> Result<T> {
    let bytes = files::read(path, sheet::MAX_BYTES)?;
    parse(&bytes).map_err(|cause| Error::in_file(path, cause))
}
