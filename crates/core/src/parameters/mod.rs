//! Effective parameters: what a device must hold. They are derived from the plan and never stored beside it.

mod derive_pager;
mod derive_siren;
mod pager;
mod siren;

pub use derive_siren::{Origin, PlannedAddress};
pub use pager::{PagerAddress, PagerParameters, ProfileParameters};
pub use siren::{SirenAddress, SirenParameters, SirenSender, SirenTarget, Timings};
