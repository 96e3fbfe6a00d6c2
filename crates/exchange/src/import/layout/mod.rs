//! Finds a sheet's header and the meaning of each column.

mod angles;
mod details;
mod header;
mod problem;
mod records;
mod values;
mod vocabulary;

use std::collections::BTreeSet;
use std::iter;

use alarmwart_core::text;
use alarmwart_core::text::Text;
pub(super) use header::Header;
use serde::Serialize;
use ts_rs::TS;
pub(crate) use values::{Columns, Values};
pub(crate) use vocabulary::Vocabulary;

use self::header::Heading;
use super::remarks::Remarks;
use crate::column::simplify;
use crate::sheet::{Book, Row, Sheet};
use crate::{Column, TableKind};

#[derive(Clone, Debug, Serialize, TS)]
#[ts(rename = "TableLayout")]
pub struct Layout {
    pub format: String,
    pub sheets: Vec<String>,
    pub sheet: String,
    /// 0 if no row has the headings.
    pub header_row: usize,
    pub columns: Vec<MappedColumn>,
    /// What a column of this kind of table can be.
    pub offered: Vec<Column>,
    /// Why no row can be read until the columns are corrected.
    pub problem: Option<Text>,
    /// A correction on the command line that would solve the problem.
    pub advice: Option<Text>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct MappedColumn {
    pub heading: String,
    /// Absent if the heading is unknown and the column is not kept.
    pub column: Option<Column>,
    /// Its first value.
    pub sample: String,
}

/// A sheet's rows, parted at its header.
pub(crate) struct Parts<'a> {
    pub titles: &'a [Row],
    /// Rows that repeat a title or the header, as on each printed page.
    pub repeats: Vec<&'a Row>,
    pub data: Vec<&'a Row>,
    /// Says which columns were known or doubted by their cells, and if the list is incomplete.
    pub notes: Vec<Text>,
}

impl Parts<'_> {
    /// Says which rows of the sheet are titles, repeated headings or comments.
    pub fn rows_without_data(&self, sheet: &Sheet) -> Vec<Text> {
        let titles = self.titles.iter().map(|row| row.number);
        let repeats = self.repeats.iter().map(|row| row.number);
        let mut remarks = Remarks::default();
        remarks.add(text!("import-title"), titles);
        remarks.add(text!("import-header-again"), repeats);
        remarks.add(text!("import-comment"), sheet.comments.iter().copied());
        remarks.into_texts().collect()
    }
}

impl Layout {
    pub(crate) fn detect<'a>(
        book: &Book,
        sheet: &'a Sheet,
        vocabulary: &Vocabulary<'_>,
        corrections: &[(usize, Column)],
    ) -> Result<(Self, Parts<'a>), Text> {
        let kind = vocabulary.kind;
        if sheet.rows.is_empty() {
            return Err(text!("import-no-rows"));
        }
        let header = Header::find(sheet, vocabulary);
        let first_data = header.as_ref().map_or(0, |header| header.index + 1);
        let (above, below) = sheet.rows.split_at(first_data);
        let (repeats, data): (Vec<&Row>, Vec<&Row>) = below
            .iter()
            .partition(|row| above.iter().any(|earlier| earlier.same_cells(row)));

        let titles = header.as_ref().map_or(&[][..], |header| {
            &above[..header.index - usize::from(header.has_upper_row)]
        });
        let mut headings = header.map(|header| header.headings).unwrap_or_default();
        let width = data.iter().map(|row| row.width()).max().unwrap_or(0);
        headings.resize(width.max(headings.len()), Heading::default());
        if kind == TableKind::Sirens && has_whole_degrees(&headings, &data) {
            angles::mark_unheaded(&mut headings);
        }
        let mut columns = map_columns(kind, &headings, &data);
        match kind {
            TableKind::Loops => take_unheaded_names(&mut columns),
            TableKind::Sirens => take_second_meanings(&mut columns),
            _ => {}
        }
        let mut notes = recognise_by_values(vocabulary, &mut columns, &data, corrections);
        notes.extend(sheet.notes.clone());
        correct(kind, &mut columns, corrections)?;

        let (problem, advice) = match problem::find(kind, &columns, &data) {
            Some(problem) => (Some(problem.cause), problem.advice),
            None => (None, None),
        };
        let offered = iter::once(Column::Ignored).chain(vocabulary.columns.iter().copied());
        let layout = Self {
            format: book.format.clone(),
            sheets: book.sheets.iter().map(|sheet| sheet.name.clone()).collect(),
            sheet: sheet.name.clone(),
            header_row: above.last().map_or(0, |row| row.number),
            columns,
            offered: offered.collect(),
            problem,
            advice,
        };
        let parts = Parts {
            titles,
            repeats,
            data,
            notes,
        };
        Ok((layout, parts))
    }

    /// Whether both could be parts of one list.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        let headings = self.columns.iter().map(|mapped| &mapped.heading);
        headings.eq(other.columns.iter().map(|mapped| &mapped.heading))
            || header::are_much_alike(self.known_columns(), other.known_columns())
    }

    fn known_columns(&self) -> BTreeSet<Column> {
        let known = self.columns.iter().filter_map(|mapped| mapped.column);
        known.collect()
    }

    /// Of the first such column.
    pub(crate) fn index_of(&self, column: Column) -> Option<usize> {
        index_of(&self.columns, column)
    }

    /// A column's heading, or its number if it has none.
    pub(crate) fn label(&self, index: usize) -> String {
        label(&self.columns, index)
    }
}

