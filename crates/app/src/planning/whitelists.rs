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
    let set = |name| {
        find(&plan, name)
            .map(|whitelist| whitelist.senders.iter().copied().collect::<BTreeSet<_>>())
    };
    let (first, second) = (set(first)?, set(second)?);
    let named = |issis: BTreeSet<Issi>| {
        issis
            .iter()
            .filter_map(|issi| plan.senders.get(issi))
            .cloned()
            .collect()
    };
    Ok(Comparison {
        only_first: named(&first - &second),
        only_second: named(&second - &first),
        both: named(&first & &second),
    })
}

#[derive(Debug, Default, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "PastedSenders")]
pub struct Pasted {
    /// New on the list.
    pub added: usize,
    /// Of those, new in the district.
    pub created: usize,
}

/// Adds one ISSI a line, all or none. A name may follow after a tab or semicolon, for a sender that is new.
pub fn paste(district: &OpenDistrict, name: &Name, pasted: &str) -> Result<Pasted> {
    let senders = parse(pasted)?;
    let mut tally = Pasted::default();
    district.change(
        &text!("change-edited", record = RecordKey::Whitelist(name.clone())),
        |plan| {
            let mut whitelist = find(plan, name)?.clone();
            for (issi, name) in senders {
                if !plan.senders.contains(&issi) {
                    plan.add(Sender {
                        issi,
                        name,
                        kind: plan.likely_kind(issi),
                    })?;
                    tally.created += 1;
                }
                if !whitelist.senders.contains(&issi) {
                    whitelist.senders.push(issi);
                    tally.added += 1;
                }
            }
            plan.put(whitelist);
            Ok(())
        },
    )?;
    Ok(tally)
}

fn parse(pasted: &str) -> Result<Vec<(Issi, Name)>> {
    let pasted = crate::files::with_newlines(pasted);
    if pasted.lines().nth(MAX_PASTED_LINES).is_some() {
        return Err(Error::bad_input(text!(
            "paste-too-long",
            limit = MAX_PASTED_LINES
        )));
    }
    let lines = pasted.trim_start_matches('\u{feff}').lines().zip(1_usize..);
    let rows = lines.filter_map(|(text, line)| {
        let mut cells = text.split(['\t', ';']).map(str::trim);
        let (issi, name) = (cells.next()?, cells.next().unwrap_or_default());
        let is_data = !text.trim().is_empty() && !issi.eq_ignore_ascii_case("issi");
        let sender = || -> Result<_, ValueError> {
            let issi: Issi = issi.parse()?;
            Ok((
                issi,
                if name.is_empty() {
                    Name::of_sender(issi)
                } else {
                    name.parse()?
                },
            ))
        };
        is_data.then(|| {
            sender().map_err(|error| {
                Error::bad_input(text!("paste-at-line", line, cause = error.text()))
            })
        })
    });
    rows.collect()
}

fn find<'a>(plan: &'a Plan, name: &Name) -> Result<&'a Whitelist, PlanError> {
    plan.whitelists
        .get(name)
        .ok_or_else(|| PlanError::Missing(RecordKey::Whitelist(name.clone())))
}
