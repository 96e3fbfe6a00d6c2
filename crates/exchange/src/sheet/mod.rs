//! Reads any supported file into rows of text.

mod delimited;
pub(crate) mod json;
mod ods;
mod workbook;
mod xls;

use alarmwart_core::text;
use alarmwart_core::text::Text;
pub(crate) use delimited::decode;
pub use delimited::guard;
use unicode_normalization::UnicodeNormalization;

pub const MAX_BYTES: u64 = 64 << 20;
pub const MAX_UNPACKED_BYTES: u64 = 256 << 20;
pub const MAX_ROWS: usize = 500_000;
pub const MAX_COLUMNS: usize = 4000;
pub const MAX_CELLS: usize = 20_000_000;
/// What a cell of an xls or ods sheet takes in memory, empty or not.
const CELL_BYTES: u64 = 32;

/// The sheets of a file.
#[derive(Debug)]
pub struct Book {
    /// The file format, or a text's encoding.
    pub format: String,
    pub sheets: Vec<Sheet>,
}

#[derive(Debug, Default)]
pub struct Sheet {
    pub name: String,
    /// Without the empty ones.
    pub rows: Vec<Row>,
    cells: usize,
}

/// Trimmed cells, kept in one string.
#[derive(Debug, Default, Clone)]
pub struct Row {
    /// As the user's program counts it, from 1.
    pub number: usize,
    text: String,
    ends: Vec<usize>,
}

impl Book {
    /// The content decides the format, not the file's name.
    pub fn read(bytes: &[u8]) -> Result<Self, Text> {
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
            return workbook::read(bytes);
        }
        let (content, encoding) = delimited::decode(bytes)?;
        let is_json = content
            .trim_start()
            .strip_prefix(['{', '['])
            .is_some_and(|rest| rest.trim_start().starts_with(['{', '"', ']', '}']));
        let (format, sheet) = if is_json {
            ("JSON", json::read(&content)?)
        } else {
            (encoding, delimited::read(&content)?)
        };
        Ok(Self {
            format: format.to_owned(),
            sheets: vec![sheet],
        })
    }
}

impl Sheet {
    fn push(&mut self, row: Row) -> Result<(), Text> {
        if row.text.is_empty() {
            return Ok(());
        }
        self.cells += row.ends.len();
        if self.rows.len() >= MAX_ROWS || row.ends.len() > MAX_COLUMNS || self.cells > MAX_CELLS {
            return Err(too_large());
        }
        self.rows.push(row);
        Ok(())
    }
}

impl Row {
    fn new(number: usize, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut row = Self {
            number,
            ..Self::default()
        };
        cells
            .into_iter()
            .enumerate()
            .for_each(|(column, cell)| row.put(column, cell.as_ref()));
        row
    }

    /// Columns come in order.
    fn put(&mut self, column: usize, cell: &str) {
        let cell =
            cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}' || c == '\u{200B}');
        if !cell.is_empty() && column >= self.ends.len() {
            self.ends.resize(column, self.text.len());
            if cell.is_ascii() {
                self.text.push_str(cell);
            } else {
                self.text.extend(normalised(cell));
            }
            self.ends.push(self.text.len());
        }
    }

    /// Empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let start = column
            .checked_sub(1)
            .and_then(|before| self.ends.get(before))
            .copied()
            .unwrap_or(0);
        self.ends
            .get(column)
            .map_or("", |&end| &self.text[start..end])
    }

    /// Up to the last cell that is not empty.
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    pub fn same_cells(&self, other: &Self) -> bool {
        self.ends == other.ends && self.text == other.text
    }
}

/// What looks the same must be the same key: macOS stores an umlaut's dots apart from its letter.
pub(crate) fn normalised(words: &str) -> impl Iterator<Item = char> {
    words.nfc().map(|c| {
        if matches!(c, '\u{A0}' | '\u{202F}') {
            ' '
        } else {
            c
        }
    })
}

fn too_large() -> Text {
    text!(
        "sheet-too-large",
        rows = MAX_ROWS,
        columns = MAX_COLUMNS,
        cells = MAX_CELLS
    )
}

fn damaged(detail: impl ToString) -> Text {
    text!("sheet-damaged", detail = detail.to_string())
}
