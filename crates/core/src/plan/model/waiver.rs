use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::is_default;
use crate::plan::{Keyed, RecordKey};
use crate::terms::Severity;
use crate::types::{Day, Name, Note};

/// A user's decision to accept one finding as they saw it. It follows its subject's renaming.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Waiver {
    pub rule: Name,
    pub subject: RecordKey,
    /// Tells apart the findings of one rule about one subject.
    #[serde(default, skip_serializing_if = "is_default")]
    pub detail: Note,
    pub reason: Note,
    pub by: Note,
    pub on: Day,
    /// How grave the finding was. The waiver of a warning does not cover an error.
    pub severity: Option<Severity>,
    /// A digest of what the finding said. A waiver without one gets it from
    /// [`settle_waivers`](crate::rules::settle_waivers).
    pub facts: Option<Note>,
    /// It will never cover a finding again, not even of a new record with its subject's name.
    #[serde(default, skip_serializing_if = "is_default")]
    pub lapsed: bool,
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
