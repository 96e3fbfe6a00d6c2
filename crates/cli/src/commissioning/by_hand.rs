//! Controllers without a driver.

use std::path::PathBuf;

use alarmwart_app::commissioning::by_hand::{self, MakersColumn, MakersTable};
use alarmwart_app::commissioning::proof;
use alarmwart_app::{Error, Result};
use alarmwart_core::difference::Edit;
use alarmwart_core::text;
use alarmwart_core::types::{Name, Notation};
use clap::{ArgGroup, Args};
use serde_json::json;

use crate::commissioning::programming::show_comparison;
use crate::commissioning::proof::show_summary;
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
    #[arg(long = "base", value_name = "SIREN", conflicts_with = "everything", value_parser = parsed::<Name>)]
    base_siren: Option<Name>,
    #[arg(long, value_parser = parsed::<Notation>)]
    notation: Option<Notation>,
}

impl Sheet {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.read()?;
        let sheet = match &self.base_siren {
            Some(base) => by_hand::sheet_from(&district, &self.siren, base, self.notation),
            None => by_hand::sheet_in(&district, &self.siren, self.everything, self.notation),
        }?;
        if let Some(base) = &sheet.base {
            console.line(&text!(
                "sheet-base-changes",
                base,
                count = sheet.lines.len()
            ));
            console.note(&text!("sheet-base-confirm", base));
        } else if sheet.awaits_comparison {
            console.line(&text!("manual-awaits-comparison"));
        } else if sheet.only_changes {
            console.line(&text!("manual-only-changes", count = sheet.lines.len()));
        }
        for screen in &sheet.screens {
            console.line(&screen.label);
            console.table(screen.rows.iter().map(|line| {
                let mut cells = row![line.subject, line.cells.join(" "), optional(&line.meaning)];
                if sheet.only_changes {
                    let edit = (line.edit != Edit::Keep).then_some(&line.task);
                    cells.insert(0, optional(&edit));
                }
                cells
            }));
        }
        console.done(&json!({
            "only_changes": sheet.only_changes,
            "base": sheet.base,
            "lines": sheet.lines,
            "screens": sheet.screens,
            "notation": sheet.notation,
        }))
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
    #[arg(long = "base", value_name = "SIREN", conflicts_with = "shown", value_parser = parsed::<Name>)]
    base_siren: Option<Name>,
    #[arg(long, value_name = "TABLE")]
    shown: Option<PathBuf>,
    #[arg(long, default_value = "dec", value_parser = parsed::<Notation>)]
    notation: Notation,
    #[arg(long, value_name = "HEADING=COLUMN", requires = "shown", value_parser = heading)]
    heading: Vec<(String, MakersColumn)>,
    #[arg(long, requires = "shown")]
    dry_run: bool,
}

fn heading(typed: &str) -> Result<(String, MakersColumn), String> {
    let (heading, column) = typed.rsplit_once('=').unwrap_or((typed, ""));
    Ok((heading.to_owned(), parsed(column)?))
}

impl Confirm {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write_unless(self.dry_run)?;
        if self.ticked_off {
            by_hand::tick_off_from(&district, &self.siren, self.base_siren.as_ref(), None)?;
            let proof = proof::of_siren(&district, &self.siren)?;
            console.line(&text!("manual-ticked-off"));
            show_summary(console, &proof);
            return console.done(&json!({ "differences": [], "proof": proof }));
        }
        let table = MakersTable {
            file: self.shown,
            pasted: String::new(),
            notation: self.notation,
            columns: self.heading,
        };
        let mut compared = by_hand::compare_table(&district, &self.siren, &table, self.dry_run)?;
        console.table(
            compared
                .columns
                .iter()
                .map(|read| row![read.heading, '→', optional(&read.column)]),
        );
        if let Some(problem) = compared.problem {
            return Err(Error::bad_input(problem));
        }
        for note in &compared.left_out {
            console.note(note);
        }
        compared.lines.retain(|line| line.edit != Edit::Keep);
        show_comparison(console, &compared.lines);
        console.line(&if compared.matches {
            text!("run-table-matches")
        } else {
            text!("run-differs")
        });
        let proof = proof::of_siren(&district, &self.siren)?;
        if self.dry_run {
            console.line(&text!("console-nothing-done"));
        } else {
            show_summary(console, &proof);
        }
        console.json(&json!({
            "differences": compared.lines,
            "columns": compared.columns,
            "left_out": compared.left_out,
            "proof": proof,
        }));
        Ok(compared.matches.into())
    }
}