fn label(columns: &[MappedColumn], index: usize) -> String {
    match columns[index].heading.as_str() {
        "" => format!("#{}", index + 1),
        heading => heading.split_whitespace().collect::<Vec<_>>().join(" "),
    }
}

/// Returns the notes about it. The cells of a column that the user has corrected are not asked.
fn recognise_by_values(
    vocabulary: &Vocabulary<'_>,
    mapped: &mut [MappedColumn],
    rows: &[&Row],
    corrections: &[(usize, Column)],
) -> Vec<Text> {
    for &(index, column) in corrections {
        if let Some(corrected) = mapped.get_mut(index) {
            corrected.column = Some(column);
        }
    }
    let mut columns = Columns {
        mapped,
        rows,
        notes: Vec::new(),
    };
    vocabulary.values.recognise(&mut columns);
    let mut notes = columns.notes;
    notes.retain(|(index, _)| corrections.iter().all(|(corrected, _)| corrected != index));
    notes.into_iter().map(|(_, note)| note).collect()
}

fn index_of(columns: &[MappedColumn], column: Column) -> Option<usize> {
    columns
        .iter()
        .position(|mapped| mapped.column == Some(column))
}

fn has_whole_degrees(headings: &[Heading], data: &[&Row]) -> bool {
    let latitude = headings.iter().position(|heading| {
        heading.meaning.map(|meaning| meaning.column) == Some(Column::Latitude)
    });
    latitude.is_some_and(|index| data.iter().all(|row| row.cell(index).chars().count() <= 3))
}

fn map_columns(kind: TableKind, headings: &[Heading], data: &[&Row]) -> Vec<MappedColumn> {
    let mut columns = Vec::new();
    for (index, heading) in headings.iter().enumerate() {
        let mut cells = data.iter().map(|row| row.shown(index));
        columns.push(MappedColumn {
            heading: heading.words.clone(),
            column: uncontested(kind, headings, index),
            sample: cells
                .find(|cell| !cell.is_empty())
                .unwrap_or_default()
                .to_owned(),
        });
    }
    columns
}

/// A heading's column, unless another heading has a better claim to it.
fn uncontested(kind: TableKind, headings: &[Heading], index: usize) -> Option<Column> {
    let meaning = headings[index].meaning?;
    // An export has its kept columns after the JSON column, under any heading.
    let is_after_json = headings[..index]
        .iter()
        .filter_map(|left| left.meaning)
        .any(|left| left.column == Column::More);
    for (other_index, other) in headings.iter().enumerate() {
        let Some(rival) = other.meaning.filter(|rival| rival.column == meaning.column) else {
            continue;
        };
        let is_surer = rival.rank < meaning.rank && !kind.allows_several(meaning.column);
        if is_surer || (is_after_json && other_index < index) {
            return None;
        }
    }
    Some(meaning.column)
}

/// Lists of loops often leave the names at their right edge without a heading.
fn take_unheaded_names(columns: &mut [MappedColumn]) {
    if index_of(columns, Column::Name).is_none()
        && let Some(last) = columns.iter_mut().rfind(|mapped| !mapped.sample.is_empty())
        && last.column.is_none()
        && last.heading.is_empty()
    {
        last.column = Some(Column::Name);
    }
}

/// "Ort" beside "Gemeinde" is the locality, and a second "Nr." after "Straße" the house number.
fn take_second_meanings(columns: &mut [MappedColumn]) {
    for index in 0..columns.len() {
        let follows_street = index > 0 && columns[index - 1].column == Some(Column::Street);
        let is_second_id = index_of(columns, Column::Id).is_some_and(|id| id != index);
        let second_meaning = match simplify(&columns[index].heading).as_str() {
            "ort" if columns[index].column.is_none() => Column::Locality,
            "nr" | "nummer" | "no" if follows_street && is_second_id => Column::HouseNumber,
            _ => continue,
        };
        if index_of(columns, second_meaning).is_none() {
            columns[index].column = Some(second_meaning);
        }
    }
}

fn correct(
    kind: TableKind,
    columns: &mut [MappedColumn],
    corrections: &[(usize, Column)],
) -> Result<(), Text> {
    for &(index, column) in corrections {
        // In a log, one column has the siren, be it by its ISSI or by its id.
        let column = match (kind, column) {
            (TableKind::StatusLog, Column::Issi | Column::Id) => Column::Siren,
            _ => column,
        };
        for mapped in columns.iter_mut() {
            if mapped.column == Some(column) && !kind.allows_several(column) {
                mapped.column = None;
            }
        }
        let Some(mapped) = columns.get_mut(index) else {
            return Err(text!("import-no-such-column", column = index + 1));
        };
        let is_offered = kind.columns().any(|offered| offered == column);
        mapped.column = Some(if is_offered { column } else { Column::Ignored });
    }
    Ok(())
}
