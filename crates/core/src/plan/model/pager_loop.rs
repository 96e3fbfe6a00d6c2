use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::plan::keyed::redirect;
use crate::plan::{Keyed, RecordKey};
use crate::types::{Address, FiveTone, Gssi, Note, SubAddress};

/// A Schleife: one address on which pagers are alerted.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Loop {
    pub gssi: Gssi,
    pub sub: SubAddress,
    /// Kept as typed, so that a rule can say what is wrong with it.
    pub name: Option<Note>,
    pub description: Option<Note>,
    pub five_tone: Option<FiveTone>,
    /// The function or need that justifies a loop on the statewide group (BY 2.3.5).
    pub statewide_reason: Option<Note>,
}

impl Loop {
    pub fn new(Address { gssi, sub }: Address) -> Self {
        Self {
            gssi,
            sub,
            name: None,
            description: None,
            five_tone: None,
            statewide_reason: None,
        }
    }

    /// Its name, or else its description.
    pub fn label(&self) -> Option<&Note> {
        self.name.as_ref().or(self.description.as_ref())
    }

    pub fn address(&self) -> Address {
        Address {
            gssi: self.gssi,
            sub: self.sub,
        }
    }
}

impl Keyed for Loop {
    type Key = Address;

    fn key(&self) -> Address {
        self.address()
    }

    fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
        visit("gssi", RecordKey::Group(self.gssi));
    }

    fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
        redirect([&mut self.gssi], RecordKey::Group, (from, to));
    }
}
