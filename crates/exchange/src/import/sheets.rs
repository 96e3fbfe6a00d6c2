//! Decides which sheets of a book are read, and as what.

use std::cmp::Reverse;

use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::layout::{Header, Vocabulary};
use super::merge;
use super::pagers::LoopIndex;
use super::table::{self, Assignment};
use super::{History, Imported, Options, SheetOutcome};
use crate::column::simplify;
use crate::sheet::{Book, Sheet};
use crate::{Column, TableKind};

/// In the order of reading: a kind refers only to kinds before it.
const KINDS: [TableKind; 5] = [
    TableKind::Senders,
    TableKind::Loops,
    TableKind::Areas,
    TableKind::Sirens,
    TableKind::Pagers,
];

/// The first that a sheet's name contains counts, so "Sirenenschleifen" are loops.
const NAME_HINTS: [(&str, TableKind); 9] = [
    ("schleife", TableKind::Loops),
    ("loop", TableKind::Loops),
    ("bereich", TableKind::Areas),
    ("area", TableKind::Areas),
    ("alarmgeber", TableKind::Senders),
    ("sender", TableKind::Senders),
    ("siren", TableKind::Sirens),
    ("pager", TableKind::Pagers),
    ("melder", TableKind::Pagers),
];

pub(super) fn read(
    book: &Book,
    kind: TableKind,
    options: &Options,
    history: History<'_>,
    imported: &mut Imported,
) -> Result<(), Text> {
    let loops = LoopIndex::of(&imported.plan);
    let vocabularies = KINDS.map(|kind| Vocabulary::new(kind, &imported.plan, &loops));
    let mut assignments = match vocabularies.iter().find(|known| known.kind == kind) {
        Some(vocabulary) => sheets_of_kind(book, vocabulary, options)?,
        None => every_sheet(book, &vocabularies, options)?,
    };
    drop(vocabularies);

    for (index, sheet) in book.sheets.iter().enumerate() {
        imported.sheets.push(SheetOutcome {
            name: sheet.name.clone(),
            kind: None,
            layout: None,
            accepted: 0,
            refused: 0,
        });
        if assignments.iter().all(|read| read.sheet != index) {
            explain_unread(sheet, kind, options, imported);
        }
    }

    assignments.sort_by_key(|read| KINDS.iter().position(|&kind| kind == read.kind));
    let are_several = assignments.len() > 1 || (kind == TableKind::All && book.sheets.len() > 1);
    let mut unchanged_loops = Some(loops);
    for assignment in &mut assignments {
        // An earlier sheet may have added loops.
        let loops = unchanged_loops
            .take()
            .unwrap_or_else(|| LoopIndex::of(&imported.plan));
        assignment.is_one_of_several = are_several || assignment.is_later_part;
        table::read(book, assignment, loops, options, history, imported)?;
    }
    let layouts = imported.sheets.iter().flat_map(|sheet| &sheet.layout);
    imported.layout = layouts
        .min_by_key(|layout| layout.problem.is_none())
        .cloned();
    Ok(())
}

/// A hidden sheet is read only if it is asked for by name.
fn is_eligible(sheet: &Sheet, options: &Options) -> bool {
    match &options.sheet {
        Some(name) => *name == sheet.name,
        None => !sheet.hidden && !is_skipped(sheet, options),
    }
}

fn is_skipped(sheet: &Sheet, options: &Options) -> bool {
    let mut choices = options.sheets.iter();
    choices.any(|choice| choice.name == sheet.name && choice.kind.is_none())
}

/// The sheet that fits best. If it counts its rows from 1, so may others with much the same
/// columns, as where each municipality has its own. They are parts of one list.
fn sheets_of_kind<'a>(
    book: &Book,
    vocabulary: &Vocabulary<'_>,
    options: &'a Options,
) -> Result<Vec<Assignment<'a>>, Text> {
    let mut best = best_sheet(book, vocabulary, options)?;
    let best_sheet = &book.sheets[best.sheet];
    let Some(best_header) = header_above_number_one(best_sheet, vocabulary) else {
        return Ok(vec![best]);
    };
    if options.sheet.is_some() {
        let earlier = book.sheets[..best.sheet].iter().filter(|it| !it.hidden);
        let mut headers = earlier.filter_map(|sheet| header_above_number_one(sheet, vocabulary));
        best.is_later_part = headers.any(|header| header.is_much_like(&best_header));
        return Ok(vec![best]);
    }
    let mut parts = Vec::new();
    for (index, sheet) in book.sheets.iter().enumerate() {
        let header = header_above_number_one(sheet, vocabulary);
        let Some(header) = header.filter(|_| is_eligible(sheet, options)) else {
            continue;
        };
        // Corrections count by index, so they suit only sheets with the same headings.
        if sheet.rows[header.index].same_cells(&best_sheet.rows[best_header.index]) {
            parts.push(Assignment::new(index, vocabulary.kind, &options.columns));
        } else if header.is_much_like(&best_header) {
            parts.push(Assignment::new(index, vocabulary.kind, &[]));
        }
    }
    Ok(parts)
}

fn header_above_number_one(sheet: &Sheet, vocabulary: &Vocabulary<'_>) -> Option<Header> {
    let header = Header::find(sheet, vocabulary)?;
    let first = sheet.rows.get(header.index + 1)?;
    let id = first.cell(header.index_of(Column::Id)?);
    (id.trim_matches(['0', '.']) == "1" && !id.ends_with('0')).then_some(header)
}

