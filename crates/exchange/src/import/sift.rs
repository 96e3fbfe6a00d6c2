//! Tells the rows that are no records: struck-through ones, sums, subheadings and footers.

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Notation;

use super::Refusal;
use super::line::Line;
use crate::cell::{is_digits, number};
use crate::column::{simple_words, simplify};
use crate::sheet::{NO_RESULT, Row, is_error_value};
use crate::{Column, TableKind};

/// These begin or end the label of a sum, as in "Summe Musterdorf" and "Musterdorf Ergebnis".
const SUM_WORDS: &[&str] = &[
    "summe",
    "summen",
    "gesamt",
    "gesamtanzahl",
    "gesamtergebnis",
    "gesamtsumme",
    "gesamtzahl",
    "insgesamt",
    "zwischensumme",
    "teilergebnis",
    "ergebnis",
    "anzahl",
    "subtotal",
];
/// These also occur in names, so they count only as the whole label.
const SUM_LABELS: &[&str] = &[
    "total",
    "totals",
    "grandtotal",
    "sum",
    "count",
    "zusammen",
    "σ",
];

const FOOTER_WORDS: &[&str] = &[
    "stand",
    "seite",
    "page",
    "erstellt",
    "gedruckt",
    "exportiert",
];

/// The sum of more ISSIs than these is too large to pass for one.
const MOST_ROWS_ADDED: usize = 200;

/// Why the row is no record, if it is none.
pub(super) fn reason_to_leave_out(line: &Line<'_>) -> Option<Text> {
    let row = line.row;
    let key = line.first_key();
    if key.is_some_and(|index| row.is_struck(index)) || is_mostly_struck(row) {
        return Some(text!("import-struck"));
    }
    let label = row.shown(key.or_else(|| row.filled().next())?);
    if is_sum(line, label) {
        return Some(text!("import-sum"));
    }
    if is_lone_cell(line) && !is_error_value(label) && (key.is_none() || reads_as_prose(label)) {
        return Some(text!("import-subheading"));
    }
    None
}

/// Such a row may be a subheading or a footer, and may as well be a record that is not filled in.
pub(super) fn is_lone_cell(line: &Line<'_>) -> bool {
    line.table.layout.columns.len() > 1 && line.row.filled().nth(1).is_none()
}

/// Refuses a row in which a cell that would be read has no value to rely on.
pub(super) fn check_cells(line: &Line<'_>) -> Result<(), Refusal> {
    for index in read_columns(line) {
        check_cell(line.row, index).map_err(|cause| line.refuse_at(&[index], cause))?;
    }
    Ok(())
}

/// Says why a cell has no value to rely on, if it has none.
pub(crate) fn check_cell(row: &Row, index: usize) -> Result<(), Text> {
    match row.cell(index) {
        NO_RESULT => Err(text!("import-no-result", cell = row.reference(index))),
        cell if is_error_value(cell) => Err(text!("import-error-value")),
        _ if row.is_struck(index) => Err(text!("import-struck-cell")),
        _ => Ok(()),
    }
}

/// Whether a row has the form of a subheading, a sum or a footer such as "Stand: 01.12.2026".
pub(crate) fn reads_as_footer(row: &Row, has_several_columns: bool) -> bool {
    let mut cells = row.filled().map(|index| row.shown(index));
    let first = cells.next().unwrap_or_default();
    if first.chars().filter(|c| c.is_alphabetic()).count() < 3 || is_error_value(first) {
        return false;
    }
    let is_alone = cells.next().is_none() && (has_several_columns || first.contains(' '));
    let opens_footer = simple_words(first)
        .first()
        .is_some_and(|word| FOOTER_WORDS.contains(&word.as_str()));
    is_alone || opens_footer || reads_as_prose(first) || names_a_sum(first)
}

/// Whether a row has nothing but a word such as "Summe" and one figure.
pub(crate) fn opens_with_total(row: &Row) -> bool {
    let cells = Vec::from_iter(row.filled().map(|index| row.shown(index)));
    matches!(cells[..], [word, _] if ["summe", "total", "sum"].contains(&simplify(word).as_str()))
}

