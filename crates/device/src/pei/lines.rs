//! Cuts the byte stream into lines, and joins each announcement of short data with its hex.

use std::collections::VecDeque;
use std::mem;

use alarmwart_core::message::{Service, ShortData};
use tokio::io::AsyncReadExt;

use super::identity::short_identity;
use crate::port::{Stream, printable};

/// The line by which a radio invites hex (6.13.2.3).
pub const PROMPT: &str = ">";
pub(super) const LONGEST_LINE: usize = 10_000;
/// Ends the hex of `AT+CMGS`.
pub(super) const CTRL_Z: u8 = 0x1A;

#[derive(Debug)]
pub enum Incoming {
    Line(String),
    Data(ShortData),
}

#[derive(Default)]
pub struct Lines {
    partial: String,
    announced: Option<ShortData>,
    ready: VecDeque<Incoming>,
}

impl Lines {
    pub fn push(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            if matches!(byte, b'\r' | b'\n' | CTRL_Z) {
                self.end_line();
            } else if self.partial.len() < LONGEST_LINE {
                self.partial.push(printable(byte));
            }
            // The prompt is the one line that has no end.
            if self.partial == "> " {
                self.end_line();
            }
        }
    }

    pub fn pop(&mut self) -> Option<Incoming> {
        self.ready.pop_front()
    }

    /// `None` once the port has gone. Nothing is lost if this is cancelled.
    pub async fn next(&mut self, port: &mut Stream) -> Option<Incoming> {
        let mut chunk = [0; 512];
        while self.ready.is_empty() {
            let count = port
                .read(&mut chunk)
                .await
                .ok()
                .filter(|&count| count > 0)?;
            self.push(&chunk[..count]);
        }
        self.pop()
    }

    fn end_line(&mut self) {
        let line = mem::take(&mut self.partial).trim().to_owned();
        if line.is_empty() {
            return;
        }
        if let Some(mut announced) = self.announced.take() {
            let is_its_hex = !(line.starts_with('+') || line == "OK" || line == "ERROR");
            if is_its_hex {
                announced.hex = line;
                return self.ready.push_back(Incoming::Data(announced));
            }
            self.ready.push_back(Incoming::Data(announced));
        }
        match line.strip_prefix("+CTSDSR:") {
            Some(fields) => self.announced = Some(announcement(fields)),
            None => self.ready.push_back(Incoming::Line(line)),
        }
    }
}

/// The fields of `+CTSDSR` (6.13.3.3), or of the short forms without a caller.
fn announcement(fields: &str) -> ShortData {
    let fields: Vec<&str> = fields.split(',').map(str::trim).collect();
    let (from, to, bits) = match fields[..] {
        [_, caller, caller_kind, called, called_kind, bits, ..] => (
            short_identity(caller, caller_kind),
            short_identity(called, called_kind),
            bits,
        ),
        [_, called, kind, bits] => (None, short_identity(called, kind), bits),
        [_, called, bits] => (None, short_identity(called, ""), bits),
        _ => (None, None, ""),
    };
    let service = match fields.first() {
        Some(&"12") => Some(Service::Data),
        Some(&"13") => Some(Service::Status),
        _ => None,
    };
    ShortData {
        service,
        from,
        to,
        bits: bits.parse().ok(),
        hex: String::new(),
    }
}

/// How a radio hands short data to its controller.
pub fn announce(data: &ShortData) -> String {
    let service = match data.service {
        Some(Service::Status) => 13,
        _ => 12,
    };
    let from = data.from.unwrap_or(0);
    let to = data.to.unwrap_or(0);
    let hex = &data.hex;
    let bits = data.bits.unwrap_or(4 * hex.len());
    format!("\r\n+CTSDSR: {service},{from},0,{to},0,{bits}\r\n{hex}\r\n")
}
