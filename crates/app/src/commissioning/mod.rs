//! The installer's work at a siren: its controller, its radio and its site.

pub mod by_hand;
pub mod connection;
pub(crate) mod guard;
pub mod path;
pub mod programming;
pub mod proof;
pub mod proof_entries;
pub mod radio;
pub mod simulation;
pub mod site;
mod way;
