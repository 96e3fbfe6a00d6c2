//! Why a message could not be read.

use crate::text;
use crate::text::{Explain, Text};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
pub enum MessageError {
    Empty,
    NotHex {
        character: char,
        position: usize,
    },
    OddDigits(usize),
    TooLong {
        limit: usize,
    },
    BitCount {
        announced: usize,
        present: usize,
    },
    Truncated {
        field: Field,
        length: usize,
    },
    StatusLength(usize),
    Function(u8),
    OddList(u8),
    SubAddress,
    PartNumber {
        number: u8,
        count: u8,
    },
    PartHeader(u8),
    PartsDisagree {
        number: u8,
    },
    PartsMissing {
        missing: Vec<u8>,
        count: u8,
    },
    /// A line that announces a message, and cannot be read or is not followed by one.
    Announcement,
}

crate::coded_enum! {
    pub enum Field as "message-field" {
        Header = "header",
        Number = "number",
        Sender = "sender",
        List = "list",
    }
}

impl Explain for MessageError {
    fn text(&self) -> Text {
        match self {
            Self::Empty => text!("message-empty"),
            Self::NotHex {
                character,
                position,
            } => {
                text!(
                    "message-not-hex",
                    character = character.escape_debug().to_string(),
                    position
                )
            }
            Self::OddDigits(digits) => text!("message-odd-digits", digits),
            Self::TooLong { limit } => text!("message-too-long", limit),
            Self::BitCount { announced, present } => text!("message-bit-count", announced, present),
            Self::Truncated { field, length } => text!("message-truncated", field, length),
            Self::StatusLength(bits) => text!("message-status-length", bits),
            Self::Function(function) => text!("message-function", function),
            Self::OddList(length) => text!("message-odd-list", length),
            Self::SubAddress => text!("message-sub-address"),
            Self::PartNumber { number, count } => text!("message-part-number", number, count),
            Self::PartHeader(byte) => text!("message-part-header", byte = format!("{byte:02X}")),
            Self::PartsDisagree { number } => text!("message-parts-disagree", number),
            Self::PartsMissing { missing, count } => text!("message-parts-missing", missing, count),
            Self::Announcement => text!("message-announcement"),
        }
    }
}
