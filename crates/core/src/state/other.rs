//! The thirteen states of which we have no official text.
//!
//! Only the general rules apply. A district there lists each siren's addresses, or defines a
//! [`DistrictScheme`](crate::scheme::DistrictScheme).

use super::Regulation;

pub(super) static REGULATION: Regulation = Regulation::GENERAL;
