//! Reads a radio, surveys its signal and decodes its messages.

use crate::console::optional;
use crate::help::{number, parsed};
use crate::row;
use alarmwart_app::radio::{self, PeiLine};
use alarmwart_app::{Canceller, District, Error, Result};
use alarmwart_core::message::{DecodedKind, DescribedMessage};
use std::iter;
use std::path::{Path, PathBuf};

use alarmwart_app::Access;
use alarmwart_app::Job;
use alarmwart_core::message::NamedIdentity;
use alarmwart_core::plan::SurveyReading;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Gssi, Issi, Name};
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;
use crate::plan::File;

#[derive(Args)]
pub struct Pei {
    #[arg(long)]
    port: String,
    #[arg(long, default_value_t = PeiLine::USUAL_BAUD, value_parser = clap::value_parser!(u32).range(300..=4_000_000))]
    baud: u32,
    #[arg(long)]
    rts_cts: bool,
}

impl Pei {
    pub fn line(self) -> PeiLine {
        PeiLine { port: self.port, baud: self.baud, hardware_flow: self.rts_cts }
    }
}

fn open(file: Option<&Path>, access: Access) -> Result<Option<District>> {
    file.map(|file| District::open(file, access)).transpose()
}

#[derive(Args)]
pub struct Radio {
    #[command(flatten)]
    pei: Pei,
    #[arg(long)]
    file: Option<PathBuf>,
    #[arg(long, requires = "file", value_parser = parsed::<Name>)]
    siren: Option<Name>,
    #[arg(long, requires = "siren")]
    adopt: bool,
}

impl Radio {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = open(self.file.as_deref(), if self.adopt { Access::ReadWrite } else { Access::ReadOnly })?;
        let reading = radio::read(&self.pei.line(), district.as_ref(), self.siren.as_ref())?;
        console.table([
            row![text!("field-manufacturer"), optional(&reading.manufacturer)],
            row![text!("field-model"), optional(&reading.model)],
            row![text!("field-version"), optional(&reading.version)],
            row![text!("field-issi"), optional(&reading.issi)],
            row![text!("field-groups"), reading.groups],
            row![
                text!("radio-registered"),
                if reading.reception.registered { text!("word-yes") } else { text!("word-no") }
            ],
            row![text!("survey-signal"), optional(&reading.reception.signal_dbm)],
        ]);
        let Some((district, siren)) = district.zip(self.siren) else { return console.done(&reading) };
        let comparison = radio::compare(&district, &siren, &reading)?;
        console.table(comparison.changes.iter().map(|change| {
            row![
                Text::new(format!("field-{}", change.field)),
                text!("console-from-to", before = change.before.to_string(), after = change.after.to_string())
            ]
        }));
        comparison.problems.iter().for_each(|problem| console.line(problem));
        if self.adopt {
            radio::adopt(&district, &siren, &reading)?;
            console.line(&text!("console-saved"));
        }
        let mut document = json!(reading);
        document["comparison"] = json!(comparison);
        console.json(&document);
        Ok((comparison.problems.is_empty() && (self.adopt || comparison.changes.is_empty())).into())
    }
}

#[derive(Args)]
pub struct Survey {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(long, value_parser = number::<u16>)]
    bearing: Option<u16>,
    #[arg(long, requires = "bearing", conflicts_with = "dbm")]
    port: Option<String>,
    #[arg(long, default_value_t = PeiLine::USUAL_BAUD)]
    baud: u32,
    #[arg(long, requires = "bearing", allow_negative_numbers = true)]
    dbm: Option<i16>,
}

impl Survey {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = if self.bearing.is_some() { self.file.write() } else { self.file.read() }?;
        if let Some(bearing_deg) = self.bearing {
            let read = self
                .port
                .map(|port| radio::read(&PeiLine { port, baud: self.baud, hardware_flow: false }, None, None))
                .transpose()?;
            let practice = read
                .as_ref()
                .map(|read| radio::compare(&district, &self.siren, read))
                .transpose()?
                .is_some_and(|comparison| comparison.practice);
            let reception = read.unwrap_or_default().reception;
            let reading = SurveyReading {
                bearing_deg,
                signal_dbm: self.dbm.or(reception.signal_dbm),
                area: reception.area,
                neighbours: reception.neighbours,
                practice,
            };
            radio::add_survey_reading(&district, &self.siren, reading)?;
        }
        let plan = district.plan()?;
        let survey = &alarmwart_app::records::siren(&plan, &self.siren)?.radio.survey;
        let rows = survey.iter().map(|reading| {
            row![format!("{}°", reading.bearing_deg), optional(&reading.signal_dbm), optional(&reading.area)]
        });
        console
            .table(iter::once(row![text!("survey-bearing"), text!("survey-signal"), text!("survey-cell")]).chain(rows));
        console.done(&json!({ "readings": survey }))
    }
}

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
        let messages =
            radio::decode(open(self.file.as_deref(), Access::ReadOnly)?.as_ref(), &self.parts, self.from, self.gssi)?;
        let mut document = messages.first().map_or_else(|| json!({}), |first| json!(first));
        document["messages"] = json!(messages);
        console.json(&document);
        let (malformed, sound): (Vec<_>, Vec<_>) =
            messages.iter().partition(|message| message.kind == DecodedKind::Malformed);
        sound.into_iter().flat_map(lines).for_each(|line| console.line(&line));
        if malformed.is_empty() {
            return Ok(Answer::Yes);
        }
        Err(Error::bad_input(text!("export-list", items = malformed.into_iter().flat_map(lines).collect::<Vec<_>>())))
    }
}

fn lines(message: &DescribedMessage) -> Vec<Text> {
    let party = |party: &Option<NamedIdentity>| {
        party
            .as_ref()
            .map(|party| format!("{} {}", party.identity, party.name.as_deref().unwrap_or_default()).trim().to_owned())
    };
    let route = party(&message.from)
        .zip(party(&message.to))
        .map(|(from, to)| text!("console-from-to", before = from, after = to));
    let subs = message.named_subs.iter().map(|named| {
        text!(
            "console-address",
            dec = named.sub.dec.to_string(),
            hex = named.sub.hex,
            meaning = named.name.as_ref().map_or_else(|| named.sub.meaning.clone(), Text::verbatim)
        )
    });
    let words = message.text.iter().map(|text| Text::verbatim(text.replace(char::is_control, " ")));
    let triggers = message
        .triggers
        .iter()
        .map(|reached| text!("rehearsal-reached", sirens = reached.sirens.len(), pagers = reached.pagers.len()));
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
        let (district, line) = (open(self.file.as_deref(), Access::ReadOnly)?, self.pei.line());
        let (sender, receiver) = std::sync::mpsc::channel();
        let job = Job::new(Canceller::new(), move |message| drop(sender.send(message))).cancelled_by_interrupt();
        let listener = std::thread::spawn(move || radio::monitor(&line, district.as_ref(), &job));
        let messages: Vec<_> =
            receiver.into_iter().inspect(|message| lines(message).iter().for_each(|line| console.line(line))).collect();
        console.json(&json!({ "messages": messages }));
        listener.join().unwrap_or(Ok(())).map(|()| Answer::Yes)
    }
}
