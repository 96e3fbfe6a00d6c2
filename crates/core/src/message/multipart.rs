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
    by_number: BTreeMap<u8, Received>,
}

struct Received {
    data: Vec<u8>,
    /// The whole part, in hex.
    raw: String,
}

impl Assembly {
    pub fn new(count: u8) -> Self {
        Self {
            count,
            by_number: BTreeMap::new(),
        }
    }

    /// A part that comes twice is no contradiction: the network repeats everything.
    pub fn contradicts(&self, part: &Part) -> bool {
        part.count != self.count
            || self
                .by_number
                .get(&part.number)
                .is_some_and(|received| received.data != part.data)
    }

    pub fn add(&mut self, part: Part, raw: &str) {
        let (data, raw) = (part.data, raw.to_owned());
        self.by_number.insert(part.number, Received { data, raw });
    }

    pub fn join(&self) -> Result<Vec<u8>, MessageError> {
        let missing: Vec<u8> = (1..=self.count)
            .filter(|number| !self.by_number.contains_key(number))
            .collect();
        if !missing.is_empty() {
            return Err(MessageError::PartsMissing {
                missing,
                count: self.count,
            });
        }
        Ok(self
            .by_number
            .values()
            .flat_map(|received| &received.data)
            .copied()
            .collect())
    }

    pub fn raw(&self) -> String {
        self.by_number
            .values()
            .map(|received| received.raw.as_str())
            .collect::<Vec<_>>()
            .join(" ")
    }
}
