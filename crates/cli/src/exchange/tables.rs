//! Imports and exports tables.

mod flags;
mod members;

use std::path::{Path, PathBuf};

use alarmwart_app::exchange::population::{self, BytesRead};
use alarmwart_app::exchange::tables::{
    self, Column, ImportMode, ImportSummary, Layout, Options, SheetChoice, Source, TableKind,
};
use alarmwart_app::{Error, OpenDistrict, Result, files};
use alarmwart_core::merge::Side;
use alarmwart_core::text;
use alarmwart_core::text::Explain;
use alarmwart_core::types::{Gssi, Name};
use clap::Args;
use serde_json::json;

use self::flags::with_flags;
use crate::console::Console;
use crate::district_file::{File, leave_open};
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct Import {
    #[command(flatten)]
    file: File,
    #[arg(required = true)]
    table: Vec<PathBuf>,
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
    #[arg(long, value_name = "CODE", conflicts_with = "utm_zone")]
    epsg: Option<u32>,
    #[arg(long)]
    keep_columns: bool,
    #[arg(long)]
    create_loops: bool,
    #[arg(long, value_name = "SHEET")]
    skip_sheet: Vec<String>,
    #[arg(long, value_name = "mine|theirs", value_parser = parsed::<Side>)]
    prefer: Option<Side>,
    #[arg(long, value_name = "ID=mine|theirs", value_parser = decision)]
    decide: Vec<(String, Side)>,
    #[arg(long, value_name = "KEY", visible_alias = "district")]
    district_key: Option<String>,
    #[arg(long = "member", value_name = "UNIT/NAME=PAGER", value_parser = members::answer)]
    member_answers: Vec<(String, Option<Name>)>,
    #[arg(long, value_name = "PAGER", value_parser = parsed::<Name>)]
    take_back: Vec<Name>,
}

fn decision(typed: &str) -> Result<(String, Side), String> {
    let (conflict, side) = typed.rsplit_once('=').unwrap_or((typed, ""));
    Ok((conflict.to_owned(), parsed(side)?))
}

/// Parses `4=hex`.
pub fn mapping(typed: &str) -> Result<(usize, Column), String> {
    let (position, column) = typed.split_once('=').unwrap_or((typed, ""));
    Ok((
        number::<usize>(position)?.saturating_sub(1),
        parsed(column)?,
    ))
}

impl Import {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let mode = if self.dry_run {
            ImportMode::Preview
        } else if self.skip_bad_rows {
            ImportMode::SkipBadRows
        } else {
            ImportMode::AllOrNothing
        };
        let source = match &self.table[..] {
            [only] if !only.is_dir() => Source::File(only.clone()),
            _ => Source::Files(self.table),
        };
        let returned = self
            .take_back
            .into_iter()
            .map(|id| (id.to_string(), Some(id)));
        let district = open_for(mode, &self.file)?;
        let options = Options {
            sheet: self.sheet,
            columns: self.column,
            gssi: self.gssi,
            utm_zone: self.utm_zone,
            epsg: self.epsg,
            keep_columns: self.keep_columns,
            create_loops: self.create_loops,
            sheets: self.skip_sheet.into_iter().map(skipped).collect(),
            decisions: self.decide.into_iter().collect(),
            prefer: self.prefer,
            district_key: self.district_key,
            members: self.member_answers.into_iter().chain(returned).collect(),
        };
        if self.import_kind == TableKind::Population {
            let Source::File(census) = &source else {
                return Err(Error::bad_input(text!(
                    "import-one-file",
                    kind = self.import_kind
                )));
            };
            let (preview, skips) = (self.dry_run, self.skip_bad_rows);
            return import_population(console, &district, census, &options, preview, skips);
        }
        let summary = tables::import(&district, &source, self.import_kind, &options, mode)
            .map_err(flagged)?;
        leave_open(district);
        console.json(&summary);
        if let Some(layout) = &summary.layout {
            check_layout(layout)?;
        }
        if summary.units.is_empty() {
            show_columns(console, &summary);
        }
        if summary.refused_rows > 0 && !self.skip_bad_rows {
            let error = refuse_all(console, &summary);
            show_unknown_loops(console, &summary, &options);
            return Err(error);
        }
        show_outcome(console, &summary);
        show_unknown_loops(console, &summary, &options);
        if summary.open_conflicts > 0 {
            console.note(&text!("import-undecided", count = summary.open_conflicts));
            return Ok(Answer::No);
        }
        if summary.open_questions > 0 {
            console.note(&text!("members-unanswered", count = summary.open_questions));
            return Ok(Answer::No);
        }
        if self.dry_run {
            console.line(&text!("console-nothing-done"));
        }
        Ok(Answer::Yes)
    }
}

