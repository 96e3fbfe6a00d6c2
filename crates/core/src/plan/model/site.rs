use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Loss, is_default};
use crate::scheme::State;
use crate::terms::{BurglaryClass, EnergyGroup, ImpactRating, IngressRating, Office, Watts};
use crate::types::{Day, Name, Note};

/// A siren's commissioning record. A question that is left out is not answered yet, which differs
/// from "no".
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Site {
    pub operator: Option<Note>,
    /// The firm that built the site.
    pub installer: Option<Note>,
    /// The postal address.
    pub address: Option<Note>,
    pub commissioned_on: Option<Day>,
    pub remarks: Option<Note>,

    pub mounting: Option<Mounting>,
    pub ingress_rating: Option<IngressRating>,
    pub impact_rating: Option<ImpactRating>,
    pub burglary_class: Option<BurglaryClass>,
    pub door_contact: Option<bool>,
    pub antenna_line_protected: Option<bool>,

    /// How long the controller and its radio run without mains.
    pub backup_minutes: Option<u32>,
    /// How many times the siren can play warning and all-clear without mains.
    pub backup_cycles: Option<u16>,
    /// Of all transmitters at the site together.
    pub transmit_power_w: Option<Watts>,

    pub controller_manufacturer: Option<Note>,
    pub controller_model: Option<Note>,
    pub controller_serial: Option<Note>,

    pub radio_serial: Option<Note>,
    pub radio_build: Option<RadioBuild>,
    /// By the BDBOS.
    pub radio_certified: Option<bool>,
    pub radio_control_head: Option<bool>,
    pub radio_voice_groups: Option<bool>,
    pub radio_energy_group: Option<EnergyGroup>,

    pub card_kind: Option<CardKind>,
    pub card_number: Option<Note>,
    /// Kept as typed, so that a rule can say what is wrong with it.
    pub opta: Option<Note>,

    pub construction_started_on: Option<Day>,
    /// The Prüfung der Rückwirkungsfreiheit (BW 2.5).
    pub interference_checked_on: Option<Day>,
    /// When each office passed on the radio's registration form.
    #[serde(default, skip_serializing_if = "is_default")]
    pub approval_route: BTreeMap<Office, Day>,
    /// The Nutzungsfreigabe.
    pub approved_on: Option<Day>,
    pub approval_reference: Option<Note>,
    pub approval_conditions: Option<Note>,
    /// The Standortbescheinigung.
    pub certificate_on: Option<Day>,
    pub certificate_reference: Option<Note>,
    /// The entry in the Warnmittelkataster.
    pub registered_on: Option<Day>,
    pub register_reference: Option<Note>,

    #[serde(default, skip_serializing_if = "is_default")]
    pub losses: Vec<Loss>,
    /// By the id under which the district file keeps the content.
    #[serde(default, skip_serializing_if = "is_default")]
    pub attachments: BTreeMap<Name, Attachment>,
}

/// A photo or a document.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Attachment {
    pub file_name: Name,
    pub added_on: Day,
    pub caption: Option<Note>,
}

crate::coded_enum! {
    /// BY 2.7.12.1, NW 5.1.
    pub enum Mounting as "mounting" {
        PublicBuilding = "public-building",
        PrivateBuilding = "private-building",
        Outdoors = "outdoors",
    }
}

crate::coded_enum! {
    pub enum RadioBuild as "radio-build" {
        Fixed = "fixed",
        Handheld = "handheld",
    }
}

crate::coded_enum! {
    pub enum CardKind as "card-kind" {
        AlertingOnly = "alerting-only",
        /// A Dienstleister-Karte, with which an installer tests (BW 4.1).
        Installer = "installer",
        Voice = "voice",
    }
}

impl Office {
    /// The offices that the registration form passes.
    pub fn route(state: State) -> &'static [Self] {
        state.regulation().site.approval_route
    }
}
