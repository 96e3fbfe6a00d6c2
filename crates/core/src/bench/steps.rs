//! Turns a round into callouts to send and statuses to expect.

use serde::Serialize;
use ts_rs::TS;

use super::check::Anchor;
use super::rounds::{OpenAlarm, Round};
use super::{BenchCheck, Check};
use crate::message::StatusCode;
use crate::parameters::{SirenAddress, SirenParameters, SirenSender};
use crate::proof::Alarm;
use crate::receiver::Callout;
use crate::scheme::State;
use crate::text;
use crate::text::Text;
use crate::types::Target;

/// Allowed for the line and the controller's own pace, on top of every wait.
const SLACK_S: u64 = 7;
/// How long the installer has to open the door.
const DOOR_S: u64 = 60;
/// By then the controller is busy with an alarm that it took.
const BUSY_AFTER_S: u64 = 5;
/// The network sends each callout three times (BY 2.4.2).
const REPEATS: u64 = 3;

#[derive(Clone, Debug, Serialize, TS)]
pub struct BenchStep {
    pub check: BenchCheck,
    pub label: Text,
    /// The signal that the installer is asked about.
    pub plays: Option<SirenAddress>,
    /// The signal of a stored alarm, which follows the first and is not asked about.
    pub then_plays: Option<SirenAddress>,
    /// The installer must confirm that nothing played, since the PEI would not show it.
    pub watch_silence: bool,
    /// Until every reply is due and the controller is idle again. It is 0 for a check that shares
    /// the time of the step before it.
    pub duration_s: u64,
    /// Each with its second from the step's start.
    #[serde(skip)]
    pub sends: Vec<(u64, Callout)>,
    #[serde(skip)]
    pub(super) script: Script,
}

/// What a step tries, and what it expects in return.
#[derive(Clone, Debug, Default)]
pub(super) struct Script {
    pub checks: Vec<Check>,
    /// The alarm that must trigger.
    pub first: Option<Anchor>,
    pub probe: Option<Probe>,
    /// The alarms that must not, in the order of their checks.
    pub ignored: Vec<Alarm>,
    /// The statuses that must come, once each.
    pub required: Vec<Sent>,
    /// Those that may.
    pub allowed: Vec<Sent>,
    pub feedback_targets: Vec<Target>,
    pub monitoring_targets: Vec<Target>,
}

/// A second alarm, which must find the controller busy.
#[derive(Clone, Copy, Debug)]
pub(super) struct Probe {
    pub alarm: Anchor,
    /// The status by which the controller says so.
    pub busy: StatusCode,
}

/// A status, and where it went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Sent {
    pub status: StatusCode,
    pub to: Target,
}

/// Every check of a test as a step of its own. [`BenchPlan`](super::BenchPlan) is twice as fast.
pub fn steps(state: State, parameters: &SirenParameters, short: bool) -> Vec<BenchStep> {
    let Some(author) = Author::new(state, parameters) else {
        return Vec::new();
    };
    let mut numbers = CalloutNumbers::default();
    let mut steps = Vec::new();
    for check in Check::for_test(parameters, short) {
        if check.kind != BenchCheck::Registration {
            steps.push(numbers.assign(author.step(&Round::of(check))));
        }
    }
    steps
}

/// Keeps callouts apart, which a controller would otherwise drop as repeats.
#[derive(Default)]
pub(super) struct CalloutNumbers {
    last: u8,
}

impl CalloutNumbers {
    /// Begins beyond the numbers that so many finished checks have used, for a test that is resumed.
    pub fn after(checks: usize) -> Self {
        const MOST_FOR_A_CHECK: usize = 7;
        let [last, ..] = checks.wrapping_mul(MOST_FOR_A_CHECK).to_le_bytes();
        Self { last }
    }

    /// The callouts of a new step are numbered from 1, with one number for a callout's repeats.
    pub fn assign(&mut self, mut step: BenchStep) -> BenchStep {
        let base = self.last;
        for (_, callout) in &mut step.sends {
            callout.number = callout.number.wrapping_add(base);
            self.last = callout.number;
        }
        step
    }
}

impl BenchStep {
    /// A step that sends nothing and takes no time.
    pub(super) fn instant(check: BenchCheck, label: Text) -> Self {
        Self {
            check,
            label,
            plays: None,
            then_plays: None,
            watch_silence: false,
            duration_s: 0,
            sends: Vec::new(),
            script: Script::default(),
        }
    }

    /// What a test shows before its first alarm, while the controller starts.
    pub fn awaiting_registration() -> Self {
        Self::instant(
            BenchCheck::Registration,
            text!("bench-awaiting-registration"),
        )
    }

