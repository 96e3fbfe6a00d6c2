//! The laptop in the radio's place at a controller's PEI, and the installer beside it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, SystemTime};

use alarmwart_core::bench::{
    Bench, BenchProgress, BenchStep, Heard, Reply, ReplyContent, ReplyMeaning, StepResult,
};
use alarmwart_core::parameters::SirenAddress;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Gssi;
use alarmwart_device::Condition;
use alarmwart_device::pei::{Persona, RadioError, StandIn};
use alarmwart_virtual::Controller;
use tokio::time::Instant;

use super::recorder::Recorder;
use super::{BenchEvent, BenchRequest, InstallerAnswer, Peer, PeiLine, Question};
use crate::commissioning::connection::practice::{self, PRACTICE_PORT};
use crate::commissioning::connection::{Claim, PortWork, open_dialogue};
use crate::{Error, Job, Result, runtime};

/// Nobody wants to practise for an hour.
const PRACTICE_SPEED: u32 = 60;
/// A controller gets this long to start and to register with its supposed radio.
const REGISTRATION_S: u64 = 60;
/// And this long after that to finish its set-up.
const SET_UP_S: u64 = 5;
/// Follows every step, on the real clock. A fast clock would leave a busy computer no slack.
const GRACE: Duration = Duration::from_millis(150);
/// How soon the stand-in notices that the installer has answered.
const SLICE: Duration = Duration::from_millis(20);
const SECOND: Duration = Duration::from_secs(1);
/// A program that has not run for this long by the wall clock may have missed a reply.
const GAP: Duration = Duration::from_secs(30);
/// How long a USB adapter gets to come back after the computer has woken up.
const RECONNECT_S: u32 = 15;

pub(super) enum Stop {
    Paused,
    Failed(Error),
}

impl<E: Into<Error>> From<E> for Stop {
    fn from(cause: E) -> Self {
        Self::Failed(cause.into())
    }
}

pub(super) struct Rig<'a> {
    stand_in: StandIn,
    line: PeiLine,
    _claim: Claim,
    speed: u32,
    /// The controller behind the practice port.
    practice: Option<Controller>,
    setting: Setting<'a>,
    /// When the port was last served. Only the wall clock is sure to run on during sleep.
    served_at: SystemTime,
    /// Whether the program was suspended since the last step began.
    has_gap: bool,
}

/// What a rig needs to know of the test that it serves.
pub(super) struct Setting<'a> {
    pub job: &'a Job<BenchEvent>,
    pub ask: &'a mut dyn FnMut(Question) -> Option<InstallerAnswer>,
    pub recorder: &'a mut Recorder,
    /// What the test is doing. The rig keeps it up to date, and announces it.
    pub event: BenchEvent,
    /// The targets that are groups.
    pub groups: Vec<Gssi>,
}

impl<'a> Rig<'a> {
    pub fn connect(request: &BenchRequest, persona: Persona, setting: Setting<'a>) -> Result<Self> {
        let line = &request.line;
        let runtime = runtime()?;
        let (port, practice, speed) = if line.port == PRACTICE_PORT {
            let (port, controller) = practice::pei(runtime, &request.siren, PRACTICE_SPEED)?;
            (port, Some(controller), PRACTICE_SPEED)
        } else {
            let port = runtime.block_on(open_dialogue(&line.port, line.line(), &Peer::Bench))?;
            (port, None, request.speed.max(1))
        };
        Ok(Self {
            stand_in: StandIn::new(port, persona),
            line: line.clone(),
            _claim: Claim::new(&line.port, PortWork::BenchTest),
            speed,
            practice,
            setting,
            served_at: SystemTime::now(),
            has_gap: false,
        })
    }

    /// Whether what is tested is no real controller, or not at the real pace.
    pub fn is_practice(&self) -> bool {
        self.speed != 1 || self.stand_in.faces_virtual()
    }

    /// Waits for a controller that is still starting. One that never registers is tested anyway.
    pub fn await_registration(&mut self) -> Result<(), Stop> {
        runtime()?.block_on(self.stand_in.switch_on())?;
        let test_s = self.setting.event.remaining_s;
        for second in 0..REGISTRATION_S {
            if second % u64::from(self.speed) == 0 {
                self.setting.event.remaining_s = test_s + REGISTRATION_S - second;
                self.announce(None);
            }
            self.wait(1)?;
            if self.stand_in.routes_callouts() == Some(true) {
                break;
            }
        }
        self.wait(SET_UP_S)
    }

    /// Waits for a controller that may still be busy with an alarm of the interrupted test.
    pub fn await_recovery(&mut self, seconds: u64) -> Result<(), Stop> {
        self.setting.event.remaining_s += seconds;
        self.announce(Some(text!("bench-recovering")));
        self.wait(seconds)
    }

    fn announce(&self, pause: Option<Text>) {
        self.setting.job.announce(BenchEvent {
            pause,
            ..self.setting.event.clone()
        });
    }

    /// Answers the controller until `deadline`, which must be near for a gap to be noticed.
    fn serve_until(&mut self, deadline: Instant) -> Result<(), Stop> {
        let serving = self.stand_in.serve_until(deadline);
        let canceller = self.setting.job.canceller();
        let served = runtime()?.block_on(canceller.run_until_cancelled(serving));
        self.has_gap |= self.served_at.elapsed().is_ok_and(|since| since >= GAP);
        self.served_at = SystemTime::now();
        match served.ok_or(Stop::Paused)? {
            Err(RadioError::Unplugged) if self.has_gap => self.reconnect(),
            served => Ok(served?),
        }
    }

