//! Requests with time-outs and retries.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::time::{Instant, timeout_at};
use tokio_util::sync::CancellationToken;
use ts_rs::TS;

use super::{Reply, Request, Scan, exception};
use crate::DeviceError;
use crate::port::{Line, Stream};

/// How long a reply may take beyond its time on the wire: the 2 s to be tolerated, and a margin.
const PATIENCE: Duration = Duration::from_millis(2300);
/// No new attempt starts after this. With one last probe, a dead line is given up within 15 s.
const LAST_ATTEMPT: Duration = Duration::from_millis(7800);
const MAX_ATTEMPTS: u32 = 8;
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
    /// Reads that were sent more often than answered, by their register count. Replies carry no request id, so a
    /// straggler would pass for the answer to any other read of the same size.
    owed: Vec<(u16, Instant)>,
}

impl Client {
    pub fn new(stream: Stream, link: Link, cancel: CancellationToken) -> Self {
        Self {
            stream,
            link,
            cancel,
            last_heard: Instant::now(),
            owed: Vec::new(),
        }
    }

    /// Reads between 1 and `limit` registers: as many as no straggler can be mistaken for.
    pub async fn read_some(&mut self, first: u16, limit: u16) -> Result<Vec<u16>, DeviceError> {
        let unambiguous = (1..=limit)
            .rev()
            .find(|count| self.owed.iter().all(|(owed, _)| owed != count));
        if unambiguous.is_none() {
            self.discard(PATIENCE, PATIENCE).await?;
        }
        self.exchange(&Request::Read {
            first,
            count: unambiguous.unwrap_or(limit),
        })
        .await
    }

    pub async fn write(&mut self, first: u16, values: Vec<u16>) -> Result<(), DeviceError> {
        self.exchange(&Request::Write { first, values })
            .await
            .map(drop)
    }

    /// Whether `unit` answers a single read at all, be it with an exception.
    pub async fn probe(
        &mut self,
        unit: u8,
        register: u16,
        patience: Option<Duration>,
    ) -> Result<bool, DeviceError> {
        let request = Request::Read {
            first: register,
            count: 1,
        };
        match self
            .attempt(unit, &request, patience.unwrap_or(PATIENCE))
            .await
        {
            Ok(_) => Ok(true),
            Err(DeviceError::Silent | DeviceError::Garbled) => Ok(false),
            Err(error) => Err(error),
        }
    }

    async fn exchange(&mut self, request: &Request) -> Result<Vec<u16>, DeviceError> {
        let (started, mut attempts, mut garbled) = (Instant::now(), 0, false);
        let reply = loop {
            attempts += 1;
            let error = match self.attempt(self.link.unit, request, PATIENCE).await {
                Ok(reply) => break Ok(reply),
                Err(error @ (DeviceError::Silent | DeviceError::Garbled)) => error,
                Err(error) => break Err(error),
            };
            tracing::warn!(register = request.first(), attempts, %error, "no reply");
            garbled |= error == DeviceError::Garbled;
            if attempts == MAX_ATTEMPTS || started.elapsed() > LAST_ATTEMPT {
                break Err(if garbled { DeviceError::Garbled } else { error });
            }
        };
        if reply.is_ok() {
            // A controller answers in order, so it is past the older requests.
            self.owed.retain(|(_, since)| since.elapsed() < PATIENCE);
        }
        if let (Request::Read { count, .. }, true) = (request, attempts > 1 || reply.is_err()) {
            self.owed.push((*count, Instant::now()));
        }
        match reply? {
            Reply::Values(values) => Ok(values),
            Reply::Exception(exception::BUSY) => Err(DeviceError::Sounding),
            Reply::Exception(code) => Err(DeviceError::Exception {
                code,
                register: request.first(),
            }),
        }
    }

    async fn attempt(
        &mut self,
        unit: u8,
        request: &Request,
        patience: Duration,
    ) -> Result<Reply, DeviceError> {
        self.discard(self.frame_gap(), LONGEST_DRAIN).await?;
        let frame = request.encode(unit);
        let deadline =
            Instant::now() + patience + self.link.line.time_for(frame.len() + request.reply_len());
        match timeout_at(deadline, self.stream.write_all(&frame)).await {
            Ok(sent) => sent.map_err(unplugged)?,
            Err(_) => return Err(DeviceError::Silent),
        }
        let mut received = Vec::new();
        loop {
            let scan = request.scan(unit, &received);
            let until = match scan {
                Scan::Found(reply) => return Ok(reply),
                Scan::Nothing { junk } if junk >= request.reply_len() => {
                    deadline.min(self.last_heard + SETTLED)
                }
                _ => deadline,
            };
            if Instant::now() >= deadline || !self.receive(&mut received, until).await? {
                return Err(if scan == (Scan::Nothing { junk: 0 }) {
                    DeviceError::Silent
                } else {
                    DeviceError::Garbled
                });
            }
            received.drain(..received.len().saturating_sub(WINDOW));
        }
    }

    /// The silence that Modbus wants between frames: 3.5 characters, and at least 1.75 ms.
    fn frame_gap(&self) -> Duration {
        (self.link.line.time_for(7) / 2).max(Duration::from_micros(1750))
    }

    /// Throws away what arrives, until the line has been `quiet` or `longest` has passed.
    async fn discard(&mut self, quiet: Duration, longest: Duration) -> Result<(), DeviceError> {
        let end = Instant::now() + longest;
        while self
            .receive(&mut Vec::new(), end.min(self.last_heard + quiet))
            .await?
            && Instant::now() < end
        {}
        Ok(())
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

fn unplugged(error: std::io::Error) -> DeviceError {
    tracing::warn!(%error, "the port failed");
    DeviceError::Unplugged
}
