//! Hands a district from one copy to another: [`pack_watched`] on one side, a [`Delivery`] on the other.

mod delivery;
mod packing;

pub use delivery::{Delivery, DescribedConflict, MergeSummary};
pub use packing::{Packing, pack_watched};
use serde::Serialize;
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
