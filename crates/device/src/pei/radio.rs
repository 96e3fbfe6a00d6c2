//! Asks a radio. [`Radio`] owns the port and writes nothing to it but a [`Query`], so it cannot transmit.

use std::time::Duration;

use alarmwart_core::message::ShortData;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use tokio::io::AsyncWriteExt;
use tokio::time::timeout;

use super::{Incoming, Lines};
use crate::port::Stream;

const PATIENCE: Duration = Duration::from_millis(2500);
const ATTEMPTS: usize = 3;
const MOST_LINES: usize = 1000;
const UNSOLICITED: [&str; 6] = ["+ENCR", "+CMGS", "+CTICN", "+CTCC", "+CTXG", "+CTCR"];

/// Everything that is ever sent to a radio.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Query {
    Attention,
    EchoOff,
    Manufacturer,
    Model,
    Version,
    Identity,
    Registration,
    Signal,
    Groups,
    Mode,
    Neighbours,
}

impl Query {
    /// Its spellings, in the order in which they are tried.
    const fn commands(self) -> &'static [&'static str] {
        match self {
            Self::Attention => &["AT"],
            Self::EchoOff => &["ATE0"],
            Self::Manufacturer => &["AT+GMI?", "AT+GMI"],
            Self::Model => &["AT+GMM?", "AT+GMM"],
            Self::Version => &["AT+GMR?", "AT+GMR"],
            Self::Identity => &["AT+CNUMF?"],
            Self::Registration => &["AT+CREG?"],
            Self::Signal => &["AT+CSQ?"],
            Self::Groups => &["AT+CTGS?"],
            Self::Mode => &["AT+CTOM?"],
            Self::Neighbours => &["AT+GCLI?"],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RadioError {
    Silent,
    Unplugged,
}

impl Explain for RadioError {
    fn text(&self) -> Text {
        if *self == Self::Silent {
            text!("radio-silent")
        } else {
            text!("device-unplugged")
        }
    }

    fn advice(&self) -> Option<Text> {
        Some(if *self == Self::Silent {
            text!("radio-silent-advice")
        } else {
            text!("device-unplugged-advice")
        })
    }
}

enum Reply {
    Lines(Vec<String>),
    /// Error 35 or 42, which a second try may overcome.
    NotYet,
    Refused,
}

pub struct Radio {
    port: Stream,
    lines: Lines,
}

impl Radio {
    pub fn new(port: Stream) -> Self {
        Self {
            port,
            lines: Lines::default(),
        }
    }

    /// The lines of the reply without their prefix, or `None` if the radio refuses the query.
    pub async fn ask(&mut self, query: Query) -> Result<Option<Vec<String>>, RadioError> {
        let mut answered = false;
        for command in query.commands() {
            for _ in 0..ATTEMPTS {
                let Ok(reply) = timeout(PATIENCE, self.exchange(command)).await else {
                    continue;
                };
                answered = true;
                match reply? {
                    Reply::Lines(lines) => return Ok(Some(lines)),
                    Reply::NotYet => {}
                    Reply::Refused => break,
                }
            }
        }
        if answered {
            Ok(None)
        } else {
            Err(RadioError::Silent)
        }
    }

    /// Waits for short data, and sends nothing.
    pub async fn listen(&mut self) -> Result<ShortData, RadioError> {
        loop {
            if let Incoming::Data(data) = self.next().await? {
                return Ok(data);
            }
        }
    }

    async fn exchange(&mut self, command: &'static str) -> Result<Reply, RadioError> {
        while self.lines.pop().is_some() {}
        self.port
            .write_all(format!("{command}\r").as_bytes())
            .await
            .map_err(|_| RadioError::Unplugged)?;
        let prefix = format!(
            "{}:",
            command.trim_start_matches("AT").trim_end_matches('?')
        );
        let mut lines = Vec::new();
        loop {
            let Incoming::Line(line) = self.next().await? else {
                continue;
            };
            match (
                line.as_str(),
                line.strip_prefix("+CME ERROR:").map(str::trim),
            ) {
                ("OK", _) => return Ok(Reply::Lines(lines)),
                (_, Some("35" | "42")) => return Ok(Reply::NotYet),
                ("ERROR", _) | (_, Some(_)) => return Ok(Reply::Refused),
                _ if line == command
                    || lines.len() >= MOST_LINES
                    || UNSOLICITED.iter().any(|start| line.starts_with(start)) => {}
                _ => lines.extend(
                    line.strip_prefix(&prefix)
                        .or(Some(line.as_str()).filter(|line| !line.starts_with('+')))
                        .map(|line| line.trim().to_owned()),
                ),
            }
        }
    }

    async fn next(&mut self) -> Result<Incoming, RadioError> {
        self.lines
            .next(&mut self.port)
            .await
            .ok_or(RadioError::Unplugged)
    }
}
