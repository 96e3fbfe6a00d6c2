//! A siren's commissioning record.

use std::path::PathBuf;

use alarmwart_app::commissioning::site;
use alarmwart_app::{Result, files};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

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
        if let (Some((_, output)), Some(input)) = (&self.extract, &self.attach) {
            files::check_apart(output.as_ref(), input)?;
        }
        let district = if self.answers.is_empty() && self.attach.is_none() && self.opta.is_none() {
            self.file.read()
        } else {
            self.file.write()
        }?;
        if !self.answers.is_empty() {
            site::answer(&district, &self.siren, &self.answers)?;
        }
        self.opta.iter().try_for_each(|(code, place)| {
            site::generate_opta(&district, &self.siren, code, place)
        })?;
        self.attach
            .iter()
            .try_for_each(|path| site::attach(&district, &self.siren, path))?;
        self.extract
            .iter()
            .try_for_each(|(id, path)| site::save_attachment(&district, id, path.as_ref()))?;

        let (record, plan) = (site::form(&district, &self.siren)?, district.plan()?);
        let attachments = &alarmwart_app::planning::records::siren(&plan, &self.siren)?
            .site
            .attachments;
        console.table(
            record
                .sections
                .iter()
                .flat_map(|section| &section.fields)
                .map(|field| row![field.name, field.label, optional(&field.shown)]),
        );
        console.table(
            attachments
                .iter()
                .map(|(id, attachment)| row![*id, attachment.file_name]),
        );
        console.line(&text!("checklist-title"));
        console.table(
            record
                .checklist
                .iter()
                .map(|item| row![item.label, item.standing.text()]),
        );
        console
            .done(&json!({ "sections": record.sections, "checklist": record.checklist,  "attachments": attachments }))
    }
}
