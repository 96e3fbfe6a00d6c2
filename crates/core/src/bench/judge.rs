//! Says what a controller's reactions prove, and no more.
//!
//! A step is first read as [`Finding`]s, one for each thing that was expected. Each finding then
//! goes to the check that it concerns. So every failure has a failed trial, and what nobody could
//! tell has none.

use super::check::Anchor;
use super::steps::{Probe, Script, Sent};
use super::{BenchCheck, BenchStep, Check, Heard, Interpretation, StepOutcome, StepResult};
use crate::message::StatusCode;
use crate::proof::{Alarm, Expectation, Trial};
use crate::text;
use crate::text::Text;
use crate::types::Target;

/// All that is known about one step.
#[derive(Clone, Debug, Default)]
pub(super) struct Observation {
    pub feedback: Vec<Sent>,
    /// The monitoring statuses of the whole test so far. Each confirms the target that it reaches.
    pub monitoring: Vec<Sent>,
    /// `None` where nobody was asked.
    pub heard: Option<Heard>,
    pub door_opened: bool,
    pub interpretations: Vec<Interpretation>,
}

impl Observation {
    pub fn add(&mut self, sent: Sent) {
        if sent.status.is_feedback() {
            self.feedback.push(sent);
        } else if sent.status.is_monitoring() {
            self.monitoring.push(sent);
        }
    }

    pub fn shows_reaction(&self) -> bool {
        !self.feedback.is_empty() || self.sounded()
    }

    /// The replies that nobody could explain.
    pub fn unexplained(&self) -> Vec<String> {
        let interpretations = self.interpretations.iter();
        let unexplained = interpretations.filter(|said| said.meaning.is_none());
        unexplained.map(|said| said.reply.clone()).collect()
    }

    fn sounded(&self) -> bool {
        self.heard.is_some_and(|heard| heard != Heard::Nothing)
    }

