//! Hands a district from one copy to another: [`pack`] on one side, a [`Delivery`] on the other.

mod delivery;
mod packing;

pub use delivery::{Delivery, DescribedConflict, MergeSummary};
pub use packing::{Packing, pack, pack_watched};
use serde::Serialize;
use ts_rs::TS;

/// How many of a package's attachments have been written or read. They take nearly all the time.
#[derive(Debug, Clone, Copy, Serialize, TS)]
#[ts(rename = "PackageProgress")]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}
