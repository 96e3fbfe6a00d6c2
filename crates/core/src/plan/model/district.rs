use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::is_default;
use crate::scheme::{Addressing, DistrictScheme, DistrictSchemeFields, State};
use crate::terms::Decibels;
use crate::types::{Name, Note};

/// A Kreis. One file holds one district.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct District {
    pub name: Name,
    pub state: State,
    /// The code on number plates.
    pub plate: Option<Note>,
    /// A Stadtkreis or kreisfreie Stadt, which is district and municipality in one.
    #[serde(default, skip_serializing_if = "is_default")]
    pub city: bool,
    pub dispatch_centre: Option<Note>,
    /// How often it sends a test alarm (BY 2.6.1). A siren that has not been heard from for longer
    /// gets a note.
    pub test_interval_days: Option<u16>,
    /// What people must hear of a siren to count as reached.
    pub needed_level_db: Option<Decibels>,
    /// The source of the boundaries, in the words that its licence asks for. Every map shows it.
    pub boundary_credit: Option<Note>,
    /// It counts only where the state has no scheme.
    #[ts(as = "Option<DistrictSchemeFields>")]
    pub scheme: Option<DistrictScheme>,
}

impl District {
    pub fn new(name: Name, state: State) -> Self {
        Self {
            name,
            state,
            plate: None,
            city: false,
            dispatch_centre: None,
            test_interval_days: None,
            needed_level_db: None,
            boundary_credit: None,
            scheme: None,
        }
    }

    pub fn addressing(&self) -> Addressing {
        Addressing::new(self.state, self.scheme.as_ref())
    }
}