    fn has(&self, status: StatusCode) -> bool {
        self.feedback.iter().any(|sent| sent.status == status)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Finding {
    expectation: Expectation,
    outcome: StepOutcome,
    problems: Vec<Text>,
}

impl Finding {
    /// It has passed if there are no problems.
    fn new(expectation: Expectation, problems: impl IntoIterator<Item = Text>) -> Self {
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

    fn passed(expectation: Expectation) -> Self {
        Self::new(expectation, None)
    }

    fn unconfirmed(expectation: Expectation, why: Text) -> Self {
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

    fn concerns(&self, script: &Script, check: &Check) -> bool {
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
        }
    }

    /// `routed` is whether the controller had its radio hand over callouts, if it said either.
    pub(super) fn of_registration(routed: Option<bool>) -> Self {
        let kind = BenchCheck::Registration;
        let mut result = Self::empty(kind, kind.label());
        result.settles = Some(Check::new(kind));
        result.add(&match routed {
            Some(true) => Finding::passed(Expectation::Registers),
            Some(false) => Finding::new(Expectation::Registers, [text!("bench-routed-away")]),
            // It may have registered before the cable was plugged in.
            None => Finding::unconfirmed(Expectation::Registers, text!("bench-not-registered")),
        });
        result
    }

    fn add(&mut self, finding: &Finding) {
        self.remark(finding.outcome, &finding.problems);
        if finding.outcome != StepOutcome::Unconfirmed {
            self.trials.push(Trial {
                expectation: finding.expectation,
                passed: finding.outcome == StepOutcome::Passed,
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
            return self.inconclusive(&observation);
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

    /// For a line on which not even a valid callout gets a reaction.
    pub(super) fn inconclusive(&self, observation: &Observation) -> StepResult {
        let replies = observation.unexplained();
        let is_mowas = self.script.first.is_some_and(|first| first.sender.mowas);
        let why = if !replies.is_empty() {
            text!("bench-unexplained", replies)
        } else if is_mowas && self.plays.is_some() && observation.heard.is_none() {
            text!("bench-needs-installer")
        } else {
            text!("bench-no-reaction")
        };
        let mut result = StepResult::empty(self.check, self.label.clone());
        result.remark(StepOutcome::Inconclusive, &[why]);
        result.interpretations = observation.interpretations.clone();
        result
    }

    /// One result for each check. What concerns none of them goes to the first.
    pub(super) fn results(&self, observation: &Observation) -> Vec<StepResult> {
        let script = &self.script;
        let findings = self.findings(observation);
        let mut results = Vec::new();
        for (position, check) in script.checks.iter().enumerate() {
            let mut result = StepResult::empty(check.kind, self.label_of(check));
            result.settles = Some(*check);
            for finding in &findings {
                let mut checks = script.checks.iter();
                let is_stray = !checks.any(|check| finding.concerns(script, check));
                if finding.concerns(script, check) || (is_stray && position == 0) {
                    result.add(finding);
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

    pub(super) fn findings(&self, observation: &Observation) -> Vec<Finding> {
        let reading = Reading::new(self, observation);
        let mut findings = Vec::new();
        if let Some(first) = self.script.first {
            findings.extend(reading.of_alarm(first));
        }
        for &alarm in &self.script.ignored {
            findings.push(reading.of_silence(alarm));
        }
        if self.opens_door() {
            findings.extend(reading.of_monitoring());
        }
        findings
    }
}

/// The targets have findings of their own. This is about the door's contact.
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

/// A step's feedback, set against what was expected.
struct Reading<'a> {
    step: &'a BenchStep,
    script: &'a Script,
    observation: &'a Observation,
    missing: Vec<Sent>,
    surplus: Vec<Sent>,
}

impl<'a> Reading<'a> {
    fn new(step: &'a BenchStep, observation: &'a Observation) -> Self {
        let mut missing = step.script.required.clone();
        let mut surplus = Vec::new();
        for sent in &observation.feedback {
            if let Some(position) = missing.iter().position(|required| required == sent) {
                missing.remove(position);
            } else if !step.script.allowed.contains(sent) {
                surplus.push(*sent);
            }
        }
        Self {
            step,
            script: &step.script,
            observation,
            missing,
            surplus,
        }
    }

    fn of_alarm(&self, first: Anchor) -> Vec<Finding> {
        let reaction = self.of_reaction(first);
        if reaction.outcome != StepOutcome::Passed {
            return vec![reaction];
        }
        let mut findings = vec![reaction, self.of_reply(first)];
        findings.extend(self.of_signal(first));
        findings.extend(self.of_feedback_targets(first));
        if let Some(probe) = self.script.probe {
            findings.extend(self.of_probe(probe));
        }
        findings
    }

    fn of_reaction(&self, first: Anchor) -> Finding {
        let reacts = Expectation::Reacts(first.alarm());
        let observation = self.observation;
        if self.was_taken(first) {
            return Finding::passed(reacts);
        }
        if first.sender.mowas && observation.feedback.is_empty() && observation.heard.is_none() {
            return Finding::unconfirmed(reacts, text!("bench-signal-unconfirmed"));
        }
        let refusals = self.surplus.iter();
        let refusals = refusals.filter(|sent| sent.status != StatusCode::TRIGGERED);
        let mut problems: Vec<Text> = refusals.map(|&sent| unexpected(sent)).collect();
        if problems.is_empty() {
            problems.push(match self.step.check {
                BenchCheck::Sender | BenchCheck::Mowas => text!("bench-sender-ignored"),
                _ => text!("bench-address-ignored"),
            });
        }
        Finding::new(reacts, problems)
    }

    fn was_taken(&self, first: Anchor) -> bool {
        let observation = self.observation;
        let found_busy =
            observation.has(StatusCode::STORED) || observation.has(StatusCode::REFUSED);
        match self.script.probe {
            _ if observation.feedback.is_empty() => observation.sounded(),
            None => observation.has(StatusCode::TRIGGERED),
            // A controller that is switched off tells MoWaS the same as a busy one does.
            Some(probe) if probe.alarm.sender.mowas => observation.sounded() || found_busy,
            Some(probe) if probe.alarm == first && observation.has(StatusCode::TRIGGERED) => true,
            // "Triggered", and a signal, may be the probe's own doing.
            Some(_) => found_busy,
        }
    }

    fn of_signal(&self, first: Anchor) -> Option<Finding> {
        let plays = Expectation::Plays(first.alarm());
        let planned = self.step.plays?;
        let (programme, signal) = (planned.programme, planned.signal);
        let problem = match self.observation.heard {
            None => {
                return Some(Finding::unconfirmed(
                    plays,
                    text!("bench-signal-unconfirmed"),
                ));
            }
            Some(Heard::AsDrawn) => None,
            Some(Heard::Nothing) => Some(text!("bench-no-signal", programme)),
            Some(Heard::Other) => Some(text!("bench-other-signal", programme, signal)),
            Some(Heard::Endless) => Some(text!("bench-endless-signal", programme)),
        };
        Some(Finding::new(plays, problem))
    }

    fn of_reply(&self, first: Anchor) -> Finding {
        let to = Target::Issi(first.sender.issi);
        let mut problems = Vec::new();
        for &sent in &self.missing {
            if sent.to == to && sent.status == StatusCode::TRIGGERED {
                problems.push(missing(sent));
            }
        }
        for &sent in self.surplus.iter().filter(|sent| sent.to == to) {
            if first.sender.mowas && sent.status != StatusCode::NOT_TRIGGERED {
                problems.push(text!("bench-answers-mowas", to));
            } else if !self.is_about_probe(sent) {
                problems.push(unexpected(sent));
            }
        }
        Finding::new(Expectation::Replies(first.alarm()), problems)
    }

    fn is_about_probe(&self, sent: Sent) -> bool {
        let Some(probe) = self.script.probe else {
            return false;
        };
        sent.to == Target::Issi(probe.alarm.sender.issi)
            || self.script.feedback_targets.contains(&sent.to)
    }

    fn of_feedback_targets(&self, first: Anchor) -> Vec<Finding> {
        let mut findings = Vec::new();
        for &target in &self.script.feedback_targets {
            let sends = Expectation::SendsFeedback(target);
            if self
                .observation
                .feedback
                .iter()
                .any(|sent| sent.to == target)
            {
                findings.push(Finding::passed(sends));
            } else if let Some(&sent) = self.missing.iter().find(|sent| sent.to == target) {
                findings.push(Finding::new(sends, [missing(sent)]));
            }
        }
        for &sent in &self.surplus {
            let is_planned = sent.to == Target::Issi(first.sender.issi)
                || self.script.feedback_targets.contains(&sent.to)
                || self.is_about_probe(sent);
            if !is_planned {
                let sends = Expectation::SendsFeedback(sent.to);
                findings.push(Finding::new(sends, [unexpected(sent)]));
            }
        }
        for gone in self.script.checks.iter().filter_map(|check| check.gone) {
            let is_reached = self.observation.feedback.iter().any(|sent| sent.to == gone);
            let is_sender = gone == Target::Issi(first.sender.issi);
            // A sender gets its reply either way, and then it is no surplus.
            if !is_reached || (is_sender && !self.surplus.iter().any(|sent| sent.to == gone)) {
                findings.push(Finding::passed(Expectation::SendsFeedback(gone)));
            }
        }
        findings
    }

    fn of_probe(&self, probe: Probe) -> Vec<Finding> {
        let alarm = probe.alarm.alarm();
        let locks = Expectation::Locks(alarm);
        let drops_repeat = Expectation::DropsRepeat(alarm);
        let is_held_back = self.observation.has(probe.busy);
        let is_mute = self.observation.feedback.is_empty() && !probe.alarm.sender.mowas;
        let surplus = self.surplus.iter();
        let surplus = surplus.filter(|&&sent| self.is_about_probe(sent));

        let mut findings = Vec::new();
        if self.has_check(BenchCheck::Lock) {
            let absent = self.missing.iter().filter(|sent| sent.status == probe.busy);
            findings.push(if is_mute {
                Finding::unconfirmed(locks, text!("bench-no-feedback"))
            } else if is_held_back {
                Finding::passed(locks)
            } else {
                let absent = absent.map(|&sent| missing(sent));
                Finding::new(
                    locks,
                    absent.chain(surplus.clone().map(|&sent| unexpected(sent))),
                )
            });
        }
        if self.has_check(BenchCheck::Repeat) {
            findings.push(if is_held_back {
                Finding::new(drops_repeat, surplus.map(|&sent| reacts(sent)))
            } else {
                Finding::unconfirmed(drops_repeat, text!("bench-no-feedback"))
            });
        }
        findings
    }

    fn has_check(&self, kind: BenchCheck) -> bool {
        self.script.checks.iter().any(|check| check.kind == kind)
    }

    fn of_silence(&self, alarm: Alarm) -> Finding {
        let ignores = Expectation::Ignores(alarm);
        let mut problems: Vec<Text> = self.surplus.iter().map(|&sent| reacts(sent)).collect();
        if self.observation.sounded() {
            problems.push(text!("bench-sounded"));
        }
        let replies = self.observation.unexplained();
        if !problems.is_empty() || self.observation.heard == Some(Heard::Nothing) {
            Finding::new(ignores, problems)
        } else if self.step.watch_silence {
            Finding::unconfirmed(ignores, text!("bench-silence-unconfirmed"))
        } else if !replies.is_empty() {
            Finding::unconfirmed(ignores, text!("bench-unexplained", replies))
        } else {
            Finding::passed(ignores)
        }
    }

    fn of_monitoring(&self) -> Vec<Finding> {
        let planned = &self.script.monitoring_targets;
        let Observation {
            monitoring,
            door_opened,
            ..
        } = self.observation;
        let mut findings = Vec::new();
        for &to in planned {
            let sends = Expectation::SendsStatus(to);
            if monitoring.iter().any(|sent| sent.to == to) {
                findings.push(Finding::passed(sends));
            } else if *door_opened {
                let status = StatusCode::SABOTAGE;
                findings.push(Finding::new(sends, [missing(Sent { status, to })]));
            }
        }
        for &sent in monitoring.iter().filter(|sent| !planned.contains(&sent.to)) {
            let sends = Expectation::SendsStatus(sent.to);
            findings.push(Finding::new(sends, [unexpected(sent)]));
        }
        // That a target got nothing counts only if there was something to get.
        let was_due = !monitoring.is_empty() || (*door_opened && planned.is_empty());
        for gone in self.script.checks.iter().filter_map(|check| check.gone) {
            if was_due && !monitoring.iter().any(|sent| sent.to == gone) {
                findings.push(Finding::passed(Expectation::SendsStatus(gone)));
            }
        }
        findings
    }
}

fn missing(Sent { status, to }: Sent) -> Text {
    text!("bench-status-missing", status = status.meaning(), to)
}

fn unexpected(Sent { status, to }: Sent) -> Text {
    text!("bench-status-unexpected", status = status.meaning(), to)
}

fn reacts(Sent { status, to }: Sent) -> Text {
    text!("bench-reacts", status = status.meaning(), to)
}
