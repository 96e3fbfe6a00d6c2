//! A siren controller over time.
//!
//! It never sleeps or reads a clock. All that it will do later stands in one schedule, which each
//! call first works off up to the time that it is given. So a rehearsal can jump through an hour,
//! and the virtual controller can run the same code in real time.

use std::collections::{BTreeSet, VecDeque};
use std::time::Duration;

use super::schedule::Schedule;
use super::{Callout, Chance, Condition, Event, Reaction, Timed};
use crate::parameters::{SirenAddress, SirenParameters};
use crate::terms::StatusCode;
use crate::types::{Issi, Programme, Target};

/// A callout stays current until its lock time is over, and at least this long, to outlast the
/// network's repeats.
const REPEAT_WINDOW: Duration = Duration::from_secs(30);

/// Feed it with [`receive`](Self::receive) and [`observe`](Self::observe), and collect what it does
/// with [`advance`](Self::advance). Times must not run backwards.
#[derive(Debug, Clone)]
pub struct SirenReceiver<C> {
    parameters: SirenParameters,
    chance: C,
    conditions: BTreeSet<Condition>,
    /// The callout whose lock time is running.
    running: Option<Callout>,
    stored: VecDeque<StoredAlarm>,
    /// Each until the end of its [`REPEAT_WINDOW`].
    recent: Schedule<Callout>,
    schedule: Schedule<Step>,
    happened: Vec<Timed>,
}

/// An alarm that waits for the lock time to end.
#[derive(Debug, Clone)]
struct StoredAlarm {
    callout: Callout,
    address: SirenAddress,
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
            self.stored.push_back(StoredAlarm {
                callout: callout.clone(),
                address,
            });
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
        if active && self.conditions.insert(condition) {
            self.report_beginning(now, condition);
        } else if !active && self.conditions.remove(&condition) {
            self.report_end(now, condition);
        }
    }

    fn report_beginning(&mut self, now: Duration, condition: Condition) {
        match condition {
            Condition::MainsFault => {
                let confirmed = now.saturating_add(seconds(self.parameters.timings.mains_fault_s));
                self.schedule.add(confirmed, Step::ConfirmMainsFault);
            }
            Condition::DoorOpen => {
                // "Closed again" from the last time must not arrive after this.
                self.schedule
                    .cancel(|step| step.status() == Some(condition.cleared()));
                self.send_monitoring(now, condition.raised());
            }
            _ => self.monitor(now, condition.raised()),
        }
    }

    fn report_end(&mut self, now: Duration, condition: Condition) {
        if condition == Condition::MainsFault {
            // A short failure is reported neither way (NW 4.5).
            let was_short = self
                .schedule
                .cancel(|step| *step == Step::ConfirmMainsFault);
            if was_short {
                return;
            }
        }
        if condition.disables() {
            self.monitor(now, self.technical_status());
        } else {
            self.monitor(now, condition.cleared());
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
        self.running.as_ref() == Some(callout)
            || self.stored.iter().any(|stored| stored.callout == *callout)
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
        // The next signal waits for this one to end (NW 4.4), but not for a storm light.
        let quiet = if address.programme == Programme::Special {
            start
        } else {
            end
        };
        let unlocked = start.saturating_add(seconds(timings.lock_time_s));
        self.emit(start, Event::SignalStarts(address));
        self.emit(end, Event::SignalEnds(address));
        self.emit(unlocked.max(quiet), Event::LockEnds);
        self.answer(now, callout.from, StatusCode::TRIGGERED);
        self.running = Some(callout);
        Reaction::Triggered(address)
    }

    fn run_stored(&mut self, now: Duration) {
        self.running = None;
        while self.running.is_none()
            && let Some(StoredAlarm { callout, address }) = self.stored.pop_front()
        {
            self.run(now, callout, address);
        }
    }

    /// Feedback goes to the sender and the feedback targets.
    fn answer(&mut self, now: Duration, sender: Issi, status: StatusCode) {
        let at = self.in_turn(now, status);
        let mut recipients = vec![Target::Issi(sender)];
        for target in &self.parameters.targets {
            if target.feedback && target.target != Target::Issi(sender) {
                recipients.push(target.target);
            }
        }
        for to in recipients {
            if let Some(status) = self.as_told_to(to, status) {
                self.emit(at, Event::Sends { status, to });
            }
        }
    }

    /// MoWaS hears only that the siren will not sound (BY 2.7.6, BW 3.4).
    fn as_told_to(&self, recipient: Target, status: StatusCode) -> Option<StatusCode> {
        let sender = recipient
            .issi()
            .and_then(|issi| self.parameters.sender(issi));
        if !sender.is_some_and(|sender| sender.mowas) {
            return Some(status);
        }
        let stays_silent = matches!(status, StatusCode::NOT_TRIGGERED | StatusCode::REFUSED);
        stays_silent.then_some(StatusCode::NOT_TRIGGERED)
    }

    fn monitor(&mut self, now: Duration, status: StatusCode) {
        let at = self.in_turn(now, status);
        self.send_monitoring(at, status);
    }

    fn send_monitoring(&mut self, at: Duration, status: StatusCode) {
        for target in &self.parameters.targets {
            if target.monitoring {
                let to = target.target;
                self.schedule
                    .add(at, Step::Emit(Event::Sends { status, to }));
            }
        }
    }

    fn emit(&mut self, at: Duration, event: Event) {
        self.schedule.add(at, Step::Emit(event));
    }

    /// After the random delay (NW 5.3), and never ahead of an earlier status of its kind.
    fn in_turn(&mut self, now: Duration, status: StatusCode) -> Duration {
        let last_of_kind = self.schedule.last(|step| {
            step.status()
                .is_some_and(|earlier| earlier.is_feedback() == status.is_feedback())
        });
        let delayed = self.delayed(now, self.parameters.timings.reply_window_s);
        delayed.max(last_of_kind.unwrap_or(now))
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
        self.disabled_by()
            .map_or(StatusCode::ALL_GOOD, Condition::raised)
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
