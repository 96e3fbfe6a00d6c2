//! Cuts the byte stream into lines, and joins each announcement of short data with its hex.

use std::collections::VecDeque;
use std::mem;

use alarmwart_core::message::{Service, ShortData};
use tokio::io::AsyncReadExt;

use crate::port::Stream;

const LONGEST_LINE: usize = 10_000;
/// Ends the hex of `AT+CMGS`.
const CTRL_Z: u8 = 0x1A;

#[derive(Debug)]
pub enum Incoming {
    Line(String),
    Data(ShortData),
}

#[derive(Default)]
pub struct Lines {
    partial: Vec<u8>,
    announced: Option<ShortData>,
    ready: VecDeque<Incoming>,
}

impl Lines {
    pub fn push(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            match byte {
                b'\r' | b'\n' | CTRL_Z => self.end_line(),
                _ if self.partial.len() < LONGEST_LINE => {
                    self.partial
                        .push(if byte.is_ascii_graphic() || byte == b' ' {
                            byte
                        } else {
                            b'?'
                        })
                }
                _ => {}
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
        let line = String::from_utf8_lossy(&mem::take(&mut self.partial))
            .trim()
            .to_owned();
        if line.is_empty() {
            return;
        }
        if let Some(announced) = self.announced.take() {
            let is_its_data = !(line.starts_with('+') || line == "OK" || line == "ERROR");
            self.ready.push_back(Incoming::Data(ShortData {
                hex: if is_its_data {
                    line.clone()
                } else {
                    String::new()
                },
                ..announced
            }));
            if is_its_data {
                return;
            }
        }
        match line.strip_prefix("+CTSDSR:") {
            Some(fields) => self.announced = Some(announcement(fields)),
            None => self.ready.push_back(Incoming::Line(line)),
        }
    }
}

fn announcement(fields: &str) -> ShortData {
    let fields: Vec<&str> = fields.split(',').map(str::trim).collect();
    let field = |at: usize| fields.get(at).copied().unwrap_or_default();
    let service = [("12", Service::Data), ("13", Service::Status)]
        .into_iter()
        .find(|(code, _)| *code == field(0))
        .map(|(_, service)| service);
    ShortData {
        service,
        from: identity(field(1)),
        to: identity(field(3)),
        bits: field(5).parse().ok(),
        hex: String::new(),
    }
}

/// How a radio hands short data to its controller.
pub fn announce(data: &ShortData) -> String {
    let service = if data.service == Some(Service::Status) {
        13
    } else {
        12
    };
    let (from, to, bits) = (
        data.from.unwrap_or(0),
        data.to.unwrap_or(0),
        data.bits.unwrap_or(4 * data.hex.len()),
    );
    format!(
        "\r\n+CTSDSR: {service},{from},0,{to},0,{bits}\r\n{}\r\n",
        data.hex
    )
}

/// A short identity, or the last eight digits of a long one.
pub(super) fn identity(written: &str) -> Option<u32> {
    let digits = Some(written.trim().trim_matches('"'))
        .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?;
    matches!(digits.len(), 1..=8 | 15..=17)
        .then(|| digits[digits.len().saturating_sub(8)..].parse().ok())?
}
