//! Columns for which there is no field. They stay on a siren or pager under their heading.

use std::collections::HashSet;

use alarmwart_core::plan::{KeptColumns, Plan};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

use super::line::Line;
use super::{Layout, Options};
use crate::cell::{FromCell, is_none};
use crate::column::WORKED_OUT;
use crate::sheet::is_error_value;
use crate::{Column, TableKind};

/// A record is no place for a whole register.
const MOST_KEPT: usize = 100;
/// Leaves room for the number of a heading that repeats.
const LONGEST_HEADING: usize = Name::MAX_CHARS - 10;

/// Marks the unknown columns that are kept. A pager's may be personal data, so they are kept only
/// if the user says so, or has said so for that heading before.
pub(super) fn choose(layout: &mut Layout, kind: TableKind, options: &Options, plan: &Plan) {
    let keeps_all = match kind {
        TableKind::Sirens => true,
        TableKind::Pagers => options.keep_columns,
        _ => return,
    };
    let pagers = plan.pagers.iter();
    let chosen_before: HashSet<&str> = pagers
        .flat_map(|pager| pager.kept_columns.keys())
        .map(Name::as_str)
        .collect();
    let unknown = layout.columns.iter_mut().filter(|mapped| {
        let is_wanted = keeps_all || chosen_before.contains(mapped.heading.as_str());
        mapped.column.is_none() && !mapped.sample.is_empty() && is_wanted
    });
    for mapped in unknown.take(MOST_KEPT) {
        mapped.column = Some(Column::Kept);
    }
}

/// Why a column with content is not taken, for each that is not.
pub(super) fn left_out(layout: &Layout, kind: TableKind) -> Vec<Text> {
    let mut ignored = Vec::new();
    let mut unknown = Vec::new();
    let mut worked_out = Vec::new();
    for (index, mapped) in layout.columns.iter().enumerate() {
        match mapped.column {
            _ if mapped.sample.is_empty() => {}
            Some(Column::Ignored) => ignored.push(layout.label(index)),
            None => unknown.push(layout.label(index)),
            Some(column) if WORKED_OUT.contains(&column) => worked_out.push(layout.label(index)),
            Some(_) => {}
        }
    }
    let why_unknown = match kind {
        TableKind::Sirens => text!("import-too-many-columns", limit = MOST_KEPT),
        TableKind::Pagers => text!("import-personal-column"),
        _ => text!("import-no-field"),
    };
    let mut texts = Vec::new();
    for (columns, cause) in [
        (unknown, why_unknown),
        (ignored, text!("import-ignored")),
        (worked_out, text!("import-worked-out")),
    ] {
        if !columns.is_empty() {
            texts.push(text!(
                "import-columns",
                count = columns.len(),
                columns,
                cause
            ));
        }
    }
    texts
}

/// For each column, the heading under which it would be kept. No two are the same.
pub(super) fn headings(layout: &Layout) -> Vec<Option<Name>> {
    let mut taken = HashSet::new();
    let mut headings = vec![None; layout.columns.len()];
    // Kept columns go first, so that they have the same heading in a list and in its export.
    let (kept, others): (Vec<usize>, Vec<usize>) = (0..layout.columns.len())
        .partition(|&index| layout.columns[index].column == Some(Column::Kept));
    for index in kept.into_iter().chain(others) {
        let label = layout.label(index);
        let printable = label.chars().filter(|letter| !letter.is_control());
        let mut heading: String = printable.take(LONGEST_HEADING).collect();
        if !taken.insert(heading.clone()) {
            heading = format!("{heading} #{}", index + 1);
        }
        headings[index] = heading.parse().ok();
    }
    headings
}

/// Keeps the row's cells of this column.
pub(super) fn keep(line: &Line<'_>, column: Column, kept: &mut KeptColumns) {
    for (index, cell) in line.cells(Some(column)) {
        let Some(heading) = &line.table.kept_headings[index] else {
            continue;
        };
        let is_sound = !is_error_value(cell) && !line.row.is_struck(index);
        match line.row.shown(index).parse() {
            Ok(note) if is_sound => _ = kept.insert(heading.clone(), note),
            _ => line.remark(text!("import-not-kept", column = heading)),
        }
    }
}

/// Sets a device's status from the row. Many lists have other things under "Status" or "state", so
/// a word that is none of ours is kept, and the status stays.
pub(super) fn take_status<T: FromCell>(line: &Line<'_>, status: &mut T, kept: &mut KeptColumns) {
    let Some((index, cell)) = line.cells(Some(Column::Status)).next() else {
        return;
    };
    match T::from_cell(cell) {
        Ok(known) => {
            *status = known;
            // An export has the kept word in a column of its own.
            if !line.has(Column::More) {
                kept.retain(|heading, _| line.table.kept_headings[index].as_ref() != Some(heading));
            }
        }
        Err(_) if is_none(cell) => {}
        Err(choices) => {
            keep(line, Column::Status, kept);
            line.remark(text!("import-status-unclear", choices));
        }
    }
}
