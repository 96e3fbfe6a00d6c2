//! What the readers of other people's lists have in common: their sheets, headings and dates.

use alarmwart_core::operation::TimeOfDay;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Day;
use jiff::civil::Time;
use jiff::tz::TimeZone;

use crate::sheet::{Book, Row};

/// Titles may stand above the headings, but not this many.
const MOST_TITLE_ROWS: usize = 20;

/// The visible sheets of a file.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<Table>, Text> {
    let mut tables = Vec::new();
    for sheet in Book::read(bytes)?.sheets {
        if !sheet.hidden && !sheet.rows.is_empty() {
            tables.push(Table { rows: sheet.rows });
        }
    }
    if tables.is_empty() {
        return Err(text!("operation-table-empty"));
    }
    Ok(tables)
}

pub(super) struct Table {
    pub rows: Vec<Row>,
}

impl Table {
    /// Takes off everything down to the first row that has one of these headings, and returns it.
    pub fn take_header(&mut self, headings: &[&str]) -> Option<Row> {
        let mut top = self.rows.iter().take(MOST_TITLE_ROWS);
        let place = top.position(|row| column(row, headings).is_some())?;
        self.rows.drain(..=place).next_back()
    }

    pub fn has_values_in(&self, column: usize) -> bool {
        self.rows.iter().any(|row| !row.cell(column).is_empty())
    }
}

pub(super) fn in_row(row: &Row, cause: Text) -> Text {
    text!("operation-row", row = row.number, cause)
}

/// Only its letters and digits, in lower case.
pub(super) fn plain(words: &str) -> String {
    let mut lower = words.to_lowercase();
    lower.retain(char::is_alphanumeric);
    lower
}

/// The column with the first of these [`plain`] headings that the header has.
pub(super) fn column(header: &Row, headings: &[&str]) -> Option<usize> {
    let cells: Vec<String> = (0..header.width())
        .map(|column| plain(header.cell(column)))
        .collect();
    headings
        .iter()
        .find_map(|heading| cells.iter().position(|cell| cell == heading))
}

/// A day, a time of day, or both.
#[derive(Default)]
pub(super) struct When {
    pub on: Option<Day>,
    pub time: Option<Time>,
}

impl When {
    pub fn read(cell: &str) -> Option<Self> {
        if let Ok(instant) = cell.parse::<jiff::Timestamp>() {
            let local = TimeZone::system().to_datetime(instant);
            return Some(Self {
                on: Some(Day(local.date())),
                time: Some(local.time()),
            });
        }
        let mut when = Self::default();
        for part in cell.split([' ', 'T', ',']) {
            if let Ok(day) = part.parse() {
                when.on = Some(day);
            } else if let Ok(TimeOfDay(time)) = part.parse() {
                when.time = Some(time);
            } else if !part.is_empty() && part != "Uhr" {
                return None;
            }
        }
        (when.on.is_some() || when.time.is_some()).then_some(when)
    }
}
