//! Writes tables that an import reads back whole.

mod fields;
mod formats;
mod rows;
mod stamp;
mod tables;
mod unit_workbook;

use alarmwart_core::text::Text;
pub use fields::Field;
pub(crate) use fields::{Values, decimal, leaf_text, leaves, plain};
pub use formats::Format;
pub(crate) use rows::{more_fields, released_more_fields, written_address};
pub(crate) use stamp::{Stamp, identities, is_label};
pub use stamp::{Stamping, ViewColumn};
pub use tables::{boundaries, table, template};
pub(crate) use tables::{exported_columns, kept_columns};
pub use unit_workbook::UnitWorkbooks;
pub(crate) use unit_workbook::address_in_heading;

use crate::TableKind;

/// Only what is meant as a number is one: ids and hex are text, so that Excel leaves them alone.
#[derive(Clone, Debug)]
pub enum Cell {
    Empty,
    Words(String),
    Label(Text),
    Number(f64),
    Day(alarmwart_core::types::Day),
}

#[derive(Debug)]
pub struct Table {
    pub kind: TableKind,
    pub headings: Vec<Text>,
    pub rows: Vec<Vec<Cell>>,
}

impl Cell {
    pub fn words(words: Option<impl ToString>) -> Self {
        words.map_or(Self::Empty, |words| Self::Words(words.to_string()))
    }

    pub fn number(number: Option<impl Into<f64>>) -> Self {
        number.map_or(Self::Empty, |number| Self::Number(number.into()))
    }
}
