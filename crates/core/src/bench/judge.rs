//! Says what a controller's reactions prove, and no more.
//!
//! A step is first read as [`Conclusion`]s, one for each thing that was expected. Each conclusion
//! then goes to the check that it concerns. So every failure has a failed trial, and what nobody
//! could tell has none.

use super::conclusion::Conclusion;
use super::evaluation::missing;
use super::observation::Observation;
use super::steps::{Script, Sent};
use super::{BenchCheck, BenchStep, Check, Heard, StepOutcome, StepResult};
use crate::message::StatusCode;
use crate::proof::{Expectation, Trial};
use crate::text;
use crate::text::Text;
use crate::types::Target;

impl StepResult {
    fn empty(check: BenchCheck, label: Text) -> Self {
        Self {
            check,
            label,
            standing: StepOutcome::Passed,
            problems: Vec::new(),
            trials: Vec::new(),
            interpretations: Vec::new(),
            settles: None,
            unresponsive: false,
        }
    }

    /// `routed` is whether the controller had its radio hand over callouts, if it said either.
    pub(super) fn of_registration(routed: Option<bool>) -> Self {
        let kind = BenchCheck::Registration;
        let mut result = Self::empty(kind, kind.label());
        result.settles = Some(Check::new(kind));
        result.add(&match routed {
            Some(true) => Conclusion::passed(Expectation::Registers),
            Some(false) => Conclusion::new(Expectation::Registers, [text!("bench-routed-away")]),
            // It may have registered before the cable was plugged in.
            None => Conclusion::unconfirmed(Expectation::Registers, text!("bench-not-registered")),
        });
        result
    }

    fn add(&mut self, conclusion: &Conclusion) {
        self.remark(conclusion.outcome, &conclusion.problems);
        if conclusion.outcome != StepOutcome::Unconfirmed {
            self.trials.push(Trial {
                expectation: conclusion.expectation,
                passed: conclusion.outcome == StepOutcome::Passed,
            });
        }
    }

    fn remark(&mut self, outcome: StepOutcome, problems: &[Text]) {
        self.standing = self.standing.max(outcome);
        for problem in problems {
            if !self.problems.contains(problem) {
                self.problems.push(problem.clone());
            }
        }
    }
}

impl BenchStep {
    /// Judges a step that has one check. `heard` is `None` where nobody was asked. On the `first`
    /// step, no reaction at all proves nothing.
    pub fn judge(
        &self,
        statuses: &[(StatusCode, Target)],
        heard: Option<Heard>,
        first: bool,
    ) -> StepResult {
        let mut observation = Observation {
            heard,
            door_opened: self.opens_door(),
            ..Observation::default()
        };
        for &(status, to) in statuses {
            observation.add(Sent { status, to });
        }
        if first && !observation.shows_reaction() {
            return self.inconclusive(&observation, false);
        }
        let result = self.results(&observation).into_iter().next();
        result.unwrap_or_else(|| self.skipped())
    }

    /// For a step that needs the installer when there is none.
    pub fn skipped(&self) -> StepResult {
        let mut result = StepResult::empty(self.check, self.label.clone());
        result.remark(StepOutcome::Unconfirmed, &[text!("bench-skipped")]);
        result
    }

    /// For a line on which not even a valid callout gets a reaction. If the controller is known to
    /// be connected, the line is not to blame.
    pub(super) fn inconclusive(&self, observation: &Observation, is_connected: bool) -> StepResult {
        let mut result = StepResult::empty(self.check, self.label.clone());
        let replies = observation.unexplained();
        let is_mowas = self.script.first.is_some_and(|first| first.sender.mowas);
        let why = if !replies.is_empty() {
            text!("bench-unexplained", replies)
        } else if is_mowas && self.plays.is_some() && observation.heard.is_none() {
            text!("bench-needs-installer")
        } else if is_connected {
            result.unresponsive = true;
            text!("bench-unresponsive")
        } else {
            text!("bench-no-reaction")
        };
        result.remark(StepOutcome::Inconclusive, &[why]);
        result.interpretations = observation.interpretations.clone();
        result
    }

    /// One result for each check. What concerns none of them goes to the first.
    pub(super) fn results(&self, observation: &Observation) -> Vec<StepResult> {
        let script = &self.script;
        let conclusions = self.conclusions(observation);
        let mut results = Vec::new();
        for (position, check) in script.checks.iter().enumerate() {
            let mut result = StepResult::empty(check.kind, self.label_of(check));
            result.settles = Some(*check);
            for conclusion in &conclusions {
                let mut checks = script.checks.iter();
                let is_stray = !checks.any(|check| conclusion.concerns(script, check));
                if conclusion.concerns(script, check) || (is_stray && position == 0) {
                    result.add(conclusion);
                }
            }
            if position == 0 {
                result.interpretations = observation.interpretations.clone();
            }
            if check.kind == BenchCheck::Door {
                judge_door(script, observation, &mut result);
            }
            results.push(result);
        }
        results
    }
}

/// The targets have conclusions of their own. This is about the door's contact.
fn judge_door(script: &Script, observation: &Observation, result: &mut StepResult) {
    if !observation.door_opened {
        return result.remark(StepOutcome::Unconfirmed, &[text!("bench-skipped")]);
    }
    for &to in &script.monitoring_targets {
        let status = StatusCode::SABOTAGE;
        if !observation.monitoring.contains(&Sent { status, to }) {
            result.remark(StepOutcome::Failed, &[missing(Sent { status, to })]);
        }
    }
}
