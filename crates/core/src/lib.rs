//! The model, the state schemes, the rules and how receivers behave.
//!
//! Nothing here does I/O or reads a clock. Data flows one way: a [`plan::Plan`] yields each
//! device's effective
//! [`parameters`], which the [`rules`] check and the [`receiver`] logic acts on.

pub mod bench;
pub mod commissioning;
pub mod difference;
pub mod merge;
pub mod message;
pub mod operation;
pub mod parameters;
pub mod plan;
pub mod proof;
pub mod receiver;
pub mod rehearsal;
mod renamed;
pub mod rules;
pub mod scheme;
pub mod state;
pub mod text;
pub mod types;
