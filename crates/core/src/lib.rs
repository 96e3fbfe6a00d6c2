//! The model, the state schemes, the rules and how receivers behave.
//!
//! Nothing here does I/O or reads a clock. Data flows one way: a [`plan::Plan`] yields each
//! device's effective [`parameters`], which the [`rules`] check and the [`receiver`] logic acts on.
//! A module uses only those on lower floors, which `docs/architecture.md` draws.

pub mod bench;
mod checklist;
pub mod commissioning;
mod contents;
pub mod coverage;
pub mod difference;
mod layout;
pub mod merge;
pub mod message;
pub mod operation;
pub mod order;
pub mod parameters;
pub mod plan;
pub mod planning;
pub mod proof;
pub mod readiness;
pub mod receiver;
pub mod rehearsal;
mod renamed;
pub mod rules;
pub mod scheme;
pub mod state;
mod terms;
pub mod text;
pub mod types;
