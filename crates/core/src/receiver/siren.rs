//! A siren controller over time.

use std::collections::{BTreeSet, VecDeque};
use std::time::Duration;

use super::condition::ALL_GOOD;
use super::schedule::Schedule;
use super::{Callout, Chance, Condition, Event, Reaction, Timed};
use crate::message::StatusCode;
use crate::parameters::{SirenAddress, SirenParameters};
use crate::types::{Issi, Programme, Target};

/// A callout stays current until its lock time is over, and at least this long, to outlast the network's repeats.
const REPEAT_WINDOW: Duration = Duration::from_secs(30);

/// Feed it with [`receive`](Self::receive) and [`observe`](Self::observe), and collect what it does with
/// [`advance`](Self::advance). Times must not run backwards.
#[derive(Debug, Clone)]
pub struct SirenReceiver<C> {
    parameters: SirenParameters,
    chance: C,
    conditions: BTreeSet<Condition>,
    /// The callout whose lock time is running.
    running: Option<Callout>,
    stored: VecDeque<(Callout, SirenAddress)>,
    recent: Schedule<Callout>,
    schedule: Schedule<Step>,
    happened: Vec<Timed>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Step {
    Emit(Event),
    ConfirmMainsFault,
    SelfTest,
}

impl<C: Chance> SirenReceiver<C> {
    /// A controller that is switched on at time zero.
    pub fn new(parameters: SirenParameters, chance: C) -> Self {
        let mut receiver = Self {
            parameters,
            chance,
            conditions: BTreeSet::new(),
            running: None,
            stored: VecDeque::new(),
            recent: Schedule::new(),
            schedule: Schedule::new(),
            happened: Vec::new(),
        };
        receiver.plan_self_test(Duration::ZERO);
        receiver
    }

    /// New parameters hold from now on. What is running or stored goes on.
    pub fn reprogram(&mut self, now: Duration, parameters: SirenParameters) {
        self.catch_up(now);
        if parameters != self.parameters {
            self.parameters = parameters;
            self.plan_self_test(now);
        }
    }

    pub fn receive(&mut self, now: Duration, callout: &Callout) -> Reaction {
        self.catch_up(now);
        let address = match callout.for_siren(&self.parameters) {
            Ok(&address) => address,
            Err(silence) => return Reaction::Silent(silence),
        };
        if self.is_current(callout) {
            return Reaction::Repeat;
        }
        self.recent
            .add(now.saturating_add(REPEAT_WINDOW), callout.clone());
        if self.running.is_none() || self.disabled_by().is_some() {
            self.run(now, callout.clone(), address)
        } else if self.stored.len() < usize::from(self.parameters.timings.stored_alarms) {
            self.stored.push_back((callout.clone(), address));
            self.answer(now, callout.from, StatusCode::STORED);
            Reaction::Stored(address)
        } else {
            self.answer(now, callout.from, StatusCode::REFUSED);
            Reaction::Refused(address)
        }
    }

    /// A condition begins or ends. Saying again what is already so does nothing.
    pub fn observe(&mut self, now: Duration, condition: Condition, active: bool) {
        self.catch_up(now);
        let changed = if active {
            self.conditions.insert(condition)
        } else {
            self.conditions.remove(&condition)
        };
        match (condition, active) {
            _ if !changed => {}
            (Condition::MainsFault, true) => {
                let confirmed = now.saturating_add(seconds(self.parameters.timings.mains_fault_s));
                self.schedule.add(confirmed, Step::ConfirmMainsFault);
            }
            // A short failure is reported neither way (NW 4.5).
            (Condition::MainsFault, false)
                if self
                    .schedule
                    .cancel(|step| *step == Step::ConfirmMainsFault) => {}
            (Condition::DoorOpen, true) => {
                // "Closed again" from the last time must not arrive after this.
                self.schedule
                    .cancel(|step| step.status() == Some(condition.cleared()));
                self.send_monitoring(now, condition.raised());
            }
            (_, true) => self.monitor(now, condition.raised()),
            (_, false) if condition.disables() => self.monitor(now, self.technical_status()),
            (_, false) => self.monitor(now, condition.cleared()),
        }
    }

    /// Everything that happened up to and including `now` and was not yet collected, in order.
    pub fn advance(&mut self, now: Duration) -> Vec<Timed> {
        self.catch_up(now);
        std::mem::take(&mut self.happened)
    }

    /// When [`advance`](Self::advance) may next have something.
    pub fn next_due(&self) -> Option<Duration> {
        self.happened
            .first()
            .map(|timed| timed.at)
            .or(self.schedule.next_due())
    }

    /// Whether nothing is left to do but self-tests.
    pub fn is_idle(&self) -> bool {
        self.happened.is_empty() && self.schedule.last(|step| *step != Step::SelfTest).is_none()
    }

