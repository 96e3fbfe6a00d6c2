//! The commissioning record, the overview and the PDFs.

use crate::console::optional;
use crate::help::parsed;
use crate::row;
use alarmwart_app::reports::{self, Subject};
use alarmwart_app::{Result, files, review, site};
use alarmwart_core::commissioning::{Stage, Standing, Tally};
use alarmwart_core::text::Argument;
use clap::ArgGroup;
use std::iter;
use std::path::PathBuf;

use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;
use crate::plan::File;

#[derive(Args)]
pub struct Site {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(value_name = "FIELD=VALUE", value_parser = pair)]
    answers: Vec<(String, String)>,
    #[arg(long, value_name = "FILE")]
    attach: Option<PathBuf>,
    #[arg(long, value_name = "ID=FILE", value_parser = pair)]
    extract: Option<(String, String)>,
    #[arg(long, value_name = "DISTRICT=PLACE", value_parser = pair)]
    opta: Option<(String, String)>,
}

fn pair(typed: &str) -> Result<(String, String), String> {
    typed
        .split_once('=')
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .ok_or_else(|| text!("help-needs-equals").render(crate::help::language()))
}

impl Site {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = if self.answers.is_empty() && self.attach.is_none() && self.opta.is_none() {
            self.file.read()
        } else {
            self.file.write()
        }?;
        if !self.answers.is_empty() {
            site::answer(&district, &self.siren, &self.answers)?;
        }
        self.opta.iter().try_for_each(|(code, place)| site::generate_opta(&district, &self.siren, code, place))?;
        self.attach.iter().try_for_each(|path| site::attach(&district, &self.siren, path))?;
        self.extract
            .iter()
            .try_for_each(|(id, path)| files::write(path.as_ref(), &site::attachment(&district, id)?))?;

        let (record, plan) = (site::record(&district, &self.siren)?, district.plan()?);
        let attachments = &alarmwart_app::records::siren(&plan, &self.siren)?.site.attachments;
        console.table(
            record
                .sections
                .iter()
                .flat_map(|section| &section.fields)
                .map(|field| row![field.name, field.label, optional(&field.shown)]),
        );
        console.table(attachments.iter().map(|(id, attachment)| row![*id, attachment.file_name]));
        console.line(&text!("checklist-title"));
        console.table(record.checklist.iter().map(|item| match &item.standing {
            Standing::Met => row![item.label, text!("checklist-met")],
            Standing::Unanswered => row![item.label, text!("checklist-open")],
            Standing::Unmet(problem) => row![item.label, text!("checklist-unmet", problem)],
        }));
        console
            .done(&json!({ "sections": record.sections, "checklist": record.checklist,  "attachments": attachments }))
    }
}

#[derive(Args)]
pub struct Overview {
    #[arg(value_name = "FILE")]
    reviewed: Option<PathBuf>,
}

impl Overview {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let line = |name: Argument, tally: Option<&Tally>| {
            iter::once(name)
                .chain(Stage::ALL.iter().map(|&stage| optional(&tally.map(|tally| tally.count(stage)))))
                .collect()
        };
        let headings = iter::once(String::new())
            .flat_map(|corner| row![corner])
            .chain(Stage::ALL.iter().flat_map(|stage| row![*stage]))
            .collect();
        let Some(file) = self.reviewed else {
            let districts = review::summaries();
            console.table(iter::once(headings).chain(
                districts.iter().map(|district| line(optional(&Some(district.name.clone())), district.total.as_ref())),
            ));
            return console.done(&json!({ "districts": districts }));
        };
        let overview = review::overview(&File { file }.read()?)?;
        let places =
            overview.progress.municipalities.iter().map(|place| line(optional(&place.name), Some(&place.tally)));
        console.table(
            iter::once(headings)
                .chain(places)
                .chain([line(Argument::Text(text!("review-total")), Some(&overview.progress.total))]),
        );
        console.table([
            row![text!("review-errors"), overview.errors],
            row![text!("review-warnings"), overview.warnings],
            row![text!("review-pagers-awaiting"), overview.pagers_awaiting],
        ]);
        console.done(&overview)
    }
}

#[derive(Args)]
pub struct Space {
    #[command(flatten)]
    file: File,
}

impl Space {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let groups = review::address_spaces(&self.file.read()?)?;
        for group in &groups {
            console.line(&text!(
                "space-summary",
                name = group.name,
                gssi = group.gssi,
                used = group.used.len(),
                free = group.free_count
            ));
            console.table([row![
                text!("review-free"),
                group.free.iter().map(|run| run.written.clone()).collect::<Vec<_>>()
            ]]);
        }
        console.done(&json!({ "groups": groups }))
    }
}

#[derive(Args)]
#[command(group(ArgGroup::new("about").args(["siren", "pager", "profile"])))]
pub struct Report {
    #[command(flatten)]
    file: File,
    #[arg(long, value_parser = parsed::<Name>)]
    siren: Option<Name>,
    #[arg(long, requires = "siren")]
    parameters: bool,
    #[arg(long, value_parser = parsed::<Name>)]
    pager: Option<Name>,
    #[arg(long, value_parser = parsed::<Name>)]
    profile: Option<Name>,
    #[arg(short, long)]
    output: PathBuf,
}

impl Report {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let siren = self.siren.map(if self.parameters { Subject::Sheet } else { Subject::Siren });
        let subject = siren
            .or(self.pager.map(Subject::Pager))
            .or(self.profile.map(Subject::Profile))
            .unwrap_or(Subject::District);
        reports::write(&self.file.read()?, &subject, console.language, &self.output)?;
        console.line(&text!("ui-written", path = self.output));
        console.done(&json!({ "file": self.output.to_string_lossy() }))
    }
}
