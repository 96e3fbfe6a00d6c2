//! CSV and TSV, with whatever delimiter and line ends they were saved.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{Read, Take};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use csv::StringRecord;

use super::{MAX_ROWS, Row, Sheet, damaged, is_error_value, too_large};

/// A spreadsheet takes text that starts with one of these for a formula, an import for a comment.
const DANGEROUS: [char; 5] = ['=', '+', '-', '@', '#'];
/// Of two that fit equally well, the later wins. A comma also stands in numbers and names.
const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];
const LINES_SAMPLED: usize = 60;
const BYTES_SAMPLED: usize = 1 << 16;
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

/// Takes off what [`guard`] adds, and the `="007"` with which other programs keep leading zeros.
fn unguard(cell: &str) -> &str {
    if let Some(guarded) = cell.strip_prefix('\'')
        && guarded.trim_start_matches('\'').starts_with(DANGEROUS)
    {
        return guarded;
    }
    cell.strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|quoted| !quoted.contains('"'))
        .unwrap_or(cell)
}

pub(super) fn read(content: &str) -> Result<Sheet, Text> {
    let content = with_plain_line_ends(content);
    if count_line_ends(&content) > 4 * MAX_ROWS {
        return Err(too_large());
    }
    let declared = declared_delimiter(&content);
    let delimiter = declared.unwrap_or_else(|| likeliest_delimiter(&content));
    let mut reader = reader(&content, delimiter);
    let mut sheet = Sheet::default();
    let mut record = StringRecord::new();
    let mut next_line = 1;
    let mut start = 0;
    while reader.read_record(&mut record).map_err(damaged)? {
        // The parser skips empty lines, so they are counted in the text that it went through.
        let end = usize::try_from(reader.position().byte()).unwrap_or(content.len());
        let raw = content.get(start..end).unwrap_or_default();
        let line = next_line + raw.bytes().take_while(|&byte| byte == b'\n').count();
        next_line += count_line_ends(raw);
        start = end;

        // A quote that is never closed would swallow the rows after it.
        if record.as_slice().contains('\n') && raw.matches('"').count() % 2 == 1 {
            return Err(text!("sheet-open-quote", line));
        }
        if reader.get_ref().limit() == 0 {
            let limit = MAX_ROW_BYTES >> 20;
            return Err(text!("sheet-row-too-long", line, limit));
        }
        reader.get_mut().set_limit(MAX_ROW_BYTES);

        if is_comment(&record) {
            sheet.comments.push(line);
        } else if line > 1 || declared.is_none() {
            let last_width = sheet.rows.last().map_or(0, Row::width);
            let row = Row::with_capacity(line, last_width, record.as_slice().len());
            sheet.push(row.with_cells(record.iter().map(unguard)))?;
        }
    }
    // The parser takes the limit for the end of the file, also within a stretch of empty lines.
    let unread = reader.get_ref().get_ref();
    if unread.is_empty() {
        Ok(sheet)
    } else {
        Err(too_large())
    }
}

/// Returns the delimiter that [`read`] would take.
pub(crate) fn delimiter_of(content: &str) -> u8 {
    let content = with_plain_line_ends(content);
    declared_delimiter(&content).unwrap_or_else(|| likeliest_delimiter(&content))
}

/// Also without the Ctrl+Z with which DOS programs end a file.
fn with_plain_line_ends(content: &str) -> Cow<'_, str> {
    let content = content.trim_end_matches('\u{1A}');
    if !content.contains('\r') {
        return content.into();
    }
    let mut plain = String::with_capacity(content.len());
    let mut rest = content;
    while let Some((line, after)) = rest.split_once('\r') {
        plain.push_str(line);
        plain.push('\n');
        rest = after.strip_prefix('\n').unwrap_or(after);
    }
    plain.push_str(rest);
    plain.into()
}

fn count_line_ends(content: &str) -> usize {
    content.bytes().filter(|&byte| byte == b'\n').count()
}

/// Excel's first line `sep=;`.
fn declared_delimiter(content: &str) -> Option<u8> {
    let first_line = content.lines().next()?.trim_matches('"').to_lowercase();
    let delimiter = first_line.strip_prefix("sep=")?.bytes().next()?;
    delimiter.is_ascii().then_some(delimiter)
}

/// Beside other cells, `#12` is an id, a lone `#` a heading and `#NV` a formula that failed.
fn is_comment(record: &StringRecord) -> bool {
    let first = record.get(0).unwrap_or_default().trim();
    let Some(words) = first.strip_prefix('#') else {
        return false;
    };
    let stands_alone = record.iter().skip(1).all(|cell| cell.trim().is_empty());
    if is_error_value(first) {
        return stands_alone && words.starts_with('#');
    }
    stands_alone || words.starts_with(|letter: char| !letter.is_ascii_digit())
}

fn reader(content: &str, delimiter: u8) -> csv::Reader<Take<&[u8]>> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(content.as_bytes().take(MAX_ROW_BYTES))
}

fn likeliest_delimiter(content: &str) -> u8 {
    let sample = &content[..content.floor_char_boundary(BYTES_SAMPLED)];
    DELIMITERS
        .into_iter()
        .max_by_key(|&delimiter| fitness(sample, delimiter))
        .unwrap_or(b';')
}

/// Counts the rows that a delimiter splits at all, and again those of the most common width.
fn fitness(sample: &str, delimiter: u8) -> usize {
    let records = reader(sample, delimiter)
        .into_records()
        .flatten()
        .filter(|record| !is_comment(record));
    let mut rows_by_width = BTreeMap::<usize, usize>::new();
    for record in records.take(LINES_SAMPLED) {
        if record.len() > 1 {
            *rows_by_width.entry(record.len()).or_default() += 1;
        }
    }
    let split: usize = rows_by_width.values().sum();
    split + rows_by_width.into_values().max().unwrap_or(0)
}
