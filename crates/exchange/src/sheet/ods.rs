//! Walks an ods file for what calamine does not tell: how large the sheets would be in memory, and
//! how they look. A few bytes can repeat a cell a hundred million times, and calamine keeps every
//! cell up to the last one with content. The walk stops where the XML is malformed.

use std::collections::HashMap;
use std::io::BufRead;
use std::mem;
use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::looks::{CellLook, Merged, SheetLooks};
use super::xml::attribute;
use super::{CELL_BYTES, MAX_COLUMNS, MAX_UNPACKED_BYTES};

#[derive(Default)]
pub(super) struct Survey {
    /// The bytes that the cells would take in memory.
    pub expanded_size: u64,
    /// For each sheet, in the workbook's order.
    pub looks: Vec<SheetLooks>,
    styles: Styles,
    table: Table,
}

#[derive(Default)]
struct Styles {
    cells: HashMap<String, CellLook>,
    /// Number styles, written as Excel would write them.
    formats: HashMap<String, String>,
    /// The name of the style that is being read.
    open: String,
    is_in_format_text: bool,
}

#[derive(Default)]
struct Table {
    looks: SheetLooks,
    /// The style of cells that name none, for each column declared so far.
    column_styles: Vec<Option<CellLook>>,
    /// What the row and the cell that are being read stand for, with their repetitions.
    rows: Range<usize>,
    columns: Range<usize>,
    is_in_cell: bool,
    /// Up to the last cell with content.
    height: usize,
    width: usize,
}

impl Survey {
    /// Takes in `styles.xml`, and then `content.xml`.
    pub fn walk(&mut self, part: impl BufRead) {
        let mut reader = Reader::from_reader(part);
        let mut buffer = Vec::new();
        while self.expanded_size <= MAX_UNPACKED_BYTES {
            buffer.clear();
            let before = reader.buffer_position();
            let event = reader.read_event_into(&mut buffer);
            let length = reader.buffer_position().saturating_sub(before);
            match event {
                Ok(Event::Start(tag)) => self.open(&tag, length),
                Ok(Event::Empty(tag)) => {
                    self.open(&tag, length);
                    self.close(tag.local_name().as_ref());
                }
                Ok(Event::End(tag)) => self.close(tag.local_name().as_ref()),
                Ok(Event::Text(_)) if self.table.is_in_cell => self.count_copies(length),
                Ok(Event::Text(words)) => self.styles.take_text(&words),
                Ok(Event::Eof) | Err(_) => break,
                Ok(_) => {}
            }
        }
        self.add_size(self.table.size());
    }

    fn open(&mut self, tag: &BytesStart<'_>, length: u64) {
        let table = &mut self.table;
        match tag.local_name().as_ref() {
            "table-column" => {
                let first = table.column_styles.len();
                let end = first.saturating_add(count(tag, "number-columns-repeated"));
                let style = self.styles.named_by(tag, "default-cell-style-name");
                table.column_styles.resize(end.min(MAX_COLUMNS), style);
                if is_hidden(tag) {
                    table.looks.hidden_columns.push(first..end);
                }
            }
            "table-row" => {
                table.rows = following(&table.rows, count(tag, "number-rows-repeated"));
                table.columns = 0..0;
                if is_hidden(tag) {
                    table.looks.hidden_rows.push(table.rows.clone());
                }
            }
            "table-cell" | "covered-table-cell" => {
                table.columns = following(&table.columns, count(tag, "number-columns-repeated"));
                table.is_in_cell = true;
                if has_content(tag) {
                    self.take_cell(tag, length);
                }
            }
            _ => self.styles.open(tag),
        }
    }

    fn close(&mut self, name: &str) {
        match name {
            "table" => {
                let table = mem::take(&mut self.table);
                self.add_size(table.size());
                self.looks.push(table.looks);
            }
            "table-cell" | "covered-table-cell" => self.table.is_in_cell = false,
            "text" => self.styles.is_in_format_text = false,
            _ => {}
        }
    }

