//! What a controller says about itself.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::types::Issi;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::description::{Field, TextField};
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
    /// The model by which Alarmwart's own virtual controller is known, whichever port it is behind.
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
        let holds = |(at, value)| registers.get(at) == Some(value);
        if !layout
            .recognise
            .iter()
            .all(|mark| (mark.at..=u16::MAX).zip(mark.values()).all(holds))
        {
            return Err(self.unrecognised());
        }
        let text =
            |field: Option<TextField>| field.map(|field| field.get(registers)).unwrap_or_default();
        let number = |field: &Field| field.get(registers, 0, self.modbus.word_order);
        let mut capacity = self.capacity();
        for (part, slots) in &mut capacity {
            let told = layout
                .capacity
                .get(part)
                .and_then(number)
                .and_then(|told| u16::try_from(told).ok());
            *slots = told.map_or(*slots, |told| told.min(*slots));
        }
        let identity = Identity {
            serial: text(layout.serial),
            model: text(layout.model),
            firmware: text(layout.firmware),
            issi: layout.issi.as_ref().and_then(number).and_then(Issi::new),
        };
        let conditions = layout
            .state
            .iter()
            .map(|(&condition, field)| (condition, number(field) != Some(0)))
            .collect();
        Ok(Status {
            identity,
            capacity,
            conditions,
            checksum: layout.checksum.as_ref().and_then(number),
        })
    }

    pub(crate) fn unrecognised(&self) -> DeviceError {
        DeviceError::Unrecognised {
            description: self.name.clone(),
        }
    }
}
