//! Hands a district from one copy to another: [`pack`] on one side, a [`Delivery`] on the other.

mod delivery;
mod packing;

pub use delivery::{Delivery, DescribedConflict, MergeSummary};
pub use packing::{Packing, pack};
