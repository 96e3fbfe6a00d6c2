use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::plan::Keyed;
use crate::types::{Gssi, Name};

/// An Alarmierungsgruppe.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct Group {
    pub gssi: Gssi,
    pub name: Name,
    #[serde(rename = "use")]
    pub usage: GroupUse,
}

crate::coded_enum! {
    pub enum GroupUse as "group-use" {
        Fire = "fire",
        Rescue = "rescue",
        Statewide = "statewide",
        Sirens = "sirens",
    }
}

impl GroupUse {
    /// One of the two groups on which a district alerts its own pagers (BY 2.3.1.1).
    pub fn is_regional(self) -> bool {
        matches!(self, Self::Fire | Self::Rescue)
    }
}

impl Keyed for Group {
    type Key = Gssi;

    fn key(&self) -> Gssi {
        self.gssi
    }
}
