//! Reads a radio and surveys its signal.

use std::iter;
use std::path::{Path, PathBuf};

use alarmwart_app::commissioning::radio::{self, PeiLine, RadioReading, TypedReading};
use alarmwart_app::{Access, OpenDistrict, Result, review};
use alarmwart_core::plan::SurveyReading;
use alarmwart_core::text;
use alarmwart_core::text::{Argument, Text, ToArgument};
use alarmwart_core::types::Name;
use clap::Args;
use clap::builder::RangedI64ValueParser;
use serde_json::{Value, json};

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct Pei {
    #[arg(long)]
    port: String,
    #[arg(long, default_value_t = PeiLine::USUAL_BAUD, value_parser = baud_rate())]
    baud: u32,
    #[arg(long)]
    rts_cts: bool,
}

fn baud_rate() -> RangedI64ValueParser<u32> {
    clap::value_parser!(u32).range(300..=4_000_000)
}

impl Pei {
    pub fn line(self) -> PeiLine {
        PeiLine {
            port: self.port,
            baud: self.baud,
            hardware_flow: self.rts_cts,
        }
    }
}

pub fn open(file: Option<&Path>, access: Access) -> Result<Option<OpenDistrict>> {
    file.map(|file| crate::district_file::open(file, access))
        .transpose()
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
        let district = open(
            self.file.as_deref(),
            if self.siren.is_some() {
                Access::ReadWrite
            } else {
                Access::ReadOnly
            },
        )?;
        let reading = radio::read(&self.pei.line(), district.as_ref(), self.siren.as_ref())?;
        console.table([
            row![text!("field-manufacturer"), optional(&reading.manufacturer)],
            row![text!("field-model"), optional(&reading.model)],
            row![text!("field-version"), optional(&reading.version)],
            row![text!("field-issi"), optional(&reading.issi)],
            row![text!("field-groups"), groups(&reading)],
            row![
                text!("radio-registered"),
                or_unknown(reading.reception.registration)
            ],
            row![text!("radio-direct"), or_unknown(reading.direct_mode)],
            row![
                text!("survey-signal"),
                or_unknown(
                    reading
                        .reception
                        .tells_signal
                        .then(|| optional(&reading.reception.signal_dbm))
                )
            ],
        ]);
        let Some((district, siren)) = district.zip(self.siren) else {
            return console.done(&reading);
        };
        let comparison = radio::compare(&district, &siren, &reading)?;
        console.table(comparison.changes.iter().map(|change| {
            row![
                Text::new(format!("field-{}", change.field)),
                text!(
                    "console-from-to",
                    before = plain(&change.before),
                    after = plain(&change.after)
                )
            ]
        }));
        for problem in &comparison.problems {
            console.line(problem);
        }
        if self.adopt {
            radio::adopt(&district, &siren, &reading)?;
            console.line(&text!("console-saved"));
        }
        let mut document = json!(reading);
        document["comparison"] = json!(comparison);
        if district.status()?.read_only {
            console.note(&text!("radio-not-recorded"));
        } else if !comparison.practice {
            let readiness = review::readiness::of_siren(&district, &siren)?;
            crate::review::readiness::show(console, &readiness);
            document["readiness"] = json!(readiness);
        }
        console.json(&document);
        Ok(
            (comparison.problems.is_empty() && (self.adopt || comparison.changes.is_empty()))
                .into(),
        )
    }
}

fn or_unknown(value: Option<impl ToArgument>) -> Argument {
    match value {
        Some(value) => value.to_argument(),
        None => text!("radio-unknown").to_argument(),
    }
}

fn groups(reading: &RadioReading) -> Argument {
    let has_any = reading.lists_groups || !reading.groups.is_empty();
    or_unknown(has_any.then(|| reading.groups.to_argument()))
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
    #[arg(long, requires = "bearing", allow_hyphen_values = true)]
    dbm: Option<String>,
    #[arg(long, requires = "bearing", conflicts_with_all = ["dbm", "port"])]
    no_signal: bool,
}

impl Survey {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = if self.bearing.is_some() {
            self.file.write()
        } else {
            self.file.read()
        }?;
        let reading = self.bearing.map(|bearing| self.take_reading(bearing));
        let reading = reading.transpose()?;
        if let Some(reading) = &reading {
            radio::add_survey_reading(&district, &self.siren, reading.clone())?;
        }
        let plan = district.plan()?;
        let siren = alarmwart_app::planning::records::siren(&plan, &self.siren)?;
        let mut survey = siren.radio.survey.clone();
        if let Some(practice) = reading.filter(|reading| reading.practice) {
            console.note(&text!("survey-practice-not-kept"));
            survey.push(practice);
        }
        let rows = survey.iter().map(|reading| {
            row![
                format!("{}°", reading.bearing_deg),
                optional(&reading.signal_dbm),
                optional(&reading.area)
            ]
        });
        console.table(
            iter::once(row![
                text!("survey-bearing"),
                text!("survey-signal"),
                text!("survey-cell")
            ])
            .chain(rows),
        );
        console.done(&json!({ "readings": survey }))
    }

    fn take_reading(&self, bearing_deg: u16) -> Result<SurveyReading> {
        let Some(port) = &self.port else {
            let typed = TypedReading {
                bearing: bearing_deg.to_string(),
                level: self.dbm.clone().unwrap_or_default(),
                no_signal: self.no_signal,
                area: String::new(),
            };
            return typed.read();
        };
        let line = PeiLine {
            port: port.clone(),
            baud: self.baud,
            hardware_flow: false,
        };
        Ok(SurveyReading {
            bearing_deg,
            ..radio::measure(&line)?
        })
    }
}

/// A field's value without the marks of JSON.
fn plain(value: &Value) -> String {
    match value {
        Value::String(words) => words.clone(),
        Value::Array(items) if !items.is_empty() => {
            let items: Vec<String> = items.iter().map(plain).collect();
            items.join(", ")
        }
        Value::Null | Value::Array(_) => "–".to_owned(),
        _ => value.to_string(),
    }
}
