//! Finds the encoding of a text file, which rarely declares it.

use std::borrow::Cow;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use encoding_rs::{Encoding, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The upper half of code page 850, which Excel writes as "CSV (MS-DOS)".
const DOS_LETTERS: &str = "\
    ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ\
    áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀\
    ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{AD}±‗¾¶§÷¸°¨·¹³²■\u{A0}";

/// The text and the name of its encoding.
pub(crate) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, &'static str), Text> {
    let (content, encoding, malformed) = match unicode_encoding(bytes) {
        Some(unicode) => {
            let (content, encoding, malformed) = unicode.decode(bytes);
            (content, encoding.name(), malformed)
        }
        None => {
            let (content, encoding) = decode_single_bytes(bytes);
            (content, encoding, false)
        }
    };
    let first_nul = content.find('\0');
    let first_malformed = malformed.then(|| content.find(char::REPLACEMENT_CHARACTER));
    let Some(first_bad) = first_nul.into_iter().chain(first_malformed.flatten()).min() else {
        return Ok((content, encoding));
    };
    match content[..first_bad].matches('\n').count() {
        0 => Err(text!("sheet-not-a-table")),
        above => Err(text!("sheet-not-text", line = above + 1, encoding)),
    }
}

/// Decodes the texts in a shapefile's table, which is no text as a whole.
pub(super) enum Decoder {
    Standard(&'static Encoding),
    Dos,
}

impl Decoder {
    /// `declared` is the content of the `.cpg` file. It is often missing or wrong, so the bytes
    /// come first where they leave no doubt.
    pub fn of_table(table: &[u8], declared: Option<&[u8]>) -> Self {
        const HEADER_BYTES: usize = 32;
        let records = table.get(HEADER_BYTES..).unwrap_or_default();
        if has_utf8_umlauts(records) || str::from_utf8(records).is_ok() {
            return Self::Standard(UTF_8);
        }
        let declared = declared.unwrap_or_default().trim_ascii();
        let number = declared.rsplit(|&byte| byte == b' ').next();
        let windows = [b"windows-", number.unwrap_or_default()].concat();
        match Encoding::for_label(declared).or(Encoding::for_label(&windows)) {
            Some(encoding) if encoding.is_single_byte() => Self::Standard(encoding),
            _ if decode_single_bytes(records).1 == "IBM850" => Self::Dos,
            _ => Self::Standard(WINDOWS_1252),
        }
    }

    /// Decodes anew what was read as Windows-1252.
    pub fn again(&self, misread: &str) -> String {
        let bytes = WINDOWS_1252.encode(misread).0;
        match self {
            Self::Standard(encoding) => encoding.decode_without_bom_handling(&bytes).0.into_owned(),
            Self::Dos => decode_dos(&bytes),
        }
    }
}

fn unicode_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return Some(marked);
    }
    match bytes {
        [0, 1..=255, 0, ..] => Some(UTF_16BE),
        [1..=255, 0, _, 0, ..] => Some(UTF_16LE),
        _ => (str::from_utf8(bytes).is_ok() || has_utf8_umlauts(bytes)).then_some(UTF_8),
    }
}

/// These do not happen by chance, so other bytes beside them are damage and not another encoding.
fn has_utf8_umlauts(bytes: &[u8]) -> bool {
    bytes
        .utf8_chunks()
        .any(|chunk| chunk.valid().contains(['ä', 'ö', 'ü', 'ß']))
}

/// Any bytes are valid in Excel's three code pages. The right one is that which spells German.
fn decode_single_bytes(bytes: &[u8]) -> (Cow<'_, str>, &'static str) {
    let mut best = (WINDOWS_1252.decode(bytes).0, WINDOWS_1252.name());
    let mut best_count = count_german_letters(&best.0);
    for other in [
        (decode_dos(bytes).into(), "IBM850"),
        (MACINTOSH.decode(bytes).0, MACINTOSH.name()),
    ] {
        let count = count_german_letters(&other.0);
        if count > best_count {
            (best, best_count) = (other, count);
        }
    }
    best
}

fn decode_dos(bytes: &[u8]) -> String {
    let upper_half: Vec<char> = DOS_LETTERS.chars().collect();
    bytes
        .iter()
        .map(|&byte| match byte.checked_sub(0x80) {
            Some(index) => upper_half[usize::from(index)],
            None => char::from(byte),
        })
        .collect()
}

/// Umlauts and ß where German has them. Windows' „quotes“ are an ä and an ô in the DOS code page,
/// so a small umlaut counts only within a word, or ß at its end.
fn count_german_letters(content: &str) -> usize {
    let mut count = 0;
    let mut before = ' ';
    let mut letters = content.chars().peekable();
    while let Some(letter) = letters.next() {
        let continues = letters.peek().is_some_and(|next| next.is_lowercase());
        let fits = match letter {
            'ä' | 'ö' | 'ü' => before.is_alphabetic() && continues,
            'ß' => "aeiouäöü".contains(before),
            'Ä' | 'Ö' | 'Ü' => !before.is_lowercase() && (continues || before.is_uppercase()),
            _ => false,
        };
        count += usize::from(fits);
        before = letter;
    }
    count
}
