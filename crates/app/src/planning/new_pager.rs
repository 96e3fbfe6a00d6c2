//! What the form for a new pager is filled with, so that a new member takes a few steps.

use alarmwart_core::plan::Plan;
use alarmwart_core::planning::usual_pager;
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
    let usual = usual_pager(&plan, unit);
    Ok(Suggestion {
        id: next_id(&plan),
        profiles: usual
            .map(|pager| pager.profiles.clone())
            .unwrap_or_default(),
        whitelist: usual.and_then(|pager| pager.whitelist.clone()),
    })
}

pub(crate) fn next_id(plan: &Plan) -> Option<Name> {
    let highest = plan.pagers.keys().max_by_key(|id| natural(id))?;
    let stem = highest.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &highest[stem.len()..];
    let number = digits.parse::<u64>().ok()?.checked_add(1)?;
    let width = digits.len();
    format!("{stem}{number:0width$}").parse().ok()
}
