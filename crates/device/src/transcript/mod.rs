//! A serial dialogue as a text file, which a user with real hardware can send in.
//!
//! ```text
//! alarmwart-transcript/1 radio
//! 0.000 > "AT+CNUMF?\r"
//! 0.031 < "\r\n+CNUMF: 0,1000000\r\n\r\nOK\r\n"
//! = issi 1000000
//! ```
//!
//! `>` is what Alarmwart sent and `<` what it received, each after so many seconds. The `=` lines
//! are what Alarmwart makes of it. Correct them by hand, and the file is a failing test.

mod mask_modbus;
mod mask_pei;
mod replay;

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use jiff::Timestamp;

use crate::Description;

const FORMAT: &str = "alarmwart-transcript/1";
/// A dialogue that claims to be longer is no recording.
const LONGEST: Duration = Duration::from_hours(7 * 24);

/// Who was at the other end.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Peer {
    /// A radio that was asked.
    Radio,
    /// A radio that was listened to.
    Monitor,
    /// A controller's PEI, with Alarmwart in the radio's place.
    Bench,
    /// A controller's service port, by the id of its description.
    Controller(String),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Transcript {
    pub peer: Peer,
    transfers: Vec<Transfer>,
    /// What a replay is to make of the dialogue.
    pub understood: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct Transfer {
    at: Duration,
    is_sent: bool,
    bytes: Vec<u8>,
}

/// The line, from 1, that cannot be read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TranscriptError(usize);

impl Explain for TranscriptError {
    fn text(&self) -> Text {
        text!("transcript-bad-line", line = self.0.to_string())
    }
}

impl Peer {
    /// The first line of a transcript, and of a [trace](crate::port::traced) that is to become one.
    pub fn heading(&self) -> String {
        let peer = match self {
            Self::Radio => "radio",
            Self::Monitor => "monitor",
            Self::Bench => "bench",
            Self::Controller(id) => &format!("controller {id}"),
        };
        format!("{FORMAT} {peer}\n")
    }

    fn from_heading(line: &str) -> Option<Self> {
        let words: Vec<&str> = line.split_whitespace().collect();
        match words[..] {
            [FORMAT, "radio"] => Some(Self::Radio),
            [FORMAT, "monitor"] => Some(Self::Monitor),
            [FORMAT, "bench"] => Some(Self::Bench),
            [FORMAT, "controller", id] => Some(Self::Controller(id.to_owned())),
            _ => None,
        }
    }
}

impl Transcript {
    pub fn is_empty(&self) -> bool {
        self.transfers.is_empty()
    }

    /// Replaces each identity by a made-up one, always by the same. `description` says where a
    /// controller keeps them, and is not looked at for another peer.
    pub fn mask(&mut self, description: &Description) {
        match self.peer {
            Peer::Controller(_) => mask_modbus::mask(&mut self.transfers, description),
            _ => mask_pei::mask(&mut self.transfers, &self.peer),
        }
    }
}

/// All the bytes that went one way. Adapters cut them up anywhere.
fn joined(transfers: &[Transfer], is_sent: bool) -> Vec<u8> {
    let one_way = transfers
        .iter()
        .filter(|transfer| transfer.is_sent == is_sent);
    one_way
        .flat_map(|transfer| &transfer.bytes)
        .copied()
        .collect()
}

/// Puts as many bytes back as [`joined`] gave, cut up as they were.
fn spread(transfers: &mut [Transfer], is_sent: bool, bytes: &[u8]) {
    let one_way = transfers
        .iter_mut()
        .filter(|transfer| transfer.is_sent == is_sent);
    for (place, &byte) in one_way.flat_map(|transfer| &mut transfer.bytes).zip(bytes) {
        *place = byte;
    }
}

impl fmt::Display for Transcript {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.peer.heading())?;
        for Transfer { at, is_sent, bytes } in &self.transfers {
            write!(
                f,
                "{:.3} {}",
                at.as_secs_f64(),
                if *is_sent { '>' } else { '<' }
            )?;
            if let Peer::Controller(_) = self.peer {
                for byte in bytes {
                    write!(f, " {byte:02X}")?;
                }
                writeln!(f)?;
            } else {
                writeln!(f, " \"{}\"", bytes.escape_ascii())?;
            }
        }
        for line in &self.understood {
            writeln!(f, "= {line}")?;
        }
        Ok(())
    }
}

/// Also reads a trace under a [heading](Peer::heading), whose times are those of the clock.
impl FromStr for Transcript {
    type Err = TranscriptError;

    fn from_str(source: &str) -> Result<Self, TranscriptError> {
        let mut lines = source.lines().map(str::trim);
        let peer = lines.next().and_then(Peer::from_heading);
        let mut transcript = Self {
            peer: peer.ok_or(TranscriptError(1))?,
            transfers: Vec::new(),
            understood: Vec::new(),
        };
        let mut start = None;
        for (number, line) in (2..).zip(lines) {
            if let Some(understood) = line.strip_prefix("= ") {
                transcript.understood.push(understood.to_owned());
            } else if !line.is_empty() && !line.starts_with('#') {
                let transfer = parse_transfer(line, &mut start).ok_or(TranscriptError(number))?;
                // A controller's bytes are written in hex, which has no way to say "none".
                if !transfer.bytes.is_empty() {
                    transcript.transfers.push(transfer);
                }
            }
        }
        Ok(transcript)
    }
}

fn parse_transfer(line: &str, start: &mut Option<Timestamp>) -> Option<Transfer> {
    let (time, rest) = line.split_once(' ')?;
    let (direction, written) = rest.split_once(' ')?;
    let at = match time.parse::<Timestamp>() {
        // A clock that was put back gives no time at all.
        Ok(now) => {
            Duration::try_from(now.duration_since(*start.get_or_insert(now))).unwrap_or_default()
        }
        Err(_) => Duration::try_from_secs_f64(time.parse().ok()?).ok()?,
    };
    let is_sent = match direction {
        ">" => true,
        "<" => false,
        _ => return None,
    };
    let bytes = match written.strip_prefix('"') {
        Some(quoted) => unescape(quoted.strip_suffix('"')?)?,
        None => written.split(' ').map(hex_byte).collect::<Option<_>>()?,
    };
    (at <= LONGEST).then_some(Transfer { at, is_sent, bytes })
}

fn hex_byte(digits: &str) -> Option<u8> {
    u8::from_str_radix(digits, 16).ok()
}

/// Undoes [`escape_ascii`](slice::escape_ascii).
fn unescape(escaped: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut rest = escaped.bytes();
    while let Some(byte) = rest.next() {
        if byte != b'\\' {
            bytes.push(byte);
            continue;
        }
        bytes.push(match rest.next()? {
            b'r' => b'\r',
            b'n' => b'\n',
            b't' => b'\t',
            b'x' => hex_byte(str::from_utf8(&[rest.next()?, rest.next()?]).ok()?)?,
            literal => literal,
        });
    }
    Some(bytes)
}
