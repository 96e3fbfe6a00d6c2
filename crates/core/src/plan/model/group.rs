use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::plan::Keyed;
use crate::terms::GroupUse;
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

impl Keyed for Group {
    type Key = Gssi;

    fn key(&self) -> Gssi {
        self.gssi
    }
}
