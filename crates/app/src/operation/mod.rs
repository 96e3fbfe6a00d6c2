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
use alarmwart_exchange::sheet;
pub use device::{Device, find_device};

use crate::{Error, Result, files};

/// Reads another system's list with `parse`, and names the file in a refusal.
fn read_list<T>(path: &Path, parse: impl FnOnce(&[u8]) -> Result<T, Text>) -> Result<T> {
    let bytes = files::read(path, sheet::MAX_BYTES)?;
    parse(&bytes).map_err(|cause| Error::in_file(path, cause))
}
