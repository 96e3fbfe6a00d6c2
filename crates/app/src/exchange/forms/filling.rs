//! Fills a form, as one list or once for each record.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::Name;
use alarmwart_exchange::export::{Cell, Table};
use alarmwart_exchange::form::Template;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Mapping, Opened, Source, TEXT_ENDINGS, WORKBOOK_ENDINGS, ending_of, fields_of};
use crate::{Error, OpenDistrict, Result, files};

#[derive(Debug, Serialize, TS)]
#[ts(rename = "FilledForms")]
pub struct Filled {
    pub files: Vec<PathBuf>,
    /// The files that were there already.
    pub replaced: Vec<PathBuf>,
    pub rows: usize,
    pub missing: Vec<Missing>,
}

/// What becomes of files that are there already, to which somebody may have added by hand.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
#[ts(rename = "ExistingFiles")]
pub enum Existing {
    Replace,
    /// If there is one, nothing is written. The result has no `files`, and names those in the way.
    Ask,
}

/// A field that the form asks for, with the records that have no value for it.
#[derive(Debug, Serialize, TS)]
#[ts(rename = "MissingValues")]
pub struct Missing {
    pub field: Text,
    pub records: Vec<String>,
}

/// Writes the list to the file `target`, or a file for each row into the folder `target`.
///
/// With `only`, it takes just the rows that have one of these ids in their first column.
pub fn fill(
    district: &OpenDistrict,
    mapping: &Mapping,
    only: Option<&[Name]>,
    target: &Path,
    existing: Existing,
    language: Language,
) -> Result<Filled> {
    let opened = Opened::read(district, &mapping.source)?;
    let table = fields_of(district, mapping.kind, only)?;
    let template = Template::new(&opened.blank, &mapping.cells, &table, language);
    let template = template.map_err(|cause| opened.refuse(cause))?;
    let ending = ending_of(&opened.file_name);
    // All are filled before any is written, so that a refusal leaves nothing behind.
    let mut filled = Vec::new();
    if mapping.each {
        let mut used = BTreeSet::new();
        for row in &table.rows {
            let name = format!("{}.{ending}", files::stem_for(&name_of(row)));
            let bytes = template
                .fill_one(row)
                .map_err(|cause| opened.refuse(cause))?;
            filled.push((target.join(files::unused_name(&name, &mut used)), bytes));
        }
        files::create_private_folder(target).map_err(|error| files::unwritable(target, &error))?;
    } else {
        check_ending(target, &ending)?;
        let bytes = template
            .fill_list(&table.rows)
            .map_err(|cause| opened.refuse(cause))?;
        filled.push((target.to_owned(), bytes));
    }
    if let Source::File(blank) = &mapping.source {
        filled
            .iter()
            .try_for_each(|(path, _)| files::check_apart(path, blank))?;
    }
    let paths = filled.iter().map(|(path, _)| path);
    let replaced = Vec::from_iter(paths.filter(|path| path.is_file()).cloned());
    if existing == Existing::Ask && !replaced.is_empty() {
        filled.clear();
    }
    filled
        .iter()
        .try_for_each(|(path, bytes)| files::write(path, bytes))?;
    Ok(Filled {
        files: filled.into_iter().map(|(path, _)| path).collect(),
        replaced,
        rows: table.rows.len(),
        missing: missing(&table, &template),
    })
}

/// A device may have no row, as a pager that needs no update has none in the work list.
pub(super) fn keep_only(district: &OpenDistrict, table: &mut Table, ids: &[Name]) -> Result<()> {
    let plan = district.plan()?;
    let named = BTreeSet::from_iter(table.rows.iter().map(|row| name_of(row)));
    for id in ids {
        if !named.contains(id.as_str()) && !plan.pagers.contains(id) {
            return Err(Error::bad_input(text!(
                "form-no-such-row",
                id,
                kind = table.kind
            )));
        }
    }
    let wanted = BTreeSet::from_iter(ids.iter().map(Name::as_str));
    table
        .rows
        .retain(|row| wanted.contains(name_of(row).as_str()));
    Ok(())
}

/// Returns the first cell that is not empty, which is a device's id.
fn name_of(row: &[Cell]) -> String {
    let mut texts = row.iter().map(|cell| cell.text(Language::German));
    texts
        .find(|text| !text.is_empty())
        .unwrap_or_default()
        .into_owned()
}

/// Refuses the ending of another format, since a form is never converted.
fn check_ending(target: &Path, ending: &str) -> Result<()> {
    let given = ending_of(&target.file_name().unwrap_or_default().to_string_lossy());
    let is_workbook = WORKBOOK_ENDINGS.contains(&given.as_str());
    let is_text_too = TEXT_ENDINGS.contains(&ending) && !is_workbook;
    if given == ending || given.is_empty() || is_text_too {
        return Ok(());
    }
    Err(Error::bad_input(text!(
        "form-other-ending",
        path = target,
        ending
    )))
}

fn missing(table: &Table, template: &Template<'_>) -> Vec<Missing> {
    let mut all = Vec::new();
    for column in template.columns() {
        let lacking = table
            .rows
            .iter()
            .filter(|row| row[column].text(Language::German).is_empty());
        let mut records = Vec::from_iter(lacking.map(|row| name_of(row)));
        records.dedup();
        if !records.is_empty() {
            all.push(Missing {
                field: table.headings[column].clone(),
                records,
            });
        }
    }
    all
}
