//! The virtual controller's side of the AT dialogue, with its [`Habit`]s.

use std::collections::{BTreeSet, VecDeque};
use std::io;
use std::time::Duration;

use alarmwart_core::message::{CalloutMessage, ShortData, StatusCode, to_hex};
use alarmwart_core::types::Target;
use alarmwart_device::pei::{Incoming, Lines, PROMPT, VIRTUAL_MARK};
use alarmwart_device::port::Stream;
use tokio::io::AsyncWriteExt;
use tokio::time::{Instant, timeout, timeout_at};

use super::Habit;

/// How long a reply is waited for, on the real clock.
const PATIENCE: Duration = Duration::from_secs(2);
/// Country and network of a long identity.
const NETWORK: &str = "2621001";
/// Protocol, flags, reference and ISO 8859-1.
const TEXT_HEADER: [u8; 4] = [0x82, 0, 0, 0x01];
const DATA_SERVICE: u8 = 12;
const STATUS_SERVICE: u8 = 13;

pub(super) struct Terminal {
    port: Stream,
    lines: Lines,
    habits: BTreeSet<Habit>,
    /// What arrived while a reply was being waited for.
    inbox: VecDeque<ShortData>,
    /// False once the radio has failed one of the habits.
    trusts_radio: bool,
    /// A radio has been switched on, and needs to be set up.
    radio_is_new: bool,
}

impl Terminal {
    pub fn new(port: Stream, habits: BTreeSet<Habit>) -> Self {
        Self {
            port,
            lines: Lines::default(),
            habits,
            inbox: VecDeque::new(),
            trusts_radio: true,
            radio_is_new: false,
        }
    }

    pub fn has(&self, habit: Habit) -> bool {
        self.habits.contains(&habit)
    }

    /// Throws away all that comes, as a controller does that is still starting.
    pub async fn stay_deaf(&mut self, duration: Duration) -> io::Result<()> {
        let deadline = Instant::now() + duration;
        while let Ok(incoming) = timeout_at(deadline, self.next()).await {
            incoming?;
        }
        Ok(())
    }

    pub async fn set_up_radio(&mut self) -> io::Result<()> {
        self.radio_is_new = false;
        self.trusts_radio = true;
        if self.has(Habit::AsksTestForms) {
            self.trusts_radio &= self.ask("AT+CMGS=?\r", "OK").await?;
        }
        if !self.has(Habit::NeverRegisters) {
            self.write("AT+CTSP=1,3,195\rAT+CTSP=1,3,140\r").await?;
        }
        if self.has(Habit::ChecksRouting) {
            self.trusts_radio &= self.ask("AT+CTSP?\r", "+CTSP: 1,3,195").await?;
        }
        Ok(())
    }

    pub async fn poll(&mut self) -> io::Result<()> {
        // Only this query's reply is sure not to be left over from another command.
        self.trusts_radio &= self.ask("AT\rAT+CTOM?\r", "+CTOM: 0").await?;
        Ok(())
    }

    /// Waits for short data, but no longer than `patience`.
    pub async fn receive(&mut self, patience: Duration) -> io::Result<Option<ShortData>> {
        if self.inbox.is_empty()
            && let Ok(incoming) = timeout(patience, self.next()).await
        {
            self.take_note(incoming?);
        }
        if self.radio_is_new {
            self.set_up_radio().await?;
        }
        let data = self.inbox.pop_front();
        if data.is_some() {
            self.write(&format!("{VIRTUAL_MARK}\r")).await?;
        }
        Ok(data.filter(|_| self.trusts_radio))
    }

    /// `answers` is the callout that this is the sender's feedback on.
    pub async fn report(
        &mut self,
        status: StatusCode,
        to: Target,
        answers: Option<&CalloutMessage>,
    ) -> io::Result<()> {
        if self.has(Habit::TextReplies) {
            let text = format!("MELDUNG {}", status.0 & 0xFF);
            let bytes = [&TEXT_HEADER, text.as_bytes()].concat();
            return self.send(DATA_SERVICE, to, &bytes).await;
        }
        if let Some(callout) = answers
            && (self.has(Habit::CalloutAnswer) || self.has(Habit::BothForms))
        {
            let answer = callout.encode_answer(0, status);
            self.send(DATA_SERVICE, to, &answer).await?;
            if !self.has(Habit::BothForms) {
                return Ok(());
            }
        }
        self.send(STATUS_SERVICE, to, &status.0.to_be_bytes()).await
    }

    async fn send(&mut self, service: u8, to: Target, bytes: &[u8]) -> io::Result<()> {
        self.send_once(service, to, bytes).await?;
        let sent = match bytes {
            [_protocol, _flags, reference, ..] => format!("+CMGS: 0,4,{reference}"),
            _ => "+CMGS: 0,4".to_owned(),
        };
        if self.has(Habit::NeedsSentReport) && !self.ask("", &sent).await? {
            self.send_once(service, to, bytes).await?;
        }
        Ok(())
    }

    async fn send_once(&mut self, service: u8, to: Target, bytes: &[u8]) -> io::Result<()> {
        let to = match to {
            Target::Issi(issi) => issi.get(),
            Target::Gssi(gssi) => gssi.get(),
        };
        let (kind, network) = if self.has(Habit::LongIdentities) {
            (1, NETWORK)
        } else {
            (0, "")
        };
        let bits = 8 * bytes.len();
        let hex = to_hex(bytes);
        let mut lines = vec![format!(
            "AT+CTSDS={service},{kind}\rAT+CMGS={network}{to},{bits}\r\n"
        )];
        let (head, rest) = hex.split_at(if self.has(Habit::SplitsHex) { 2 } else { 0 });
        if !head.is_empty() {
            lines.push(format!("{head}\r"));
        }
        for line in lines {
            if !self.has(Habit::AwaitsPrompt) {
                self.write(&line).await?;
            } else if !self.ask(&line, PROMPT).await? {
                return self.write("\x1B").await;
            }
        }
        self.write(&format!("{rest}\x1A")).await
    }

    /// Sends `words`, and tells whether the `expected` line follows in time.
    async fn ask(&mut self, words: &str, expected: &str) -> io::Result<bool> {
        self.write(words).await?;
        let deadline = Instant::now() + PATIENCE;
        while let Ok(incoming) = timeout_at(deadline, self.next()).await {
            match incoming? {
                Incoming::Line(line) if line == expected => return Ok(true),
                unasked => self.take_note(unasked),
            }
        }
        Ok(false)
    }

    fn take_note(&mut self, incoming: Incoming) {
        match incoming {
            Incoming::Data(data) => self.inbox.push_back(data),
            Incoming::Line(line) => self.radio_is_new |= line.starts_with("+CREG:"),
        }
    }

    async fn next(&mut self) -> io::Result<Incoming> {
        let incoming = self.lines.next(&mut self.port).await;
        incoming.ok_or_else(|| io::ErrorKind::UnexpectedEof.into())
    }

    async fn write(&mut self, words: &str) -> io::Result<()> {
        self.port.write_all(words.as_bytes()).await
    }
}
