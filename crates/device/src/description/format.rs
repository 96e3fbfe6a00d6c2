//! The file format, section by section. `docs/device-descriptions.md` explains each key.

use std::collections::BTreeMap;

use alarmwart_core::difference::Timing;
use alarmwart_core::types::Programme;
use serde::Deserialize;

use super::table::{AddressFields, ProgrammeFields, SenderFields, Table, TargetFields};
use super::{Field, TextField, WordOrder};
use crate::image::Part;
use crate::modbus::{MAX_READ, MAX_WRITE, function};
use crate::port::Parity;
use crate::{Condition, Registers};

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Format {
    format: String,
    pub id: String,
    pub name: String,
    pub(crate) serial: Serial,
    #[serde(default)]
    pub modbus: Modbus,
    pub identity: IdentityLayout,
    pub image: ImageLayout,
    #[serde(default)]
    pub(crate) timings: BTreeMap<Timing, Field>,
    pub(crate) codes: BTreeMap<Programme, u16>,
    pub(crate) programmes: Table<ProgrammeFields>,
    pub(crate) targets: Option<Table<TargetFields>>,
    pub(crate) senders: Table<SenderFields>,
    pub(crate) addresses: Table<AddressFields>,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Serial {
    pub baud: u32,
    pub parity: Parity,
    pub stop_bits: Option<u8>,
    #[serde(default = "one")]
    pub unit: u8,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Modbus {
    pub word_order: WordOrder,
    pub max_read: u16,
    pub max_write: u16,
    /// For the image: 3, or 4 for input registers.
    pub read_function: u8,
    /// 16, or 6 for one register at a time.
    pub write_function: u8,
}

impl Default for Modbus {
    fn default() -> Self {
        Self {
            word_order: WordOrder::HighFirst,
            max_read: MAX_READ,
            max_write: MAX_WRITE,
            read_function: function::READ,
            write_function: function::WRITE,
        }
    }
}

/// Read-only registers, by their own addresses.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IdentityLayout {
    /// 3, or 4 for input registers.
    #[serde(default = "holding_registers")]
    pub function: u8,
    pub recognise: Vec<Mark>,
    pub serial: Option<TextField>,
    pub model: Option<TextField>,
    pub firmware: Option<TextField>,
    pub issi: Option<Field>,
    pub checksum: Option<Field>,
    #[serde(default)]
    pub capacity: BTreeMap<Part, Field>,
    #[serde(default)]
    pub state: BTreeMap<Condition, Field>,
}

/// What a controller of this kind always holds at `at`: a text or a value.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mark {
    pub at: u16,
    pub(super) text: Option<String>,
    pub(super) value: Option<u16>,
}

impl Mark {
    pub(crate) fn is_in(&self, registers: &Registers) -> bool {
        let mut expected = (self.at..=u16::MAX).zip(self.values());
        expected.all(|(address, value)| registers.get(address) == Some(value))
    }

    pub fn values(&self) -> Vec<u16> {
        self.text
            .iter()
            .flat_map(|text| super::field::pack(text))
            .chain(self.value)
            .collect()
    }
}

/// Where the parameters are. The timings and the tables give offsets from here.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ImageLayout {
    pub at: u16,
    pub staging: Option<u16>,
    /// This many registers from offset 0 are read and checksummed, even where no field lies.
    #[serde(default)]
    pub(crate) header: u16,
    pub begin: Option<Command>,
    pub commit: Option<Command>,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Command {
    pub at: u16,
    pub values: Vec<u16>,
    /// The new image's checksum follows the values.
    #[serde(default)]
    pub checksum: bool,
}

impl Command {
    pub fn registers(&self, checksum: u32, order: WordOrder) -> Vec<u16> {
        self.values
            .iter()
            .copied()
            .chain(order.split(checksum).into_iter().filter(|_| self.checksum))
            .collect()
    }
}

fn holding_registers() -> u8 {
    function::READ
}

pub(super) fn one<T: From<u8>>() -> T {
    T::from(1)
}
