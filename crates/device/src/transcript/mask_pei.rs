//! Takes identities, and the words of real alarms, out of a PEI dialogue.
//!
//! Every replacement is as long as what it replaces, so bit counts and timing stay true.

use std::collections::BTreeMap;

use alarmwart_core::message::{Decoder, Message, ShortData, to_hex};

use super::{Peer, Transfer, hex_byte, joined, spread};

/// A number this long is taken for an identity wherever it stands.
const IDENTITY_DIGITS: usize = 5;
/// Enough to tell a message's protocol, and a part's place.
const HEADER_BYTES: usize = 6;
const BLANK: u8 = b'x';
const LINE_ENDS: [u8; 3] = [b'\r', b'\n', 0x1A];

pub(super) fn mask(transfers: &mut [Transfer], peer: &Peer) {
    let mut mask = Mask {
        pseudonyms: BTreeMap::new(),
        given: BTreeMap::new(),
        hides_messages: *peer != Peer::Bench,
        lists_identities: false,
    };
    for is_sent in [true, false] {
        let mut bytes = joined(transfers, is_sent);
        for line in bytes.split_mut(|byte| LINE_ENDS.contains(byte)) {
            mask.line(line);
        }
        spread(transfers, is_sent, &bytes);
    }
}

struct Mask {
    /// By an identity's digits, without leading zeros.
    pseudonyms: BTreeMap<Vec<u8>, Vec<u8>>,
    /// How many there are of each length.
    given: BTreeMap<usize, u32>,
    /// What a radio receives are real alarms, with names and places in them.
    hides_messages: bool,
    /// The lines that follow go on with a list of `<type>,<identity>`.
    lists_identities: bool,
}

impl Mask {
    fn line(&mut self, line: &mut [u8]) {
        let text = String::from_utf8_lossy(line).to_ascii_uppercase();
        if let Some(bytes) = payload(&text) {
            let masked = to_hex(&self.message(bytes));
            let start = line
                .iter()
                .position(u8::is_ascii_hexdigit)
                .unwrap_or_default();
            for (place, digit) in line[start..].iter_mut().zip(masked.bytes()) {
                *place = digit;
            }
            return;
        }
        if text.contains("+CNUM") || text.contains("+CTGS") {
            self.lists_identities = true;
        } else if text.contains("OK") || text.contains("ERROR") || text.contains("AT") {
            self.lists_identities = false;
        }
        let is_list = self.lists_identities && !text.contains("+CTSDSR");
        let is_announcement = text.contains("+CTSDSR");
        let is_short_form = text.split(',').count() < 6;
        for (position, field) in line.split_mut(|&byte| byte == b',').enumerate() {
            let is_identity = match position {
                0 => text.contains("AT+CMGS="),
                1 => is_announcement || is_list,
                3 if is_announcement => !is_short_form,
                _ => is_list && position % 2 == 1,
            };
            self.numbers(field, if is_identity { 1 } else { IDENTITY_DIGITS });
            // The name that a radio keeps beside an identity.
            if is_list && position == 2 && field.iter().any(u8::is_ascii_alphabetic) {
                field.fill(BLANK);
            }
        }
    }

    fn message(&mut self, mut bytes: Vec<u8>) -> Vec<u8> {
        let data = ShortData {
            hex: to_hex(&bytes),
            ..ShortData::default()
        };
        let decoded = Decoder::default().push(&data, 0).pop();
        let words_len = match decoded.and_then(|decoded| decoded.message.ok()) {
            Some(Message::Status(_) | Message::Answer { .. }) => 0,
            Some(Message::Callout(callout)) => callout.text_bytes.len(),
            Some(Message::Text(text) | Message::TextAnswer { text, .. }) => text.chars().count(),
            _ => bytes.len().saturating_sub(HEADER_BYTES),
        };
        let start = bytes.len().saturating_sub(words_len);
        if self.hides_messages {
            bytes[start..].fill(BLANK);
        } else {
            self.numbers(&mut bytes[start..], IDENTITY_DIGITS);
        }
        bytes
    }

    fn numbers(&mut self, text: &mut [u8], shortest: usize) {
        for digits in text.split_mut(|byte| !byte.is_ascii_digit()) {
            if digits.len() >= shortest {
                self.identity(digits);
            }
        }
    }

    /// A long identity keeps its country and network, and ends in the same made-up short one.
    fn identity(&mut self, digits: &mut [u8]) {
        let network_len = match digits.len() {
            9..=15 => 7,
            length @ (16 | 17) => length - 8,
            _ => 0,
        };
        let short = &mut digits[network_len..];
        let Some(zeros) = short.iter().position(|&digit| digit != b'0') else {
            return;
        };
        let short = &mut short[zeros..];
        let pseudonym = self.pseudonyms.entry(short.to_vec()).or_insert_with(|| {
            let given = self.given.entry(short.len()).or_default();
            *given += 1;
            nth_number(short.len(), *given)
        });
        short.copy_from_slice(pseudonym);
    }
}

/// Counts on from 10…0, so that the number has `length` digits.
fn nth_number(length: usize, nth: u32) -> Vec<u8> {
    let counted = format!("{nth:0length$}").into_bytes();
    let mut digits = counted[counted.len() - length..].to_vec();
    digits[0] = (digits[0] + 1).min(b'9');
    digits
}

/// The bytes of a line of hex. A line of only a few decimal digits is rather an identity.
fn payload(line: &str) -> Option<Vec<u8>> {
    let digits = line.trim().trim_start_matches("> ");
    let is_decimal = digits.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = is_decimal && (IDENTITY_DIGITS..=8).contains(&digits.len());
    if digits.len() < 4 || is_number || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return None;
    }
    let pairs = digits.as_bytes().chunks_exact(2);
    pairs
        .map(|pair| hex_byte(str::from_utf8(pair).ok()?))
        .collect()
}