    fn catch_up(&mut self, now: Duration) {
        while self.recent.take_due(now).is_some() {}
        while let Some((at, step)) = self.schedule.take_due(now) {
            match step {
                Step::Emit(event) => {
                    self.happened.push(Timed { at, event });
                    if event == Event::LockEnds {
                        self.run_stored(at);
                    }
                }
                Step::ConfirmMainsFault => self.monitor(at, Condition::MainsFault.raised()),
                Step::SelfTest => {
                    self.monitor(at, self.technical_status());
                    self.plan_self_test(at);
                }
            }
        }
    }

    fn is_current(&self, callout: &Callout) -> bool {
        self.running
            .iter()
            .chain(self.stored.iter().map(|(stored, _)| stored))
            .any(|other| other == callout)
            || self.recent.last(|recent| recent == callout).is_some()
    }

    fn run(&mut self, now: Duration, callout: Callout, address: SirenAddress) -> Reaction {
        if self.disabled_by().is_some() {
            self.answer(now, callout.from, StatusCode::NOT_TRIGGERED);
            return Reaction::Unavailable(address);
        }
        let timings = self.parameters.timings;
        let start = if address.delayed {
            self.delayed(now, timings.start_delay_max_s)
        } else {
            now
        };
        let end = start.saturating_add(Duration::from_secs(address.signal.duration_s()));
        // The next signal waits for this one to end (NW 4.4), but not for a storm light to go out.
        let quiet = if address.programme == Programme::Special {
            start
        } else {
            end
        };
        self.schedule
            .add(start, Step::Emit(Event::SignalStarts(address)));
        self.schedule
            .add(end, Step::Emit(Event::SignalEnds(address)));
        self.schedule.add(
            start
                .saturating_add(seconds(timings.lock_time_s))
                .max(quiet),
            Step::Emit(Event::LockEnds),
        );
        self.answer(now, callout.from, StatusCode::TRIGGERED);
        self.running = Some(callout);
        Reaction::Triggered(address)
    }

    fn run_stored(&mut self, now: Duration) {
        self.running = None;
        while self.running.is_none()
            && let Some((callout, address)) = self.stored.pop_front()
        {
            self.run(now, callout, address);
        }
    }

    /// Feedback goes to the sender and the feedback targets. MoWaS hears only that the siren will not sound.
    fn answer(&mut self, now: Duration, sender: Issi, status: StatusCode) {
        let at = self.in_turn(now, status);
        let targets = self
            .parameters
            .targets
            .iter()
            .filter(|it| it.feedback)
            .map(|it| it.target);
        let sender = Target::Issi(sender);
        for to in [sender]
            .into_iter()
            .chain(targets.filter(|&target| target != sender))
        {
            let is_mowas = matches!(to, Target::Issi(issi) if self.parameters.sender(issi).is_some_and(|it| it.mowas));
            let status = match status {
                _ if !is_mowas => status,
                StatusCode::NOT_TRIGGERED | StatusCode::REFUSED => StatusCode::NOT_TRIGGERED,
                _ => continue,
            };
            self.schedule
                .add(at, Step::Emit(Event::Sends { status, to }));
        }
    }

    fn monitor(&mut self, now: Duration, status: StatusCode) {
        let at = self.in_turn(now, status);
        self.send_monitoring(at, status);
    }

    fn send_monitoring(&mut self, at: Duration, status: StatusCode) {
        for target in self
            .parameters
            .targets
            .iter()
            .filter(|target| target.monitoring)
        {
            self.schedule.add(
                at,
                Step::Emit(Event::Sends {
                    status,
                    to: target.target,
                }),
            );
        }
    }

    /// After the random delay (NW 5.3), and never ahead of an earlier status of its kind.
    fn in_turn(&mut self, now: Duration, status: StatusCode) -> Duration {
        let is_alike = |step: &Step| {
            step.status()
                .is_some_and(|other| other.is_feedback() == status.is_feedback())
        };
        self.delayed(now, self.parameters.timings.reply_window_s)
            .max(self.schedule.last(is_alike).unwrap_or(now))
    }

    fn delayed(&mut self, now: Duration, limit_s: u16) -> Duration {
        now.saturating_add(self.chance.up_to(seconds(limit_s)))
    }

    fn plan_self_test(&mut self, now: Duration) {
        self.schedule.cancel(|step| *step == Step::SelfTest);
        let interval = Duration::from_hours(self.parameters.timings.self_test_h.into());
        if let Some(due) = now.checked_add(interval).filter(|&due| due > now) {
            self.schedule.add(due, Step::SelfTest);
        }
    }

    fn disabled_by(&self) -> Option<Condition> {
        self.conditions
            .iter()
            .copied()
            .find(|condition| condition.disables())
    }

    fn technical_status(&self) -> StatusCode {
        self.disabled_by().map_or(ALL_GOOD, Condition::raised)
    }
}

impl Step {
    fn status(self) -> Option<StatusCode> {
        if let Self::Emit(Event::Sends { status, .. }) = self {
            Some(status)
        } else {
            None
        }
    }
}

fn seconds(seconds: u16) -> Duration {
    Duration::from_secs(seconds.into())
}
