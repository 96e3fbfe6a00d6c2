//! Decodes short data, typed in or from a radio.

use std::iter;
use std::path::PathBuf;

use alarmwart_app::commissioning::radio::{self};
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
        sound
            .into_iter()
            .flat_map(lines)
            .for_each(|line| console.line(&line));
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
    let party = |party: &Option<NamedIdentity>| {
        party.as_ref().map(|party| {
            format!(
                "{} {}",
                party.identity,
                party.name.as_deref().unwrap_or_default()
            )
            .trim()
            .to_owned()
        })
    };
    let route = party(&message.from)
        .zip(party(&message.to))
        .map(|(from, to)| text!("console-from-to", before = from, after = to));
    let subs = message.named_subs.iter().map(|named| {
        text!(
            "console-address",
            dec = named.sub.dec.to_string(),
            hex = named.sub.hex,
            meaning = named
                .name
                .as_ref()
                .map_or_else(|| named.sub.meaning.clone(), Text::verbatim)
        )
    });
    let words = message
        .text
        .iter()
        .map(|text| Text::verbatim(text.replace(char::is_control, " ")));
    let triggers = message.triggers.iter().map(|reached| {
        text!(
            "rehearsal-reached",
            sirens = reached.sirens.len(),
            pagers = reached.pagers.len()
        )
    });
    let raw = text!("monitor-raw", hex = message.raw);
    iter::once(message.summary.clone())
        .chain(route)
        .chain(subs)
        .chain(words)
        .chain(message.notes.clone())
        .chain(triggers)
        .chain([raw])
        .collect()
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
        let messages: Vec<_> = receiver
            .into_iter()
            .inspect(|message| lines(message).iter().for_each(|line| console.line(line)))
            .collect();
        console.json(&json!({ "messages": messages }));
        listener.join().unwrap_or(Ok(())).map(|()| Answer::Yes)
    }
}
