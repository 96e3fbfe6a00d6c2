//! Hands a district from one copy to another: [`pack_watched`] on one side, a [`Delivery`] on the other.

mod delivery;
mod erased;
mod forgetting;
mod ledger;
mod packing;
mod siren;

pub use delivery::{Delivery, DescribedConflict, MergeSummary};
pub use forgetting::{Forgotten, forget, forget_warnings};
pub use packing::{PackedColumn, Packing, pack_watched, packed_columns};
use serde::Serialize;
pub use siren::{save_record_and_package, save_record_with_packing};
use ts_rs::TS;

#[allow(deprecated)]
pub use crate::renamed::in_handover::pack;

/// How many of a package's attachments have been written or read. They take nearly all the time.
#[derive(Debug, Clone, Copy, Serialize, TS)]
#[ts(rename = "PackageProgress")]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}
