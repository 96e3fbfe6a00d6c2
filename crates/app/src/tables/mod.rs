//! Importing and exporting spreadsheets.
