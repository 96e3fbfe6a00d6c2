//! The values in a maker's table.

use alarmwart_core::difference::Timing;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Notation, Programme, Signal, Target, parse_flag, parse_number};

use super::columns::squeezed;
use crate::cell::FromCell;

/// The whole cell must be the programme's name.
pub(super) fn programme(cell: &str) -> Result<Programme, Text> {
    if cell.is_empty() {
        return Err(text!("manual-no-programme"));
    }
    let has_digits = cell.contains(|c: char| c.is_ascii_digit());
    let named = Programme::from_word(cell).filter(|_| !has_digits);
    named.ok_or_else(|| text!("manual-unknown-programme", cell))
}

pub(super) fn yes_or_no(cell: &str) -> Result<bool, Text> {
    let flag = parse_flag(cell).or(cell.is_empty().then_some(false));
    flag.ok_or_else(|| text!("manual-not-yes-or-no", cell))
}

/// An ISSI, unless the word GSSI stands with it.
pub(super) fn target(cell: &str) -> Result<Target, Text> {
    let digits = cell.trim_matches(|c: char| !c.is_ascii_digit());
    match squeezed(cell).as_str() {
        "" | "issi" => FromCell::from_cell(digits).map(Target::Issi),
        "gssi" | "gruppe" | "group" => FromCell::from_cell(digits).map(Target::Gssi),
        _ => Err(text!("manual-not-understood", cell)),
    }
}

pub(super) fn seconds_in(unit: &str) -> Option<u64> {
    match unit.to_lowercase().as_str() {
        "s" | "sek" | "sec" | "sekunde" | "sekunden" | "seconds" => Some(1),
        "min" | "minute" | "minuten" | "minutes" => Some(60),
        "h" | "std" | "stunde" | "stunden" | "hours" => Some(3600),
        _ => None,
    }
}

/// In the unit that the plan has for it.
pub(super) fn timing(timing: Timing, cell: &str, heading_unit: &str) -> Result<u16, Text> {
    match timing {
        Timing::SelfTest if yes_or_no(cell) == Ok(false) => Ok(0),
        Timing::SelfTest => duration(cell, heading_unit, 3600),
        _ => duration(cell, heading_unit, 1),
    }
}

/// In units of `unit_s` seconds, which are also meant where neither cell nor heading names a unit.
pub(super) fn duration(cell: &str, heading_unit: &str, unit_s: u64) -> Result<u16, Text> {
    let not_understood = text!("manual-not-understood", cell);
    let digits = cell.trim_end_matches(|c: char| !c.is_ascii_digit());
    let factor = match cell[digits.len()..].trim_matches([' ', '.']) {
        "" => seconds_in(heading_unit).unwrap_or(unit_s),
        unit => seconds_in(unit).ok_or(not_understood.clone())?,
    };
    let count = parse_number(digits, Notation::Decimal).map_err(|_| not_understood.clone())?;
    let seconds = count
        .checked_mul(factor)
        .filter(|seconds| seconds % unit_s == 0);
    seconds
        .and_then(|seconds| u16::try_from(seconds / unit_s).ok())
        .ok_or(not_understood)
}

/// A pattern such as `3 × 12 s, 12 s Pause`, `15x2/2` or `1 x 60 s`.
pub(super) fn signal(cell: &str) -> Result<Signal, Text> {
    let not_a_pattern = text!("manual-not-a-pattern", cell);
    let lower = cell.to_lowercase();
    let Some((cycles, rest)) = lower.split_once(['×', 'x', '*']) else {
        return Err(not_a_pattern);
    };
    let words = rest.split(|c: char| !c.is_alphabetic());
    if !words.into_iter().all(is_word_of_a_pattern) {
        return Err(not_a_pattern);
    }
    let numbers = rest
        .split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty());
    let numbers: Option<Vec<u16>> = [cycles.trim()]
        .into_iter()
        .chain(numbers)
        .map(|digits| digits.parse().ok())
        .collect();
    match numbers.as_deref() {
        Some(&[cycles, on_s, off_s]) => Ok(Signal {
            on_s,
            off_s,
            cycles,
        }),
        Some(&[1, on_s]) => Ok(Signal {
            on_s,
            off_s: 0,
            cycles: 1,
        }),
        _ => Err(not_a_pattern),
    }
}

fn is_word_of_a_pattern(word: &str) -> bool {
    let known = [
        "", "ton", "tone", "ein", "an", "on", "pause", "pausen", "pauses", "aus", "off", "mit",
        "with", "je",
    ];
    known.contains(&word) || seconds_in(word) == Some(1)
}