    /// Whether the installer opens the door during it.
    pub fn opens_door(&self) -> bool {
        let mut checks = self.script.checks.iter();
        checks.any(|check| check.kind == BenchCheck::Door)
    }

    /// Names the alarm with which this step tries `check`.
    pub(super) fn label_of(&self, check: &Check) -> Text {
        let Some(Alarm { sender, address }) = self.script.alarm_of(check) else {
            return check.kind.label();
        };
        text!(
            "bench-step",
            check = check.kind,
            from = sender,
            gssi = address.gssi,
            sub = address.sub.to_string(),
            hex = address.sub.hex()
        )
    }

    fn send(&mut self, at_s: u64, alarm: Alarm) {
        let last = self.sends.last().map_or(0, |(_, callout)| callout.number);
        let callout = Callout {
            from: alarm.sender,
            gssi: alarm.address.gssi,
            number: last.wrapping_add(1),
            subs: vec![alarm.address.sub],
            text: "Alarmwart Test".to_owned(),
        };
        self.sends.push((at_s, callout));
    }

    fn repeat_last(&mut self) {
        if let Some((at_s, callout)) = self.sends.last().cloned() {
            for repeat in 1..REPEATS {
                self.sends.push((at_s + 2 * repeat, callout.clone()));
            }
        }
    }

    pub(super) fn last_send_s(&self) -> u64 {
        self.sends.last().map_or(0, |(at_s, _)| *at_s)
    }
}

impl Script {
    pub fn alarm_of(&self, check: &Check) -> Option<Alarm> {
        if check.kind.is_silent() {
            let mut silent = self.checks.iter().filter(|check| check.kind.is_silent());
            let position = silent.position(|silent| silent == check)?;
            return self.ignored.get(position).copied();
        }
        match check.kind {
            BenchCheck::Door | BenchCheck::Registration => None,
            kind if kind.needs_probe() => self.probe.map(|probe| probe.alarm.alarm()),
            _ => self.first.map(Anchor::alarm),
        }
    }
}

/// Writes the steps for one siren.
#[derive(Clone, Debug)]
pub(super) struct Author<'a> {
    state: State,
    pub parameters: &'a SirenParameters,
    pub anchor: Anchor,
    /// No feedback can be counted on, so only the installer can tell whether an alarm was taken.
    pub by_ear: bool,
}

impl<'a> Author<'a> {
    pub fn new(state: State, parameters: &'a SirenParameters) -> Option<Self> {
        let anchor = Anchor::of(parameters)?;
        Some(Self {
            state,
            parameters,
            anchor,
            by_ear: anchor.sender.mowas,
        })
    }

    pub fn step(&self, round: &Round) -> BenchStep {
        let lead = round.checks.first().copied();
        let lead = lead.unwrap_or(Check::new(BenchCheck::Address));
        let mut step = BenchStep::instant(lead.kind, lead.kind.label());
        step.script.checks.clone_from(&round.checks);
        for target in &self.parameters.targets {
            if target.feedback {
                step.script.feedback_targets.push(target.target);
            }
            if target.monitoring {
                step.script.monitoring_targets.push(target.target);
            }
        }
        if round.is_silent() {
            self.write_silence(&mut step, round);
        } else {
            self.write_alarm(&mut step, round);
        }
        if !step.sends.is_empty() {
            let replies_due_s = step.last_send_s() + self.reply_window_s();
            step.duration_s = step.duration_s.max(replies_due_s) + SLACK_S;
        }
        if round.has(BenchCheck::Door) {
            step.duration_s = step.duration_s.max(DOOR_S);
        }
        step.label = step.label_of(&lead);
        step
    }

    /// How much longer than `step` a controller may stay busy if it took what it should not have.
    pub fn settling_s(&self, step: &BenchStep) -> u64 {
        let addresses = self.parameters.addresses.iter();
        let longest_s = addresses.map(|&address| self.busy_s(address)).max();
        let room = 1 + u64::from(self.parameters.timings.stored_alarms);
        let runs = room.min(step.sends.len() as u64);
        let idle_at_s = step.last_send_s() + runs * longest_s.unwrap_or_default() + SLACK_S;
        idle_at_s.saturating_sub(step.duration_s)
    }

    fn write_silence(&self, step: &mut BenchStep, round: &Round) {
        let usual = self.anchor.alarm();
        let silent = round.checks.iter().filter(|check| check.kind.is_silent());
        let mut may_go_unanswered = false;
        for (at_s, check) in (0..).zip(silent) {
            let alarm = Alarm {
                sender: check.sender.unwrap_or(usual.sender),
                address: check.address.unwrap_or(usual.address),
            };
            step.send(at_s, alarm);
            step.script.ignored.push(alarm);
            // A sender that was asked for by name may be held as MoWaS, which gets no reply.
            let planned = self.parameters.sender(alarm.sender);
            let is_named = check.sender.is_some() && check.address.is_some();
            may_go_unanswered |= is_named && planned.is_none_or(|sender| sender.mowas);
        }
        step.watch_silence = !step.sends.is_empty() && (self.by_ear || may_go_unanswered);
    }

