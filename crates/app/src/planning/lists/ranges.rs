//! Rectangles of cells, and their way to and from a spreadsheet's clipboard.

use alarmwart_core::text;
use serde::Deserialize;
use ts_rs::TS;

use super::{Listing, Paste, TypedCell, TypedRow};
use crate::{Error, Result};

/// Far more than a district's whole list.
const MOST_PASTED_BYTES: usize = 16 << 20;

/// Cells as text, row by row.
type Texts = Vec<Vec<String>>;

/// By positions among the rows and columns that are shown.
#[derive(Debug, Clone, Copy, Deserialize, TS)]
pub struct CellRange {
    pub row: usize,
    pub column: usize,
    pub rows: usize,
    pub columns: usize,
}

impl Listing {
    /// The range as spreadsheets put it on the clipboard.
    pub fn copy(&self, range: CellRange) -> String {
        let mut clipboard = String::new();
        for row in self.texts(range) {
            let cells: Vec<String> = row.iter().map(|cell| quoted(cell)).collect();
            clipboard += &cells.join("\t");
            clipboard += "\r\n";
        }
        clipboard
    }

    /// Where the pasted cells go: from the range's first cell on, and a single one into all of it.
    /// Rows that reach past the table's end become new records.
    pub fn paste(&self, range: CellRange, clipboard: &str) -> Result<Paste> {
        let (rows, new_rows) = self.pasted_rows(range, clipboard)?;
        if !new_rows.is_empty() && range.column > 0 {
            let rows = new_rows.len();
            return Err(Error::bad_input(text!("table-new-rows-need-key", rows)));
        }
        let added = new_rows.into_iter().map(|row| self.cells(range, row));
        Ok(Paste {
            kind: self.query.kind,
            added: added.collect::<Result<_>>()?,
            changed: self.place(range, rows)?,
        })
    }

    /// Like [`paste`](Self::paste), but refuses rows that reach past the end.
    pub(super) fn paste_within(&self, range: CellRange, clipboard: &str) -> Result<Paste> {
        let (rows, further) = self.pasted_rows(range, clipboard)?;
        if !further.is_empty() {
            let (picked, rows) = (rows.len(), rows.len() + further.len());
            return Err(Error::bad_input(text!(
                "table-more-rows-than-picked",
                rows,
                picked
            )));
        }
        Ok(Paste {
            kind: self.query.kind,
            added: Vec::new(),
            changed: self.place(range, rows)?,
        })
    }

    /// Returns the rows that land on records, and those that reach past the end and are not blank.
    fn pasted_rows(&self, range: CellRange, clipboard: &str) -> Result<(Texts, Texts)> {
        if clipboard.len() > MOST_PASTED_BYTES {
            let limit = MOST_PASTED_BYTES >> 20;
            return Err(Error::bad_input(text!("table-paste-too-long", limit)));
        }
        let mut rows = split_cells(clipboard);
        if let [row] = &rows[..]
            && let [cell] = &row[..]
        {
            let row = vec![cell.clone(); range.columns.min(self.columns.len())];
            rows = vec![row; range.rows.min(self.rows_from(range.row).max(1))];
        }
        let mut further = rows.split_off(self.rows_from(range.row).min(rows.len()));
        further.retain(|row| row.iter().any(|cell| !cell.trim().is_empty()));
        Ok((rows, further))
    }

    /// The range's first row, for each row below it.
    pub fn fill_down(&self, range: CellRange) -> Result<Vec<TypedRow>> {
        let first = self.texts(CellRange { rows: 1, ..range }).concat();
        self.place(
            range,
            vec![first; range.rows.min(self.rows_from(range.row))],
        )
    }

    fn rows_from(&self, row: usize) -> usize {
        self.shown.len().saturating_sub(row)
    }

    pub(super) fn texts(&self, range: CellRange) -> Texts {
        let mut words = super::Words::new(self.query.language);
        let mut rows = Vec::new();
        for record in self.records().skip(range.row).take(range.rows) {
            let columns = self.columns.iter().skip(range.column).take(range.columns);
            let cells = columns.map(|column| words.cell(&self.snapshot, record, column));
            rows.push(cells.collect());
        }
        rows
    }

    fn place(&self, range: CellRange, rows: Texts) -> Result<Vec<TypedRow>> {
        let mut typed_rows = Vec::new();
        for (key, row) in self.keys(range.row, rows.len()).into_iter().zip(rows) {
            let cells = self.cells(range, row)?;
            typed_rows.push(TypedRow { key, cells });
        }
        Ok(typed_rows)
    }

    /// Refuses cells that reach past the last column, which would otherwise be lost without a word.
    fn cells(&self, range: CellRange, row: Vec<String>) -> Result<Vec<TypedCell>> {
        let columns = self.columns.get(range.column..).unwrap_or_default();
        if columns.len() < row.len() {
            return Err(Error::bad_input(text!("table-no-room", width = row.len())));
        }
        let cells = columns.iter().zip(row).map(|(column, typed)| TypedCell {
            column: column.id(),
            typed,
        });
        Ok(cells.collect())
    }
}

/// An apostrophe in front keeps a spreadsheet from taking a user's text for a formula.
fn quoted(cell: &str) -> String {
    let guard = if is_like_formula(cell) { "'" } else { "" };
    if cell.contains(['\t', '\r', '\n']) || cell.starts_with('"') {
        format!("\"{guard}{}\"", cell.replace('"', "\"\""))
    } else {
        format!("{guard}{cell}")
    }
}

fn is_like_formula(cell: &str) -> bool {
    cell.starts_with(['=', '+', '-', '@'])
}

/// The reverse of [`Listing::copy`]. There is always one cell, though it may be empty.
fn split_cells(clipboard: &str) -> Texts {
    let clipboard = crate::files::with_newlines(clipboard);
    let mut rest = clipboard.strip_suffix('\n').unwrap_or(&clipboard);
    let (mut rows, mut row) = (Vec::new(), Vec::new());
    loop {
        let (cell, after) = take_quoted(rest).unwrap_or_else(|| {
            let (cell, after) = rest.split_at(rest.find(['\t', '\n']).unwrap_or(rest.len()));
            (cell.to_owned(), after)
        });
        let unguarded = cell.strip_prefix('\'').filter(|cell| is_like_formula(cell));
        row.push(unguarded.unwrap_or(&cell).to_owned());
        if !after.starts_with('\t') {
            rows.push(std::mem::take(&mut row));
        }
        match after.get(1..) {
            Some(next) => rest = next,
            None => return rows,
        }
    }
}

/// A cell in quotation marks, and what follows it. None if the marks are part of its text.
fn take_quoted(text: &str) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix('"')?;
    let mut cell = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        cell += part;
        let Some(after_doubled) = after.strip_prefix('"') else {
            let ends_cell = after.is_empty() || after.starts_with(['\t', '\n']);
            return ends_cell.then_some((cell, after));
        };
        cell.push('"');
        rest = after_doubled;
    }
}
