//! What a step shows about one thing that was expected of the controller.

use super::steps::Script;
use super::{BenchCheck, Check, StepOutcome};
use crate::proof::Expectation;
use crate::text::Text;

#[derive(Clone, Debug)]
pub(super) struct Conclusion {
    pub expectation: Expectation,
    pub outcome: StepOutcome,
    pub problems: Vec<Text>,
}

impl Conclusion {
    /// It has passed if there are no problems.
    pub fn new(expectation: Expectation, problems: impl IntoIterator<Item = Text>) -> Self {
        let problems: Vec<Text> = problems.into_iter().collect();
        let outcome = if problems.is_empty() {
            StepOutcome::Passed
        } else {
            StepOutcome::Failed
        };
        Self {
            expectation,
            outcome,
            problems,
        }
    }

    pub fn passed(expectation: Expectation) -> Self {
        Self::new(expectation, None)
    }

    pub fn unconfirmed(expectation: Expectation, why: Text) -> Self {
        Self {
            expectation,
            outcome: StepOutcome::Unconfirmed,
            problems: vec![why],
        }
    }

    /// Whether it is a failure that any of a round's alarms, senders or addresses may have caused.
    pub fn is_ambiguous(&self) -> bool {
        self.outcome == StepOutcome::Failed
            && matches!(
                self.expectation,
                Expectation::Reacts(_)
                    | Expectation::Ignores(_)
                    | Expectation::Locks(_)
                    | Expectation::DropsRepeat(_)
            )
    }

    pub fn concerns(&self, script: &Script, check: &Check) -> bool {
        let is_sender = matches!(check.kind, BenchCheck::Sender | BenchCheck::Mowas);
        match self.expectation {
            Expectation::Reacts(_) => is_sender || check.kind == BenchCheck::Address,
            Expectation::Plays(_) => check.kind == BenchCheck::Address,
            Expectation::Replies(_) => is_sender,
            Expectation::Ignores(alarm) => script.alarm_of(check) == Some(alarm),
            Expectation::Locks(_) => check.kind == BenchCheck::Lock,
            Expectation::DropsRepeat(_) => check.kind == BenchCheck::Repeat,
            Expectation::SendsFeedback(target) => check.gone == Some(target),
            Expectation::SendsStatus(_) => check.kind == BenchCheck::Door,
            Expectation::Registers => check.kind == BenchCheck::Registration,
        }
    }
}
