//! Serial ports, controller drivers and the radio's PEI.
//!
//! A driver is data: a [`Description`] says where a controller keeps its parameters. A [`Session`]
//! speaks [`modbus`] over any [`port::Stream`], reads a [`Snapshot`], and writes and verifies a new
//! one.

pub mod description;
mod error;
mod identity;
pub mod image;
pub mod modbus;
pub mod pei;
pub mod port;
mod registers;
mod session;
pub mod transcript;

pub use description::Description;
pub use error::DeviceError;
pub use identity::{Capacity, Condition, Identity, Status};
pub use image::{Misfit, Snapshot};
pub use registers::Registers;
pub use session::{Monitor, Outcome, Phase, Session, Written};
