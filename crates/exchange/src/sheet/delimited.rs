//! CSV and TSV, in whatever encoding and with whatever delimiter they were saved.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{Read, Take};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{MAX_ROWS, Row, Sheet, damaged, too_large};

/// A spreadsheet would take text that starts with one of these for a formula, and an import for a comment.
const DANGEROUS: [char; 5] = ['=', '+', '-', '@', '#'];
const LINES_SAMPLED: usize = 60;
/// The parser holds a whole row, at eight bytes for each delimiter.
const MAX_ROW_BYTES: u64 = 1 << 20;

/// Text as it goes into a CSV file.
pub fn guard(text: &str) -> Cow<'_, str> {
    if text.trim_start_matches('\'').starts_with(DANGEROUS) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

fn unguard(cell: &str) -> &str {
    cell.strip_prefix('\'')
        .filter(|rest| rest.trim_start_matches('\'').starts_with(DANGEROUS))
        .unwrap_or(cell)
}

pub(crate) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, &'static str), Text> {
    let unmarked = match bytes {
        [0, 1..=255, 0, ..] => UTF_16BE,
        [1..=255, 0, _, 0, ..] => UTF_16LE,
        // Umlauts in UTF-8 do not happen by chance, so other bytes beside them are damage and not another encoding.
        _ if str::from_utf8(bytes).is_ok()
            || bytes
                .utf8_chunks()
                .any(|chunk| chunk.valid().contains(['ä', 'ö', 'ü', 'ß'])) =>
        {
            UTF_8
        }
        _ => WINDOWS_1252,
    };
    let (content, encoding, malformed): (_, &Encoding, _) = unmarked.decode(bytes);
    match content.split('\n').position(|line| {
        line.contains('\0') || (malformed && line.contains(char::REPLACEMENT_CHARACTER))
    }) {
        None => Ok((content, encoding.name())),
        Some(0) => Err(text!("sheet-not-a-table")),
        Some(index) => Err(text!(
            "sheet-not-text",
            line = index + 1,
            encoding = encoding.name()
        )),
    }
}

pub(super) fn read(content: &str) -> Result<Sheet, Text> {
    let content: Cow<'_, str> = if content.contains('\r') {
        content.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        content.into()
    };
    if content.bytes().filter(|&byte| byte == b'\n').count() > 4 * MAX_ROWS {
        return Err(too_large());
    }
    let first = content
        .lines()
        .next()
        .unwrap_or_default()
        .trim_matches('"')
        .to_lowercase();
    let declared = first
        .strip_prefix("sep=")
        .and_then(|rest| rest.bytes().next())
        .filter(u8::is_ascii);
    let mut reader = reader(
        &content,
        declared.unwrap_or_else(|| likeliest_delimiter(&content)),
    );
    let (mut sheet, mut record) = (Sheet::default(), csv::StringRecord::new());
    let (mut line, mut start) = (1, 0);
    while reader.read_record(&mut record).map_err(damaged)? {
        let end = usize::try_from(reader.position().byte()).unwrap_or(content.len());
        let raw = content.get(start..end).unwrap_or_default();
        let number = line + raw.bytes().take_while(|&byte| byte == b'\n').count();
        (line, start) = (line + raw.matches('\n').count(), end);
        // A quote that is never closed would swallow the rows after it.
        if raw.matches('"').count() % 2 == 1 && record.iter().any(|cell| cell.contains('\n')) {
            return Err(text!("sheet-open-quote", line = number));
        }
        if reader.get_ref().limit() == 0 {
            return Err(text!(
                "sheet-row-too-long",
                line = number,
                limit = MAX_ROW_BYTES >> 20
            ));
        }
        reader.get_mut().set_limit(MAX_ROW_BYTES);
        if !(is_comment(&record) || (number == 1 && declared.is_some())) {
            sheet.push(Row::new(number, record.iter().map(unguard)))?;
        }
    }
    // The reader takes the limit for the end of the file, also within a stretch of empty lines.
    if reader.get_ref().get_ref().is_empty() {
        Ok(sheet)
    } else {
        Err(too_large())
    }
}

/// `#12` beside other cells is an id, and a lone `#` beside them a heading.
fn is_comment(record: &csv::StringRecord) -> bool {
    let rest = record
        .get(0)
        .and_then(|first| first.trim().strip_prefix('#'));
    rest.is_some_and(|rest| {
        rest.starts_with(|c: char| !c.is_ascii_digit())
            || record.iter().skip(1).all(|cell| cell.trim().is_empty())
    })
}

fn reader(content: &str, delimiter: u8) -> csv::Reader<Take<&[u8]>> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(content.as_bytes().take(MAX_ROW_BYTES))
}

/// The one that gives the most rows of one width. A comma comes last, since it also stands in numbers and names.
fn likeliest_delimiter(content: &str) -> u8 {
    let sample = &content[..content.floor_char_boundary(1 << 16)];
    let agreeing_rows = |delimiter: u8| {
        let mut widths = BTreeMap::<usize, usize>::new();
        let records = reader(sample, delimiter)
            .into_records()
            .flatten()
            .filter(|record| !is_comment(record));
        records
            .take(LINES_SAMPLED)
            .filter(|record| record.len() > 1)
            .for_each(|record| *widths.entry(record.len()).or_default() += 1);
        let split: usize = widths.values().sum();
        split + widths.into_values().max().unwrap_or(0)
    };
    [b',', b';', b'\t']
        .into_iter()
        .max_by_key(|&delimiter| agreeing_rows(delimiter))
        .unwrap_or(b';')
}
