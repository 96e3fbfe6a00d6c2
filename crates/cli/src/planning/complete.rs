//! Adds what sirens and pagers lack.

use alarmwart_app::Result;
use alarmwart_app::planning::completion::{self, Summary};
use alarmwart_core::plan::SirenStatus;
use alarmwart_core::planning::completion::{
    Answers, ListedTriggering, MowasSirens, Question, Topic,
};
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Issi, Name};
use clap::Args;

use crate::console::Console;
use crate::district_file::File;
use crate::help::{language, number, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct Complete {
    #[command(flatten)]
    file: File,
    #[arg(long, value_name = "all|none", value_parser = parsed::<MowasSirens>)]
    mowas_sirens: Option<MowasSirens>,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Option<Gssi>,
    #[arg(long, value_name = "ISSI", value_parser = parsed::<Issi>)]
    dispatch: Option<Issi>,
    #[arg(long, value_name = "ISSI", value_parser = parsed::<Issi>)]
    status_target: Option<Issi>,
    #[arg(long, value_name = "ISSI", value_parser = parsed::<Issi>)]
    mowas: Vec<Issi>,
    #[arg(long, value_name = "N")]
    district_loop: Option<String>,
    #[arg(long, value_name = "NAME=N", value_parser = named_number)]
    municipality_number: Vec<(Name, u64)>,
    #[arg(long, value_name = "HEADING|none", value_parser = parsed::<Name>)]
    address_column: Vec<Name>,
    #[arg(long = "status", value_name = "STATUS", value_parser = parsed::<SirenStatus>)]
    listed_status: Option<SirenStatus>,
    #[arg(long = "triggering", value_name = "HOW", value_parser = parsed::<ListedTriggering>)]
    listed_triggering: Option<ListedTriggering>,
    #[arg(long)]
    dry_run: bool,
}

impl Complete {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = if self.dry_run {
            self.file.read()?
        } else {
            self.file.write()?
        };
        let typed_loop = self.district_loop.as_deref();
        let district_loop =
            typed_loop.map(|typed| completion::read_district_loop(&district, typed));
        let answers = Answers {
            mowas_sirens: self.mowas_sirens,
            status: self.listed_status,
            triggering: self.listed_triggering,
            gssi: self.gssi,
            dispatch: self.dispatch,
            status_target: self.status_target,
            mowas: self.mowas,
            district_loop: district_loop.transpose()?,
            municipality_numbers: self.municipality_number.into_iter().collect(),
            address_columns: (!self.address_column.is_empty())
                .then(|| completion::address_columns(self.address_column)),
        };
        if self.dry_run {
            let summary = completion::preview(&district, &answers)?;
            return Ok(print(console, &summary));
        }
        let summary = completion::complete(&district, &answers)?;
        let answer = print(console, &summary);
        let errors = completion::outcome(&district)?.errors;
        if summary.applied && errors > 0 {
            console.line(&text!("console-errors-remain", errors));
        }
        Ok(answer)
    }
}

fn print(console: &Console, summary: &Summary) -> Answer {
    let Summary { added, changed, .. } = summary;
    if !summary.questions.is_empty() {
        console.line(&text!("console-questions-open"));
        let questions = summary.questions.iter();
        console.table(questions.map(|question| row![flag_for(question), question.text]));
    } else if summary.kinds.is_empty() {
        console.line(&text!("complete-nothing"));
    } else {
        console.table(summary.kinds.iter().map(|tally| {
            let (added, changed) = (tally.added, tally.changed);
            row![tally.kind, text!("complete-tally", added, changed)]
        }));
        console.line(&if summary.applied {
            text!("complete-done", added, changed)
        } else {
            text!("complete-would", added, changed)
        });
    }
    if !summary.optional_questions.is_empty() {
        console.line(&if summary.applied {
            text!("console-questions-left")
        } else {
            text!("console-questions-optional")
        });
        let questions = summary.optional_questions.iter();
        console.table(questions.map(|question| row![flag_for(question), question.text]));
    }
    for note in &summary.notes {
        console.line(note);
    }
    console.json(summary);
    summary.questions.is_empty().into()
}

/// How the answer is given.
fn flag_for(question: &Question) -> String {
    let value = match (question.topic, &question.municipality) {
        (_, Some(name)) => format!("\"{name}=N\""),
        (Topic::AddressColumn, _) => "HEADING|none".to_owned(),
        (Topic::MowasSirens, _) => "all|none".to_owned(),
        (Topic::Status, _) => "in-service|installed|planned".to_owned(),
        (Topic::Triggering, _) => "analogue|parallel|digital|by-issi".to_owned(),
        (Topic::Gssi, _) => "GSSI".to_owned(),
        (Topic::Dispatch | Topic::StatusTarget | Topic::Mowas, _) => "ISSI".to_owned(),
        (Topic::DistrictLoop | Topic::MunicipalityNumber, _) => "N".to_owned(),
    };
    format!("--{} {value}", question.topic)
}

fn named_number(typed: &str) -> Result<(Name, u64), String> {
    let Some((name, digits)) = typed.rsplit_once('=') else {
        return Err(text!("console-needs-name-and-number").render(language()));
    };
    Ok((parsed(name)?, number(digits)?))
}