    fn write_alarm(&self, step: &mut BenchStep, round: &Round) {
        let first = self.resolve(round.first);
        step.script.first = Some(first);
        step.send(0, first.alarm());
        step.duration_s = self.busy_s(first.address);
        self.expect(&mut step.script, first.sender, StatusCode::TRIGGERED);
        if round.has(BenchCheck::Address) || self.by_ear {
            step.plays = Some(first.address);
        }
        // A MoWaS sender hears nothing on success, so a second alarm has to find the siren busy.
        let shows_acceptance = first.sender.mowas && !self.by_ear;
        if shows_acceptance || round.checks.iter().any(|check| check.kind.needs_probe()) {
            self.write_probe(step, round);
        }
    }

    fn write_probe(&self, step: &mut BenchStep, round: &Round) {
        let timings = self.parameters.timings;
        let probe = self.resolve(round.probe);
        let late_s = u64::from(timings.lock_time_s) * 3 / 4;
        let at_s = if round.has(BenchCheck::Lock) {
            late_s
        } else {
            late_s.min(u64::from(timings.start_delay_max_s) + BUSY_AFTER_S)
        };

        let room = u64::from(timings.stored_alarms);
        let (stored, busy) = if probe.sender.mowas {
            // MoWaS hears only of an alarm that is refused, so the store is filled first.
            for _ in 0..room {
                step.send(at_s, probe.alarm());
            }
            (room, StatusCode::NOT_TRIGGERED)
        } else if room > 0 {
            (1, StatusCode::STORED)
        } else {
            (0, StatusCode::REFUSED)
        };
        step.send(at_s, probe.alarm());
        if round.has(BenchCheck::Repeat) {
            step.repeat_last();
        }
        step.script.probe = Some(Probe { alarm: probe, busy });
        self.expect(&mut step.script, probe.sender, busy);

        if stored > 0 {
            step.then_plays = Some(probe.address);
            step.duration_s += stored * self.busy_s(probe.address).max(self.reply_window_s());
            // A stored alarm may be reported again when it runs.
            let mut again = Script {
                feedback_targets: step.script.feedback_targets.clone(),
                ..Script::default()
            };
            self.expect(&mut again, probe.sender, StatusCode::TRIGGERED);
            step.script.allowed.extend(again.required);
            step.script.allowed.extend(again.allowed);
        }
    }

    /// Notes where the feedback on one alarm must go, and where it may.
    fn expect(&self, script: &mut Script, sender: SirenSender, status: StatusCode) {
        let reply = Sent {
            status,
            to: Target::Issi(sender.issi),
        };
        let targets = script.feedback_targets.iter();
        if sender.mowas {
            // Whether the feedback targets hear of an alarm from MoWaS is not laid down.
            for &to in targets.filter(|&&to| to != reply.to) {
                let statuses: &[StatusCode] = match status {
                    StatusCode::TRIGGERED => &[status],
                    _ => &[status, StatusCode::STORED, StatusCode::REFUSED],
                };
                let sent = statuses.iter().map(|&status| Sent { status, to });
                script.allowed.extend(sent);
            }
            if status == StatusCode::NOT_TRIGGERED {
                script.required.push(reply);
            }
            return;
        }
        script
            .required
            .extend(targets.map(|&to| Sent { status, to }));
        if script.feedback_targets.contains(&reply.to) {
            return;
        }
        if self.state.regulation().reply_to_sender_optional && !script.feedback_targets.is_empty() {
            script.allowed.push(reply);
        } else {
            script.required.push(reply);
        }
    }

    pub fn resolve(&self, alarm: OpenAlarm) -> Anchor {
        let sender = alarm.sender.and_then(|issi| self.parameters.sender(issi));
        let address = alarm.address.and_then(|held| self.parameters.address(held));
        Anchor {
            sender: sender.copied().unwrap_or(self.anchor.sender),
            address: address.copied().unwrap_or(self.anchor.address),
        }
    }

    /// The lock time counts from the start of the signal.
    fn busy_s(&self, address: SirenAddress) -> u64 {
        let timings = &self.parameters.timings;
        let locked_s = address.signal.duration_s().max(timings.lock_time_s.into());
        u64::from(timings.start_delay_max_s) + locked_s
    }

    fn reply_window_s(&self) -> u64 {
        self.parameters.timings.reply_window_s.into()
    }
}
