//! What the form for a new pager is filled with, so that a new member takes a few steps.

use std::collections::BTreeMap;

use alarmwart_core::plan::Plan;
use alarmwart_core::text::natural;
use alarmwart_core::types::Name;
use serde::Serialize;
use ts_rs::TS;

use crate::{OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
#[ts(rename = "PagerSuggestion")]
pub struct Suggestion {
    /// The one after the highest, if that ends in a number.
    pub id: Option<Name>,
    /// These two are what most pagers of the unit have.
    pub profiles: Vec<Name>,
    pub whitelist: Option<Name>,
}

pub fn suggest(district: &OpenDistrict, unit: &str) -> Result<Suggestion> {
    let plan = district.plan()?;
    let mut counts = BTreeMap::<_, usize>::new();
    for pager in plan.pagers.iter() {
        if pager.unit.as_deref().map(str::trim) == Some(unit.trim()) {
            *counts
                .entry((&pager.profiles, &pager.whitelist))
                .or_default() += 1;
        }
    }
    // Where two are as common, the fewer profiles are the rank and file's.
    let usual = counts
        .into_iter()
        .max_by_key(|&((profiles, _), count)| (count, std::cmp::Reverse(profiles.len())));
    let (profiles, whitelist) = match usual {
        Some(((profiles, whitelist), _)) => (profiles.clone(), whitelist.clone()),
        None => (Vec::new(), None),
    };
    Ok(Suggestion {
        id: next_id(&plan),
        profiles,
        whitelist,
    })
}

fn next_id(plan: &Plan) -> Option<Name> {
    let highest = plan.pagers.keys().max_by_key(|id| natural(id))?;
    let stem = highest.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &highest[stem.len()..];
    let number = digits.parse::<u64>().ok()?.checked_add(1)?;
    let width = digits.len();
    format!("{stem}{number:0width$}").parse().ok()
}
