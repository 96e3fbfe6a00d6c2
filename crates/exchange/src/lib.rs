//! Spreadsheets, GeoJSON and hand-over packages.
