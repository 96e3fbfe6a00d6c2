//! Edits that work out what to add: the areas of a list's rows, what a list still lacks, and a free
//! loop.
//!
//! They ask what the devices would hold, so they lie above the parameters, and not in the model.

mod address_column;
pub mod completion;
mod free_loop;
mod local_area;

pub use address_column::AddressColumn;
pub use free_loop::{Service, next_free_loop};
pub use local_area::join_area;
