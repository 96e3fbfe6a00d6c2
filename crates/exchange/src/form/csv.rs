//! A form in CSV. It keeps its encoding, delimiter and line ends, and the quoting of its cells.

use std::collections::BTreeMap;

use alarmwart_core::plan::FileEncoding;
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::{Content, Entry, Page, Place, Value};
use crate::makers_file::encoding::{decode, encode};
use crate::sheet::{delimiter_of, guard};

const BYTE_ORDER_MARK: &str = "\u{FEFF}";

pub(super) struct Csv {
    encoding: FileEncoding,
    mark: &'static str,
    delimiter: char,
    line_end: &'static str,
    ends_last_line: bool,
    /// The cells as they are written, with their quotes.
    rows: Vec<Vec<String>>,
}

impl Csv {
    pub fn read(bytes: &[u8]) -> Result<(Self, Page), Text> {
        let (content, encoding) = decode(bytes).map_err(|_| text!("form-unknown-format"))?;
        let mark = if content.starts_with(BYTE_ORDER_MARK) {
            BYTE_ORDER_MARK
        } else {
            ""
        };
        let mut rest = &content[mark.len()..];
        // With a single column nothing shows the delimiter, and German Excel expects this one.
        let delimiter = Some(char::from(delimiter_of(rest))).filter(|&it| rest.contains(it));
        let mut line_ends = ["\r\n", "\n", "\r"].into_iter();
        let mut csv = Self {
            encoding,
            mark,
            delimiter: delimiter.unwrap_or(';'),
            line_end: line_ends.find(|end| rest.contains(end)).unwrap_or("\r\n"),
            ends_last_line: rest.ends_with(['\r', '\n']),
            rows: Vec::new(),
        };
        let mut page = Page::default();
        while !rest.is_empty() {
            rest = csv.read_row(rest, &mut page)?;
        }
        Ok((csv, page))
    }

    /// Returns what follows the row.
    fn read_row<'a>(&mut self, mut rest: &'a str, page: &mut Page) -> Result<&'a str, Text> {
        let mut cells = Vec::new();
        loop {
            let place = Place {
                row: self.rows.len(),
                column: cells.len(),
            };
            let length = self.length_of_cell(rest);
            let length = length.ok_or_else(|| text!("sheet-open-quote", line = place.row + 1))?;
            let (cell, after) = rest.split_at(length);
            page.add(
                place,
                Content {
                    text: unquoted(cell),
                    is_formula: false,
                },
            )?;
            cells.push(cell.to_owned());
            match after.strip_prefix(self.delimiter) {
                Some(next) => rest = next,
                None => {
                    self.rows.push(cells);
                    return Ok(after
                        .strip_prefix("\r\n")
                        .or(after.get(1..))
                        .unwrap_or_default());
                }
            }
        }
    }

    /// Returns `None` if its quote is never closed.
    fn length_of_cell(&self, rest: &str) -> Option<usize> {
        let mut is_within_quotes = false;
        for (at, letter) in rest.char_indices() {
            if letter == '"' && rest.starts_with('"') {
                is_within_quotes = !is_within_quotes;
            } else if !is_within_quotes && [self.delimiter, '\r', '\n'].contains(&letter) {
                return Some(at);
            }
        }
        (!is_within_quotes).then_some(rest.len())
    }

    pub fn write(&self, entries: &BTreeMap<Place, Entry>) -> Result<Vec<u8>, Text> {
        let mut rows = self.rows.clone();
        for (&place, entry) in entries {
            let first = self.rows.get(entry.like.row);
            // The rows of a list are as wide as its first, or as the headings above a new one.
            let width = first
                .or(self.rows.last())
                .map_or(0, Vec::len)
                .max(place.column + 1);
            let pattern = first.and_then(|row| row.get(entry.like.column));
            let cell = self.written(&entry.value, pattern.is_some_and(|it| it.starts_with('"')));
            if self.encoding == FileEncoding::Windows1252
                && encoding_rs::WINDOWS_1252.encode(&cell).2
            {
                return Err(text!(
                    "form-letter-not-in-encoding",
                    cell = place.to_string(),
                    value = cell
                ));
            }
            rows.resize(rows.len().max(place.row + 1), Vec::new());
            let row = &mut rows[place.row];
            row.resize(row.len().max(width), String::new());
            row[place.column] = cell;
        }
        let lines = Vec::from_iter(rows.iter().map(|row| row.join(&self.delimiter.to_string())));
        let last_end = if self.ends_last_line {
            self.line_end
        } else {
            ""
        };
        let content = [self.mark, &lines.join(self.line_end), last_end].concat();
        Ok(encode(&content, self.encoding))
    }

    fn written(&self, value: &Value, is_quoted: bool) -> String {
        let plain = match value {
            Value::Empty => String::new(),
            Value::Words(words) => guard(words).into_owned(),
            Value::Number(number) if self.delimiter == ',' => number.to_string(),
            Value::Number(number) => number.to_string().replace('.', ","),
            Value::Day(day) => day.to_string(),
        };
        if is_quoted || plain.contains([self.delimiter, '"', '\r', '\n']) {
            return format!("\"{}\"", plain.replace('"', "\"\""));
        }
        plain
    }
}

fn unquoted(cell: &str) -> String {
    match cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
    {
        Some(quoted) => quoted.replace("\"\"", "\""),
        None => cell.to_owned(),
    }
}
