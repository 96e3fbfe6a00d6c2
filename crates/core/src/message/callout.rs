//! The callout, protocol 0xC3.
//!
//! Two layouts are known, and they agree up to the severity. In the first, an alert goes on with
//! sub-addresses and an answer with a status. In the second, both go on with text alone.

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
    /// Its bytes can also be read in the other layout, with sub-addresses or without.
    pub fits_both_layouts: bool,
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
            fits_both_layouts: false,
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
    let header = CalloutMessage {
        severity: low & 0x0F,
        coding,
        ..CalloutMessage::new(number, Vec::new(), "")
    };
    match high >> 4 {
        ALERT => decode_alert(header, reader).map(Message::Callout),
        ANSWER => Ok(decode_answer(number, coding, reader.rest())),
        function => Err(MessageError::Function(function)),
    }
}

/// Text can pass for a list of sub-addresses. So where all is text, it takes the list's end mark to
/// speak for the list.
fn decode_alert(
    header: CalloutMessage,
    reader: Reader<'_>,
) -> Result<CalloutMessage, MessageError> {
    let as_text = match reader.clone().rest() {
        [0, text @ ..] if is_text(text) => Some(text.to_vec()),
        _ => None,
    };
    match (decode_list(reader), as_text) {
        (Ok(list), as_text) if list.has_end_mark || as_text.is_none() => Ok(CalloutMessage {
            sender_sub: list.sender_sub,
            subs: list.subs,
            text_bytes: list.text.to_vec(),
            fits_both_layouts: as_text.is_some(),
            ..header
        }),
        (Err(error), None) => Err(error),
        (list, as_text) => Ok(CalloutMessage {
            text_bytes: as_text.unwrap_or_default(),
            fits_both_layouts: list.is_ok(),
            ..header
        }),
    }
}

/// What follows the severity in an alert of the first layout.
struct List<'a> {
    sender_sub: u16,
    subs: Vec<SubAddress>,
    /// One sender leaves it out.
    has_end_mark: bool,
    text: &'a [u8],
}

fn decode_list(mut reader: Reader<'_>) -> Result<List<'_>, MessageError> {
    let sender_sub = u16::from_be_bytes(reader.array(Field::Sender)?);
    let [list_length] = reader.array(Field::List)?;
    let (pairs, []) = reader.slice(list_length.into(), Field::List)?.as_chunks() else {
        return Err(MessageError::OddList(list_length));
    };
    let subs = pairs
        .iter()
        .map(|&pair| SubAddress::new(u16::from_be_bytes(pair)).ok_or(MessageError::SubAddress));
    let rest = reader.rest();
    let after_mark = rest.strip_prefix(&[END_OF_LIST]);
    Ok(List {
        sender_sub,
        subs: subs.collect::<Result<_, _>>()?,
        has_end_mark: after_mark.is_some(),
        text: after_mark.unwrap_or(rest),
    })
}

fn decode_answer(number: u8, coding: u8, rest: &[u8]) -> Message {
    let status = rest.first_chunk().copied().map(u16::from_be_bytes);
    let status = status.map(StatusCode);
    // E00A would be "à" and a line break.
    if !is_text(rest) || status.is_some_and(StatusCode::is_monitoring) {
        return Message::Answer { number, status };
    }
    let status = status.filter(|_| rest.len() == 2);
    match decode_text(coding, rest) {
        Some(text) => Message::TextAnswer {
            number,
            text,
            or_status: status,
        },
        None => Message::Answer { number, status },
    }
}

/// Whether there are bytes, and each is printable in ISO 8859 or parts lines.
fn is_text(bytes: &[u8]) -> bool {
    let is_printable = |byte: &u8| matches!(byte, b'\t' | b'\n' | b'\r' | 0x20..=0x7E | 0xA0..);
    !bytes.is_empty() && bytes.iter().all(is_printable)
}