    fn take_cell(&mut self, tag: &BytesStart<'_>, length: u64) {
        self.count_copies(length);
        let table = &mut self.table;
        table.height = table.rows.end;
        table.width = table.width.max(table.columns.end);
        if table.size().max(self.expanded_size) > MAX_UNPACKED_BYTES {
            return;
        }
        if attribute(tag, "formula").is_some() && attribute(tag, "value-type").is_none() {
            let place = (table.rows.start, table.columns.start);
            table.looks.without_result.push(place);
        }
        let rows_spanned = count(tag, "number-rows-spanned");
        if rows_spanned > 1 {
            table.looks.merged.push(Merged {
                rows: table.rows.start..table.rows.start.saturating_add(rows_spanned),
                column: table.columns.start,
            });
        }
        let style = self.styles.named_by(tag, "style-name");
        for column in table.columns.clone() {
            let of_column = table.column_styles.get(column).and_then(Option::as_ref);
            let Some(style) = style.as_ref().or(of_column) else {
                continue;
            };
            if style.struck || style.format.is_some() {
                let cells = table.rows.clone().map(|row| ((row, column), style.clone()));
                table.looks.cells.extend(cells);
            }
        }
    }

    /// Counts what the repetitions of the current cell add to the file's own bytes.
    fn count_copies(&mut self, length: u64) {
        let cells = (self.table.rows.len() as u64).saturating_mul(self.table.columns.len() as u64);
        self.add_size(cells.saturating_sub(1).saturating_mul(length));
    }

    fn add_size(&mut self, bytes: u64) {
        self.expanded_size = self.expanded_size.saturating_add(bytes);
    }
}

impl Table {
    fn size(&self) -> u64 {
        (self.height as u64)
            .saturating_mul(self.width as u64)
            .saturating_mul(CELL_BYTES)
    }
}

impl Styles {
    fn open(&mut self, tag: &BytesStart<'_>) {
        match tag.local_name().as_ref() {
            "number-style" => {
                self.open = attribute(tag, "name").unwrap_or_default();
                self.formats.insert(self.open.clone(), String::new());
            }
            "number" => self.extend_format(&digits_format(tag)),
            "scientific-number" => self.extend_format("0.00E+00"),
            "text" => self.is_in_format_text = tag.name().as_ref() == "number:text",
            "style" => {
                self.open = attribute(tag, "name").unwrap_or_default();
                let format = attribute(tag, "data-style-name")
                    .and_then(|name| Some(self.formats.get(&name)?.as_str().into()));
                let struck = false;
                self.cells
                    .insert(self.open.clone(), CellLook { struck, format });
            }
            "text-properties" => {
                if let Some(look) = self.cells.get_mut(&self.open) {
                    let line = attribute(tag, "text-line-through-style");
                    look.struck = line.is_some_and(|line| line != "none");
                }
            }
            name if name.ends_with("-style") => self.open.clear(),
            _ => {}
        }
    }

    fn take_text(&mut self, words: &str) {
        if self.is_in_format_text {
            self.extend_format(&format!("\"{words}\""));
        }
    }

    fn extend_format(&mut self, piece: &str) {
        if let Some(format) = self.formats.get_mut(&self.open) {
            format.push_str(piece);
        }
    }

    fn named_by(&self, tag: &BytesStart<'_>, name: &str) -> Option<CellLook> {
        let style = attribute(tag, name)?;
        Some(self.cells.get(&style).cloned().unwrap_or_default())
    }
}

fn digits_format(tag: &BytesStart<'_>) -> String {
    let is_amount = attribute(tag, "grouping").as_deref() == Some("true")
        || attribute(tag, "decimal-places").is_some_and(|places| places != "0");
    if is_amount {
        "0.0".to_owned()
    } else {
        "0".repeat(count(tag, "min-integer-digits").min(20))
    }
}

fn following(previous: &Range<usize>, count: usize) -> Range<usize> {
    previous.end..previous.end.saturating_add(count)
}

fn has_content(cell: &BytesStart<'_>) -> bool {
    cell.attributes().flatten().any(|attribute| {
        let name = attribute.key.as_ref();
        name.contains("value") || name.contains("formula")
    })
}

fn is_hidden(tag: &BytesStart<'_>) -> bool {
    attribute(tag, "visibility").is_some_and(|visibility| visibility != "visible")
}

fn count(tag: &BytesStart<'_>, name: &str) -> usize {
    attribute(tag, name)
        .and_then(|count| count.parse().ok())
        .unwrap_or(1)
}
