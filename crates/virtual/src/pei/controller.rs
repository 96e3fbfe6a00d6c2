//! The virtual controller's PEI: `core`'s receiver, running on the image that the controller was programmed with.

use std::time::Duration;
use std::{io, mem};

use alarmwart_core::message::Decoder;
use alarmwart_core::parameters::SirenAddress;
use alarmwart_core::receiver::{self, Event, Longest, SirenReceiver};
use alarmwart_core::types::{Gssi, Issi};
use alarmwart_device::Condition;
use alarmwart_device::pei::{Incoming, Lines, VIRTUAL_MARK};
use alarmwart_device::port::Stream;
use tokio::io::AsyncWriteExt;
use tokio::time::{Instant, timeout};

use crate::Controller;

/// How often the door and the clock are looked at, on the controller's own clock.
const TICK: Duration = Duration::from_millis(500);

/// What an installer would see at the siren's terminals.
#[derive(Clone, Copy, Debug, Default)]
pub struct Output {
    /// The signal that started last.
    pub played: Option<SirenAddress>,
    pub running: bool,
}

impl Controller {
    /// Runs until the other side hangs up, on a clock that is `speed` times as fast as the real one.
    pub async fn serve_pei(&self, mut port: Stream, speed: u32) -> io::Result<()> {
        let speed = speed.max(1);
        let (start, mut lines, mut decoder) =
            (Instant::now(), Lines::default(), Decoder::default());
        let mut siren: Option<SirenReceiver<Longest>> = None;
        let mut door_open = false;
        port.write_all(b"AT+CTSP=1,3,195\rAT+CTSP=1,3,140\r")
            .await?;
        loop {
            let incoming = match timeout(TICK / speed, lines.next(&mut port)).await {
                Ok(None) => break,
                waited => waited.ok().flatten(),
            };
            let now = start.elapsed() * speed;
            if let Some(Incoming::Data(data)) = incoming {
                port.write_all(format!("{VIRTUAL_MARK}\r").as_bytes())
                    .await?;
                let Some(held) = self.holds() else { continue };
                let siren = siren
                    .get_or_insert_with(|| SirenReceiver::new(held.parameters.clone(), Longest));
                siren.reprogram(now, held.parameters);
                for callout in decoder
                    .push(&data, u64::try_from(now.as_millis()).unwrap_or(u64::MAX))
                    .iter()
                    .filter_map(|decoded| decoded.callout())
                {
                    siren.receive(now, &callout);
                }
            }
            let Some(siren) = &mut siren else { continue };
            if mem::replace(
                &mut door_open,
                self.memory().conditions.contains(&Condition::DoorOpen),
            ) != door_open
            {
                siren.observe(now, receiver::Condition::DoorOpen, door_open);
            }
            for timed in siren.advance(now) {
                match timed.event {
                    Event::SignalStarts(address) => self.set_output(Some(address)),
                    Event::SignalEnds(_) => self.set_output(None),
                    Event::LockEnds => {}
                    Event::Sends { status, to } => {
                        let to = to
                            .issi()
                            .map(Issi::get)
                            .or(to.gssi().map(Gssi::get))
                            .unwrap_or_default();
                        port.write_all(
                            format!("AT+CTSDS=13,0\rAT+CMGS={to},16\r\n{:04X}\x1A", status.0)
                                .as_bytes(),
                        )
                        .await?;
                    }
                }
            }
        }
        self.set_output(None);
        Ok(())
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
            running: playing.is_some(),
        };
    }
}
