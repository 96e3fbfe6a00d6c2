//! Text messages (protocols 130 and 137), in which some controllers report.

use encoding_rs::ISO_8859_15;
use encoding_rs::mem::decode_latin1;

use super::error::Field;
use super::reader::Reader;
use super::{Message, MessageError};

pub(super) const PLAIN: u8 = 0x82;
pub(super) const FLASH: u8 = 0x89;
const LATIN_1: u8 = 0x01;
pub(super) const LATIN_9: u8 = 0x0D;
/// Set in the coding if three bytes of time precede the text.
const HAS_TIME: u8 = 0x80;
/// Set in the flags if forwarding fields follow, whose layout we do not know.
const FORWARDED: u8 = 0x01;
/// These bits of the flags are 0 in a message, and something else in a report about one.
const MESSAGE_TYPE: u8 = 0xF0;

/// Whether a message with these flags goes on with the coding and the text.
pub(super) fn is_readable(flags: u8) -> bool {
    flags & (FORWARDED | MESSAGE_TYPE) == 0
}

/// Reads from the text coding on, which is where a single message and joined parts agree.
pub(super) fn decode_body(protocol: u8, mut reader: Reader<'_>) -> Result<Message, MessageError> {
    let [coding] = reader.array(Field::Header)?;
    if coding & HAS_TIME != 0 {
        reader.array::<3>(Field::Header)?;
    }
    Ok(match decode_text(coding & !HAS_TIME, reader.rest()) {
        Some(text) => Message::Text(text),
        None => Message::Other { protocol },
    })
}

/// None if the coding is not known.
pub(super) fn decode_text(coding: u8, bytes: &[u8]) -> Option<String> {
    let text = match coding {
        LATIN_9 => ISO_8859_15.decode_without_bom_handling(bytes).0,
        LATIN_1 => decode_latin1(bytes),
        _ => return None,
    };
    Some(text.into_owned())
}
