//! Serial ports, controller drivers and the radio's PEI.

pub mod pei;
pub mod port;
