use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::is_default;
use crate::plan::{Keyed, RecordKey};
use crate::types::{Day, Name, Note};

/// A user's decision to accept one finding. It follows its subject's renaming and goes with its deletion.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct Waiver {
    pub rule: Name,
    pub subject: RecordKey,
    /// Tells apart the findings of one rule about one subject.
    #[serde(default, skip_serializing_if = "is_default")]
    pub detail: Note,
    pub reason: Note,
    pub by: Note,
    pub on: Day,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct WaiverKey {
    pub rule: Name,
    pub subject: Box<RecordKey>,
    pub detail: Note,
}

impl fmt::Display for WaiverKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.rule, self.subject)
    }
}

impl Keyed for Waiver {
    type Key = WaiverKey;

    fn key(&self) -> WaiverKey {
        WaiverKey {
            rule: self.rule.clone(),
            subject: Box::new(self.subject.clone()),
            detail: self.detail.clone(),
        }
    }
}
