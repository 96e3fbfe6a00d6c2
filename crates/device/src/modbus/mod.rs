//! Modbus RTU, functions 03 and 16, on lines that lose, garble, split, delay and echo.

mod client;
mod frame;

pub(crate) use client::Client;
pub use client::Link;
pub use frame::{Reply, Request, Scan, is_sealed, seal};

/// The most registers that one frame reads.
pub const MAX_READ: u16 = 125;
/// The most registers that one frame writes.
pub const MAX_WRITE: u16 = 123;

/// The exception codes that have a meaning here.
pub mod exception {
    pub const UNKNOWN_FUNCTION: u8 = 1;
    pub const NO_SUCH_REGISTER: u8 = 2;
    pub const INVALID_VALUE: u8 = 3;
    pub const BUSY: u8 = 6;
}
