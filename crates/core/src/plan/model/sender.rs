use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::plan::Keyed;
use crate::types::{Issi, Name, ValueError};

/// An Alarmgeber. Its name never goes into a controller (BW 3.1, NW 4.1).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct Sender {
    pub issi: Issi,
    pub name: Name,
    pub kind: SenderKind,
}

crate::coded_enum! {
    pub enum SenderKind as "sender-kind" {
        Dispatch = "dispatch",
        Mowas = "mowas",
        WorksBrigade = "works-brigade",
        Other = "other",
    }
}

impl Sender {
    pub fn mowas(issi: Issi) -> Result<Self, ValueError> {
        Ok(Self {
            issi,
            name: format!("MoWaS {issi}").parse()?,
            kind: SenderKind::Mowas,
        })
    }
}

impl Keyed for Sender {
    type Key = Issi;

    fn key(&self) -> Issi {
        self.issi
    }
}
