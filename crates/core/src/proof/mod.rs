//! What is proven about a siren's controller. `docs/proof.md` describes it for users.
//!
//! [`Journal::prove`] is the only place that decides this. It works in four steps:
//!
//! 1. `provenance` tells which [`Evidence`] is about today's controller. Other evidence can still be
//!    bad news, but confirms nothing.
//! 2. `slot` takes the plan apart into single values, and `sign` says what each piece of evidence
//!    means for each of them.
//! 3. `slot_state` lets later signs settle earlier ones, `failure` keeps what a siren was seen to do
//!    wrong until the same trial passes, and `retest` finds what only a table has confirmed.
//! 4. `verdict` gathers the slots into the [`ProofFact`]s that a user is shown.
//!
//! Evidence is never compared with the plan when it is stored, only here. That is why a change of
//! the plan reopens just the facts that it touches, and why undoing the change closes them again.

mod evidence;
mod fact;
mod failure;
mod held;
mod journal;
mod provenance;
mod reading;
mod remedy;
mod retest;
mod sign;
mod slot;
mod slot_state;
mod trial;
mod verdict;
mod wording;

pub use evidence::{Evidence, Labels, Observation, Source};
pub use fact::{FactKind, FactStatus, ProofFact, Subject};
pub use journal::Journal;
pub use reading::{List, Reading, ShownAddress, ShownSender};
pub use remedy::Remedy;
pub use trial::{Alarm, Expectation, Trial};
pub use verdict::{Proof, ProofState};

#[allow(deprecated)]
pub use crate::renamed::Fact;
