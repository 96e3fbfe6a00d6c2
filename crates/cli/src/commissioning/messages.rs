//! Decodes short data, typed in or from a radio.

use std::path::PathBuf;

use alarmwart_app::commissioning::radio;
use alarmwart_app::{Access, Canceller, Error, Job, Result};
use alarmwart_core::message::{DecodedKind, DescribedMessage, NamedIdentity};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Gssi, Issi};
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::commissioning::radio::{Pei, open};
use crate::console::Console;
use crate::help::parsed;

#[derive(Args)]
pub struct Decode {
    #[arg(required = true, value_name = "HEX")]
    parts: Vec<String>,
    #[arg(long)]
    file: Option<PathBuf>,
    #[arg(long, value_parser = parsed::<Issi>)]
    from: Option<Issi>,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Option<Gssi>,
}

impl Decode {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let messages = radio::decode(
            open(self.file.as_deref(), Access::ReadOnly)?.as_ref(),
            &self.parts,
            self.from,
            self.gssi,
        )?;
        let mut document = messages
            .first()
            .map_or_else(|| json!({}), |first| json!(first));
        document["messages"] = json!(messages);
        console.json(&document);
        let (malformed, sound): (Vec<_>, Vec<_>) = messages
            .iter()
            .partition(|message| message.kind == DecodedKind::Malformed);
        for line in sound.into_iter().flat_map(lines) {
            console.line(&line);
        }
        if malformed.is_empty() {
            return Ok(Answer::Yes);
        }
        Err(Error::bad_input(text!(
            "export-list",
            items = malformed.into_iter().flat_map(lines).collect::<Vec<_>>()
        )))
    }
}

fn lines(message: &DescribedMessage) -> Vec<Text> {
    let mut lines = vec![message.summary.clone()];
    if message.from.is_some() || message.to.is_some() {
        let (before, after) = (party(&message.from), party(&message.to));
        lines.push(text!("console-from-to", before, after));
    }
    for named in &message.named_subs {
        let (dec, hex) = (named.sub.dec.to_string(), &named.sub.hex);
        let meaning = match &named.name {
            Some(name) => Text::verbatim(name),
            None => named.sub.meaning.clone(),
        };
        lines.push(text!("console-address", dec, hex, meaning));
    }
    if let Some(text) = &message.text {
        lines.push(Text::verbatim(text.replace(char::is_control, " ")));
    }
    lines.extend(message.notes.iter().cloned());
    if let Some(reached) = &message.triggers {
        let (sirens, pagers) = (reached.sirens.len(), reached.pagers.len());
        lines.push(text!("rehearsal-reached", sirens, pagers));
    }
    lines.push(text!("monitor-raw", hex = message.raw));
    lines
}

fn party(party: &Option<NamedIdentity>) -> Text {
    let Some(NamedIdentity { identity, name }) = party else {
        return text!("radio-unknown");
    };
    match name {
        Some(name) => Text::verbatim(format!("{identity} {name}")),
        None => Text::verbatim(identity),
    }
}

#[derive(Args)]
pub struct Monitor {
    #[command(flatten)]
    pei: Pei,
    #[arg(long)]
    file: Option<PathBuf>,
}

impl Monitor {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let (district, line) = (
            open(self.file.as_deref(), Access::ReadOnly)?,
            self.pei.line(),
        );
        let (sender, receiver) = std::sync::mpsc::channel();
        let job = Job::new(Canceller::new(), move |message| drop(sender.send(message)))
            .cancelled_by_interrupt();
        let listener = std::thread::spawn(move || radio::monitor(&line, district.as_ref(), &job));
        console.note(&text!("monitor-routing"));
        let mut messages = Vec::new();
        for message in receiver {
            for line in lines(&message) {
                console.line(&line);
            }
            messages.push(message);
        }
        console.json(&json!({ "messages": messages }));
        listener.join().unwrap_or(Ok(())).map(|()| Answer::Yes)
    }
}