fn reads_as_prose(label: &str) -> bool {
    label.contains(": ") || label.ends_with(':')
}

/// The indexes of the columns whose cells become fields.
fn read_columns(line: &Line<'_>) -> impl Iterator<Item = usize> {
    let columns = line.table.layout.columns.iter().enumerate();
    columns
        .filter(|(_, mapped)| !matches!(mapped.column, None | Some(Column::Ignored | Column::Kept)))
        .map(|(index, _)| index)
}

pub(crate) fn is_mostly_struck(row: &Row) -> bool {
    let struck = (0..row.width())
        .filter(|&index| row.is_struck(index))
        .count();
    struck > 0 && 2 * struck > row.filled().count()
}

/// `label` is the row's key, or else its first cell.
fn is_sum(line: &Line<'_>, label: &str) -> bool {
    match line.table.kind {
        // An area may well be called "Landkreis gesamt".
        TableKind::Areas if line.text(Column::Level).is_some() => false,
        TableKind::Sirens | TableKind::Pagers if adds_up_issis(line) => true,
        // The count may stand under "Nr.", with the word beside it.
        TableKind::Sirens | TableKind::Pagers if is_digits(label) => {
            let first = line.row.filled().next().map(|index| line.row.shown(index));
            let mut beside = first.into_iter().chain(line.shown(Column::Place));
            beside.any(names_a_sum) && !describes_a_device(line)
        }
        TableKind::Sirens if line.text(Column::Id).is_none() => {
            names_a_sum(label) && (simple_words(label).len() == 1 || !describes_a_device(line))
        }
        _ => names_a_sum(label),
    }
}

fn names_a_sum(label: &str) -> bool {
    // Most keys are numbers or codes, and this runs for every row.
    if label.chars().filter(|c| c.is_alphabetic()).count() < 3 && label != "Σ" {
        return false;
    }
    let words = simple_words(label);
    let mut ends = words.first().into_iter().chain(words.last());
    ends.any(|word| SUM_WORDS.contains(&word.as_str())) || SUM_LABELS.contains(&&*words.concat())
}

/// A count has neither a position nor as many digits as an ISSI.
fn describes_a_device(line: &Line<'_>) -> bool {
    let issi = line.text(Column::Issi).unwrap_or_default();
    issi.chars().filter(char::is_ascii_digit).count() >= 6 || line.text(Column::Latitude).is_some()
}

/// A spreadsheet's total row adds up every column of numbers, and the sum of a few ISSIs looks like
/// one itself.
fn adds_up_issis(line: &Line<'_>) -> bool {
    if !has_only_a_sums_label(line) {
        return false;
    }
    let Some(total) = issi_in(line) else {
        return false;
    };
    let rows = &line.table.rows;
    let above = &rows[..rows.partition_point(|row| row.number < line.row.number)];
    // In a grand total, SUM counts the subtotals above it and SUBTOTAL does not.
    let (mut of_all, mut of_devices) = (0, 0);
    for row in above.iter().rev().take(MOST_ROWS_ADDED) {
        let earlier = line.table.line(row, line.plan);
        let issi = issi_in(&earlier).unwrap_or(0);
        of_all += issi;
        if !has_only_a_sums_label(&earlier) {
            of_devices += issi;
        }
        if of_all == total || of_devices == total {
            return true;
        }
    }
    false
}

/// Whether one of the cells that are read names a sum, and no other has words.
fn has_only_a_sums_label(line: &Line<'_>) -> bool {
    let cells = read_columns(line).map(|index| line.row.shown(index));
    let mut words = cells.filter(|cell| cell.contains(char::is_alphabetic));
    match (words.next(), words.next()) {
        (Some(label), None) => names_a_sum(label),
        _ => false,
    }
}

fn issi_in(line: &Line<'_>) -> Option<u64> {
    let issi = number(line.text(Column::Issi)?, Notation::Decimal).ok()?;
    u32::try_from(issi).ok().map(u64::from)
}
