//! Frames, found by length and CRC. USB adapters deliver in bursts, so silence says nothing about
//! where one ends.

use crc::{CRC_16_MODBUS, Crc};

use super::function;

const CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_MODBUS);
const CRC_LEN: usize = 2;
const EXCEPTION_LEN: usize = 5;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Request {
    Read { first: u16, count: u16 },
    ReadInput { first: u16, count: u16 },
    Write { first: u16, values: Vec<u16> },
    WriteSingle { first: u16, value: u16 },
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

/// A frame of which the first bytes and the length are known.
struct Expected {
    head: Vec<u8>,
    len: usize,
}

impl Expected {
    /// What lies between its head and its CRC, if `bytes` start with the whole frame.
    fn body<'a>(&self, bytes: &'a [u8]) -> Option<&'a [u8]> {
        let frame = bytes.get(..self.len).filter(|frame| is_sealed(frame))?;
        frame[..self.len - CRC_LEN].strip_prefix(&self.head[..])
    }

    fn is_begun_by(&self, bytes: &[u8]) -> bool {
        bytes.len() < self.len && bytes.iter().zip(&self.head).all(|(byte, due)| byte == due)
    }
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

    /// The request in a whole frame, whichever unit it is for.
    pub fn decode(frame: &[u8]) -> Option<Self> {
        let body = frame.get(..frame.len().checked_sub(CRC_LEN)?)?;
        let (&[_unit, function], rest) = body.split_first_chunk()?;
        let (&first, rest) = rest.split_first_chunk()?;
        let (&count, rest) = rest.split_first_chunk()?;
        let (first, count) = (u16::from_be_bytes(first), u16::from_be_bytes(count));
        let request = match (function, rest) {
            (function::READ, []) => Self::Read { first, count },
            (function::READ_INPUT, []) => Self::ReadInput { first, count },
            (function::WRITE_SINGLE, []) => Self::WriteSingle {
                first,
                value: count,
            },
            (function::WRITE, [_, bytes @ ..]) if bytes.len() == 2 * usize::from(count) => {
                let values = words(bytes);
                Self::Write { first, values }
            }
            _ => return None,
        };
        is_sealed(frame).then_some(request)
    }

    /// The frame by which `unit` grants this request. `values` are those that were read.
    pub fn encode_reply(&self, unit: u8, values: &[u16]) -> Vec<u8> {
        let mut frame = self.reply_head(unit);
        frame.extend(values.iter().flat_map(|value| value.to_be_bytes()));
        seal(frame)
    }

    /// Looks for the reply from `unit`, past noise, echoes and replies to other requests.
    ///
    /// The reply to a single write is the same as its echo, so the caller must take that off.
    pub fn scan(&self, unit: u8, received: &[u8]) -> Scan {
        let reply = Expected {
            head: self.reply_head(unit),
            len: self.reply_len(),
        };
        let refusal = Expected {
            head: vec![unit, self.function() | function::FAILED],
            len: EXCEPTION_LEN,
        };
        let echo = self.encode(unit);
        let is_its_own_reply = matches!(self, Self::WriteSingle { .. });

        let mut rest = received;
        let mut junk = 0;
        let mut is_partial = false;
        while !rest.is_empty() {
            if !is_its_own_reply && rest.starts_with(&echo) {
                rest = &rest[echo.len()..];
                continue;
            }
            if let Some(body) = reply.body(rest) {
                return Scan::Found(Reply::Values(words(body)));
            }
            // Within a reply that is still arriving, bytes that look like an exception are data.
            if !is_partial && let Some(&[code]) = refusal.body(rest) {
                return Scan::Found(Reply::Exception(code));
            }
            is_partial |=
                reply.is_begun_by(rest) || refusal.is_begun_by(rest) || echo.starts_with(rest);
            rest = &rest[1..];
            junk += 1;
        }
        if is_partial {
            Scan::Partial
        } else {
            Scan::Nothing { junk }
        }
    }

    pub(crate) fn first(&self) -> u16 {
        match *self {
            Self::Read { first, .. }
            | Self::ReadInput { first, .. }
            | Self::Write { first, .. }
            | Self::WriteSingle { first, .. } => first,
        }
    }

    /// How many registers it reads. `None` for a write.
    pub(super) fn read_count(&self) -> Option<u16> {
        match *self {
            Self::Read { count, .. } | Self::ReadInput { count, .. } => Some(count),
            Self::Write { .. } | Self::WriteSingle { .. } => None,
        }
    }

    pub(crate) fn reply_len(&self) -> usize {
        let data_len = self.read_count().map_or(0, |_| self.byte_count());
        self.reply_head(0).len() + usize::from(data_len) + CRC_LEN
    }

    /// The values in the reply with which `bytes` start, if they do.
    pub(crate) fn values_in_reply(&self, unit: u8, bytes: &[u8]) -> Option<Vec<u16>> {
        let reply = Expected {
            head: self.reply_head(unit),
            len: self.reply_len(),
        };
        reply.body(bytes).map(words)
    }

    fn function(&self) -> u8 {
        match self {
            Self::Read { .. } => function::READ,
            Self::ReadInput { .. } => function::READ_INPUT,
            Self::Write { .. } => function::WRITE,
            Self::WriteSingle { .. } => function::WRITE_SINGLE,
        }
    }

    /// The word after the address: a count, or a single write's value.
    fn operand(&self) -> u16 {
        match self {
            Self::Read { count, .. } | Self::ReadInput { count, .. } => *count,
            Self::Write { values, .. } => u16::try_from(values.len()).unwrap_or(u16::MAX),
            Self::WriteSingle { value, .. } => *value,
        }
    }

    fn byte_count(&self) -> u8 {
        u8::try_from(self.operand().saturating_mul(2)).unwrap_or(u8::MAX)
    }

    fn head(&self, unit: u8) -> Vec<u8> {
        let address = self.first().to_be_bytes();
        [
            [unit, self.function()],
            address,
            self.operand().to_be_bytes(),
        ]
        .concat()
    }

    fn reply_head(&self, unit: u8) -> Vec<u8> {
        match self.read_count() {
            Some(_) => vec![unit, self.function(), self.byte_count()],
            None => self.head(unit),
        }
    }
}

fn words(bytes: &[u8]) -> Vec<u16> {
    let (pairs, _) = bytes.as_chunks();
    pairs.iter().copied().map(u16::from_be_bytes).collect()
}
