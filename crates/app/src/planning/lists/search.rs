//! Finding any record by name, place, ISSI, sub-address or five-tone code.

use alarmwart_core::plan::{Record, RecordKey};
use alarmwart_core::text::{Argument, Language};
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
    let filter = Filter::for_records(typed, &plan);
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
        if !filter.matches_spellings(&haystack) {
            continue;
        }
        let found = if filter.matches_exactly(&haystack) {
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
