//! What a controller says about itself.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::types::Issi;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::description::TextField;
use crate::image::Part;
use crate::{Description, DeviceError, Registers};

/// A text that the controller does not tell is empty.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[ts(rename = "ControllerIdentity")]
pub struct Identity {
    pub serial: String,
    pub model: String,
    pub firmware: String,
    /// Of the attached radio.
    pub issi: Option<Issi>,
}

impl Identity {
    /// The model by which Alarmwart's own virtual controller is known, behind any port.
    pub const VIRTUAL_MODEL: &str = "Alarmwart VTSE";

    pub fn is_virtual(&self) -> bool {
        self.model == Self::VIRTUAL_MODEL
    }
}

alarmwart_core::coded_enum! {
    /// A state bit.
    #[ts(rename = "ControllerCondition")]
    pub enum Condition as "device-condition" {
        Sounding = "sounding",
        DoorOpen = "door-open",
        MainsFault = "mains-fault",
        BatteryFault = "battery-fault",
        Overheated = "overheated",
        SwitchedOff = "switched-off",
    }
}

/// How many slots each table has.
pub type Capacity = BTreeMap<Part, u16>;

/// The read-only registers, decoded.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "ControllerStatus")]
pub struct Status {
    pub identity: Identity,
    #[ts(as = "BTreeMap<Part, u16>")]
    pub capacity: Capacity,
    /// The state bits that this controller has, and whether each is set.
    pub conditions: BTreeMap<Condition, bool>,
    #[serde(skip)]
    pub(crate) checksum: Option<u32>,
}

impl Status {
    pub fn is(&self, condition: Condition) -> bool {
        self.conditions.get(&condition) == Some(&true)
    }
}

impl Description {
    /// The most that any controller of this kind holds.
    pub fn capacity(&self) -> Capacity {
        self.tables()
            .map(|table| (table.part, table.capacity))
            .collect()
    }

    pub fn status_registers(&self) -> BTreeSet<u16> {
        let layout = &self.identity;
        let marks = layout
            .recognise
            .iter()
            .flat_map(|mark| (mark.at..=u16::MAX).take(mark.values().len()));
        let texts = [layout.serial, layout.model, layout.firmware]
            .into_iter()
            .flatten()
            .flat_map(|text| text.span());
        let fields = layout
            .issi
            .iter()
            .chain(&layout.checksum)
            .chain(layout.capacity.values())
            .chain(layout.state.values());
        marks
            .chain(texts)
            .chain(fields.flat_map(|field| field.span(0)))
            .collect()
    }

    pub fn decode_status(&self, registers: &Registers) -> Result<Status, DeviceError> {
        let layout = &self.identity;
        if !layout.recognise.iter().all(|mark| mark.is_in(registers)) {
            return Err(self.unrecognised());
        }
        let order = self.modbus.word_order;
        let mut capacity = self.capacity();
        for (part, field) in &layout.capacity {
            let told = field.get(registers, 0, order);
            let told = told.and_then(|told| u16::try_from(told).ok());
            if let (Some(slots), Some(told)) = (capacity.get_mut(part), told) {
                *slots = told.min(*slots);
            }
        }
        let mut conditions = BTreeMap::new();
        for (&condition, field) in &layout.state {
            conditions.insert(condition, field.get(registers, 0, order) != Some(0));
        }
        let issi = layout.issi.and_then(|field| field.get(registers, 0, order));
        Ok(Status {
            identity: Identity {
                serial: text_in(layout.serial, registers),
                model: text_in(layout.model, registers),
                firmware: text_in(layout.firmware, registers),
                issi: issi.and_then(Issi::new),
            },
            capacity,
            conditions,
            checksum: layout
                .checksum
                .and_then(|field| field.get(registers, 0, order)),
        })
    }

    pub(crate) fn unrecognised(&self) -> DeviceError {
        DeviceError::Unrecognised {
            description: self.name.clone(),
        }
    }
}

fn text_in(field: Option<TextField>, registers: &Registers) -> String {
    field.map(|field| field.get(registers)).unwrap_or_default()
}