fn import_population(
    console: &Console,
    district: &OpenDistrict,
    path: &Path,
    options: &Options,
    preview: bool,
    skips_bad_rows: bool,
) -> Result<Answer> {
    let job = console.job(|BytesRead { done, total }| {
        let [done, total] = [done, total].map(|bytes| (bytes / files::MIB).try_into().unwrap_or(0));
        (text!("population-reading-mib"), done, total)
    });
    let summary = population::import(district, path, options, preview, skips_bad_rows, &job)
        .map_err(flagged)?;
    let (cells, population) = (summary.cells, summary.population);
    console.line(&text!("population-imported", cells, population));
    console.lines(&summary.notes, with_flags);
    if !summary.applied {
        console.line(&text!("console-nothing-done"));
    }
    console.done(&summary)
}

fn flagged(error: Error) -> Error {
    Error {
        text: with_flags(&error.text),
        ..error
    }
}

fn open_for(mode: ImportMode, file: &File) -> Result<OpenDistrict> {
    match mode {
        ImportMode::Preview => file.read(),
        ImportMode::AllOrNothing | ImportMode::SkipBadRows => file.write(),
    }
}

fn skipped(name: String) -> SheetChoice {
    SheetChoice {
        name,
        kind: None,
        columns: Vec::new(),
    }
}

fn check_layout(layout: &Layout) -> Result<()> {
    let Some(mut problem) = layout.problem.clone() else {
        return Ok(());
    };
    if layout.sheets.len() > 1 {
        problem = text!("import-in-sheet", sheet = layout.sheet, note = problem);
    }
    let error = Error::bad_input(problem);
    Err(match layout.advice.clone() {
        Some(advice) => error.with_advice(advice),
        None => error,
    })
}

fn show_columns(console: &Console, summary: &ImportSummary) {
    for sheet in &summary.sheets {
        let (Some(kind), Some(layout)) = (sheet.kind, &sheet.layout) else {
            continue;
        };
        if summary.sheets.len() > 1 {
            console.line(&text!("import-sheet-as", sheet = sheet.name, kind));
        }
        show_layout(console, layout);
    }
}

/// Shows what each column that has values is taken for.
pub fn show_layout(console: &Console, layout: &Layout) {
    let columns = layout.columns.iter();
    let filled = columns.filter(|mapped| !mapped.sample.is_empty());
    console.table(filled.map(|mapped| {
        let column = mapped.column.unwrap_or(Column::Ignored);
        row![mapped.heading, '→', column]
    }));
}

fn refuse_all(console: &Console, summary: &ImportSummary) -> Error {
    // Without the group, every loop and every pager that has one is refused for the same reason.
    let without_group = summary.refused.iter().find(|row| row.lacks_gssi());
    match without_group {
        Some(refusal) => console.note(&with_flags(&refusal.text())),
        None => show_refusals(console, summary),
    }
    let count = summary.refused_rows;
    let good_rows = summary.added + summary.changed + summary.unchanged + summary.predefined;
    if good_rows == 0 || without_group.is_some() {
        Error::bad_input(text!("import-nothing-good", count))
    } else {
        Error::bad_input(text!("import-nothing-applied", count))
    }
}

fn show_refusals(console: &Console, summary: &ImportSummary) {
    for refusal in &summary.refused {
        console.note(&with_flags(&refusal.text()));
    }
}

/// Names each unknown loop once, and what it takes to create them.
fn show_unknown_loops(console: &Console, summary: &ImportSummary, options: &Options) {
    let loops = &summary.unknown_loops;
    // A sheet of loops that waits for its group may have them all.
    if loops.is_empty() || summary.refused.iter().any(|row| row.lacks_gssi()) {
        return;
    }
    console.note(&text!("import-unknown-loops"));
    for unknown in loops {
        console.note(&unknown.text);
    }
    if loops.iter().all(|unknown| unknown.sub.is_none()) {
        return;
    }
    let advice = if options.create_loops {
        text!("import-loops-need-group")
    } else {
        text!("import-create-loops-hint")
    };
    console.note(&with_flags(&advice));
}

fn show_outcome(console: &Console, summary: &ImportSummary) {
    show_refusals(console, summary);
    for note in summary.left_out.iter().chain(&summary.notes) {
        console.line(&with_flags(note));
    }
    members::show(console, summary);
    for conflict in &summary.conflicts {
        let (words, id) = (conflict.text(), &conflict.id);
        console.line(&match conflict.decision {
            Some(Side::Mine) => text!("import-decided-mine", words),
            Some(Side::Theirs) => text!("import-decided-theirs", words),
            None => text!("import-conflict-open", words, id),
        });
    }
    if summary.totals.len() > 1 {
        for total in &summary.totals {
            let (kind, added, changed) = (total.kind, total.added, total.changed);
            console.line(&text!("import-total", kind, added, changed));
        }
    }
    console.line(&text!(
        "import-summary",
        added = summary.added,
        changed = summary.changed,
        unchanged = summary.unchanged,
        predefined = summary.predefined,
        refused = summary.refused_rows
    ));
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
