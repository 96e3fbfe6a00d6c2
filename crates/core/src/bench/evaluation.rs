//! Sets what was observed in a step against what was expected, and draws the conclusions.

use super::check::Anchor;
use super::conclusion::Conclusion;
use super::observation::Observation;
use super::steps::{Probe, Script, Sent};
use super::{BenchCheck, BenchStep, Heard, StepOutcome};
use crate::message::StatusCode;
use crate::proof::{Alarm, Expectation};
use crate::text;
use crate::text::Text;
use crate::types::Target;

impl BenchStep {
    pub(super) fn conclusions(&self, observation: &Observation) -> Vec<Conclusion> {
        let evaluation = Evaluation::new(self, observation);
        let mut conclusions = Vec::new();
        if let Some(first) = self.script.first {
            conclusions.extend(evaluation.of_alarm(first));
        }
        for &alarm in &self.script.ignored {
            conclusions.push(evaluation.of_silence(alarm));
        }
        if self.opens_door() {
            conclusions.extend(evaluation.of_monitoring());
        }
        conclusions
    }
}

/// A step's feedback, set against what was expected.
struct Evaluation<'a> {
    step: &'a BenchStep,
    script: &'a Script,
    observation: &'a Observation,
    missing: Vec<Sent>,
    surplus: Vec<Sent>,
}

impl<'a> Evaluation<'a> {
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

    fn of_alarm(&self, first: Anchor) -> Vec<Conclusion> {
        let reaction = self.of_reaction(first);
        if reaction.outcome != StepOutcome::Passed {
            return vec![reaction];
        }
        let mut conclusions = vec![reaction, self.of_reply(first)];
        conclusions.extend(self.of_signal(first));
        conclusions.extend(self.of_feedback_targets(first));
        if let Some(probe) = self.script.probe {
            conclusions.extend(self.of_probe(probe));
        }
        conclusions
    }

