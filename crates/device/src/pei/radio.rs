//! Asks a radio.
//!
//! [`Radio`] owns the port and writes nothing to it but a [`Query`], so it cannot transmit.
//! Replies have no time limit and name no request (6.4.6.3). One that comes late must therefore be
//! waited out, or every later reply would be taken for the next query's.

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
/// Cut off by an unsolicited line, a syntax error as after a start, and busy (6.17.23).
const PASSING_ERRORS: [&str; 3] = ["28", "35", "42"];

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
            Self::Identity => &["AT+CNUMF?", "AT+CNUM?"],
            Self::Registration => &["AT+CREG?"],
            Self::Signal => &["AT+CSQ?", "AT+CSQ"],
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
        match self {
            Self::Silent => text!("radio-silent"),
            Self::Unplugged => text!("device-unplugged"),
        }
    }

    fn advice(&self) -> Option<Text> {
        Some(match self {
            Self::Silent => text!("radio-silent-advice"),
            Self::Unplugged => text!("device-unplugged-advice"),
        })
    }
}

enum Reply {
    Lines(Vec<String>),
    /// An error that a second try may overcome.
    NotYet,
    Refused,
}

pub struct Radio {
    port: Stream,
    lines: Lines,
    /// How many commands still await their reply.
    outstanding: usize,
    /// The prefixes of the commands whose replies were given up, and may come after all.
    overdue: Vec<String>,
}

impl Radio {
    pub fn new(port: Stream) -> Self {
        Self {
            port,
            lines: Lines::default(),
            outstanding: 0,
            overdue: Vec::new(),
        }
    }

    /// The lines of the reply without their prefix, or `None` if the radio refuses the query.
    pub async fn ask(&mut self, query: Query) -> Result<Option<Vec<String>>, RadioError> {
        let mut outcome = Err(RadioError::Silent);
        for command in query.commands() {
            match self.insist(command).await? {
                Some(Reply::Lines(lines)) if !lines.is_empty() => return Ok(Some(lines)),
                // A bare `OK` may only mean that the radio does not know this spelling.
                Some(Reply::Lines(lines)) => outcome = Ok(Some(lines)),
                Some(Reply::NotYet | Reply::Refused) => outcome = outcome.or(Ok(None)),
                None => {}
            }
        }
        outcome
    }

    /// Waits for short data, and sends nothing.
    pub async fn listen(&mut self) -> Result<ShortData, RadioError> {
        loop {
            if let Incoming::Data(data) = self.next().await? {
                return Ok(data);
            }
        }
    }

    /// Sends `command` until it gets a final reply. `None` if it gets none at all.
    async fn insist(&mut self, command: &'static str) -> Result<Option<Reply>, RadioError> {
        while self.lines.pop().is_some() {}
        let mut reply = None;
        for _ in 0..ATTEMPTS {
            let Ok(received) = timeout(PATIENCE, self.exchange(command)).await else {
                continue;
            };
            reply = Some(received?);
            if !matches!(reply, Some(Reply::NotYet)) {
                break;
            }
        }
        // A radio that was slow once answers the repetitions too.
        while reply.is_some() && self.outstanding > 0 {
            match timeout(2 * PATIENCE, self.receive(command)).await {
                Ok(received) => drop(received?),
                Err(_) => break,
            }
        }
        if self.outstanding > 0 {
            self.outstanding = 0;
            let prefix = prefix_of(command);
            if !self.overdue.contains(&prefix) {
                self.overdue.push(prefix);
            }
        }
        Ok(reply)
    }

    async fn exchange(&mut self, command: &'static str) -> Result<Reply, RadioError> {
        let line = format!("{command}\r");
        let sent = self.port.write_all(line.as_bytes()).await;
        sent.map_err(|_| RadioError::Unplugged)?;
        self.outstanding += 1;
        self.receive(command).await
    }

    async fn receive(&mut self, command: &str) -> Result<Reply, RadioError> {
        let prefix = prefix_of(command);
        let mut lines = Vec::new();
        let mut has_prefix = false;
        let mut is_overdue = false;
        let reply = loop {
            let Incoming::Line(line) = self.next().await? else {
                continue;
            };
            if line == "OK" && is_overdue && !has_prefix {
                lines.clear();
                is_overdue = false;
            } else if line == "OK" {
                break Reply::Lines(lines);
            } else if let Some(error) = error_in(&line) {
                break error;
            } else if lines.len() >= MOST_LINES {
                break Reply::Refused;
            } else if let Some(fields) = line.strip_prefix(&prefix) {
                has_prefix = true;
                lines.push(fields.trim().to_owned());
            } else if line.starts_with('+') {
                is_overdue |= self.overdue.iter().any(|prefix| line.starts_with(prefix));
            } else if !is_echo(&line) {
                // Only a reply's first line need carry the prefix.
                lines.push(line);
            }
        };
        self.outstanding = self.outstanding.saturating_sub(1);
        Ok(reply)
    }

    async fn next(&mut self) -> Result<Incoming, RadioError> {
        let incoming = self.lines.next(&mut self.port).await;
        incoming.ok_or(RadioError::Unplugged)
    }
}

/// `+CREG:` for `AT+CREG?`.
fn prefix_of(command: &str) -> String {
    let name = command.trim_start_matches("AT").trim_end_matches('?');
    format!("{name}:")
}

fn is_echo(line: &str) -> bool {
    line == "AT" || line == "ATE0" || line.starts_with("AT+")
}

fn error_in(line: &str) -> Option<Reply> {
    match line.strip_prefix("+CME ERROR:") {
        Some(code) if PASSING_ERRORS.contains(&code.trim()) => Some(Reply::NotYet),
        Some(_) => Some(Reply::Refused),
        None => (line == "ERROR").then_some(Reply::Refused),
    }
}
