//! Edits that work out what to add: the areas of a list's rows, what a list still lacks, a free
//! loop and its name, and the profiles that give a pager its loops.
//!
//! They ask what the devices would hold, so they lie above the parameters, and not in the model.

mod address_column;
pub mod completion;
mod free_loop;
mod local_area;
mod loop_names;
mod pager_loops;
mod profile_names;
mod units;

pub use address_column::AddressColumn;
pub use free_loop::{Service, next_free_loop};
pub use local_area::join_area;
pub use loop_names::{LoopNaming, NamingUnit, ProposedName, propose_loop_names};
pub use pager_loops::{LoopEdit, ProfileIndex, carried_loops, has_exemption};
pub(crate) use units::sole_carriers;
pub use units::{
    Units, enrolled, name_words, spares_for, usual_pager, with_similar_units, without_rare_loops,
};
