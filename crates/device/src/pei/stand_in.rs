//! Takes the radio's place at a controller's PEI.
//!
//! Controllers differ in what they wait for, so the stand-in offers all that the standard lets a
//! radio offer. It answers only while [`StandIn::serve_until`] runs.
//!
//! - It reports unasked that it is registered (6.11.3.5).
//! - It keeps the routing and reports it (6.14.4, 6.17.53).
//! - It takes short and long identities (6.5.3, 6.14.6).
//! - It prompts for a message's hex with `> `, unless that follows at once (6.13.2.3).
//! - It answers a message with `OK`, and then reports that it was sent (6.13.2.4, 6.17.51).
//! - It answers test forms such as `AT+CMGS=?` (6.13.2.5).

use std::time::Duration;

use alarmwart_core::bench::{Reply, ReplyContent};
use alarmwart_core::message::{Decoded, Decoder, Message, ShortData, StatusCode};
use alarmwart_core::receiver::Callout;
use alarmwart_core::types::{Gssi, Issi, Target};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::time::{Instant, timeout, timeout_at};

use super::commands::{Command, Commands, Sending};
use super::identity::short_identity;
use super::persona::{framed, reply};
use super::routing::Routing;
use super::{Persona, RadioError, announce};
use crate::port::Stream;

/// The virtual controller sends this command, so that its tests are never taken for real ones.
pub const VIRTUAL_MARK: &str = "AT+XVIRTUAL";
/// Hex that has not begun by then is invited (6.13.2.3). USB adapters deliver every 16 ms.
const PROMPT_AFTER: Duration = Duration::from_millis(25);
/// A port that takes nothing for this long is held up by flow control.
const WRITE_PATIENCE: Duration = Duration::from_secs(5);
/// A good signal, −61 dBm.
const SIGNAL_LEVEL: u8 = 26;
/// A controller that babbles must not fill the memory.
const MOST_REPLIES: usize = 1000;

pub struct StandIn {
    port: Stream,
    persona: Persona,
    commands: Commands,
    prompt_at: Option<Instant>,
    routing: Routing,
    /// The fields of the last `AT+CTSDS`: the service, and the type of identity (6.14.6).
    sending_mode: String,
    decoder: Decoder,
    replies: Vec<Reply>,
    is_virtual: bool,
    has_heard_command: bool,
}

impl StandIn {
    pub fn new(port: Stream, persona: Persona) -> Self {
        Self {
            port,
            persona,
            commands: Commands::default(),
            prompt_at: None,
            routing: Routing::default(),
            sending_mode: "12,0".to_owned(),
            decoder: Decoder::default(),
            replies: Vec::new(),
            is_virtual: false,
            has_heard_command: false,
        }
    }

    /// Whether the controller has shown itself to be the virtual one.
    pub fn faces_virtual(&self) -> bool {
        self.is_virtual
    }

    /// Returns whether the controller has sent an AT command, which noise on the line is not.
    pub fn has_heard_command(&self) -> bool {
        self.has_heard_command
    }

    /// Lets go of a port that has gone, so that the system can give its name to the adapter again.
    pub fn unplug(&mut self) {
        self.port = Box::new(tokio::io::empty());
    }

    /// Goes on with the same controller on a port that was opened anew.
    pub fn plug_in(&mut self, port: Stream) {
        self.port = port;
        self.commands = Commands::default();
        self.prompt_at = None;
    }

    /// Whether the controller has asked for callouts. `None` while it has said nothing about them.
    pub fn routes_callouts(&self) -> Option<bool> {
        self.routing.has_callouts()
    }

    /// Reports unasked that it is on the network, as a radio that was switched on may (6.11.3.5).
    pub async fn switch_on(&mut self) -> Result<(), RadioError> {
        self.send(&framed(Persona::REGISTRATION)).await
    }

    pub async fn deliver(&mut self, callout: &Callout) -> Result<(), RadioError> {
        self.send(&announce(&callout.into())).await
    }

    /// Answers the controller's commands until then.
    pub async fn serve_until(&mut self, deadline: Instant) -> Result<(), RadioError> {
        let mut chunk = [0; 512];
        loop {
            let wake_at = self.prompt_at.map_or(deadline, |due| due.min(deadline));
            match timeout_at(wake_at, self.port.read(&mut chunk)).await {
                Ok(Ok(0) | Err(_)) => return Err(RadioError::Unplugged),
                Ok(Ok(count)) => self.take_in(&chunk[..count]).await?,
                Err(_) if self.prompt_at == Some(wake_at) => {
                    self.prompt_at = None;
                    self.send("\r\n> ").await?;
                }
                Err(_) => {}
            }
            if Instant::now() >= deadline {
                return Ok(());
            }
        }
    }

    /// What the controller has sent since the last call. Nothing on the PEI tells a group from a
    /// single radio for sure, so the identities in `groups` are taken as groups.
    pub fn take_replies(&mut self, groups: &[Gssi]) -> Vec<Reply> {
        let mut replies = std::mem::take(&mut self.replies);
        for reply in &mut replies {
            let as_group = reply.to.issi().and_then(|issi| Gssi::new(issi.get()));
            if let Some(gssi) = as_group.filter(|gssi| groups.contains(gssi)) {
                reply.to = Target::Gssi(gssi);
            }
        }
        replies
    }

