//! What a controller sends through its radio, in whichever form its maker chose.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::coded_enum;
use crate::message::StatusCode;
use crate::text;
use crate::text::Text;
use crate::types::Target;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    pub to: Target,
    pub content: ReplyContent,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ReplyContent {
    Status(StatusCode),
    /// A status inside the answer to the callout with this number.
    Answer {
        number: u8,
        status: StatusCode,
    },
    /// A text message, or the hex of anything else. Only the installer can say what it means.
    Unknown(String),
}

coded_enum! {
    /// What the installer takes an unknown reply for, going by the maker's manual.
    pub enum ReplyMeaning as "reply-meaning" {
        Triggered = "triggered",
        NotTriggered = "not-triggered",
        Stored = "stored",
        Refused = "refused",
        Sabotage = "sabotage",
        Unrelated = "unrelated",
    }
}

impl ReplyMeaning {
    pub(super) fn status(self) -> Option<StatusCode> {
        match self {
            Self::Triggered => Some(StatusCode::TRIGGERED),
            Self::NotTriggered => Some(StatusCode::NOT_TRIGGERED),
            Self::Stored => Some(StatusCode::STORED),
            Self::Refused => Some(StatusCode::REFUSED),
            Self::Sabotage => Some(StatusCode::SABOTAGE),
            Self::Unrelated => None,
        }
    }
}

/// An unknown reply, and what the installer said about it, if anything.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Interpretation {
    pub reply: String,
    pub meaning: Option<ReplyMeaning>,
}

impl Interpretation {
    pub fn text(&self) -> Text {
        match self.meaning {
            Some(meaning) => text!("bench-interpreted", reply = self.reply, meaning),
            None => text!("bench-uninterpreted", reply = self.reply),
        }
    }
}
