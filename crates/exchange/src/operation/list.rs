//! Leads through the rows of another system's list, on every sheet that has its columns.
//!
//! A row that cannot be read refuses the whole list, because skipping it would report something as
//! absent that is there. Titles, footers and sheets of notes are left out and named.

use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use serde::Deserialize;
use ts_rs::TS;

use crate::Column;
use crate::cell::FromCell;
use crate::import::layout::{Parts, Vocabulary};
use crate::import::remarks::{Remarks, in_sheet};
use crate::import::{Layout, Refusal, quote, sift};
use crate::sheet::{Book, Row, Sheet};

/// What the user says about a list where it was read wrongly.
#[derive(Clone, Debug, Default, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "ListCorrections")]
pub struct Corrections {
    /// The only sheet to read.
    pub sheet: Option<String>,
    /// What columns hold, by index.
    pub columns: Vec<(usize, Column)>,
}

/// One row, read through its sheet's layout.
pub(super) struct ListRow<'a> {
    pub row: &'a Row,
    pub layout: &'a Layout,
    /// Where several sheets are read.
    sheet: Option<&'a str>,
}

/// The records of a list, and what to say about the rest of it.
pub(super) struct List<'a> {
    sheets: Vec<ReadSheet<'a>>,
    pub notes: Vec<Text>,
}

struct ReadSheet<'a> {
    sheet: &'a Sheet,
    layout: Layout,
    parts: Parts<'a>,
    /// The subheadings and footers.
    asides: Vec<&'a Row>,
}

impl<'a> List<'a> {
    pub fn find(
        book: &'a Book,
        vocabulary: &Vocabulary<'_>,
        corrections: &Corrections,
    ) -> Result<Self, Text> {
        let mut sheets = choose_sheets(book, vocabulary, corrections)?;
        let mut notes = Vec::new();
        for unread in book.sheets.iter().filter(|sheet| !sheet.rows.is_empty()) {
            let sheet = &unread.name;
            if corrections.sheet.is_none() && sheets.iter().all(|read| read.sheet.name != *sheet) {
                notes.push(match unread.hidden {
                    true => text!("import-sheet-hidden", sheet),
                    false => text!("import-sheet-unclear", sheet),
                });
            }
        }
        for read in &mut sheets {
            let name = (book.sheets.len() > 1).then_some(read.sheet.name.as_str());
            if let Some(cause) = &read.layout.problem {
                return Err(in_sheet(name, text!("list-columns-unclear", cause)));
            }
            let of_sheet = read.leave_out_rows(vocabulary);
            notes.extend(of_sheet.into_iter().map(|note| in_sheet(name, note)));
        }
        Ok(Self { sheets, notes })
    }

    /// The words around the records: the sheets' names, titles, subheadings and footers.
    pub fn captions(&self) -> Vec<String> {
        let mut captions = Vec::new();
        for read in &self.sheets {
            captions.push(read.sheet.name.clone());
            for row in read.parts.titles.iter().chain(read.asides.iter().copied()) {
                let cells: Vec<&str> = row.filled().map(|index| row.shown(index)).collect();
                captions.push(cells.join(" "));
            }
        }
        captions
    }

    pub fn rows(&self) -> impl Iterator<Item = ListRow<'_>> {
        self.sheets.iter().flat_map(|read| {
            let layout = &read.layout;
            let sheet = (layout.sheets.len() > 1).then_some(layout.sheet.as_str());
            let rows = read.parts.data.iter();
            rows.map(move |row| ListRow { row, layout, sheet })
        })
    }
}

/// The layout of the first sheet that would be read, even if its columns are not enough.
pub(super) fn layout(
    book: &Book,
    vocabulary: &Vocabulary<'_>,
    corrections: &Corrections,
) -> Result<Layout, Text> {
    let sheets = choose_sheets(book, vocabulary, corrections)?;
    let first = sheets.into_iter().next().map(|read| read.layout);
    first.ok_or_else(|| text!("import-no-rows"))
}

/// The sheets that have the list's columns. If none has, it is the one that comes closest.
fn choose_sheets<'a>(
    book: &'a Book,
    vocabulary: &Vocabulary<'_>,
    corrections: &Corrections,
) -> Result<Vec<ReadSheet<'a>>, Text> {
    let mut sheets = Vec::new();
    for sheet in &book.sheets {
        let is_wanted = match &corrections.sheet {
            Some(name) => *name == sheet.name,
            None => !sheet.hidden,
        };
        if is_wanted && !sheet.rows.is_empty() {
            sheets.push(ReadSheet::of(book, sheet, vocabulary, &[])?);
        }
    }
    let closest = sheets.iter().rev().max_by_key(|read| read.closeness());
    let closest = closest.ok_or_else(|| book.lacks_rows())?;
    let (name, headings) = (closest.layout.sheet.clone(), closest.headings());
    // Corrections count by index, so they suit only sheets with the same headings.
    for read in &mut sheets {
        if !corrections.columns.is_empty() && read.headings() == headings {
            *read = ReadSheet::of(book, read.sheet, vocabulary, &corrections.columns)?;
        }
    }
    sheets.retain(|read| read.layout.problem.is_none() || read.layout.sheet == name);
    Ok(sheets)
}

