//! Why a district file could not be used.

use std::io;
use std::path::PathBuf;

use alarmwart_core::plan::PlanError;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text, io_cause};
use rusqlite::ErrorCode;

#[derive(Debug, thiserror::Error)]
#[error("{}", self.text())]
pub enum StoreError {
    Missing(PathBuf),
    Exists(PathBuf),
    /// Not a district file.
    Foreign(PathBuf),
    Newer {
        path: PathBuf,
        found: u32,
        supported: u32,
    },
    Damaged(String),
    /// It is protected, and its password has not been given.
    Locked(PathBuf),
    WrongPassword(PathBuf),
    /// The open file was moved, deleted, or replaced by one that cannot take its place.
    Gone(PathBuf),
    ReadOnly,
    /// Another program has held the file for too long.
    Busy,
    DiskFull,
    Io {
        path: PathBuf,
        source: io::Error,
    },
    Plan(#[from] PlanError),
    Database(rusqlite::Error),
}

impl From<rusqlite::Error> for StoreError {
    fn from(error: rusqlite::Error) -> Self {
        use rusqlite::Error::{
            FromSqlConversionFailure, IntegralValueOutOfRange, InvalidColumnType, Utf8Error,
        };
        match (error.sqlite_error_code(), &error) {
            (Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase), _)
            | (
                _,
                FromSqlConversionFailure(..)
                | IntegralValueOutOfRange(..)
                | InvalidColumnType(..)
                | Utf8Error(..),
            ) => Self::Damaged(error.to_string()),
            (Some(ErrorCode::ReadOnly), _) => Self::ReadOnly,
            (Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked), _) => Self::Busy,
            (Some(ErrorCode::DiskFull), _) => Self::DiskFull,
            _ => Self::Database(error),
        }
    }
}

impl StoreError {
    /// For where only the program's own statements run. If SQLite misses a table or a column
    /// there, then the file's schema is not what it should be.
    pub(crate) fn blaming_the_file(self) -> Self {
        let Self::Database(error) = &self else {
            return self;
        };
        match error.sqlite_error_code() {
            None
            | Some(ErrorCode::Unknown | ErrorCode::ConstraintViolation | ErrorCode::TooBig) => {
                Self::Damaged(error.to_string())
            }
            Some(_) => self,
        }
    }
}

impl Explain for StoreError {
    fn text(&self) -> Text {
        match self {
            Self::Missing(path) => text!("store-missing", path),
            Self::Exists(path) => text!("store-exists", path),
            Self::Foreign(path) => text!("store-foreign", path),
            Self::Newer {
                path,
                found,
                supported,
            } => text!("store-newer", path, found, supported),
            Self::Damaged(detail) => text!("store-damaged", detail),
            Self::Locked(path) => text!("store-locked", path),
            Self::WrongPassword(path) => text!("store-wrong-password", path),
            Self::Gone(path) => text!("store-gone", path),
            Self::ReadOnly => text!("store-read-only"),
            Self::Busy => text!("store-busy"),
            Self::DiskFull => text!("store-disk-full"),
            Self::Io { path, source } => text!("store-io", path, cause = io_cause(source)),
            Self::Plan(error) => error.text(),
            Self::Database(error) => text!("store-database", detail = error.to_string()),
        }
    }

    fn advice(&self) -> Option<Text> {
        match self {
            Self::Foreign(_) => Some(text!("store-foreign-advice")),
            Self::Newer { .. } => Some(text!("store-newer-advice")),
            Self::Damaged(_) => Some(text!("store-damaged-advice")),
            Self::Locked(_) => Some(text!("store-locked-advice")),
            Self::Gone(_) => Some(text!("store-gone-advice")),
            Self::Busy => Some(text!("store-busy-advice")),
            _ => None,
        }
    }
}
