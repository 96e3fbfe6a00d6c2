//! The virtual controller's PEI: `core`'s receiver, running on the image that was programmed.

use std::collections::VecDeque;
use std::time::Duration;
use std::{io, mem};

use alarmwart_core::message::{CalloutMessage, Decoder, Message, ShortData, StatusCode};
use alarmwart_core::parameters::SirenAddress;
use alarmwart_core::receiver::{self, Event, Longest, Reaction, SirenReceiver};
use alarmwart_core::types::Target;
use alarmwart_device::Condition;
use alarmwart_device::port::Stream;
use tokio::time::Instant;

use super::Habit;
use super::terminal::Terminal;
use crate::Controller;

/// How often the door and the clock are looked at. These times are on the controller's own clock.
const TICK: Duration = Duration::from_millis(500);
const SLOW_START: Duration = Duration::from_secs(20);
const POLL_INTERVAL: Duration = Duration::from_secs(10);

/// What an installer would see at the siren's terminals.
#[derive(Clone, Copy, Debug, Default)]
pub struct Output {
    /// The signal that started last.
    pub played: Option<SirenAddress>,
    /// The one that started first, which a stored alarm may have followed.
    pub first: Option<SirenAddress>,
    pub running: bool,
}

impl Controller {
    /// Runs until the other side hangs up, on a clock that is `speed` times as fast as the real
    /// one.
    pub async fn serve_pei(&self, port: Stream, speed: u32) -> io::Result<()> {
        let habits = self.memory().habits.clone();
        let mut firmware = Firmware {
            controller: self,
            terminal: Terminal::new(port, habits),
            decoder: Decoder::default(),
            siren: None,
            unanswered: VecDeque::new(),
        };
        let ended = firmware.run(speed.max(1)).await;
        self.set_output(None);
        match ended {
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => Ok(()),
            ended => ended,
        }
    }

    /// They hold from the next [`serve_pei`](Self::serve_pei) on.
    pub fn set_habits(&self, habits: &[Habit]) {
        self.memory().habits = habits.iter().copied().collect();
    }

    /// Tells what has happened at the output, and forgets a signal that has ended.
    pub fn take_output(&self) -> Output {
        let output = &mut self.memory().output;
        if output.running {
            *output
        } else {
            mem::take(output)
        }
    }

    fn set_output(&self, playing: Option<SirenAddress>) {
        self.set_condition(Condition::Sounding, playing.is_some());
        let output = &mut self.memory().output;
        *output = Output {
            played: playing.or(output.played),
            first: output.first.or(playing),
            running: playing.is_some(),
        };
    }
}

struct Firmware<'a> {
    controller: &'a Controller,
    terminal: Terminal,
    decoder: Decoder,
    /// It starts with the first callout, by when the controller has been programmed.
    siren: Option<SirenReceiver<Longest>>,
    unanswered: VecDeque<Unanswered>,
}

/// A status that a callout's sender is yet to get.
struct Unanswered {
    sender: Target,
    status: StatusCode,
    callout: CalloutMessage,
}

impl Firmware<'_> {
    async fn run(&mut self, speed: u32) -> io::Result<()> {
        if self.terminal.has(Habit::SlowStart) {
            self.terminal.stay_deaf(SLOW_START / speed).await?;
        }
        self.terminal.set_up_radio().await?;
        let start = Instant::now();
        let mut next_poll = POLL_INTERVAL;
        loop {
            let data = self.terminal.receive(TICK / speed).await?;
            let now = start.elapsed() * speed;
            if let Some(data) = data {
                self.take(&data, now);
            }
            self.act(now).await?;
            if self.terminal.has(Habit::Polls) && now >= next_poll {
                self.terminal.poll().await?;
                next_poll = now + POLL_INTERVAL;
            }
        }
    }

    fn take(&mut self, data: &ShortData, now: Duration) {
        let Some(held) = self.controller.holds() else {
            return;
        };
        let siren = self
            .siren
            .get_or_insert_with(|| SirenReceiver::new(held.parameters.clone(), Longest));
        siren.reprogram(now, held.parameters.clone());
        let now_ms = u64::try_from(now.as_millis()).unwrap_or(u64::MAX);
        for decoded in self.decoder.push(data, now_ms) {
            let (Some(callout), Ok(Message::Callout(message))) =
                (decoded.callout(), decoded.message)
            else {
                continue;
            };
            let statuses: &[StatusCode] = match siren.receive(now, &callout) {
                Reaction::Triggered(_) => &[StatusCode::TRIGGERED],
                Reaction::Stored(_) => &[StatusCode::STORED, StatusCode::TRIGGERED],
                Reaction::Refused(_) => &[StatusCode::REFUSED],
                _ => &[],
            };
            let sender = held.parameters.sender(callout.from);
            if sender.is_some_and(|sender| !sender.mowas) {
                self.unanswered
                    .extend(statuses.iter().map(|&status| Unanswered {
                        sender: Target::Issi(callout.from),
                        status,
                        callout: message.clone(),
                    }));
            }
        }
    }

    async fn act(&mut self, now: Duration) -> io::Result<()> {
        let Some(siren) = &mut self.siren else {
            return Ok(());
        };
        let door_open = self.controller.memory().is(Condition::DoorOpen);
        siren.observe(now, receiver::Condition::DoorOpen, door_open);
        for timed in siren.advance(now) {
            match timed.event {
                Event::SignalStarts(address) => self.controller.set_output(Some(address)),
                Event::SignalEnds(_) => self.controller.set_output(None),
                Event::LockEnds => {}
                Event::Sends { status, to } => {
                    let callout = self.callout_answered_by(status, to);
                    self.terminal.report(status, to, callout.as_ref()).await?;
                }
            }
        }
        Ok(())
    }

    fn callout_answered_by(&mut self, status: StatusCode, to: Target) -> Option<CalloutMessage> {
        let mut waiting = self.unanswered.iter();
        let position = waiting.position(|due| due.sender == to && due.status == status)?;
        Some(self.unanswered.remove(position)?.callout)
    }
}