    /// USB adapters vanish for a moment when a computer sleeps. A port that goes at any other time
    /// ends the test, because what comes back under its name may lead to another device.
    fn reconnect(&mut self) -> Result<(), Stop> {
        self.stand_in.unplug();
        for _ in 0..RECONNECT_S {
            thread::sleep(SECOND);
            if self.setting.job.canceller().is_cancelled() {
                return Err(Stop::Paused);
            }
            let opening = open_dialogue(&self.line.port, self.line.line(), &Peer::Bench);
            if let Ok(port) = runtime()?.block_on(opening) {
                self.stand_in.plug_in(port);
                return Ok(());
            }
        }
        Err(RadioError::Unplugged.into())
    }

    fn real_time(&self, seconds: u64) -> Duration {
        Duration::from_secs(seconds) / self.speed
    }

    /// The controller is answered while the installer thinks.
    fn ask(&mut self, question: Question) -> Result<Option<InstallerAnswer>, Stop> {
        let runtime = runtime()?;
        let is_answered = AtomicBool::new(false);
        let stand_in = &mut self.stand_in;
        let answer = thread::scope(|scope| {
            scope.spawn(|| {
                while !is_answered.load(Ordering::Relaxed) {
                    // A port that has gone fails the next step too, which reports it.
                    let serving = stand_in.serve_until(Instant::now() + SLICE);
                    if runtime.block_on(serving).is_err() {
                        break;
                    }
                }
            });
            let answer = (self.setting.ask)(question);
            is_answered.store(true, Ordering::Relaxed);
            answer
        });
        self.served_at = SystemTime::now();
        if self.setting.job.canceller().is_cancelled() {
            return Err(Stop::Paused);
        }
        Ok(answer)
    }

    fn set_door(&self, open: bool) {
        if let Some(controller) = &self.practice {
            controller.set_condition(Condition::DoorOpen, open);
        }
    }

    /// On the practice port, the signal that the virtual output has played since the last call.
    fn take_shown(&self) -> Option<SirenAddress> {
        self.practice.as_ref()?.take_output().first
    }

    /// Ends early after a gap, since the step is repeated then.
    fn deliver(&mut self, step: &BenchStep, progress: BenchProgress<'_>) -> Result<(), Stop> {
        let event = &mut self.setting.event;
        event.index = progress.results.len();
        event.step = step.clone();
        event.results = progress.results.to_vec();
        (self.served_at, self.has_gap) = (SystemTime::now(), false);
        let mut start = Instant::now();
        for second in 0..step.duration_s {
            if second % u64::from(self.speed) == 0 {
                self.setting.event.remaining_s = progress.remaining_s.saturating_sub(second);
                self.announce(None);
            }
            for (_, callout) in step.sends.iter().filter(|(at_s, _)| *at_s == second) {
                runtime()?.block_on(self.stand_in.deliver(callout))?;
            }
            let deadline = start + self.real_time(second + 1);
            self.serve_until(deadline)?;
            if self.has_gap {
                break;
            }
            // A shorter suspension must not eat into the time that the controller has to reply.
            if deadline.elapsed() > SECOND {
                start += deadline.elapsed();
            }
        }
        self.serve_until(Instant::now() + GRACE)?;
        if self.has_gap {
            self.announce(Some(text!("bench-repeats")));
        }
        Ok(())
    }
}

impl Bench for Rig<'_> {
    type Stop = Stop;

    fn play(
        &mut self,
        step: &BenchStep,
        door_open: bool,
        progress: BenchProgress<'_>,
    ) -> Result<Vec<Reply>, Stop> {
        // Feedback that came between two steps belongs to neither. The door may be opened early.
        let mut replies = self.stand_in.take_replies(&self.setting.groups);
        replies.retain(|reply| match reply.content {
            ReplyContent::Status(status) => status.is_monitoring(),
            ReplyContent::Answer { .. } => false,
            ReplyContent::Unknown(_) => door_open,
        });
        self.take_shown();
        self.set_door(door_open);
        let delivered = self.deliver(step, progress);
        self.set_door(false);
        delivered?;
        replies.extend(self.stand_in.take_replies(&self.setting.groups));
        Ok(replies)
    }

    fn wait(&mut self, seconds: u64) -> Result<(), Stop> {
        let end = Instant::now() + self.real_time(seconds);
        while Instant::now() < end {
            self.serve_until(end.min(Instant::now() + SECOND))?;
        }
        Ok(())
    }

    fn had_gap(&self) -> bool {
        self.has_gap
    }

    fn has_heard_controller(&self) -> bool {
        self.stand_in.has_heard_command()
    }

    fn keep(&mut self, results: &[StepResult]) -> Result<(), Stop> {
        let practice = self.is_practice();
        Ok(self.setting.recorder.keep(results, practice)?)
    }

    fn routes_callouts(&self) -> Option<bool> {
        self.stand_in.routes_callouts()
    }

    fn ask_output(&mut self, expected: Option<SirenAddress>) -> Result<Option<Heard>, Stop> {
        let shown = self.take_shown();
        let question = match expected {
            Some(plays) => Question::Signal { plays, shown },
            None => Question::Silence { shown },
        };
        Ok(self.ask(question)?.and_then(InstallerAnswer::heard))
    }

    fn ask_door(&mut self) -> Result<bool, Stop> {
        let answer = self.ask(Question::Door)?;
        Ok(answer.and_then(InstallerAnswer::heard) == Some(Heard::AsDrawn))
    }

    fn ask_meaning(&mut self, reply: &str) -> Result<Option<ReplyMeaning>, Stop> {
        let reply = reply.to_owned();
        Ok(match self.ask(Question::Meaning { reply })? {
            Some(InstallerAnswer::Means(meaning)) => Some(meaning),
            _ => None,
        })
    }
}
