//! Finding any record by name, ISSI or address.

use alarmwart_core::plan::{Record, RecordKey};
use alarmwart_core::text::{Argument, Language};
use alarmwart_core::types::{Notation, SubAddress, parse_number};
use serde::Serialize;
use ts_rs::TS;

use super::cells::cells;
use super::matching::{Filter, Words};
use crate::{OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
#[ts(rename = "SearchHit")]
pub struct Hit {
    pub key: RecordKey,
    /// As in its list.
    pub cells: Vec<Argument>,
}

/// Records that hold `typed` as a whole word come first, then those that only contain it.
pub fn search(
    district: &OpenDistrict,
    typed: &str,
    language: Language,
    limit: usize,
) -> Result<Vec<Hit>> {
    let plan = district.plan()?;
    let wanted = canonical(typed);
    let filter = Filter::new(&wanted);
    if filter.is_empty() {
        return Ok(Vec::new());
    }
    let mut words = Words::new(language);
    let (mut whole, mut partial) = (Vec::new(), Vec::new());
    for record in plan.records() {
        if matches!(record, Record::Boundary(_) | Record::Waiver(_)) {
            continue;
        }
        let haystack = words.haystack(&plan, &record);
        if !filter.matches_lowercase(&haystack) {
            continue;
        }
        let found = if has_whole_word(&haystack, &wanted) {
            &mut whole
        } else {
            &mut partial
        };
        if found.len() < limit {
            found.push(record);
        }
    }
    let best = whole.into_iter().chain(partial).take(limit);
    let hits = best.map(|record| Hit {
        key: record.key(),
        cells: cells(&plan, &record),
    });
    Ok(hits.collect())
}

/// A number as records write it: `1.111.111` without its dots, `fffh` as `0x0fff`.
fn canonical(typed: &str) -> String {
    let typed = typed.trim().to_lowercase();
    let is_hex = typed.starts_with("0x")
        || (typed.ends_with('h') && typed.contains(|c: char| c.is_ascii_digit()));
    match parse_number(&typed, Notation::Decimal) {
        Ok(number) if is_hex => {
            SubAddress::try_from(number).map_or(typed, |sub| format!("0x{:04x}", sub.get()))
        }
        Ok(number) if typed.contains(['.', ' ']) && !typed.ends_with('h') => number.to_string(),
        _ => typed,
    }
}

fn has_whole_word(haystack: &str, word: &str) -> bool {
    haystack.match_indices(word).any(|(at, _)| {
        let (before, after) = (&haystack[..at], &haystack[at + word.len()..]);
        (!before.ends_with(char::is_alphanumeric) || before.ends_with("0x"))
            && !after.starts_with(char::is_alphanumeric)
    })
}
