//! The callout, protocol 0xC3.

use encoding_rs::ISO_8859_15;

use super::error::Field;
use super::reader::Reader;
use super::text_message::{LATIN_9, decode_text};
use super::{Message, MessageError, StatusCode};
use crate::types::SubAddress;

pub(super) const PROTOCOL: u8 = 0xC3;
const ALERT: u8 = 1;
const ANSWER: u8 = 3;
const END_OF_LIST: u8 = 0xFF;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CalloutMessage {
    /// Comes round again after 256 callouts.
    pub number: u8,
    /// Four bits.
    pub severity: u8,
    pub sender_sub: u16,
    pub subs: Vec<SubAddress>,
    pub coding: u8,
    /// The text as it was sent. See [`text`](Self::text).
    pub text_bytes: Vec<u8>,
}

impl CalloutMessage {
    /// With the severity that a dispatch centre uses (BY 2.4.1).
    pub fn new(number: u8, subs: Vec<SubAddress>, text: &str) -> Self {
        let text_bytes = ISO_8859_15.encode(text).0.into_owned();
        Self {
            number,
            severity: 7,
            sender_sub: 0,
            subs,
            coding: LATIN_9,
            text_bytes,
        }
    }

    /// None if the coding is not known.
    pub fn text(&self) -> Option<String> {
        decode_text(self.coding, &self.text_bytes)
    }

    /// As one message. None if it has more sub-addresses than the format can list.
    pub fn encode(&self, reference: u8) -> Option<Vec<u8>> {
        let list_length = u8::try_from(2 * self.subs.len()).ok()?;
        let mut bytes = vec![PROTOCOL, 0, reference, self.coding];
        bytes.extend(self.head(ALERT));
        bytes.extend(self.sender_sub.to_be_bytes());
        bytes.push(list_length);
        bytes.extend(self.subs.iter().flat_map(|sub| sub.get().to_be_bytes()));
        bytes.push(END_OF_LIST);
        bytes.extend(&self.text_bytes);
        Some(bytes)
    }

    /// The answer that reports `status` for this callout. Its layout is inferred.
    pub fn encode_answer(&self, reference: u8, status: StatusCode) -> Vec<u8> {
        let mut bytes = vec![PROTOCOL, 0, reference, self.coding];
        bytes.extend(self.head(ANSWER));
        bytes.extend(status.0.to_be_bytes());
        bytes
    }

    /// Function, number and severity take 4, 8 and 4 bits, so the number straddles two bytes.
    fn head(&self, function: u8) -> [u8; 2] {
        [
            (function << 4) | (self.number >> 4),
            (self.number << 4) | (self.severity & 0x0F),
        ]
    }
}

/// Reads from the text coding on, which is where a single message and joined parts agree.
pub(super) fn decode_body(mut reader: Reader<'_>) -> Result<Message, MessageError> {
    let [coding] = reader.array(Field::Header)?;
    let [high, low] = reader.array(Field::Number)?;
    let number = high << 4 | low >> 4;
    match high >> 4 {
        ALERT => {}
        ANSWER => {
            let status = reader.rest().first_chunk().copied().map(u16::from_be_bytes);
            let status = status.map(StatusCode);
            return Ok(Message::Answer { number, status });
        }
        function => return Err(MessageError::Function(function)),
    }
    let sender_sub = u16::from_be_bytes(reader.array(Field::Sender)?);
    let [list_length] = reader.array(Field::List)?;
    let (pairs, []) = reader.slice(list_length.into(), Field::List)?.as_chunks() else {
        return Err(MessageError::OddList(list_length));
    };
    let subs = pairs
        .iter()
        .map(|&pair| SubAddress::new(u16::from_be_bytes(pair)).ok_or(MessageError::SubAddress));
    let subs = subs.collect::<Result<_, _>>()?;
    let rest = reader.rest();
    // One sender leaves the end mark out.
    let text_bytes = rest.strip_prefix(&[END_OF_LIST]).unwrap_or(rest).to_vec();
    Ok(Message::Callout(CalloutMessage {
        number,
        severity: low & 0x0F,
        sender_sub,
        subs,
        coding,
        text_bytes,
    }))
}
