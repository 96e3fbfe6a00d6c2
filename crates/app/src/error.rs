//! The one error type that the front ends see.

use std::path::Path;

use alarmwart_core::plan::PlanError;
use alarmwart_core::scheme::SchemeError;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::{LoopNameError, ValueError};
use alarmwart_device::DeviceError;
use alarmwart_store::StoreError;
use serde::Serialize;
use ts_rs::TS;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The id of its text is the error's code, on which a program can act.
#[derive(Debug, Clone, PartialEq, Serialize, TS, thiserror::Error)]
#[error("{text}")]
#[ts(rename = "AppError")]
pub struct Error {
    pub kind: ErrorKind,
    pub text: Text,
    pub advice: Option<Text>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ErrorKind {
    /// The call was sound, and the answer is no.
    Refused,
    /// The call or its input was bad. Nothing was changed.
    BadInput,
    /// A port or a device failed.
    Device,
}

impl Error {
    pub fn new(kind: ErrorKind, cause: &impl Explain) -> Self {
        Self {
            kind,
            text: cause.text(),
            advice: cause.advice(),
        }
    }

    pub fn refused(text: Text) -> Self {
        Self {
            kind: ErrorKind::Refused,
            text,
            advice: None,
        }
    }

    pub fn bad_input(text: Text) -> Self {
        Self {
            kind: ErrorKind::BadInput,
            text,
            advice: None,
        }
    }

    /// Bad input, with the file in which it was found.
    pub(crate) fn in_file(path: &Path, cause: Text) -> Self {
        Self::bad_input(text!("file-at", path, cause))
    }

    pub fn device(text: Text) -> Self {
        Self {
            kind: ErrorKind::Device,
            text,
            advice: None,
        }
    }

    #[must_use]
    pub fn with_advice(self, advice: Text) -> Self {
        Self {
            advice: Some(advice),
            ..self
        }
    }
}

macro_rules! bad_input_from {
    ($($cause:ty),*) => {$(
        impl From<$cause> for Error {
            fn from(cause: $cause) -> Self {
                Self::new(ErrorKind::BadInput, &cause)
            }
        }
    )*};
}
bad_input_from!(LoopNameError, SchemeError, StoreError, ValueError);

impl From<PlanError> for Error {
    fn from(cause: PlanError) -> Self {
        let kind = if matches!(cause, PlanError::InUse { .. }) {
            ErrorKind::Refused
        } else {
            ErrorKind::BadInput
        };
        Self::new(kind, &cause)
    }
}

impl From<DeviceError> for Error {
    fn from(cause: DeviceError) -> Self {
        let cancelled = matches!(cause, DeviceError::Cancelled);
        Self::new(
            if cancelled {
                ErrorKind::Refused
            } else {
                ErrorKind::Device
            },
            &cause,
        )
    }
}
