//! The Modbus RTU server of the virtual controller.

use std::io;
use std::time::Duration;

use alarmwart_device::modbus::{
    MAX_READ, MAX_WRITE, Request, exception, function, is_sealed, seal,
};
use alarmwart_device::port::{Line, Stream};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::time::{Instant, sleep, sleep_until, timeout};

use crate::controller::Memory;
use crate::{Controller, Fault};

/// How long a controller with a slow turnaround is deaf after a reply.
const TURNAROUND: Duration = Duration::from_millis(60);
/// After this long without a byte, an unfinished frame is taken for noise.
const FRAME_GAP: Duration = Duration::from_millis(200);
const LONGEST_FRAME: usize = 264;
/// The spacing of a USB adapter's bursts.
const BURST: Duration = Duration::from_millis(16);

impl Controller {
    /// Answers requests until the other side hangs up. With `pace`, it takes as long as that line
    /// would.
    pub async fn serve(&self, mut port: Stream, pace: Option<Line>) -> io::Result<()> {
        let unit = self.memory().description.link().unit;
        let mut received = Vec::new();
        let mut deaf_until = Instant::now();
        loop {
            let Some(request) = next_request(&mut port, &mut received, unit).await? else {
                return Ok(());
            };
            let arrived = Instant::now();
            if arrived < deaf_until {
                continue;
            }
            let Answer { mut reply, faults } = self.memory().handle(&request);
            if faults.contains(&Fault::Unplug) {
                return Ok(());
            }
            self.disturb(&mut port, &request, &faults).await?;
            if faults.contains(&Fault::CorruptReply)
                && let Some(byte) = reply.get_mut(3)
            {
                *byte ^= 0x40;
            }
            if let Some(line) = pace {
                sleep_until(arrived + line.time_for(request.len() + reply.len())).await;
            }
            if faults.contains(&Fault::SplitReplies) {
                for burst in reply.chunks(7) {
                    port.write_all(burst).await?;
                    sleep(BURST).await;
                }
            } else {
                port.write_all(&reply).await?;
            }
            if faults.contains(&Fault::SlowTurnaround) {
                deaf_until = Instant::now() + TURNAROUND;
            }
        }
    }

    /// What a poor line does between a request and its reply.
    async fn disturb(&self, port: &mut Stream, request: &[u8], faults: &[Fault]) -> io::Result<()> {
        while faults.contains(&Fault::Garbage) && self.memory().suffers(Fault::Garbage) {
            port.write_all(b"\x01\x03\xfa\x55\xaa\x00\xff\x13").await?;
            sleep(BURST).await;
        }
        if faults.contains(&Fault::Echo) {
            port.write_all(request).await?;
        }
        if faults.contains(&Fault::BootBanner) {
            port.write_all(b"\r\nVirtual TSE boot loader\r\nready\r\n")
                .await?;
        }
        if faults.contains(&Fault::StrayBytes) {
            let unit = self.memory().description.link().unit;
            port.write_all(&[0x00, unit, 0xFF]).await?;
        }
        if faults.contains(&Fault::LateReply) {
            sleep(Duration::from_secs(2)).await;
        }
        Ok(())
    }

    /// An in-memory cable to this controller. Needs a Tokio runtime.
    pub fn connect(&self, pace: Option<Line>) -> Stream {
        let (ours, theirs) = tokio::io::duplex(4096);
        let controller = self.clone();
        tokio::spawn(async move { controller.serve(Box::new(ours), pace).await });
        Box::new(theirs)
    }
}

struct Answer {
    /// Empty if there is none.
    reply: Vec<u8>,
    /// Those that strike this request.
    faults: Vec<Fault>,
}

impl Memory {
    fn handle(&mut self, frame: &[u8]) -> Answer {
        self.requests += 1;
        let mut faults = Fault::ALL.to_vec();
        faults.retain(|&fault| self.suffers(fault));
        if self.suffers(Fault::Restart) {
            self.restart();
        }
        let deafening = [Fault::Restart, Fault::Silent, Fault::Garbage, Fault::Unplug];
        let is_deaf = deafening.iter().any(|fault| faults.contains(fault));
        let mut reply = Vec::new();
        if !is_deaf && let [unit, function, ..] = *frame {
            let granted = match faults.iter().find_map(|fault| fault.exception()) {
                Some(code) => Err(code),
                None => self.grant(unit, function, frame),
            };
            reply =
                granted.unwrap_or_else(|code| seal(vec![unit, function | function::FAILED, code]));
        }
        if self.suffers(Fault::LostReply) {
            reply.clear();
        }
        Answer { reply, faults }
    }

    /// The reply, or the code of an exception.
    fn grant(&mut self, unit: u8, function: u8, frame: &[u8]) -> Result<Vec<u8>, u8> {
        let writes = function == self.description.modbus.write_function;
        let Some(request) = Request::decode(frame) else {
            return Err(if writes {
                exception::INVALID_VALUE
            } else {
                exception::UNKNOWN_FUNCTION
            });
        };
        let (first, values) = match request {
            Request::Read { first, count } | Request::ReadInput { first, count } => {
                if !(1..=MAX_READ).contains(&count) {
                    return Err(exception::INVALID_VALUE);
                }
                return Ok(request.encode_reply(unit, &self.read(function, first, count)?));
            }
            _ if !writes => return Err(exception::UNKNOWN_FUNCTION),
            Request::Write { first, ref values } => (first, values.clone()),
            Request::WriteSingle { first, value } => (first, vec![value]),
        };
        if !(1..=usize::from(MAX_WRITE)).contains(&values.len()) {
            return Err(exception::INVALID_VALUE);
        }
        let written = self.write(first, &values);
        if self.suffers(Fault::LostCommitReply) && self.is_commit(first, &values) {
            return Ok(Vec::new());
        }
        written.map(|()| request.encode_reply(unit, &[]))
    }
}

/// Frames by length and checksum, and skips what is neither. `None` once the other side is gone.
async fn next_request(
    port: &mut Stream,
    received: &mut Vec<u8>,
    unit: u8,
) -> io::Result<Option<Vec<u8>>> {
    let mut is_stalled = false;
    loop {
        while let Some(&first) = received.first() {
            let frame = frame_length(received).and_then(|length| received.get(..length));
            match frame {
                Some(frame) if first == unit && is_sealed(frame) => {
                    return Ok(Some(received.drain(..frame.len()).collect()));
                }
                None if first == unit && !is_stalled => break,
                _ => received.remove(0),
            };
        }
        let mut chunk = [0; 512];
        let read = if received.is_empty() {
            Ok(port.read(&mut chunk).await)
        } else {
            timeout(FRAME_GAP, port.read(&mut chunk)).await
        };
        is_stalled = read.is_err();
        match read.ok().transpose()? {
            Some(0) => return Ok(None),
            count => received.extend(&chunk[..count.unwrap_or(0)]),
        }
    }
}

/// Of the request with which `received` starts. `None` while too little of it is there to tell.
fn frame_length(received: &[u8]) -> Option<usize> {
    match *received {
        [
            _,
            function::READ | function::READ_INPUT | function::WRITE_SINGLE,
            ..,
        ] => Some(8),
        [_, function::WRITE, _, _, _, _, bytes, ..] => Some(9 + usize::from(bytes)),
        [_, function::WRITE, ..] | [_] => None,
        _ => Some(received.len().clamp(4, LONGEST_FRAME)),
    }
}
