//! Spreadsheets, GeoJSON and hand-over packages. Bytes in, bytes out; files are the caller's business.

mod column;
pub mod export;
pub mod import;
pub mod package;
pub mod position;
pub mod sheet;

pub use column::{Column, TableKind};
