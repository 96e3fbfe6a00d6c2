//! Requests with time-outs and retries.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::time::{Instant, timeout_at};
use tokio_util::sync::CancellationToken;
use ts_rs::TS;

use super::{Reply, Request, Scan, exception, function};
use crate::DeviceError;
use crate::port::{Line, Stream};

/// How long a reply may take beyond its time on the wire: the 2 s to be tolerated, and a margin.
const PATIENCE: Duration = Duration::from_millis(2300);
/// No new attempt starts after this. With one last probe, a dead line is given up within 15 s.
const LAST_ATTEMPT: Duration = Duration::from_millis(7800);
const MAX_ATTEMPTS: u32 = 8;
/// A controller that is busy is asked again after this pause, and for this long. A failed write
/// may meet it twice, and must still be given up within 15 s.
const BUSY_PAUSE: Duration = Duration::from_millis(400);
const BUSY_FOR: Duration = Duration::from_secs(5);
/// Some controllers are deaf for a moment after each reply. From the second lost request on, the
/// pause before a request starts at the first of these, and doubles with each loss up to the other.
const FIRST_TURNAROUND: Duration = Duration::from_millis(80);
const LONGEST_TURNAROUND: Duration = Duration::from_millis(640);
/// A damaged reply is asked for again once the line has been quiet for this long.
const SETTLED: Duration = Duration::from_millis(150);
/// How long a request waits for a pause in what is still arriving.
const LONGEST_DRAIN: Duration = Duration::from_millis(300);
/// Enough for an echo and a reply. Older bytes are noise.
const WINDOW: usize = 1024;

/// How to reach one controller on a port.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[ts(rename = "ModbusLink")]
pub struct Link {
    pub line: Line,
    pub unit: u8,
}

pub(crate) struct Client {
    stream: Stream,
    link: Link,
    pub cancel: CancellationToken,
    last_heard: Instant,
    /// Reads that were sent more often than answered. Replies carry no request id, so a straggler
    /// would pass for the answer to any other read of the same size.
    owed: Vec<Owed>,
    /// Requests that got no reply, although their repetition did.
    losses: u32,
    /// The adapter hands back what is sent, as some do on RS-485.
    echoes: bool,
}

struct Owed {
    count: u16,
    since: Instant,
}

/// What exception 06 means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OnBusy {
    AskAgain,
    /// To a commit it means that the siren is sounding.
    GiveUp,
}

impl Client {
    pub fn new(stream: Stream, link: Link, cancel: CancellationToken) -> Self {
        Self {
            stream,
            link,
            cancel,
            last_heard: Instant::now(),
            owed: Vec::new(),
            losses: 0,
            echoes: false,
        }
    }

    /// Reads between 1 and `limit` registers: as many as no straggler can be mistaken for.
    pub async fn read_some(
        &mut self,
        function: u8,
        first: u16,
        limit: u16,
    ) -> Result<Vec<u16>, DeviceError> {
        let mut counts = (1..=limit).rev();
        let unambiguous = counts.find(|&count| self.owed.iter().all(|owed| owed.count != count));
        if unambiguous.is_none() {
            self.discard(PATIENCE, PATIENCE).await?;
        }
        let request = read(function, first, unambiguous.unwrap_or(limit));
        self.exchange(&request, OnBusy::AskAgain).await
    }

    pub async fn write(
        &mut self,
        function: u8,
        first: u16,
        values: Vec<u16>,
        on_busy: OnBusy,
    ) -> Result<(), DeviceError> {
        if function == function::WRITE_SINGLE {
            for (first, value) in (first..=u16::MAX).zip(values) {
                self.exchange(&Request::WriteSingle { first, value }, on_busy)
                    .await?;
            }
        } else {
            self.exchange(&Request::Write { first, values }, on_busy)
                .await?;
        }
        Ok(())
    }

    /// Whether `unit` itself answers a single read at all, be it with an exception.
    pub async fn probe(
        &mut self,
        unit: u8,
        function: u8,
        register: u16,
        patience: Option<Duration>,
    ) -> Result<bool, DeviceError> {
        let request = read(function, register, 1);
        match self
            .attempt(unit, &request, patience.unwrap_or(PATIENCE))
            .await
        {
            Ok(Reply::Exception(exception::NO_PATH | exception::NO_REPLY)) => Ok(false),
            Ok(_) => Ok(true),
            Err(DeviceError::Silent | DeviceError::Garbled) => Ok(false),
            Err(error) => Err(error),
        }
    }

    async fn exchange(
        &mut self,
        request: &Request,
        on_busy: OnBusy,
    ) -> Result<Vec<u16>, DeviceError> {
        let mut unanswered = 0;
        let result = self.insist(request, on_busy, &mut unanswered).await;
        if result.is_ok() {
            // A controller answers in order, so it is past the older requests.
            self.owed.retain(|owed| owed.since.elapsed() < PATIENCE);
        }
        if let Some(count) = request.read_count()
            && (unanswered > 0 || result == Err(DeviceError::Cancelled))
        {
            let since = Instant::now();
            self.owed.push(Owed { count, since });
        }
        result
    }

