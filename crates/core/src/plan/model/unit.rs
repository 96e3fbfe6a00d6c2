use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::is_default;
use crate::plan::named::{follow_name, named};
use crate::plan::{Keyed, RecordKey};
use crate::text::{Explain, Text};
use crate::types::{LoopName, Name, Note};

/// An Einheit, such as a fire brigade, whose members carry pagers.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Unit {
    pub name: Name,
    pub organisation: Option<Note>,
    /// The second block of its loops' names (BY 2.3.2), such as `MINHM`.
    pub place_code: Option<Note>,
    pub municipality: Option<Note>,
    /// Makes each of its pagers a works brigade's.
    #[serde(default, skip_serializing_if = "is_default")]
    pub works_brigade: bool,
}

impl Unit {
    pub fn new(name: Name) -> Self {
        Self {
            name,
            organisation: None,
            place_code: None,
            municipality: None,
            works_brigade: false,
        }
    }

    /// Returns the unit with its place code in capitals, unless no loop's name can have that code.
    pub(crate) fn with_valid_place_code(&self) -> Result<Self, Text> {
        let mut unit = self.clone();
        if let Some(typed) = &self.place_code {
            let code = typed.trim().to_uppercase();
            LoopName::check_place(&code).map_err(|error| error.text())?;
            unit.place_code = code.parse().ok();
        }
        Ok(unit)
    }
}

impl Keyed for Unit {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }

    fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
        if let Some(name) = named(&self.municipality) {
            visit("municipality", RecordKey::Municipality(name));
        }
    }

    fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
        follow_name(&mut self.municipality, RecordKey::Municipality, from, to);
    }
}