fn best_sheet<'a>(
    book: &Book,
    vocabulary: &Vocabulary<'_>,
    options: &'a Options,
) -> Result<Assignment<'a>, Text> {
    let mut candidates = Vec::new();
    for (index, sheet) in book.sheets.iter().enumerate() {
        if is_eligible(sheet, options)
            && let Some(header) = Header::find(sheet, vocabulary)
        {
            let is_named_so = kind_in_name(sheet) == Some(vocabulary.kind);
            let has_rows = header.index + 1 < sheet.rows.len();
            let fit = header.fit;
            candidates.push((Reverse((fit.has_key, has_rows, is_named_so, fit)), index));
        }
    }
    let (_, sheet) = candidates
        .into_iter()
        .min()
        .ok_or_else(|| book.lacks_rows())?;
    Ok(Assignment::new(sheet, vocabulary.kind, &options.columns))
}

fn every_sheet<'a>(
    book: &Book,
    vocabularies: &[Vocabulary<'_>],
    options: &'a Options,
) -> Result<Vec<Assignment<'a>>, Text> {
    for choice in &options.sheets {
        if book.sheets.iter().all(|sheet| sheet.name != choice.name) {
            return Err(book.lacks_rows());
        }
    }
    let mut assignments = Vec::new();
    for (index, sheet) in book.sheets.iter().enumerate() {
        let mut choices = options.sheets.iter();
        let (kind, columns) = match choices.find(|choice| choice.name == sheet.name) {
            Some(choice) => (choice.kind, &choice.columns),
            None if is_eligible(sheet, options) => {
                (detect_kind(sheet, vocabularies), &options.columns)
            }
            None => continue,
        };
        if let Some(kind) = kind.filter(|kind| KINDS.contains(kind) && !sheet.rows.is_empty()) {
            assignments.push(Assignment::new(index, kind, columns));
        }
    }
    if book.sheets.iter().all(|sheet| sheet.rows.is_empty()) {
        return Err(text!("import-no-rows"));
    }
    if assignments.is_empty() {
        assignments.extend(list_of_members(book, vocabularies, options));
    }
    if assignments.is_empty() {
        return Err(text!("import-no-kind"));
    }
    if assignments.len() > 1 && !options.columns.is_empty() {
        return Err(text!("import-columns-need-sheet"));
    }
    Ok(assignments)
}

/// The first sheet that has units and names. It has no key, so it is the last resort.
fn list_of_members<'a>(
    book: &Book,
    vocabularies: &[Vocabulary<'_>],
    options: &'a Options,
) -> Option<Assignment<'a>> {
    let pagers = vocabularies
        .iter()
        .find(|known| known.kind == TableKind::Pagers)?;
    let sheet = book.sheets.iter().position(|sheet| {
        let header = Header::find(sheet, pagers).filter(|_| is_eligible(sheet, options));
        header.is_some_and(|header| {
            header.index_of(Column::Unit).is_some() && header.index_of(Column::Holder).is_some()
        })
    })?;
    Some(Assignment::new(sheet, TableKind::Pagers, &options.columns))
}

/// The kind that the sheet was exported as, or that its name says, or else the only one that knows most of its headings.
fn detect_kind(sheet: &Sheet, vocabularies: &[Vocabulary<'_>]) -> Option<TableKind> {
    if let Some(exported) = merge::kind_of(sheet) {
        return Some(exported);
    }
    let mut fitting = Vec::new();
    for vocabulary in vocabularies {
        if let Some(header) = Header::find(sheet, vocabulary).filter(|header| header.fit.has_key) {
            fitting.push((header.fit.known_columns, vocabulary.kind));
        }
    }
    let most = fitting.iter().map(|&(known, _)| known).max()?;
    let named = kind_in_name(sheet);
    // A name is overruled only by clearly better headings, as in "Pager und Schleifen".
    if fitting
        .iter()
        .any(|&(known, kind)| Some(kind) == named && known + 1 >= most)
    {
        return named;
    }
    // Outlines with a name could as well be boundaries.
    if most < 2 || !sheet.polygons.is_empty() {
        return None;
    }
    fitting.retain(|&(known, _)| known == most);
    match fitting[..] {
        [(_, kind)] => Some(kind),
        // A list of sirens with loops would also have numbers, places or ISSIs.
        [(_, TableKind::Loops), ..] => Some(TableKind::Loops),
        // Every column that senders have, and none that only devices have.
        [(3, TableKind::Senders), ..] => Some(TableKind::Senders),
        _ => None,
    }
}

fn kind_in_name(sheet: &Sheet) -> Option<TableKind> {
    let name = simplify(&sheet.name);
    let (_, kind) = NAME_HINTS.iter().find(|(hint, _)| name.contains(hint))?;
    Some(*kind)
}

fn explain_unread(unread: &Sheet, kind: TableKind, options: &Options, imported: &mut Imported) {
    let sheet = &unread.name;
    let wide_rows = unread.rows.iter().filter(|row| row.width() > 1);
    let is_declined = options.sheet.is_some() || is_skipped(unread, options);
    if unread.rows.is_empty() {
        imported.left_out.push(text!("import-sheet-empty", sheet));
    } else if is_declined {
        let cause = text!("import-sheet-not-chosen", sheet);
        imported.left_out.push(cause);
    } else if unread.hidden {
        imported.left_out.push(text!("import-sheet-hidden", sheet));
    } else if wide_rows.take(2).count() < 2 {
        let cause = text!("import-sheet-no-table", sheet);
        imported.left_out.push(cause);
    } else if kind == TableKind::All {
        imported.notes.push(text!("import-sheet-unclear", sheet));
    } else {
        imported.notes.push(text!("import-sheet-not-read", sheet));
    }
}
