//! Comparing whitelists, and filling one from a pasted column.

use std::collections::BTreeSet;

use alarmwart_core::plan::{Plan, PlanError, RecordKey, Sender, Whitelist};
use alarmwart_core::text;
use alarmwart_core::text::Explain;
use alarmwart_core::types::{Issi, Name, ValueError};
use serde::Serialize;
use ts_rs::TS;

use crate::{Error, OpenDistrict, Result};

/// Far more than any device holds.
const MAX_PASTED_LINES: usize = 10_000;

#[derive(Debug, Serialize, TS)]
#[ts(rename = "WhitelistComparison")]
pub struct Comparison {
    pub only_first: Vec<Sender>,
    pub only_second: Vec<Sender>,
    pub both: Vec<Sender>,
}

pub fn compare(district: &OpenDistrict, first: &Name, second: &Name) -> Result<Comparison> {
    let plan = district.plan()?;
    let (first, second) = (issis_of(&plan, first)?, issis_of(&plan, second)?);
    Ok(Comparison {
        only_first: senders(&plan, &(&first - &second)),
        only_second: senders(&plan, &(&second - &first)),
        both: senders(&plan, &(&first & &second)),
    })
}

fn issis_of(plan: &Plan, whitelist: &Name) -> Result<BTreeSet<Issi>> {
    Ok(find(plan, whitelist)?.senders.iter().copied().collect())
}

fn senders(plan: &Plan, issis: &BTreeSet<Issi>) -> Vec<Sender> {
    let senders = issis.iter().filter_map(|issi| plan.senders.get(issi));
    senders.cloned().collect()
}

#[derive(Debug, Default, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "PastedSenders")]
pub struct Pasted {
    /// New on the list.
    pub added: usize,
    /// Of those, new in the district.
    pub created: usize,
}

/// Adds one ISSI a line, all or none. A name may follow after a tab or semicolon, for a sender
/// that is new.
pub fn paste(district: &OpenDistrict, name: &Name, pasted: &str) -> Result<Pasted> {
    let lines = read_lines(pasted)?;
    let label = text!("change-edited", record = RecordKey::Whitelist(name.clone()));
    let mut tally = Pasted::default();
    district.change(&label, |plan| {
        let mut whitelist = find(plan, name)?.clone();
        for PastedLine { issi, name } in lines {
            if !plan.senders.contains(&issi) {
                let kind = plan.likely_kind(issi);
                plan.add(Sender { issi, name, kind })?;
                tally.created += 1;
            }
            if !whitelist.senders.contains(&issi) {
                whitelist.senders.push(issi);
                tally.added += 1;
            }
        }
        plan.put(whitelist);
        Ok(())
    })?;
    Ok(tally)
}

struct PastedLine {
    issi: Issi,
    name: Name,
}

fn read_lines(pasted: &str) -> Result<Vec<PastedLine>> {
    let pasted = crate::files::with_newlines(pasted);
    if pasted.lines().nth(MAX_PASTED_LINES).is_some() {
        let limit = MAX_PASTED_LINES;
        return Err(Error::bad_input(text!("paste-too-long", limit)));
    }
    let mut lines = Vec::new();
    for (words, line) in pasted.trim_start_matches('\u{feff}').lines().zip(1_usize..) {
        let read = read_line(words)
            .map_err(|error| Error::bad_input(text!("paste-at-line", line, cause = error.text())));
        lines.extend(read?);
    }
    Ok(lines)
}

/// None for an empty line, and for the column's heading.
fn read_line(words: &str) -> Result<Option<PastedLine>, ValueError> {
    let mut cells = words.split(['\t', ';']).map(str::trim);
    let issi = cells.next().unwrap_or_default();
    if words.trim().is_empty() || issi.eq_ignore_ascii_case("issi") {
        return Ok(None);
    }
    let issi: Issi = issi.parse()?;
    let name = match cells.next() {
        None | Some("") => Name::of_sender(issi),
        Some(name) => name.parse()?,
    };
    Ok(Some(PastedLine { issi, name }))
}

fn find<'a>(plan: &'a Plan, name: &Name) -> Result<&'a Whitelist, PlanError> {
    plan.whitelists
        .get(name)
        .ok_or_else(|| PlanError::Missing(RecordKey::Whitelist(name.clone())))
}
