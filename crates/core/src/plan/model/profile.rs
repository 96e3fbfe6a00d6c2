use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::is_default;
use crate::plan::keyed::{redirect_list, repeated};
use crate::plan::{Keyed, RecordKey};
use crate::types::{Address, Name, Note};

/// A Nutzerprofil: the loops that are active together on a pager.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Profile {
    pub name: Name,
    #[serde(default)]
    pub loops: Vec<Address>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub test_alarm_exempt: bool,
    pub exempt_unit: Option<ExemptUnit>,
    /// The agreement with the ZRF or the dispatch centre that the exemption needs.
    pub exemption_agreement: Option<Note>,
    /// It was made to give a pager its loops, and is deleted when its last pager leaves it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub automatic: bool,
}

impl Profile {
    pub fn new(name: Name, loops: Vec<Address>) -> Self {
        Self {
            name,
            loops,
            test_alarm_exempt: false,
            exempt_unit: None,
            exemption_agreement: None,
            automatic: false,
        }
    }
}

crate::coded_enum! {
    /// The only units that may be exempt from test alarms (BY 2.6.1).
    pub enum ExemptUnit as "exempt-unit" {
        ProfessionalBrigade = "professional-brigade",
        RescueService = "rescue-service",
        BusyBrigade = "busy-brigade",
        BusyOrganisation = "busy-organisation",
    }
}

impl Keyed for Profile {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }

    fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
        self.loops
            .iter()
            .for_each(|&address| visit("loops", RecordKey::Loop(address)));
    }

    fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
        redirect_list(&mut self.loops, RecordKey::Loop, (from, to));
    }

    fn repeated(&self) -> Option<(&'static str, String)> {
        repeated("loops", &self.loops)
    }
}
