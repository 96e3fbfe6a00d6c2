//! Spreadsheets, GeoJSON and hand-over packages.

pub mod package;
