//! A controller and a radio that speak the real protocols.

pub mod pei;
#[cfg(unix)]
mod pty;

#[cfg(unix)]
pub use pty::Pty;
