//! Why a value was refused.

use crate::text;
use crate::text::{Explain, Text};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{}", self.text())]
pub enum ValueError {
    NotANumber(String),
    NotHex(String),
    /// A spreadsheet has made a power of ten of it.
    Exponent,
    /// An identity of another country or network.
    OtherNetwork,
    Issi(u64),
    Gssi(u64),
    SubAddress(u64),
    EmptyName,
    TooLong {
        limit: usize,
    },
    ControlCharacter(char),
    FiveTone(String),
    Opta(String),
    Position {
        lat: f64,
        lon: f64,
    },
    Day(String),
    Target,
    Address(String),
    WaiverKey,
    Ags(String),
    UnknownCode {
        code: String,
        known: &'static [&'static str],
    },
}

impl ValueError {
    pub fn unknown_code(code: &str, known: &'static [&'static str]) -> Self {
        Self::UnknownCode {
            code: excerpt(code),
            known,
        }
    }
}

/// Enough of an input to recognise it by.
pub(super) fn excerpt(input: &str) -> String {
    match input.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &input[..end]),
        None => input.to_owned(),
    }
}

impl Explain for ValueError {
    fn text(&self) -> Text {
        match self {
            Self::NotANumber(value) => text!("value-not-a-number", value),
            Self::NotHex(value) => text!("value-not-hex", value),
            Self::Exponent => text!("import-exponent"),
            Self::OtherNetwork => text!("import-other-network"),
            Self::Issi(value) => text!(
                "value-identity-range",
                kind = "ISSI",
                value = value.to_string()
            ),
            Self::Gssi(value) => text!(
                "value-identity-range",
                kind = "GSSI",
                value = value.to_string()
            ),
            Self::SubAddress(value) => text!("value-sub-address-range", value = value.to_string()),
            Self::EmptyName => text!("value-empty-name"),
            Self::TooLong { limit } => text!("value-too-long", limit),
            Self::ControlCharacter(c) => text!(
                "value-control-character",
                code = format!("U+{:04X}", u32::from(*c))
            ),
            Self::FiveTone(value) => text!("value-five-tone", value),
            Self::Opta(value) => text!("value-opta", value),
            Self::Position { lat, lon } => text!(
                "value-position",
                lat = lat.to_string(),
                lon = lon.to_string()
            ),
            Self::Day(value) => text!("value-day", value),
            Self::Address(value) => text!("value-address", value),
            Self::WaiverKey => text!("value-waiver-key"),
            Self::Ags(value) => text!("value-ags", value),
            Self::Target => text!("value-target"),
            Self::UnknownCode { code, known } => text!("value-unknown-code", code, known),
        }
    }
}
