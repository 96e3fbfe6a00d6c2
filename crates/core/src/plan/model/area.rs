use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::plan::keyed::{redirect, repeated};
use crate::plan::named::{follow_name, named};
use crate::plan::{Keyed, RecordKey};
use crate::types::{Gssi, Name, Note, Programme, Signal};

/// A Warnbereich or Sirenenschleife: sirens that sound together. It has one sub-address per
/// programme.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Area {
    pub name: Name,
    pub level: AreaLevel,
    pub gssi: Gssi,
    /// Without a programme's prefix.
    pub address: u16,
    #[serde(default)]
    pub programmes: Vec<Programme>,
    pub municipality: Option<Note>,
    /// The pattern of this area's `special` address, in place of the parameter set's.
    pub special_signal: Option<Signal>,
}

crate::coded_enum! {
    pub enum AreaLevel as "area-level" {
        District = "district",
        Municipality = "municipality",
        Locality = "locality",
    }
}

impl Keyed for Area {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }

    fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
        visit("gssi", RecordKey::Group(self.gssi));
        if let Some(name) = named(&self.municipality) {
            visit("municipality", RecordKey::Municipality(name));
        }
    }

    fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
        redirect([&mut self.gssi], RecordKey::Group, (from, to));
        follow_name(&mut self.municipality, RecordKey::Municipality, from, to);
    }

    fn repeated(&self) -> Option<(&'static str, String)> {
        repeated("programmes", &self.programmes)
    }
}
