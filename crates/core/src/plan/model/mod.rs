//! The kinds of record. Their fields are those of the plan file.

mod area;
mod boundary;
mod controller_type;
mod district;
mod file_layout;
mod form;
mod group;
mod loss;
mod municipality;
mod pager;
mod pager_loop;
mod parameter_set;
mod profile;
mod radio;
mod sender;
mod siren;
mod site;
mod unit;
mod waiver;
mod whitelist;

pub use area::*;
pub use boundary::*;
pub use controller_type::*;
pub use district::*;
pub use file_layout::*;
pub use form::*;
pub use group::*;
pub use loss::*;
pub use municipality::*;
pub use pager::*;
pub use pager_loop::*;
pub use parameter_set::*;
pub use profile::*;
pub use radio::*;
pub use sender::*;
pub use siren::*;
pub use site::*;
pub use unit::*;
pub use waiver::*;
pub use whitelist::*;

pub use crate::terms::{Decibels, GroupUse, MeasureError, Metres, Office};
use crate::types::{Name, Note};

/// The cells of an imported row for which a record has no field, by their columns' headings.
pub type KeptColumns = std::collections::BTreeMap<Name, Note>;

/// Fields at their default are left out of the plan file.
pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