impl<'a> ReadSheet<'a> {
    fn of(
        book: &Book,
        sheet: &'a Sheet,
        vocabulary: &Vocabulary<'_>,
        corrections: &[(usize, Column)],
    ) -> Result<Self, Text> {
        let (layout, parts) = Layout::detect(book, sheet, vocabulary, corrections)?;
        Ok(Self {
            sheet,
            layout,
            parts,
            asides: Vec::new(),
        })
    }

    /// All sheets that can be read are equally close.
    fn closeness(&self) -> (usize, usize) {
        if self.layout.problem.is_none() {
            return (usize::MAX, 0);
        }
        let known = self.layout.columns.iter().flat_map(|mapped| mapped.column);
        (known.count(), self.layout.columns.len())
    }

    fn headings(&self) -> Vec<String> {
        let columns = self.layout.columns.iter();
        columns.map(|mapped| mapped.heading.clone()).collect()
    }

    /// Takes out the rows that are no records, and returns all that is to be said of the sheet.
    fn leave_out_rows(&mut self, vocabulary: &Vocabulary<'_>) -> Vec<Text> {
        let mut remarks = Remarks::default();
        let has_several_columns = self.layout.columns.len() > 1;
        self.parts.data.retain(|row| {
            let reason = if sift::is_mostly_struck(row) {
                text!("import-struck")
            } else if sift::opens_with_total(row)
                || sift::reads_as_footer(row, has_several_columns) && !vocabulary.is_data(row)
            {
                self.asides.push(*row);
                text!("import-subheading")
            } else {
                return true;
            };
            remarks.add(reason, [row.number]);
            false
        });
        let mut notes = std::mem::take(&mut self.parts.notes);
        notes.extend(self.parts.rows_without_data(self.sheet));
        notes.extend(remarks.into_texts());
        notes
    }
}

impl<'a> ListRow<'a> {
    /// The row's cells of this meaning that are not empty, with their indexes.
    pub fn cells(&self, column: Column) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        let row = self.row;
        let columns = self.layout.columns.iter().enumerate();
        columns
            .filter(move |(_, mapped)| mapped.column == Some(column))
            .map(move |(index, _)| (index, row.shown(index)))
            .filter(|(_, cell)| !cell.is_empty())
    }

    /// The heading and the cell, even an empty one, of each such column that is in use.
    pub fn headed_cells(
        &self,
        column: Column,
    ) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        let row = self.row;
        let columns = self.layout.columns.iter().enumerate();
        columns
            .filter(move |(_, mapped)| mapped.column == Some(column) && !mapped.sample.is_empty())
            .map(move |(index, mapped)| (mapped.heading.as_str(), row.shown(index)))
    }

    pub fn text(&self, column: Column) -> Option<&'a str> {
        let (_, cell) = self.cells(column).next()?;
        Some(cell)
    }

    /// Reads a cell that is not empty, unless it is struck through or a formula's error.
    pub fn parse<T>(
        &self,
        column: Column,
        read: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<Option<T>, Text> {
        let Some((index, _)) = self.cells(column).next() else {
            return Ok(None);
        };
        self.parse_at(index, read).map(Some)
    }

    /// Like [`parse`](Self::parse), for one of several columns with the same meaning.
    pub fn parse_at<T>(
        &self,
        index: usize,
        read: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<T, Text> {
        let parsed = sift::check_cell(self.row, index).and_then(|()| read(self.row.shown(index)));
        parsed.map_err(|cause| self.refuse_at(index, cause))
    }

    pub fn get<T: FromCell>(&self, column: Column) -> Result<Option<T>, Text> {
        self.parse(column, T::from_cell)
    }

    /// Names the row, and the heading and cell of this column if the list has it.
    pub fn refuse(&self, column: Column, cause: Text) -> Text {
        match self.layout.index_of(column) {
            Some(index) => self.refuse_at(index, cause),
            None => self.remark(cause),
        }
    }

    fn refuse_at(&self, index: usize, cause: Text) -> Text {
        let refusal = Refusal {
            sheet: self.sheet.map(Box::from),
            row: self.row.number,
            column: self.layout.label(index),
            value: quote(self.row.shown(index)),
            cause,
        };
        refusal.text()
    }

    /// Says something about this row.
    pub fn remark(&self, cause: Text) -> Text {
        let note = text!("operation-row", row = self.row.number, cause);
        in_sheet(self.sheet, note)
    }
}
