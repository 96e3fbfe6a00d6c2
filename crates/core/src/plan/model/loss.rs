use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::types::{Day, Note};

/// A device or security card that went missing. Its loss and its recovery must each be reported
/// (FwDV 6.5).
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Loss {
    pub item: LostItem,
    pub lost_on: Day,
    /// To whom and when the loss was reported, or the report's reference.
    pub loss_report: Option<Note>,
    pub recovered_on: Option<Day>,
    pub recovery_report: Option<Note>,
}

crate::coded_enum! {
    pub enum LostItem as "lost-item" {
        Device = "device",
        SecurityCard = "security-card",
    }
}
