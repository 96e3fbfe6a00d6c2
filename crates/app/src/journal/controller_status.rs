//! What a controller said of itself before its parameters were read.
//!
//! It is an entry of its own, because it stands even if the cable is pulled in the next second.

use std::collections::BTreeMap;

use alarmwart_core::plan::Siren;
use alarmwart_core::proof::{Evidence, Journal, Labels, Observation};
use alarmwart_core::readiness::ControllerState;
use alarmwart_core::receiver;
use alarmwart_device::{Condition, Status};
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};

use super::entries::Entry;
use super::{evidence, labels_of};

#[derive(Serialize, Deserialize)]
pub(crate) struct StatusEntry {
    pub found: Labels,
    /// See [`Evidence::knew`].
    knew: Vec<String>,
    /// What the siren's record said then.
    recorded: Labels,
    /// The user said that the controller or its radio had been replaced.
    replaced: bool,
    /// The state bits that the controller has, and whether each was set.
    pub(super) conditions: BTreeMap<Condition, bool>,
}

impl Fact for StatusEntry {
    const KIND: &'static str = "controller-status";
}

impl StatusEntry {
    pub fn new(journal: &Journal, siren: &Siren, status: &Status, replaced: bool) -> Self {
        let found = labels_of(&status.identity);
        Self {
            knew: journal.known_ids(siren, &found),
            found,
            recorded: Labels::of(siren),
            replaced,
            conditions: status.conditions.clone(),
        }
    }
}

pub(super) fn to_evidence(entry: &Entry<StatusEntry>) -> Evidence {
    Evidence {
        found: entry.fact.found.clone(),
        knew: Some(entry.fact.knew.clone()),
        recorded: entry.fact.recorded.clone(),
        replaced: entry.fact.replaced,
        ..evidence(entry, None, Observation::Identified)
    }
}

/// Returns those of a controller's state bits that can keep a siren from sounding.
pub(crate) fn readiness_bits(conditions: &BTreeMap<Condition, bool>) -> ControllerState {
    let mut state = ControllerState::new();
    for (bit, &is_set) in conditions {
        let condition = match bit {
            Condition::SwitchedOff => receiver::Condition::SwitchedOff,
            Condition::MainsFault => receiver::Condition::MainsFault,
            Condition::BatteryFault => receiver::Condition::BatteryFault,
            Condition::Sounding | Condition::DoorOpen | Condition::Overheated => continue,
        };
        state.insert(condition, is_set);
    }
    state
}
