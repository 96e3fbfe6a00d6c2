//! Cuts what a controller sends into commands, as a radio does.
//!
//! A command ends in CR, except for `AT+CMGS`. Its hex follows, which CR may split, Ctrl+Z ends
//! and ESC cancels (6.3, 6.13.2).

use std::mem;

use super::lines::{CTRL_Z, LONGEST_LINE};
use crate::port::printable;

const ESCAPE: u8 = 0x1B;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Command {
    /// In capitals.
    Line(String),
    Send(Sending),
    CancelledSend,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Sending {
    pub to: String,
    pub bits: Option<usize>,
    pub hex: String,
}

#[derive(Debug, Default)]
pub(super) struct Commands {
    partial: String,
    sending: Option<Sending>,
}

impl Commands {
    pub fn push(&mut self, byte: u8) -> Option<Command> {
        match byte {
            b'\r' | b'\n' => self.end_line(),
            CTRL_Z => self
                .end_line()
                .or_else(|| self.sending.take().map(Command::Send)),
            ESCAPE => {
                self.partial.clear();
                self.sending.take().map(|_| Command::CancelledSend)
            }
            _ => {
                if self.partial.len() < LONGEST_LINE {
                    self.partial.push(printable(byte).to_ascii_uppercase());
                }
                None
            }
        }
    }

    /// Whether a line of hex is due and has not begun.
    pub fn awaits_hex(&self) -> bool {
        self.sending.is_some() && self.partial.is_empty()
    }

    fn end_line(&mut self) -> Option<Command> {
        let line = mem::take(&mut self.partial);
        let line = line.trim();
        // Noise may precede a command, and a controller that restarts breaks off its hex.
        let Some(start) = line.find("AT") else {
            if let Some(sending) = &mut self.sending
                && sending.hex.len() < LONGEST_LINE
            {
                sending.hex.push_str(line);
            }
            return None;
        };
        let line = line[start..].replace(' ', "");
        self.sending = line.strip_prefix("AT+CMGS=").and_then(Sending::to);
        self.sending.is_none().then_some(Command::Line(line))
    }
}

impl Sending {
    /// From `<to>,<bits>`. The test form, `?`, sends nothing (6.13.2.5).
    fn to(fields: &str) -> Option<Self> {
        let (to, bits) = fields.split_once(',').unwrap_or((fields, ""));
        (to != "?").then(|| Self {
            to: to.to_owned(),
            bits: bits.split(',').next().and_then(|bits| bits.parse().ok()),
            hex: String::new(),
        })
    }
}
