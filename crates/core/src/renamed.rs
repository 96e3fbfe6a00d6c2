//! The names that released versions had. New code uses the ones that the notes name.
//!
//! Each is exported again from the module where it stood.

#![allow(deprecated)]

#[deprecated = "renamed to `StepOutcome`"]
pub use crate::bench::StepOutcome as StepStanding;
#[deprecated = "renamed to `Fulfilment`"]
pub use crate::commissioning::Fulfilment as Standing;
#[deprecated = "renamed to `UpdateChannel`"]
pub use crate::parameters::UpdateChannel as UpdateRoute;
#[deprecated = "renamed to `Keyed`"]
pub use crate::plan::Keyed as Entry;
#[deprecated = "renamed to `RadioDetails`"]
pub use crate::plan::RadioDetails as RadioRecord;
#[deprecated = "renamed to `reference_page`"]
pub use crate::rules::reference_page as manual;
#[deprecated = "moved to `state`"]
pub use crate::state::{bw, by, nw};
