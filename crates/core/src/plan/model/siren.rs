use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{KeptColumns, RadioDetails, Site, is_default};
use crate::plan::keyed::{redirect, redirect_list, repeated};
use crate::plan::named::{follow_name, named};
use crate::plan::{Keyed, RecordKey};
use crate::terms::{Decibels, Metres};
use crate::types::{Address, Day, Gssi, Issi, Name, Note, Position, Programme, Signal, SubAddress};

#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Siren {
    pub id: Name,
    /// The site.
    pub name: Option<Note>,
    /// Of its radio.
    pub issi: Option<Issi>,
    pub kind: Option<SirenKind>,
    /// Marked as a MoWaS siren. It can be one without the mark; see `Plan::is_mowas_siren`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub mowas: bool,
    pub parameter_set: Option<Name>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub areas: Vec<Name>,
    /// Areas that its row named while the district had no group. Completing the plan makes them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub listed_areas: Vec<ListedArea>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub extra_addresses: Vec<ExtraAddress>,
    pub position: Option<Position>,
    pub municipality: Option<Note>,
    /// The Ortsteil.
    pub locality: Option<Note>,
    pub controller_type: Option<Name>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub status: SirenStatus,
    #[serde(default, skip_serializing_if = "is_default")]
    pub triggering: Triggering,
    /// When it last went a step from analogue towards digital.
    pub converted_on: Option<Day>,
    /// The loops on which its analogue receiver is or was triggered, as they were typed.
    pub analogue_loop: Option<Note>,
    /// Its sound level at 30 m.
    pub level_db: Option<Decibels>,
    /// How far it is heard, if that is known better than from its level.
    pub range_m: Option<Metres>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub radio: RadioDetails,
    #[serde(default, skip_serializing_if = "is_default")]
    pub site: Site,
    #[serde(default, skip_serializing_if = "is_default")]
    pub kept_columns: KeptColumns,
}

impl Siren {
    pub fn new(id: Name) -> Self {
        Self {
            id,
            name: None,
            issi: None,
            kind: None,
            mowas: false,
            parameter_set: None,
            areas: Vec::new(),
            listed_areas: Vec::new(),
            extra_addresses: Vec::new(),
            position: None,
            municipality: None,
            locality: None,
            controller_type: None,
            status: SirenStatus::default(),
            triggering: Triggering::default(),
            converted_on: None,
            analogue_loop: None,
            level_db: None,
            range_m: None,
            radio: RadioDetails::default(),
            site: Site::default(),
            kept_columns: KeptColumns::new(),
        }
    }

    /// Returns whether it has no TETRA radio and controller yet.
    pub fn is_analogue(&self) -> bool {
        self.triggering == Triggering::Analogue
    }

    /// Returns whether alarms over TETRA are meant to reach it.
    pub fn is_on_tetra(&self) -> bool {
        self.status != SirenStatus::OutOfService && !self.is_analogue()
    }
}

crate::coded_enum! {
    /// How a siren is triggered, in the order of its conversion (BY 2.7.3).
    #[derive(Default)]
    pub enum Triggering as "triggering" {
        Analogue = "analogue",
        /// By both networks. It is judged as a digital one.
        Parallel = "parallel",
        #[default]
        Digital = "digital",
    }
}

crate::coded_enum! {
    pub enum SirenKind as "siren-kind" {
        Motor = "motor",
        Electronic = "electronic",
    }
}

crate::coded_enum! {
    #[derive(Default)]
    pub enum SirenStatus as "siren-status" {
        #[default]
        Planned = "planned",
        Installed = "installed",
        InService = "in-service",
        OutOfService = "out-of-service",
    }
}

/// An area as a row of a district's list gives it: without a name and without a group.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct ListedArea {
    /// Without a programme's prefix.
    pub address: u16,
    pub programmes: Vec<Programme>,
}

/// An address that one siren holds beside those of its areas.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct ExtraAddress {
    pub gssi: Gssi,
    pub sub: SubAddress,
    pub programme: Programme,
    /// The pattern of a `special` address, in place of the parameter set's. Other programmes
    /// ignore it.
    pub special_signal: Option<Signal>,
}

impl ExtraAddress {
    pub fn address(&self) -> Address {
        Address {
            gssi: self.gssi,
            sub: self.sub,
        }
    }
}

impl Keyed for Siren {
    type Key = Name;

    fn key(&self) -> Name {
        self.id.clone()
    }

    fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
        if let Some(name) = named(&self.municipality) {
            visit("municipality", RecordKey::Municipality(name));
        }
        if let Some(name) = &self.parameter_set {
            visit("parameter_set", RecordKey::ParameterSet(name.clone()));
        }
        if let Some(name) = &self.controller_type {
            visit("controller_type", RecordKey::ControllerType(name.clone()));
        }
        for name in &self.areas {
            visit("areas", RecordKey::Area(name.clone()));
        }
        for extra in &self.extra_addresses {
            visit("extra_addresses", RecordKey::Group(extra.gssi));
        }
    }

    fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
        follow_name(&mut self.municipality, RecordKey::Municipality, from, to);
        redirect(&mut self.parameter_set, RecordKey::ParameterSet, (from, to));
        redirect(
            &mut self.controller_type,
            RecordKey::ControllerType,
            (from, to),
        );
        redirect_list(&mut self.areas, RecordKey::Area, (from, to));
        redirect(
            self.extra_addresses.iter_mut().map(|extra| &mut extra.gssi),
            RecordKey::Group,
            (from, to),
        );
    }

    fn repeated(&self) -> Option<(&'static str, String)> {
        // One address with two programmes is a matter for the rules.
        let extras = self
            .extra_addresses
            .iter()
            .map(|extra| format!("{} {}", extra.address(), extra.programme));
        repeated("areas", &self.areas).or_else(|| repeated("extra_addresses", extras))
    }
}
