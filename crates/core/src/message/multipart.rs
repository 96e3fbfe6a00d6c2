//! Long messages, which travel in numbered parts (protocol 0x8C).

use std::collections::BTreeMap;

use super::MessageError;
use super::error::Field;
use super::reader::Reader;

pub(super) const PROTOCOL: u8 = 0x8C;
const LONG_REFERENCE: u8 = 0x10;

pub(super) struct Part {
    /// The same in all parts of one message.
    pub reference: u16,
    pub count: u8,
    /// From 1.
    pub number: u8,
    data: Vec<u8>,
}

impl Part {
    pub fn decode(bytes: &[u8]) -> Result<Self, MessageError> {
        let mut reader = Reader::new(bytes);
        let [_protocol, _flags, _own_reference, lead] = reader.array(Field::Header)?;
        let reference = match lead & 0xF0 {
            0 => lead.into(),
            LONG_REFERENCE => {
                u16::from_be_bytes([lead, u8::from_be_bytes(reader.array(Field::Header)?)])
            }
            _ => return Err(MessageError::PartHeader(lead)),
        };
        let [count, number] = reader.array(Field::Header)?;
        if !(1..=count).contains(&number) {
            return Err(MessageError::PartNumber { number, count });
        }
        Ok(Self {
            reference,
            count,
            number,
            data: reader.rest().to_vec(),
        })
    }
}

/// The parts of one message that have come so far.
pub(super) struct Assembly {
    count: u8,
    /// By number: the data, and the part as it was received.
    parts: BTreeMap<u8, (Vec<u8>, String)>,
}

impl Assembly {
    pub fn new(count: u8) -> Self {
        Self {
            count,
            parts: BTreeMap::new(),
        }
    }

    /// A part that comes twice is no contradiction: the network repeats everything.
    pub fn contradicts(&self, part: &Part) -> bool {
        part.count != self.count
            || self
                .parts
                .get(&part.number)
                .is_some_and(|(data, _)| *data != part.data)
    }

    pub fn add(&mut self, part: Part, raw: &str) {
        self.parts.insert(part.number, (part.data, raw.to_owned()));
    }

    pub fn join(&self) -> Result<Vec<u8>, MessageError> {
        let missing: Vec<u8> = (1..=self.count)
            .filter(|number| !self.parts.contains_key(number))
            .collect();
        if !missing.is_empty() {
            return Err(MessageError::PartsMissing {
                missing,
                count: self.count,
            });
        }
        Ok(self
            .parts
            .values()
            .flat_map(|(data, _)| data)
            .copied()
            .collect())
    }

    pub fn raw(&self) -> String {
        self.parts
            .values()
            .map(|(_, raw)| raw.as_str())
            .collect::<Vec<_>>()
            .join(" ")
    }
}
