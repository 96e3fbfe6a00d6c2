//! What a siren's controller holds, as plain values.
//!
//! The [parameters](crate::parameters) derive them from a plan, and are where they are public. The
//! model stores them with the example of a maker's file, so the types lie below both.

mod siren;
mod timing;

pub use siren::{SirenAddress, SirenParameters, SirenSender, SirenTarget, Timings};
pub use timing::Timing;
