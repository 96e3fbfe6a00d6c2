use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{FileLayout, SirenKind, is_default};
use crate::plan::Keyed;
use crate::types::Name;

/// A make of controller: how much it holds, and how its maker's tool asks for the values.
///
/// It is part of the plan, so that the office knows what the installer's laptop knows.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct ControllerType {
    pub name: Name,
    /// The most rows of each table. Of a table that is left out, that is not known.
    #[serde(default, skip_serializing_if = "is_default")]
    #[ts(as = "Option<BTreeMap<ControllerTable, u16>>", optional)]
    pub capacity: BTreeMap<ControllerTable, u16>,
    /// The maker's tool wants sub-addresses in hex.
    #[serde(default, skip_serializing_if = "is_default")]
    #[ts(as = "Option<bool>", optional)]
    pub hex: bool,
    /// In the order of the maker's tool.
    #[serde(default, skip_serializing_if = "is_default")]
    #[ts(as = "Option<Vec<MakerScreen>>", optional)]
    pub screens: Vec<MakerScreen>,
    /// Of the file that the maker's tool saves and loads: at most one for each kind of siren.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[ts(as = "Option<Vec<serde_json::Value>>", optional)]
    pub file_layouts: Vec<FileLayout>,
}

crate::coded_enum! {
    /// The values that a controller keeps together.
    pub enum ControllerTable as "controller-table" {
        Addresses = "addresses",
        Senders = "senders",
        Targets = "targets",
        Programmes = "programmes",
        Timings = "timings",
    }
}

/// One screen of a maker's tool.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct MakerScreen {
    pub table: ControllerTable,
    /// What the maker calls it.
    pub label: Name,
}

impl ControllerType {
    pub fn new(name: Name) -> Self {
        Self {
            name,
            capacity: BTreeMap::new(),
            hex: false,
            screens: Vec::new(),
            file_layouts: Vec::new(),
        }
    }

    /// Returns the layout of the maker's file for this kind of siren, if one was learned.
    pub fn file_layout(&self, kind: SirenKind) -> Option<&FileLayout> {
        self.file_layouts.iter().find(|layout| layout.kind == kind)
    }
}

impl Keyed for ControllerType {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }
}
