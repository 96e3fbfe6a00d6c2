//! The kinds of record. Their fields are those of the plan file.

mod area;
mod boundary;
mod district;
mod group;
mod loss;
mod pager;
mod pager_loop;
mod parameter_set;
mod profile;
mod radio;
mod sender;
mod siren;
mod site;
mod waiver;
mod whitelist;

pub use area::*;
pub use boundary::*;
pub use district::*;
pub use group::*;
pub use loss::*;
pub use pager::*;
pub use pager_loop::*;
pub use parameter_set::*;
pub use profile::*;
pub use radio::*;
pub use sender::*;
pub use siren::*;
pub use site::*;
pub use waiver::*;
pub use whitelist::*;

/// Fields at their default are left out of the plan file.
pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
