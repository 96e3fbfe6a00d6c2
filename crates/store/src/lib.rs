//! One SQLite file per district, with its history.
