//! Fills other people's forms, and stores them in the district.

use std::path::PathBuf;

use alarmwart_app::exchange::forms::{self, Existing, Mapping, Source};
use alarmwart_app::exchange::tables::TableKind;
use alarmwart_app::{Error, Result};
use alarmwart_core::plan::FormCell;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;

use crate::console::Console;
use crate::district_file::File;
use crate::help::{language, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct Fill {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "FORM")]
    filled_form: PathBuf,
    #[arg(long = "as", value_name = "KIND", value_parser = parsed::<TableKind>)]
    form_kind: Option<TableKind>,
    #[arg(short = 'o', long = "output", value_name = "OUT")]
    form_output: PathBuf,
    #[arg(long)]
    each: bool,
    #[arg(long = "only", value_name = "ID", num_args = 1.., value_parser = parsed::<Name>)]
    only_rows: Vec<Name>,
}

impl Fill {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.read()?;
        let stored = forms::stored(&district, &self.filled_form.to_string_lossy())?;
        let mapping = match (stored, self.form_kind) {
            (Some(stored), None) => Mapping {
                each: stored.each || self.each,
                ..stored
            },
            (Some(stored), Some(kind)) if !self.filled_form.is_file() => Mapping {
                kind,
                each: stored.each || self.each,
                ..stored
            },
            (_, Some(kind)) => Mapping {
                source: Source::File(self.filled_form),
                kind,
                each: self.each,
                cells: Vec::new(),
            },
            (None, None) => {
                return Err(Error::bad_input(text!(
                    "form-needs-kind",
                    name = self.filled_form
                )));
            }
        };
        let only = Some(&self.only_rows[..]).filter(|ids| !ids.is_empty());
        let filled = forms::fill(
            &district,
            &mapping,
            only,
            &self.form_output,
            Existing::Replace,
            console.language,
        )?;
        let (files, rows) = (filled.files.len(), filled.rows);
        console.line(&text!("form-filled", files, rows, path = self.form_output));
        console.lines(&filled.replaced, |path| text!("form-replaced", path));
        if !filled.missing.is_empty() {
            console.line(&text!("form-missing"));
            console.table(filled.missing.iter().map(|it| row![it.field, it.records]));
        }
        console.done(&filled)
    }
}

#[derive(Args)]
pub struct StoreForm {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "FORM")]
    blank_form: PathBuf,
    #[arg(long = "name", value_name = "NAME", value_parser = parsed::<Name>)]
    form_name: Name,
    #[arg(long = "as", value_name = "KIND", value_parser = parsed::<TableKind>)]
    form_kind: TableKind,
    #[arg(long)]
    each: bool,
    #[arg(long = "cell", value_name = "CELL=FIELD", value_parser = placed_field)]
    placed_fields: Vec<FormCell>,
}

impl StoreForm {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let source = Source::File(self.blank_form);
        let mut mapping = forms::propose(
            &district,
            source,
            self.form_kind,
            Some(self.each),
            console.language,
        )?;
        if !self.placed_fields.is_empty() {
            mapping.cells = self.placed_fields;
        }
        forms::store(&district, &self.form_name, mapping.clone())?;
        console.table(
            mapping
                .cells
                .iter()
                .map(|placed| row![placed.cell, placed.text]),
        );
        console.line(&text!("console-saved"));
        console.done(&mapping)
    }
}

/// Reads `B4=ISSI`, or `B4=Gemeinde {Gemeinde}`.
fn placed_field(typed: &str) -> Result<FormCell, String> {
    let Some((cell, field)) = typed.split_once('=') else {
        return Err(text!("form-needs-cell-and-field").render(language()));
    };
    let text = if field.contains('{') {
        field.to_owned()
    } else {
        format!("{{{field}}}")
    };
    Ok(FormCell {
        cell: parsed(cell)?,
        text: parsed(&text)?,
    })
}
