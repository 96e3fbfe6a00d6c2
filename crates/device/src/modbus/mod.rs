//! Modbus RTU on lines that lose, garble, split, delay and echo.

mod client;
mod frame;

pub use client::Link;
pub(crate) use client::{Client, OnBusy};
pub use frame::{Reply, Request, Scan, is_sealed, seal};

/// The most registers that one frame reads.
pub const MAX_READ: u16 = 125;
/// The most registers that one frame writes.
pub const MAX_WRITE: u16 = 123;

/// The function codes that are spoken here.
pub mod function {
    pub const READ: u8 = 0x03;
    pub const READ_INPUT: u8 = 0x04;
    pub const WRITE_SINGLE: u8 = 0x06;
    pub const WRITE: u8 = 0x10;
    /// Set in the function of an exception.
    pub const FAILED: u8 = 0x80;
}

/// The exception codes that have a meaning here.
pub mod exception {
    pub const UNKNOWN_FUNCTION: u8 = 1;
    pub const NO_SUCH_REGISTER: u8 = 2;
    pub const INVALID_VALUE: u8 = 3;
    /// The request was taken, and will take long.
    pub const ACKNOWLEDGE: u8 = 5;
    pub const BUSY: u8 = 6;
    /// A gateway has no way to the unit.
    pub const NO_PATH: u8 = 0x0A;
    /// A gateway got no reply from the unit.
    pub const NO_REPLY: u8 = 0x0B;
}
