use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::is_default;
use crate::types::{Gssi, Note};

/// What is known about a siren's radio, whether read from it or typed in.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct RadioRecord {
    pub manufacturer: Option<Note>,
    pub model: Option<Note>,
    pub version: Option<Note>,
    /// The groups in its codeplug. Empty means not known.
    #[serde(default, skip_serializing_if = "is_default")]
    pub groups: Vec<Gssi>,
    /// The Panoramamessung (BY 2.7.9.1).
    #[serde(default, skip_serializing_if = "is_default")]
    pub survey: Vec<SurveyReading>,
}

/// The signal with the antenna turned one way.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct SurveyReading {
    pub bearing_deg: u16,
    /// None is no signal.
    pub signal_dbm: Option<i16>,
}