    /// Like [`take_replies`](Self::take_replies), but only those that hold a status.
    pub fn take_statuses(&mut self, groups: &[Gssi]) -> Vec<(StatusCode, Target)> {
        let mut statuses = Vec::new();
        for Reply { to, content } in self.take_replies(groups) {
            if let ReplyContent::Status(status) | ReplyContent::Answer { status, .. } = content {
                statuses.push((status, to));
            }
        }
        statuses
    }

    async fn take_in(&mut self, bytes: &[u8]) -> Result<(), RadioError> {
        let mut answers = String::new();
        for &byte in bytes {
            if let Some(command) = self.commands.push(byte) {
                answers += &self.answer(command);
            }
        }
        let awaits_hex = self.commands.awaits_hex();
        self.prompt_at = awaits_hex.then(|| Instant::now() + PROMPT_AFTER);
        self.send(&answers).await
    }

    fn answer(&mut self, command: Command) -> String {
        match command {
            Command::Line(line) => self.answer_line(&line),
            Command::CancelledSend => reply(&[]),
            Command::Send(sending) => {
                let (taken, sent) = match self.message_reference(&sending) {
                    Some(reference) => (format!("0,,{reference}"), format!("0,4,{reference}")),
                    None => ("0".to_owned(), "0,4".to_owned()),
                };
                self.has_heard_command = true;
                self.keep(sending);
                // That the radio took it, and then that it went out (6.13.2.4, 6.17.51).
                reply(&[format!("+CMGS: {taken}")]) + &framed(&format!("+CMGS: {sent}"))
            }
        }
    }

    /// The reference of an SDS-TL message, whose protocols are those from 128 on. It follows the
    /// flags, and in a report or an acknowledgement also the delivery status.
    fn message_reference(&self, sending: &Sending) -> Option<u8> {
        const STATUS_SERVICE: &str = "13";
        let byte = |index: usize| {
            let digits = sending.hex.get(2 * index..2 * index + 2)?;
            u8::from_str_radix(digits, 16).ok()
        };
        if self.sending_mode.split(',').next() == Some(STATUS_SERVICE) || byte(0)? < 128 {
            return None;
        }
        let is_report = matches!(byte(1)? >> 4, 1 | 2);
        byte(if is_report { 3 } else { 2 })
    }

    fn answer_line(&mut self, line: &str) -> String {
        self.is_virtual |= line == VIRTUAL_MARK;
        self.has_heard_command |= line.starts_with("AT");
        match line.split_once('=') {
            Some((_, "?")) => reply(&[]),
            Some(("AT+CTSP", fields)) => match self.routing.set(fields) {
                Some(()) => reply(&[]),
                None => framed("+CME ERROR: 35"),
            },
            Some(("AT+CTSDS", fields)) => {
                fields.clone_into(&mut self.sending_mode);
                reply(&[])
            }
            None if line == "AT+CTSP?" => reply(&self.routing.lines()),
            None if line == "AT+CTSDS?" => reply(&[format!("+CTSDS: {}", self.sending_mode)]),
            _ => self.persona.answer(line, SIGNAL_LEVEL),
        }
    }

    fn keep(&mut self, Sending { to, bits, hex }: Sending) {
        let identity_kind = self.sending_mode.split(',').nth(1).unwrap_or_default();
        let Some(issi) = short_identity(&to, identity_kind).and_then(Issi::new) else {
            return;
        };
        let data = ShortData {
            service: None,
            from: None,
            to: Some(issi.get()),
            bits,
            hex,
        };
        for decoded in self.decoder.push(&data, 0) {
            if self.replies.len() < MOST_REPLIES {
                self.replies.push(Reply {
                    to: Target::Issi(issi),
                    content: content_of(decoded),
                });
            }
        }
    }

    async fn send(&mut self, words: &str) -> Result<(), RadioError> {
        match timeout(WRITE_PATIENCE, self.port.write_all(words.as_bytes())).await {
            Ok(written) => written.map_err(|_| RadioError::Unplugged),
            Err(_) => Err(RadioError::Silent),
        }
    }
}

fn content_of(decoded: Decoded) -> ReplyContent {
    match decoded.message {
        Ok(Message::Status(status)) if is_a_sirens(status) => ReplyContent::Status(status),
        Ok(Message::Answer {
            number,
            status: Some(status),
        }) => {
            if is_a_sirens(status) {
                ReplyContent::Answer { number, status }
            } else {
                // Without the callout's number, so that the installer is asked about it once.
                ReplyContent::Unknown(status.to_string())
            }
        }
        Ok(Message::Text(text) | Message::TextAnswer { text, .. }) => {
            ReplyContent::Unknown(text.replace(char::is_control, " "))
        }
        _ => ReplyContent::Unknown(decoded.raw),
    }
}

fn is_a_sirens(status: StatusCode) -> bool {
    status.is_feedback() || status.is_monitoring()
}
