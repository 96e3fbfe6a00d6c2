//! The Modbus RTU server of the virtual controller.

use std::time::Duration;
use std::{io, iter};

use alarmwart_device::modbus::{MAX_READ, MAX_WRITE, exception, is_sealed, seal};
use alarmwart_device::port::{Line, Stream};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::time::{Instant, sleep, sleep_until, timeout};

use crate::controller::Memory;
use crate::{Controller, Fault};

const READ: u8 = 0x03;
const WRITE: u8 = 0x10;
/// After this long without a byte, an unfinished frame is taken for noise.
const FRAME_GAP: Duration = Duration::from_millis(200);
const LONGEST_FRAME: usize = 264;
/// The spacing of a USB adapter's bursts.
const BURST: Duration = Duration::from_millis(16);

impl Controller {
    /// Answers requests until the other side hangs up. With `pace`, it takes as long as that line would.
    pub async fn serve(&self, mut port: Stream, pace: Option<Line>) -> io::Result<()> {
        let unit = self.memory().description.link().unit;
        let mut received = Vec::new();
        loop {
            let Some(request) = next_request(&mut port, &mut received, unit).await? else {
                return Ok(());
            };
            let arrived = Instant::now();
            let (mut reply, faults) = self.memory().handle(&request);
            let suffers = |fault| faults.contains(&fault);
            if suffers(Fault::Unplug) {
                return Ok(());
            }
            while suffers(Fault::Garbage) && self.memory().suffers(Fault::Garbage) {
                port.write_all(b"\x01\x03\xfa\x55\xaa\x00\xff\x13").await?;
                sleep(BURST).await;
            }
            if suffers(Fault::Echo) {
                port.write_all(&request).await?;
            }
            if suffers(Fault::BootBanner) {
                port.write_all(b"\r\nVirtual TSE boot loader\r\nready\r\n")
                    .await?;
            }
            if suffers(Fault::StrayBytes) {
                port.write_all(&[0x00, unit, 0xFF]).await?;
            }
            if suffers(Fault::LateReply) {
                sleep(Duration::from_secs(2)).await;
            }
            if let Some(byte) = reply.get_mut(3).filter(|_| suffers(Fault::CorruptReply)) {
                *byte ^= 0x40;
            }
            if let Some(line) = pace {
                sleep_until(arrived + line.time_for(request.len() + reply.len())).await;
            }
            if suffers(Fault::SplitReplies) {
                for burst in reply.chunks(7) {
                    port.write_all(burst).await?;
                    sleep(BURST).await;
                }
            } else {
                port.write_all(&reply).await?;
            }
        }
    }

    /// An in-memory cable to this controller. Needs a Tokio runtime.
    pub fn connect(&self, pace: Option<Line>) -> Stream {
        let (ours, theirs) = tokio::io::duplex(4096);
        let controller = self.clone();
        tokio::spawn(async move { controller.serve(Box::new(ours), pace).await });
        Box::new(theirs)
    }
}

impl Memory {
    /// The reply, which is empty if there is none, and the faults that strike it.
    fn handle(&mut self, request: &[u8]) -> (Vec<u8>, Vec<Fault>) {
        self.requests += 1;
        let faults: Vec<Fault> = Fault::ALL
            .iter()
            .copied()
            .filter(|&fault| self.suffers(fault))
            .collect();
        if self.suffers(Fault::Restart) {
            self.restart();
        }
        let deaf = [Fault::Restart, Fault::Silent, Fault::Garbage, Fault::Unplug]
            .iter()
            .any(|fault| faults.contains(fault));
        let ([unit, function, data @ .., _, _], false) = (request, deaf) else {
            return (Vec::new(), faults);
        };
        let mut lost = self.suffers(Fault::LostReply);
        let answer = match (*function, data) {
            (READ, &[a, b, c, d]) => match u16::from_be_bytes([c, d]) {
                count @ 1..=MAX_READ => {
                    self.read(u16::from_be_bytes([a, b]), count.into())
                        .map(|values| {
                            iter::once(2 * d)
                                .chain(values.into_iter().flat_map(u16::to_be_bytes))
                                .collect()
                        })
                }
                _ => Err(exception::INVALID_VALUE),
            },
            (WRITE, &[a, b, c, d, _, ref bytes @ ..]) => match u16::from_be_bytes([c, d]) {
                count @ 1..=MAX_WRITE if bytes.len() == 2 * usize::from(count) => {
                    let values: Vec<u16> = bytes
                        .as_chunks()
                        .0
                        .iter()
                        .map(|&pair| u16::from_be_bytes(pair))
                        .collect();
                    let first = u16::from_be_bytes([a, b]);
                    lost |= self.suffers(Fault::LostCommitReply) && self.is_commit(first, &values);
                    self.write(first, &values).map(|()| vec![a, b, c, d])
                }
                _ => Err(exception::INVALID_VALUE),
            },
            _ => Err(exception::UNKNOWN_FUNCTION),
        };
        let frame = match answer {
            Ok(data) => [vec![*unit, *function], data].concat(),
            Err(code) => vec![*unit, function | 0x80, code],
        };
        (if lost { Vec::new() } else { seal(frame) }, faults)
    }
}

/// Frames by length and checksum and skips what is neither. `None` once the other side has hung up.
async fn next_request(
    port: &mut Stream,
    received: &mut Vec<u8>,
    unit: u8,
) -> io::Result<Option<Vec<u8>>> {
    let mut stalled = false;
    loop {
        while let Some(&first) = received.first() {
            let length = match received[1..] {
                _ if first != unit => Some(0),
                [READ, ..] => Some(8),
                [WRITE, _, _, _, _, bytes, ..] => Some(9 + usize::from(bytes)),
                [WRITE, ..] | [] => None,
                _ => Some(received.len().clamp(4, LONGEST_FRAME)),
            };
            match length
                .and_then(|length| received.get(..length))
                .map(|frame| (frame.len(), frame.len() >= 4 && is_sealed(frame)))
            {
                Some((length, true)) => return Ok(Some(received.drain(..length).collect())),
                None if !stalled => break,
                _ => drop(received.remove(0)),
            }
        }
        let mut chunk = [0; 512];
        let read = if received.is_empty() {
            Ok(port.read(&mut chunk).await)
        } else {
            timeout(FRAME_GAP, port.read(&mut chunk)).await
        };
        stalled = read.is_err();
        match read.ok().transpose()? {
            Some(0) => return Ok(None),
            count => received.extend(&chunk[..count.unwrap_or(0)]),
        }
    }
}
