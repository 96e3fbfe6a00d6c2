//! A proof and its remedies in words.

use super::{FactStatus, Proof, ProofState, Remedy};
use crate::plan::{Plan, Siren};
use crate::text;
use crate::text::Text;

impl Proof {
    /// Says in one sentence how far this siren's proof has come.
    pub fn summary(&self, plan: &Plan, siren: &Siren) -> Text {
        let total = self.facts.len();
        match self.state {
            ProofState::Incomplete => {
                text!("proof-summary-incomplete", lacking = plan.lacks_of(siren))
            }
            ProofState::Unproven => text!("proof-summary-unproven"),
            ProofState::Proven => text!("proof-summary-proven", total),
            ProofState::Partial => {
                let count = self.count(FactStatus::Open);
                text!("proof-summary-partial", count, total)
            }
            ProofState::Contradicted => {
                let count = self.count(FactStatus::Contradicted);
                text!("proof-summary-contradicted", count, total)
            }
        }
    }
}

impl Remedy {
    /// Tells the user how it is done.
    pub fn how(self) -> Text {
        match self {
            Self::CompletePlan => text!("remedy-complete-plan-how"),
            Self::SetUp => text!("remedy-set-up-how"),
            Self::Program => text!("remedy-program-how"),
            Self::EnterByHand => text!("remedy-enter-by-hand-how"),
            Self::CompareTable => text!("remedy-compare-table-how"),
            Self::BenchTest => text!("remedy-bench-test-how"),
        }
    }
}
