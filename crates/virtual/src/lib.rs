//! A siren controller and a radio that speak the real protocols, with faults on request.

mod controller;
mod fault;
pub mod pei;
#[cfg(unix)]
mod pty;
mod service_port;

pub use controller::{Controller, Nameplate};
pub use fault::{Fault, Injection};
#[cfg(unix)]
pub use pty::Pty;
