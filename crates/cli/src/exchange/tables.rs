//! Imports and exports tables.

use std::path::PathBuf;

use alarmwart_app::exchange::tables::{self, Column, ImportMode, Options, Source, TableKind};
use alarmwart_app::{Error, Result};
use alarmwart_core::text;
use alarmwart_core::text::Explain;
use alarmwart_core::types::Gssi;
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct Import {
    #[command(flatten)]
    file: File,
    table: PathBuf,
    #[arg(long = "as", value_name = "KIND", value_parser = parsed::<TableKind>)]
    import_kind: TableKind,
    #[arg(long)]
    dry_run: bool,
    #[arg(long)]
    skip_bad_rows: bool,
    #[arg(long)]
    sheet: Option<String>,
    #[arg(long, value_name = "N=COLUMN", value_parser = mapping)]
    column: Vec<(usize, Column)>,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Option<Gssi>,
    #[arg(long, value_name = "32|33", value_parser = clap::value_parser!(u8).range(32..=33))]
    utm_zone: Option<u8>,
}

fn mapping(typed: &str) -> Result<(usize, Column), String> {
    let (position, column) = typed.split_once('=').unwrap_or((typed, ""));
    Ok((
        number::<usize>(position)?.saturating_sub(1),
        parsed(column)?,
    ))
}

impl Import {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let (district, mode) = match (self.dry_run, self.skip_bad_rows) {
            (true, _) => (self.file.read()?, ImportMode::Preview),
            (_, true) => (self.file.write()?, ImportMode::SkipBadRows),
            _ => (self.file.write()?, ImportMode::AllOrNothing),
        };
        let options = Options {
            sheet: self.sheet,
            columns: self.column,
            gssi: self.gssi,
            utm_zone: self.utm_zone,
        };
        let summary = tables::import(
            &district,
            &Source::File(self.table),
            self.import_kind,
            &options,
            mode,
        )?;
        console.json(&summary);
        if let Some(problem) = summary
            .layout
            .as_ref()
            .and_then(|layout| layout.problem.clone())
        {
            return Err(Error::bad_input(problem).with_advice(text!("import-column-advice")));
        }
        let columns = summary
            .layout
            .iter()
            .flat_map(|layout| &layout.columns)
            .filter(|mapped| !mapped.sample.is_empty());
        console.table(columns.map(|mapped| {
            row![
                mapped.heading,
                '→',
                mapped.column.unwrap_or(Column::Ignored)
            ]
        }));
        summary
            .refused
            .iter()
            .for_each(|refusal| console.note(&refusal.text()));
        if summary.refused_rows > 0 && !self.skip_bad_rows {
            return Err(Error::bad_input(text!(
                "import-nothing-applied",
                count = summary.refused_rows
            )));
        }
        summary.notes.iter().for_each(|note| console.line(note));
        console.line(&text!(
            "import-summary",
            added = summary.added,
            changed = summary.changed,
            unchanged = summary.unchanged,
            predefined = summary.predefined,
            refused = summary.refused_rows
        ));
        if self.dry_run {
            console.line(&text!("console-nothing-done"));
        }
        Ok(Answer::Yes)
    }
}

#[derive(Args)]
pub struct Export {
    #[command(flatten)]
    file: File,
    out: PathBuf,
    #[arg(long = "as", value_name = "KIND", value_parser = parsed::<TableKind>)]
    export_kind: TableKind,
    #[arg(long)]
    template: bool,
}

impl Export {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let rows = tables::export(
            self.file.read()?,
            self.export_kind,
            &self.out,
            self.template,
            console.language,
        )?;
        console.line(&text!("ui-written", path = self.out));
        console.done(&json!({ "rows": rows }))
    }
}
