//! Says what a controller's reactions prove, and no more.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{BenchCheck, BenchStep};
use crate::message::StatusCode;
use crate::parameters::SirenAddress;
use crate::text::Text;
use crate::types::Target;
use crate::{coded_enum, text};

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
    pub enum StepOutcome as "bench-standing" { Passed = "passed", Unconfirmed = "unconfirmed", Failed = "failed", Inconclusive = "inconclusive" }
}

coded_enum! {
    pub enum BenchVerdict as "bench-verdict" {
        Passed = "passed", Unconfirmed = "unconfirmed", Failed = "failed", Inconclusive = "inconclusive", Paused = "paused",
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, TS)]
pub struct StepResult {
    pub check: BenchCheck,
    pub label: Text,
    pub standing: StepOutcome,
    pub problems: Vec<Text>,
}

impl BenchStep {
    /// `heard` is `None` where nobody was asked. On the `first` step, no reaction at all proves nothing.
    pub fn judge(
        &self,
        statuses: &[(StatusCode, Target)],
        heard: Option<Heard>,
        first: bool,
    ) -> StepResult {
        let is_relevant = |(status, _): &&(StatusCode, Target)| {
            if self.check == BenchCheck::Door {
                *status == StatusCode::SABOTAGE
            } else {
                status.is_feedback()
            }
        };
        let statuses: Vec<_> = statuses.iter().filter(is_relevant).collect();
        if first && statuses.is_empty() && heard.is_none_or(|heard| heard == Heard::Nothing) {
            return self.result(StepOutcome::Inconclusive, vec![text!("bench-no-reaction")]);
        }

        let mut problems = Vec::new();
        let mut awaited = self.required.clone();
        for &&(status, to) in &statuses {
            if let Some(at) = awaited
                .iter()
                .position(|&expected| expected == (status, to))
            {
                awaited.swap_remove(at);
            } else if !self.allowed.contains(&(status, to)) {
                problems.push(self.unexpected(status, to));
            }
        }
        match self.check {
            BenchCheck::Address if statuses.is_empty() && !awaited.is_empty() => {
                problems.push(text!("bench-address-ignored"))
            }
            BenchCheck::Sender if statuses.is_empty() => {
                problems.push(text!("bench-sender-ignored"))
            }
            BenchCheck::Mowas if !awaited.is_empty() && !statuses.is_empty() => {
                problems.push(text!("bench-sender-ignored"))
            }
            _ => {
                problems.extend(awaited.into_iter().map(|(status, to)| {
                    text!("bench-status-missing", status = status.meaning(), to)
                }))
            }
        }
        problems.extend(self.plays.zip(heard).and_then(
            |(
                SirenAddress {
                    programme, signal, ..
                },
                heard,
            )| match heard {
                Heard::AsDrawn => None,
                Heard::Nothing => Some(text!("bench-no-signal", programme)),
                Heard::Other => Some(text!("bench-other-signal", programme, signal)),
                Heard::Endless => Some(text!("bench-endless-signal", programme)),
            },
        ));
        problems.dedup();
        match (problems.is_empty(), self.plays.is_some() && heard.is_none()) {
            (false, _) => self.result(StepOutcome::Failed, problems),
            (true, true) => self.result(
                StepOutcome::Unconfirmed,
                vec![text!("bench-signal-unconfirmed")],
            ),
            (true, false) => self.result(StepOutcome::Passed, problems),
        }
    }

    /// For a step that needs the installer when there is none.
    pub fn skipped(&self) -> StepResult {
        self.result(StepOutcome::Unconfirmed, vec![text!("bench-skipped")])
    }

    fn unexpected(&self, status: StatusCode, to: Target) -> Text {
        let answers_first_sender = self
            .sends
            .first()
            .is_some_and(|(_, callout)| to == Target::Issi(callout.from));
        match self.check {
            BenchCheck::Mowas if answers_first_sender => text!("bench-answers-mowas", to),
            BenchCheck::Stranger
            | BenchCheck::ForeignGroup
            | BenchCheck::Neighbour
            | BenchCheck::FullAlarm
            | BenchCheck::Repeat => text!("bench-reacts", status = status.meaning(), to),
            _ => text!("bench-status-unexpected", status = status.meaning(), to),
        }
    }

    fn result(&self, standing: StepOutcome, problems: Vec<Text>) -> StepResult {
        StepResult {
            check: self.check,
            label: self.label.clone(),
            standing,
            problems,
        }
    }
}

impl BenchVerdict {
    pub fn of(results: &[StepResult], steps: usize) -> Self {
        let any = |standing| results.iter().any(|result| result.standing == standing);
        match () {
            () if any(StepOutcome::Inconclusive) => Self::Inconclusive,
            () if any(StepOutcome::Failed) => Self::Failed,
            () if results.len() < steps => Self::Paused,
            () if any(StepOutcome::Unconfirmed) => Self::Unconfirmed,
            () => Self::Passed,
        }
    }
}
