//! The PEI: AT commands and short data between a TETRA radio and its controller. None of it was tried on hardware.

mod lines;
mod radio;
mod reading;
mod stand_in;

pub use lines::{Incoming, Lines, announce};
pub use radio::{Query, Radio, RadioError};
pub use reading::{RadioReading, Reception};
pub use stand_in::{Persona, StandIn, VIRTUAL_MARK};
