//! Why a port did not open.

use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
pub enum PortError {
    Missing(String),
    Busy(String),
    Forbidden(String),
    /// It exists, but is no serial port or refuses the settings.
    Unusable {
        port: String,
        detail: String,
    },
}

impl Explain for PortError {
    fn text(&self) -> Text {
        match self {
            Self::Missing(port) => text!("port-missing", port),
            Self::Busy(port) => text!("port-busy", port),
            Self::Forbidden(port) => text!("port-forbidden", port),
            Self::Unusable { port, detail } => text!("port-unusable", port, detail),
        }
    }

    fn advice(&self) -> Option<Text> {
        Some(match self {
            Self::Missing(_) => text!("port-missing-advice"),
            Self::Busy(_) if cfg!(target_os = "linux") => text!("port-busy-advice-linux"),
            Self::Busy(_) => text!("port-busy-advice"),
            Self::Forbidden(_) if cfg!(target_os = "linux") => text!("port-forbidden-advice-linux"),
            Self::Forbidden(_) => text!("port-forbidden-advice"),
            Self::Unusable { .. } => text!("port-unusable-advice"),
        })
    }
}
