//! Effective parameters: what a device must hold.
//!
//! They are derived from the plan and never stored beside it, so they cannot be out of date.

mod adopt;
mod derive_pager;
mod derive_siren;
mod pager;
mod pager_update;
mod query;
pub(crate) mod warntag;

#[allow(deprecated)]
pub use crate::renamed::UpdateRoute;
pub use derive_siren::{Origin, PlannedAddress};
pub use pager::{PagerAddress, PagerParameters, ProfileParameters};
pub use pager_update::{PagerChange, PagerDevice, PagerUpdate, UpdateChannel};

pub use crate::contents::{SirenAddress, SirenParameters, SirenSender, SirenTarget, Timings};