    fn of_reaction(&self, first: Anchor) -> Conclusion {
        let reacts = Expectation::Reacts(first.alarm());
        let observation = self.observation;
        if self.was_taken(first) {
            return Conclusion::passed(reacts);
        }
        if first.sender.mowas && observation.feedback.is_empty() && observation.heard.is_none() {
            return Conclusion::unconfirmed(reacts, text!("bench-signal-unconfirmed"));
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
        Conclusion::new(reacts, problems)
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

    fn of_signal(&self, first: Anchor) -> Option<Conclusion> {
        let plays = Expectation::Plays(first.alarm());
        let planned = self.step.plays?;
        let (programme, signal) = (planned.programme, planned.signal);
        let problem = match self.observation.heard {
            None => {
                return Some(Conclusion::unconfirmed(
                    plays,
                    text!("bench-signal-unconfirmed"),
                ));
            }
            Some(Heard::AsDrawn) => None,
            Some(Heard::Nothing) => Some(text!("bench-no-signal", programme)),
            Some(Heard::Other) => Some(text!("bench-other-signal", programme, signal)),
            Some(Heard::Endless) => Some(text!("bench-endless-signal", programme)),
        };
        Some(Conclusion::new(plays, problem))
    }

    fn of_reply(&self, first: Anchor) -> Conclusion {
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
        Conclusion::new(Expectation::Replies(first.alarm()), problems)
    }

    fn is_about_probe(&self, sent: Sent) -> bool {
        let Some(probe) = self.script.probe else {
            return false;
        };
        sent.to == Target::Issi(probe.alarm.sender.issi)
            || self.script.feedback_targets.contains(&sent.to)
    }

    fn of_feedback_targets(&self, first: Anchor) -> Vec<Conclusion> {
        let mut conclusions = Vec::new();
        for &target in &self.script.feedback_targets {
            let sends = Expectation::SendsFeedback(target);
            if self
                .observation
                .feedback
                .iter()
                .any(|sent| sent.to == target)
            {
                conclusions.push(Conclusion::passed(sends));
            } else if let Some(&sent) = self.missing.iter().find(|sent| sent.to == target) {
                conclusions.push(Conclusion::new(sends, [missing(sent)]));
            }
        }
        for &sent in &self.surplus {
            let is_planned = sent.to == Target::Issi(first.sender.issi)
                || self.script.feedback_targets.contains(&sent.to)
                || self.is_about_probe(sent);
            if !is_planned {
                let sends = Expectation::SendsFeedback(sent.to);
                conclusions.push(Conclusion::new(sends, [unexpected(sent)]));
            }
        }
        for gone in self.script.checks.iter().filter_map(|check| check.gone) {
            let is_reached = self.observation.feedback.iter().any(|sent| sent.to == gone);
            let is_sender = gone == Target::Issi(first.sender.issi);
            // A sender gets its reply either way, and then it is no surplus.
            if !is_reached || (is_sender && !self.surplus.iter().any(|sent| sent.to == gone)) {
                conclusions.push(Conclusion::passed(Expectation::SendsFeedback(gone)));
            }
        }
        conclusions
    }

    fn of_probe(&self, probe: Probe) -> Vec<Conclusion> {
        let alarm = probe.alarm.alarm();
        let locks = Expectation::Locks(alarm);
        let drops_repeat = Expectation::DropsRepeat(alarm);
        let is_held_back = self.observation.has(probe.busy);
        let is_mute = self.observation.feedback.is_empty() && !probe.alarm.sender.mowas;
        let surplus = self.surplus.iter();
        let surplus = surplus.filter(|&&sent| self.is_about_probe(sent));

        let mut conclusions = Vec::new();
        if self.has_check(BenchCheck::Lock) {
            let absent = self.missing.iter().filter(|sent| sent.status == probe.busy);
            conclusions.push(if is_mute {
                Conclusion::unconfirmed(locks, text!("bench-no-feedback"))
            } else if is_held_back {
                Conclusion::passed(locks)
            } else {
                let absent = absent.map(|&sent| missing(sent));
                Conclusion::new(
                    locks,
                    absent.chain(surplus.clone().map(|&sent| unexpected(sent))),
                )
            });
        }
        if self.has_check(BenchCheck::Repeat) {
            conclusions.push(if is_held_back {
                Conclusion::new(drops_repeat, surplus.map(|&sent| reacts(sent)))
            } else {
                Conclusion::unconfirmed(drops_repeat, text!("bench-no-feedback"))
            });
        }
        conclusions
    }

    fn has_check(&self, kind: BenchCheck) -> bool {
        self.script.checks.iter().any(|check| check.kind == kind)
    }

    fn of_silence(&self, alarm: Alarm) -> Conclusion {
        let ignores = Expectation::Ignores(alarm);
        let mut problems: Vec<Text> = self.surplus.iter().map(|&sent| reacts(sent)).collect();
        if self.observation.sounded() {
            problems.push(text!("bench-sounded"));
        }
        let replies = self.observation.unexplained();
        if !problems.is_empty() || self.observation.heard == Some(Heard::Nothing) {
            Conclusion::new(ignores, problems)
        } else if self.step.watch_silence {
            Conclusion::unconfirmed(ignores, text!("bench-silence-unconfirmed"))
        } else if !replies.is_empty() {
            Conclusion::unconfirmed(ignores, text!("bench-unexplained", replies))
        } else {
            Conclusion::passed(ignores)
        }
    }

    fn of_monitoring(&self) -> Vec<Conclusion> {
        let planned = &self.script.monitoring_targets;
        let Observation {
            monitoring,
            door_opened,
            ..
        } = self.observation;
        let mut conclusions = Vec::new();
        for &to in planned {
            let sends = Expectation::SendsStatus(to);
            if monitoring.iter().any(|sent| sent.to == to) {
                conclusions.push(Conclusion::passed(sends));
            } else if *door_opened {
                let status = StatusCode::SABOTAGE;
                conclusions.push(Conclusion::new(sends, [missing(Sent { status, to })]));
            }
        }
        for &sent in monitoring.iter().filter(|sent| !planned.contains(&sent.to)) {
            let sends = Expectation::SendsStatus(sent.to);
            conclusions.push(Conclusion::new(sends, [unexpected(sent)]));
        }
        // That a target got nothing counts only if there was something to get.
        let was_due = !monitoring.is_empty() || (*door_opened && planned.is_empty());
        for gone in self.script.checks.iter().filter_map(|check| check.gone) {
            if was_due && !monitoring.iter().any(|sent| sent.to == gone) {
                conclusions.push(Conclusion::passed(Expectation::SendsStatus(gone)));
            }
        }
        conclusions
    }
}

pub(super) fn missing(Sent { status, to }: Sent) -> Text {
    text!("bench-status-missing", status = status.meaning(), to)
}

fn unexpected(Sent { status, to }: Sent) -> Text {
    text!("bench-status-unexpected", status = status.meaning(), to)
}

fn reacts(Sent { status, to }: Sent) -> Text {
    text!("bench-reacts", status = status.meaning(), to)
}
