//! Turns a file's bytes into text, and that text into the very same bytes.

use alarmwart_core::plan::{FileEncoding, FileExample, SirenValues};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use encoding_rs::WINDOWS_1252;

/// The size of the largest file that is taken.
pub const MAX_BYTES: u64 = 4 << 20;

/// Makes an example of a file that holds this siren's values. A binary file is refused.
pub fn example(siren: SirenValues, extension: &str, bytes: &[u8]) -> Result<FileExample, Text> {
    let (text, encoding) = decode(bytes)?;
    Ok(FileExample {
        siren,
        extension: extension.to_owned(),
        encoding,
        text,
    })
}

/// Returns the text, which keeps its byte order mark, and its encoding.
pub(crate) fn decode(bytes: &[u8]) -> Result<(String, FileEncoding), Text> {
    let encoding = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, _, 0, ..] => FileEncoding::Utf16Le,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, ..] => FileEncoding::Utf16Be,
        _ if bytes.is_ascii() => FileEncoding::Ascii,
        _ if str::from_utf8(bytes).is_ok() => FileEncoding::Utf8,
        _ => FileEncoding::Windows1252,
    };
    let text = match encoding {
        FileEncoding::Ascii | FileEncoding::Utf8 => str::from_utf8(bytes).ok().map(str::to_owned),
        FileEncoding::Utf16Le => from_utf16(bytes, u16::from_le_bytes),
        FileEncoding::Utf16Be => from_utf16(bytes, u16::from_be_bytes),
        FileEncoding::Windows1252 => Some(WINDOWS_1252.decode_without_bom_handling(bytes).0.into()),
    };
    match text {
        Some(text) if !text.bytes().any(is_binary) => Ok((text, encoding)),
        _ => Err(text!("makers-file-binary")),
    }
}

/// Old Windows programs end a text file with 0x1A.
fn is_binary(byte: u8) -> bool {
    byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r' | 0x0C | 0x1A)
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else {
        return None;
    };
    let units = pairs.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).collect::<Result<_, _>>().ok()
}

pub(crate) fn encode(text: &str, encoding: FileEncoding) -> Vec<u8> {
    match encoding {
        FileEncoding::Ascii | FileEncoding::Utf8 => text.into(),
        FileEncoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        FileEncoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        FileEncoding::Windows1252 => WINDOWS_1252.encode(text).0.into(),
    }
}

/// Returns whether a tool that uses this encoding is sure to read the letter back.
pub(super) fn can_hold(encoding: FileEncoding, letter: char) -> bool {
    match encoding {
        FileEncoding::Ascii => letter.is_ascii(),
        // The tool may mean ISO 8859-1, which agrees with Windows only in these.
        FileEncoding::Windows1252 => matches!(letter, '\0'..='\x7F' | '\u{A0}'..='\u{FF}'),
        FileEncoding::Utf8 | FileEncoding::Utf16Le | FileEncoding::Utf16Be => true,
    }
}

/// Spells out umlauts and ß, as a user does where a tool cannot take them.
pub(super) fn without_umlauts(words: &str) -> String {
    let mut plain = String::new();
    for letter in words.chars() {
        match letter {
            'ä' => plain.push_str("ae"),
            'ö' => plain.push_str("oe"),
            'ü' => plain.push_str("ue"),
            'Ä' => plain.push_str("Ae"),
            'Ö' => plain.push_str("Oe"),
            'Ü' => plain.push_str("Ue"),
            'ß' => plain.push_str("ss"),
            _ => plain.push(letter),
        }
    }
    plain
}
