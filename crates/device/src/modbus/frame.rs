//! Frames, found by length and CRC. USB adapters deliver in bursts, so silence says nothing about where one ends.

use crc::{CRC_16_MODBUS, Crc};

const CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_MODBUS);
const READ: u8 = 0x03;
const WRITE: u8 = 0x10;
const FAILED: u8 = 0x80;
const EXCEPTION_LEN: usize = 5;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Request {
    Read { first: u16, count: u16 },
    Write { first: u16, values: Vec<u16> },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Reply {
    /// Empty for a write.
    Values(Vec<u16>),
    Exception(u8),
}

/// What the bytes received so far amount to.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Scan {
    Found(Reply),
    /// They end in what may become the reply.
    Partial,
    /// `junk` bytes that are neither the reply nor an echo of the request.
    Nothing {
        junk: usize,
    },
}

/// Appends the CRC.
pub fn seal(mut frame: Vec<u8>) -> Vec<u8> {
    frame.extend(CRC.checksum(&frame).to_le_bytes());
    frame
}

/// Whether `frame` ends in its CRC.
pub fn is_sealed(frame: &[u8]) -> bool {
    frame
        .split_last_chunk()
        .is_some_and(|(body, crc)| CRC.checksum(body).to_le_bytes() == *crc)
}

impl Request {
    pub fn encode(&self, unit: u8) -> Vec<u8> {
        let mut frame = self.head(unit);
        if let Self::Write { values, .. } = self {
            frame.push(self.byte_count());
            frame.extend(values.iter().flat_map(|value| value.to_be_bytes()));
        }
        seal(frame)
    }

    /// Looks for the reply from `unit` in `received`, past noise, echoes and replies to other requests.
    pub fn scan(&self, unit: u8, received: &[u8]) -> Scan {
        let (echo, len) = (self.encode(unit), self.reply_len());
        let expected = match self {
            Self::Read { .. } => vec![unit, READ, self.byte_count()],
            Self::Write { .. } => self.head(unit),
        };
        let refusal = [unit, self.function() | FAILED];
        let (mut rest, mut junk, mut partial) = (received, 0, false);
        while let Some((_, tail)) = rest.split_first() {
            let frame = |head: &[u8], len| {
                rest.get(..len)
                    .filter(|frame| frame.starts_with(head) && is_sealed(frame))
            };
            let begins =
                |head: &[u8], len| rest.len() < len && rest.iter().zip(head).all(|(a, b)| a == b);
            if let Some(after) = rest.strip_prefix(echo.as_slice()) {
                rest = after;
                continue;
            }
            if let Some(frame) = frame(&expected, len) {
                let (words, _) = frame[expected.len()..len - 2].as_chunks();
                return Scan::Found(Reply::Values(
                    words.iter().copied().map(u16::from_be_bytes).collect(),
                ));
            }
            // Within a reply that is still arriving, five bytes that look like an exception are data.
            if let Some(&[_, _, code, ..]) = frame(&refusal, EXCEPTION_LEN).filter(|_| !partial) {
                return Scan::Found(Reply::Exception(code));
            }
            partial |= begins(&expected, len)
                || begins(&refusal, EXCEPTION_LEN)
                || begins(&echo, echo.len());
            (rest, junk) = (tail, junk + 1);
        }
        if partial {
            Scan::Partial
        } else {
            Scan::Nothing { junk }
        }
    }

    pub(super) fn first(&self) -> u16 {
        let (Self::Read { first, .. } | Self::Write { first, .. }) = self;
        *first
    }

    pub(super) fn reply_len(&self) -> usize {
        match self {
            Self::Read { .. } => 5 + usize::from(self.byte_count()),
            Self::Write { .. } => 8,
        }
    }

    fn function(&self) -> u8 {
        if matches!(self, Self::Read { .. }) {
            READ
        } else {
            WRITE
        }
    }

    fn count(&self) -> u16 {
        match self {
            Self::Read { count, .. } => *count,
            Self::Write { values, .. } => u16::try_from(values.len()).unwrap_or(u16::MAX),
        }
    }

    fn byte_count(&self) -> u8 {
        u8::try_from(self.count().saturating_mul(2)).unwrap_or(u8::MAX)
    }

    fn head(&self, unit: u8) -> Vec<u8> {
        [
            [unit, self.function()],
            self.first().to_be_bytes(),
            self.count().to_be_bytes(),
        ]
        .concat()
    }
}