    /// Sends `request` until it is granted or refused, and counts the tries that got no reply.
    async fn insist(
        &mut self,
        request: &Request,
        on_busy: OnBusy,
        unanswered: &mut u32,
    ) -> Result<Vec<u16>, DeviceError> {
        let started = Instant::now();
        let mut was_lost = false;
        let mut verdict = DeviceError::Silent;
        loop {
            match self.attempt(self.link.unit, request, PATIENCE).await {
                Ok(Reply::Values(values)) => {
                    self.losses += u32::from(was_lost);
                    return Ok(values);
                }
                Ok(Reply::Exception(exception::BUSY)) if on_busy == OnBusy::GiveUp => {
                    return Err(DeviceError::Sounding);
                }
                Ok(Reply::Exception(exception::BUSY | exception::ACKNOWLEDGE)) => {
                    if started.elapsed() > BUSY_FOR {
                        return Err(DeviceError::Busy);
                    }
                    self.discard(BUSY_PAUSE, BUSY_PAUSE).await?;
                    continue;
                }
                Ok(Reply::Exception(exception::NO_PATH | exception::NO_REPLY)) => {
                    self.discard(BUSY_PAUSE, BUSY_PAUSE).await?;
                }
                Ok(Reply::Exception(code)) => {
                    let register = request.first();
                    return Err(DeviceError::Exception { code, register });
                }
                Err(DeviceError::Silent) => was_lost = true,
                Err(DeviceError::Garbled) => verdict = DeviceError::Garbled,
                Err(error) => return Err(error),
            }
            *unanswered += 1;
            tracing::warn!(
                register = request.first(),
                attempts = *unanswered,
                "no reply"
            );
            if *unanswered == MAX_ATTEMPTS || started.elapsed() > LAST_ATTEMPT {
                return Err(verdict);
            }
        }
    }

    async fn attempt(
        &mut self,
        unit: u8,
        request: &Request,
        patience: Duration,
    ) -> Result<Reply, DeviceError> {
        let turnaround = self.turnaround();
        self.discard(turnaround, LONGEST_DRAIN.max(turnaround))
            .await?;
        let frame = request.encode(unit);
        let on_the_wire = self.link.line.time_for(frame.len() + request.reply_len());
        let deadline = Instant::now() + patience + on_the_wire;
        match timeout_at(deadline, self.stream.write_all(&frame)).await {
            Ok(sent) => sent.map_err(unplugged)?,
            Err(_) => return Err(DeviceError::Silent),
        }
        let mut received = Vec::new();
        loop {
            let scan = request.scan(unit, self.past_echo(request, &frame, &received));
            let until = match scan {
                Scan::Found(reply) => return Ok(reply),
                Scan::Nothing { junk } if junk >= request.reply_len() => {
                    deadline.min(self.last_heard + SETTLED)
                }
                _ => deadline,
            };
            if Instant::now() >= deadline || !self.receive(&mut received, until).await? {
                return Err(match scan {
                    Scan::Nothing { junk: 0 } => DeviceError::Silent,
                    _ => DeviceError::Garbled,
                });
            }
            received.drain(..received.len().saturating_sub(WINDOW));
        }
    }

    /// The reply to a single write looks like its echo. The reads before it show whether the
    /// adapter echoes.
    fn past_echo<'a>(&mut self, request: &Request, frame: &[u8], received: &'a [u8]) -> &'a [u8] {
        let mut windows = received.windows(frame.len());
        let echo_at = windows.position(|window| window == frame);
        match (request, echo_at) {
            (Request::WriteSingle { .. }, Some(at)) if self.echoes => &received[at + frame.len()..],
            (Request::WriteSingle { .. }, _) => received,
            _ => {
                self.echoes |= echo_at.is_some();
                received
            }
        }
    }

    /// How long the line must have been quiet before a request.
    fn turnaround(&self) -> Duration {
        let pause = match self.losses.checked_sub(2) {
            Some(doublings) => FIRST_TURNAROUND.saturating_mul(2_u32.saturating_pow(doublings)),
            None => Duration::ZERO,
        };
        pause.min(LONGEST_TURNAROUND).max(self.frame_gap())
    }

    /// The silence that Modbus wants between frames: 3.5 characters, and at least 1.75 ms.
    fn frame_gap(&self) -> Duration {
        (self.link.line.time_for(7) / 2).max(Duration::from_micros(1750))
    }

    /// Throws away what arrives, until the line has been `quiet` or `longest` has passed.
    async fn discard(&mut self, quiet: Duration, longest: Duration) -> Result<(), DeviceError> {
        let end = Instant::now() + longest;
        loop {
            let until = end.min(self.last_heard + quiet);
            let heard_more = self.receive(&mut Vec::new(), until).await?;
            if !heard_more || Instant::now() >= end {
                return Ok(());
            }
        }
    }

    /// Appends the next bytes, and says whether any came in time.
    async fn receive(
        &mut self,
        received: &mut Vec<u8>,
        until: Instant,
    ) -> Result<bool, DeviceError> {
        received.reserve(WINDOW);
        let read = tokio::select! {
            biased;
            () = self.cancel.cancelled() => return Err(DeviceError::Cancelled),
            read = timeout_at(until, self.stream.read_buf(received)) => read,
        };
        match read {
            Err(_) => Ok(false),
            Ok(Ok(0)) => Err(DeviceError::Unplugged),
            Ok(Ok(_)) => {
                self.last_heard = Instant::now();
                Ok(true)
            }
            Ok(Err(error)) => Err(unplugged(error)),
        }
    }
}

fn read(function: u8, first: u16, count: u16) -> Request {
    match function {
        function::READ_INPUT => Request::ReadInput { first, count },
        _ => Request::Read { first, count },
    }
}

fn unplugged(error: std::io::Error) -> DeviceError {
    tracing::warn!(%error, "the port failed");
    DeviceError::Unplugged
}
