//! Findings grouped by their cause, so that four hundred of one kind are one line with one fix.

use std::collections::HashMap;

use alarmwart_core::plan::WaiverKey;
use alarmwart_core::rules::{Finding, Severity};
use alarmwart_core::text::Language;
use alarmwart_core::types::{Name, Note};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::findings::searchable;
use crate::planning::lists::{Excerpt, Filter};
use crate::{OpenDistrict, Result};

/// What findings have in common when one rule says one thing, though about different records.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Cause {
    pub rule: String,
    pub severity: Severity,
    /// The id of the message.
    pub message: String,
}

impl Cause {
    fn of(finding: &Finding) -> Self {
        Self {
            rule: finding.rule.to_owned(),
            severity: finding.severity,
            message: finding.message.id.to_string(),
        }
    }

    fn covers(&self, finding: &Finding) -> bool {
        self.rule == finding.rule
            && self.severity == finding.severity
            && self.message == finding.message.id
    }
}

/// Which findings the user is looking at.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct FindingsView {
    pub waived: bool,
    pub filter: String,
    pub language: Language,
}

impl FindingsView {
    fn select<'a>(&self, all: impl Iterator<Item = &'a Finding>) -> Vec<&'a Finding> {
        let filter = Filter::new(&self.filter);
        all.filter(|finding| finding.waiver.is_some() == self.waived)
            .filter(|finding| {
                filter.is_empty() || filter.matches(&searchable(finding, self.language))
            })
            .collect()
    }
}

#[derive(Debug, Serialize, TS)]
pub struct FindingGroup {
    pub cause: Cause,
    pub count: usize,
    /// How many have a certain fix.
    pub fixable: usize,
    pub first: Finding,
}

/// Errors first, as in [`findings::list`](super::findings::list).
pub fn groups(district: &OpenDistrict, view: &FindingsView) -> Result<Vec<FindingGroup>> {
    let checked = district.checked()?;
    let mut groups: Vec<FindingGroup> = Vec::new();
    let mut positions = HashMap::new();
    for finding in view.select(checked.findings.iter()) {
        let position = *positions
            .entry((finding.rule, finding.severity, &finding.message.id))
            .or_insert(groups.len());
        if position == groups.len() {
            groups.push(FindingGroup {
                cause: Cause::of(finding),
                count: 0,
                fixable: 0,
                first: finding.clone(),
            });
        }
        groups[position].count += 1;
        groups[position].fixable += usize::from(finding.fix.is_some());
    }
    Ok(groups)
}

/// The first `limit` findings of a group.
pub fn members(
    district: &OpenDistrict,
    view: &FindingsView,
    cause: &Cause,
    limit: usize,
) -> Result<Excerpt<Finding>> {
    let checked = district.checked()?;
    let of_cause = checked.findings.iter().filter(|found| cause.covers(found));
    Ok(Excerpt::of(view.select(of_cause), 0..limit, Finding::clone))
}

/// Applies every certain fix in a group as one change, and returns how many. Findings that the
/// filter hides are left alone.
pub fn fix_all(district: &OpenDistrict, view: &FindingsView, cause: &Cause) -> Result<usize> {
    let keys = keys_where(district, view, cause, |finding| finding.fix.is_some())?;
    super::findings::fix(district, &keys)?;
    Ok(keys.len())
}

/// Returns the sirens that [`fix_all`] would take out of readiness.
pub fn no_longer_ready(
    district: &OpenDistrict,
    view: &FindingsView,
    cause: &Cause,
) -> Result<Vec<Name>> {
    let keys = keys_where(district, view, cause, |finding| finding.fix.is_some())?;
    super::findings::no_longer_ready(district, &keys)
}

/// Accepts a group's findings for one reason, as one change, and returns how many. Findings that
/// the filter hides are left alone.
pub fn waive_all(
    district: &OpenDistrict,
    view: &FindingsView,
    cause: &Cause,
    reason: &Note,
) -> Result<usize> {
    let keys = keys_where(district, view, cause, |finding| finding.waivable)?;
    super::findings::waive(district, &keys, reason)?;
    Ok(keys.len())
}

fn keys_where(
    district: &OpenDistrict,
    view: &FindingsView,
    cause: &Cause,
    is_wanted: fn(&Finding) -> bool,
) -> Result<Vec<WaiverKey>> {
    let checked = district.checked()?;
    let all = checked.findings.iter();
    let wanted = all.filter(|finding| cause.covers(finding) && is_wanted(finding));
    Ok(view
        .select(wanted)
        .into_iter()
        .filter_map(Finding::key)
        .collect())
}
