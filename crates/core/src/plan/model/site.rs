use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Loss, is_default};
use crate::types::Note;

/// A siren's commissioning record.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Site {
    pub operator: Option<Note>,
    /// The postal address.
    pub address: Option<Note>,
    pub controller_serial: Option<Note>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub losses: Vec<Loss>,
}
