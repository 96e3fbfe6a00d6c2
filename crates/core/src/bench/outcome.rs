//! What a bench test finds. Its JSON is stored in the journal.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{BenchCheck, Check, Interpretation};
use crate::coded_enum;
use crate::proof::Trial;
use crate::text::Text;

/// What the installer saw at the controller's output, which the PEI does not show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Heard {
    AsDrawn,
    Nothing,
    Other,
    Endless,
}

coded_enum! {
    pub enum StepOutcome as "bench-standing" {
        Passed = "passed",
        Unconfirmed = "unconfirmed",
        Failed = "failed",
        Inconclusive = "inconclusive",
    }
}

coded_enum! {
    pub enum BenchVerdict as "bench-verdict" {
        Passed = "passed",
        Unconfirmed = "unconfirmed",
        Failed = "failed",
        Inconclusive = "inconclusive",
        Paused = "paused",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, TS)]
pub struct StepResult {
    pub check: BenchCheck,
    pub label: Text,
    pub standing: StepOutcome,
    pub problems: Vec<Text>,
    /// What was observed. Results of the first release have none.
    #[serde(default)]
    pub trials: Vec<Trial>,
    /// The replies that Alarmwart could not read by itself.
    #[serde(default)]
    pub interpretations: Vec<Interpretation>,
    /// The check that this settles, so that a resumed test does not run it again.
    #[serde(default)]
    pub settles: Option<Check>,
    /// The controller talked on the PEI, and yet did not react to a valid alarm.
    #[serde(default)]
    pub unresponsive: bool,
}

impl BenchVerdict {
    pub fn of(results: &[StepResult], steps: usize) -> Self {
        if has(results, StepOutcome::Inconclusive) {
            Self::Inconclusive
        } else if has(results, StepOutcome::Failed) {
            Self::Failed
        } else if results.len() < steps {
            Self::Paused
        } else if has(results, StepOutcome::Unconfirmed) {
            Self::Unconfirmed
        } else {
            Self::Passed
        }
    }
}

fn has(results: &[StepResult], outcome: StepOutcome) -> bool {
    results.iter().any(|result| result.standing == outcome)
}
