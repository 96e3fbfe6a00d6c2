//! Messages as the PEI writes them: in hex digits, with a bit count beside them.

use super::MessageError;

/// Several times the longest callout, which has 49 sub-addresses and 420 characters (BY 2.4.1).
const MAX_DIGITS: usize = 8192;

pub fn to_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

/// The whole bytes of a message. The bit count decides, because radios pad the hex differently.
pub(super) fn from_hex(input: &str, bits: Option<usize>) -> Result<Vec<u8>, MessageError> {
    let input = input.trim();
    let unmarked = input
        .strip_prefix("0x")
        .or(input.strip_prefix("0X"))
        .unwrap_or(input);
    let mut digits = Vec::new();
    for (character, position) in unmarked.chars().zip(input.len() - unmarked.len() + 1..) {
        match character
            .to_digit(16)
            .and_then(|digit| u8::try_from(digit).ok())
        {
            Some(_) if digits.len() == MAX_DIGITS => {
                return Err(MessageError::TooLong { limit: MAX_DIGITS });
            }
            Some(digit) => digits.push(digit),
            None if character.is_whitespace() => {}
            None => {
                return Err(MessageError::NotHex {
                    character,
                    position,
                });
            }
        }
    }
    let present = digits.len() * 4;
    let length = match bits {
        Some(announced) if announced > present => {
            return Err(MessageError::BitCount { announced, present });
        }
        Some(announced) => announced / 8,
        None if digits.len() % 2 == 1 => return Err(MessageError::OddDigits(digits.len())),
        None => digits.len() / 2,
    };
    Ok(digits
        .as_chunks()
        .0
        .iter()
        .take(length)
        .map(|[high, low]| high << 4 | low)
        .collect())
}
