//! Spreadsheets, map data and hand-over packages.
//!
//! It takes bytes or a stream of them, and gives bytes. Files are the caller's business.

mod cell;
mod column;
pub mod export;
pub mod form;
pub mod import;
pub mod makers_file;
pub mod makers_table;
pub mod operation;
pub mod package;
pub mod population;
pub mod position;
pub mod sheet;
mod switch;

pub use column::{Column, TableKind};

/// For the refusal of a library that writes a format.
fn output_failed(error: impl ToString) -> alarmwart_core::text::Text {
    alarmwart_core::text!("output-failed", detail = error.to_string())
}
