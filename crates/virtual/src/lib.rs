//! A controller and a radio that speak the real protocols.

pub mod pei;
