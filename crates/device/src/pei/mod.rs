//! The PEI: AT commands and short data between a TETRA radio and its controller.
//!
//! Clauses are those of ETSI EN 300 392-5 V2.7.1. None of this was tried on hardware.

mod commands;
mod identity;
mod lines;
mod persona;
mod radio;
mod reading;
mod routing;
mod stand_in;

pub use lines::{Incoming, Lines, PROMPT, announce};
pub use persona::Persona;
pub use radio::{Query, Radio, RadioError};
pub use reading::{RadioReading, Reception};
pub use stand_in::{StandIn, VIRTUAL_MARK};
