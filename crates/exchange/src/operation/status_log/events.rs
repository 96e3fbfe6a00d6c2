//! Makes a table of a log that has one sentence on each line, such as
//! `2026-09-10 11:00:20 [INF] Status [E000] von Mühle (1300001)`.

use std::ops::Range;

use alarmwart_core::operation::read_status;
use alarmwart_core::types::When;

use super::columns::is_status;
use super::sirens::{Sirens, words};
use crate::cell::{is_digits, is_full_issi};
use crate::sheet::{Book, Row, Sheet};

const HEADINGS: [&str; 4] = ["Zeit", "Sirene", "Status", "Text"];
const ROWS_SAMPLED: usize = 2000;
/// As in `Do, 10. September 2026 um 11:00 Uhr MESZ`.
const MOST_WORDS_OF_A_TIME: usize = 8;
/// A line's time is looked for among its first words.
const WORDS_SEARCHED: usize = 40;

/// Replaces each sheet of sentences by a table. A sheet that is a table already stays.
pub(super) fn as_tables(mut book: Book, sirens: &Sirens<'_>) -> Book {
    for sheet in &mut book.sheets {
        if has_sentences(sheet, sirens) {
            let mut rows = vec![Row::new(0, HEADINGS)];
            rows.extend(sheet.rows.iter().map(|row| event(row, sirens)));
            // Without one siren's status, the text is no log, or its lines are not its events.
            if rows.iter().any(is_answer) {
                sheet.rows = rows;
                sheet.has_named_columns = true;
            }
        }
    }
    book
}

/// Whether sirens or their statuses stand only among other words, and never in a cell of their own.
fn has_sentences(sheet: &Sheet, sirens: &Sirens<'_>) -> bool {
    let rows = sheet.rows.iter().take(ROWS_SAMPLED);
    let cells: Vec<&str> = rows.flat_map(cells_of).collect();
    let is_siren = |word: &str| !sirens.with_issi_in(word).is_empty();
    let is_in_sentence = |cell: &&str| cell.contains(' ') && words(cell).any(is_status);
    let is_all_in_one = sheet.rows.iter().all(|row| row.width() == 1);
    !cells.iter().any(|cell| is_status(cell))
        && (cells.iter().any(is_in_sentence)
            || (is_all_in_one && cells.iter().any(|cell| words(cell).any(is_siren))))
}

/// Whether an event has a siren and a status, in the order of [`HEADINGS`].
fn is_answer(event: &Row) -> bool {
    !event.cell(1).is_empty() && is_status(event.cell(2))
}

fn cells_of(row: &Row) -> impl Iterator<Item = &str> {
    row.filled().map(|index| row.shown(index))
}

fn event(row: &Row, sirens: &Sirens<'_>) -> Row {
    let line = line_of(row);
    let (time, rest) = split_off_time(&line);
    if rest.is_empty() {
        return Row::new(row.number, [time]);
    }
    let siren = words(&rest)
        .find(|word| is_full_issi(word) && !sirens.with_issi_in(word).is_empty())
        .or_else(|| words(&rest).find(|word| !is_digits(word) && sirens.with_id(word).is_some()))
        .or_else(|| words(&rest).find(|word| is_full_issi(word)))
        .unwrap_or_default();
    // A title such as "Protokoll vom 10.08.2026" stays one.
    if siren.is_empty() && When::has_date_in(&line) && !When::has_time_in(&line) {
        return Row::new(row.number, [&line]);
    }
    let status = status_in(&rest, siren).unwrap_or_default();
    Row::new(row.number, [&time, siren, &status, &rest])
}

/// Joins what a comma in the line has parted. In `11:00:20,123` it belongs to the time.
fn line_of(row: &Row) -> String {
    let mut line = String::new();
    for cell in cells_of(row) {
        let is_fraction = cell
            .split(' ')
            .next()
            .is_some_and(|word| word.len() == 3 && is_digits(word));
        if !line.is_empty() {
            line.push(if is_fraction { ',' } else { ' ' });
        }
        line.push_str(cell);
    }
    line
}

/// Returns the first run of words that is a time, and the other words. If those still resemble a
/// date, the whole line stands for the time, so that it is refused and not taken for today's.
fn split_off_time(line: &str) -> (String, String) {
    let parts = line.split(|letter: char| letter.is_whitespace() || letter == '|');
    let mut parts: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
    let mut time = String::new();
    let mut has_day = false;
    if let Some((range, run, when)) = first_time(&parts) {
        parts.drain(range);
        (time, has_day) = (run, when.day().is_some());
    }
    let rest = parts.join(" ");
    if !has_day && When::has_date_in(&rest) {
        time = line.to_owned();
    }
    (time, rest)
}

fn first_time(parts: &[&str]) -> Option<(Range<usize>, String, When)> {
    for start in 0..parts.len().min(WORDS_SEARCHED) {
        let longest = parts.len().min(start + MOST_WORDS_OF_A_TIME);
        for end in (start + 1..=longest).rev() {
            let run = parts[start..end].join(" ");
            let run = run.trim_end_matches(':');
            // A lone "1.20" is more often a version or a voltage.
            let when = When::read(run).filter(|when| run.contains(':') || when.day().is_some());
            if let Some(when) = when {
                return Some((start..end, run.to_owned(), when));
            }
        }
    }
    None
}

/// The line's only code, or else its only phrase that is wholly a status. A single word is not
/// enough, because “nicht ausgelöst” contains “ausgelöst”.
fn status_in(sentence: &str, siren: &str) -> Option<String> {
    let is_code = |word: &&str| word.contains(|letter: char| letter.is_ascii_digit());
    let mut found: Vec<&str> = words(sentence).filter(is_code).collect();
    found.retain(|word| is_status(word));
    let without_siren = match siren {
        "" => sentence.to_owned(),
        _ => sentence.replace(siren, ":"),
    };
    if found.is_empty() {
        let phrases = without_siren.split([':', '[', ']', '"', '„', '“', '=']);
        found.extend(phrases.map(str::trim).filter(|phrase| is_status(phrase)));
    }
    found.dedup_by_key(|status| read_status(status));
    match found[..] {
        [only] => Some(only.to_owned()),
        _ => None,
    }
}
