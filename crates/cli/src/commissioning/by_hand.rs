//! Controllers without a driver.

use std::path::PathBuf;

use alarmwart_app::commissioning::by_hand;
use alarmwart_app::{Result, files};
use alarmwart_core::difference::Edit;
use alarmwart_core::text;
use alarmwart_core::types::{Name, Notation};
use clap::{ArgGroup, Args};
use serde_json::json;

use crate::commissioning::programming::show_comparison;
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct Sheet {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(long)]
    everything: bool,
}

impl Sheet {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let sheet = by_hand::sheet(&self.file.read()?, &self.siren, self.everything)?;
        if sheet.only_changes {
            console.line(&text!("manual-only-changes", count = sheet.lines.len()));
            show_comparison(console, &sheet.lines);
        } else {
            console.table(
                sheet
                    .lines
                    .iter()
                    .map(|line| row![line.subject, optional(&line.after)]),
            );
        }
        console.done(&json!({ "only_changes": sheet.only_changes, "lines": sheet.lines }))
    }
}

#[derive(Args)]
#[command(group(ArgGroup::new("how").required(true).args(["ticked_off", "shown"])))]
pub struct Confirm {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(long)]
    ticked_off: bool,
    #[arg(long, value_name = "TABLE")]
    shown: Option<PathBuf>,
    #[arg(long, default_value = "dec", value_parser = parsed::<Notation>)]
    notation: Notation,
}

impl Confirm {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let mut differences = match &self.shown {
            Some(table) => by_hand::compare(
                &district,
                &self.siren,
                &files::read_text(table, files::MIB)?,
                self.notation,
            )?,
            None => by_hand::tick_off(&district, &self.siren, None).map(|()| Vec::new())?,
        };
        differences.retain(|line| line.edit != Edit::Keep);
        show_comparison(console, &differences);
        console.line(&match (self.ticked_off, differences.is_empty()) {
            (true, _) => text!("manual-ticked-off"),
            (_, true) => text!("run-matches"),
            (_, false) => text!("run-differs"),
        });
        console.json(&json!({ "differences": differences }));
        Ok(differences.is_empty().into())
    }
}
