//! Takes the radio's place at a controller's PEI.

use std::time::Duration;

use alarmwart_core::message::{CalloutMessage, Service, ShortData, StatusCode};
use alarmwart_core::receiver::Callout;
use alarmwart_core::types::{Gssi, Issi, Target};
use tokio::io::AsyncWriteExt;
use tokio::time::{Instant, timeout_at};

use super::lines::identity;
use super::{Incoming, Lines, RadioError, announce};
use crate::port::Stream;

/// The virtual controller sends this command, so that its tests are never taken for real ones.
pub const VIRTUAL_MARK: &str = "AT+XVIRTUAL";

/// The radio that is pretended.
#[derive(Clone, Debug)]
pub struct Persona {
    pub issi: Option<Issi>,
    pub groups: Vec<Gssi>,
}

impl Persona {
    pub const MANUFACTURER: &str = "Alarmwart";

    /// A whole reply to one command, with the signal at `level` as `AT+CSQ?` counts it.
    pub fn answer(&self, command: &str, level: u8) -> String {
        let lines: Vec<String> = match command.to_uppercase().trim_end_matches('?') {
            "AT+GMI" => vec![format!("+GMI: {}", Self::MANUFACTURER)],
            "AT+GMM" => vec!["+GMM: Virtual radio".into()],
            "AT+GMR" => vec![format!("+GMR: {}", env!("CARGO_PKG_VERSION"))],
            "AT+CNUMF" => self
                .issi
                .iter()
                .map(|issi| format!("+CNUMF: 0,{issi}"))
                .collect(),
            "AT+CREG" => vec!["+CREG: 1,101,0".into()],
            "AT+CSQ" => vec![format!("+CSQ: {level},99")],
            "AT+CTGS" => self
                .groups
                .iter()
                .map(|gssi| format!("+CTGS: 1,{gssi}"))
                .collect(),
            "AT+CTOM" => vec!["+CTOM: 0".into()],
            "AT+GCLI" => vec![
                "+GCLI: 2".into(),
                "102,0E10,14,20".into(),
                "103,0E24,9,10".into(),
            ],
            _ => Vec::new(),
        };
        lines
            .iter()
            .map(String::as_str)
            .chain(["OK"])
            .map(|line| format!("\r\n{line}\r\n"))
            .collect()
    }
}

pub struct StandIn {
    port: Stream,
    lines: Lines,
    persona: Persona,
    /// Of the last `AT+CMGS`, whose hex is the next line.
    recipient: Option<String>,
    statuses: Vec<(StatusCode, Target)>,
    is_virtual: bool,
}

impl StandIn {
    pub fn new(port: Stream, persona: Persona) -> Self {
        Self {
            port,
            lines: Lines::default(),
            persona,
            recipient: None,
            statuses: Vec::new(),
            is_virtual: false,
        }
    }

    /// Whether the controller has shown itself to be the virtual one.
    pub fn faces_virtual(&self) -> bool {
        self.is_virtual
    }

    pub async fn deliver(&mut self, callout: &Callout) -> Result<(), RadioError> {
        let bytes = CalloutMessage::new(callout.number, callout.subs.clone(), &callout.text)
            .encode(callout.number)
            .unwrap_or_default();
        self.send(&announce(&ShortData::new(
            Service::Data,
            callout.from.get(),
            callout.gssi.get(),
            &bytes,
        )))
        .await
    }

    /// Answers the controller's commands until then.
    pub async fn serve_until(&mut self, deadline: Instant) -> Result<(), RadioError> {
        while let Ok(incoming) = timeout_at(deadline, self.lines.next(&mut self.port)).await {
            if let Incoming::Line(line) = incoming.ok_or(RadioError::Unplugged)? {
                let reply = self.react(&line.to_uppercase());
                self.send(&reply).await?;
            }
        }
        Ok(())
    }

    /// The statuses that the controller has sent since the last call. Nothing on the PEI tells a group from a
    /// single radio for sure, so the identities in `groups` are taken as groups.
    pub fn take_statuses(&mut self, groups: &[Gssi]) -> Vec<(StatusCode, Target)> {
        let as_planned = |target: Target| {
            groups
                .iter()
                .find(|gssi| Some(gssi.get()) == target.issi().map(Issi::get))
                .map_or(target, |&gssi| Target::Gssi(gssi))
        };
        self.statuses
            .drain(..)
            .map(|(status, to)| (status, as_planned(to)))
            .collect()
    }

    fn react(&mut self, line: &str) -> String {
        self.is_virtual |= line == VIRTUAL_MARK;
        if let Some(recipient) = self.recipient.take().filter(|_| !line.starts_with("AT")) {
            let status = u16::from_str_radix(line, 16)
                .ok()
                .filter(|_| line.len() == 4)
                .map(StatusCode);
            self.statuses
                .extend(status.zip(identity(&recipient).and_then(Issi::new).map(Target::Issi)));
            return "\r\n+CMGS: 0\r\n\r\nOK\r\n".to_owned();
        }
        if let Some(fields) = line.strip_prefix("AT+CMGS=") {
            self.recipient = fields.split(',').next().map(str::to_owned);
            return String::new();
        }
        if line.starts_with("AT") {
            self.persona.answer(line, 26)
        } else {
            String::new()
        }
    }

    async fn send(&mut self, words: &str) -> Result<(), RadioError> {
        let written = tokio::time::timeout(
            Duration::from_secs(5),
            self.port.write_all(words.as_bytes()),
        )
        .await;
        written
            .map_err(|_| RadioError::Silent)?
            .map_err(|_| RadioError::Unplugged)
    }
}
