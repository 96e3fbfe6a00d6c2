//! The rules, and the engine that runs them over a plan.

mod finding;

use std::collections::BTreeSet;

pub use finding::{Finding, Findings, Severity};

use crate::plan::Plan;
use crate::types::Name;

/// What the rules need to know about devices that the plan does not say.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Evidence {
    /// The sirens that are confirmed to hold today's plan.
    pub confirmed: BTreeSet<Name>,
}

pub fn check(_plan: &Plan, _evidence: &Evidence) -> Findings {
    Findings::default()
}
