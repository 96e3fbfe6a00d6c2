//! The two ways to be rid of a finding: fixing it, and accepting it with a reason.

use std::collections::BTreeSet;

use super::{Finding, Findings, ProvenSirens, catalogue, check, check_on};
use crate::plan::{Plan, Waiver, WaiverKey};
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Day, Note};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
pub enum RemedyError {
    /// The plan has no such finding, or has it no longer.
    Gone(WaiverKey),
    NoFix(WaiverKey),
    Unwaivable(WaiverKey),
    NoReason,
}

impl Explain for RemedyError {
    fn text(&self) -> Text {
        match self {
            Self::Gone(key) => text!("remedy-gone", rule = title(key), subject = *key.subject),
            Self::NoFix(key) => text!("remedy-no-fix", rule = title(key), subject = *key.subject),
            Self::Unwaivable(key) => text!("remedy-unwaivable", rule = title(key)),
            Self::NoReason => text!("remedy-no-reason"),
        }
    }
}

/// Users know a rule by its title. A name that no rule has is repeated as it is.
fn title(key: &WaiverKey) -> Text {
    match catalogue().find(|(_, rule)| rule.name == key.rule.as_str()) {
        Some((_, rule)) => rule.title(),
        None => Text::verbatim(&key.rule),
    }
}

/// Applies the fixes of these findings, or none of them.
pub fn fix(plan: &mut Plan, proven: &ProvenSirens, keys: &[WaiverKey]) -> Result<(), RemedyError> {
    let mut findings = check(plan, proven);
    for key in keys {
        if find(&findings, key)?.fix.is_none() {
            return Err(RemedyError::NoFix(key.clone()));
        }
    }
    let mut waiting: Vec<&WaiverKey> = keys.iter().collect();
    loop {
        waiting = fix_round(plan, &findings, waiting);
        if waiting.is_empty() {
            return Ok(());
        }
        findings = check(plan, proven);
    }
}

/// A fix holds whole records, so a second fix to one record would undo the first. Such fixes are
/// returned, to wait for a fresh check.
fn fix_round<'k>(
    plan: &mut Plan,
    findings: &Findings,
    keys: Vec<&'k WaiverKey>,
) -> Vec<&'k WaiverKey> {
    let mut touched = BTreeSet::new();
    let mut waiting = Vec::new();
    for key in keys {
        // An earlier fix may have removed this finding too.
        let Some(finding) = findings.get(key) else {
            continue;
        };
        let repaired = &finding.repaired;
        if repaired
            .iter()
            .any(|record| touched.contains(&record.key()))
        {
            waiting.push(key);
            continue;
        }
        for record in repaired {
            touched.insert(record.key());
            plan.put(record.clone());
        }
    }
    waiting
}

fn find<'f>(findings: &'f Findings, key: &WaiverKey) -> Result<&'f Finding, RemedyError> {
    findings
        .get(key)
        .ok_or_else(|| RemedyError::Gone(key.clone()))
}

/// Waives these findings as they stand `on` that day, or none of them.
pub fn waive(
    plan: &mut Plan,
    proven: &ProvenSirens,
    keys: &[WaiverKey],
    reason: &Note,
    by: &Note,
    on: Day,
) -> Result<(), RemedyError> {
    let findings = check_on(plan, proven, on);
    let mut waivers = Vec::new();
    for key in keys {
        let finding = find(&findings, key)?;
        if !finding.waivable {
            return Err(RemedyError::Unwaivable(key.clone()));
        }
        waivers.push(Waiver {
            rule: key.rule.clone(),
            subject: finding.subject.clone(),
            detail: finding.detail.clone(),
            reason: reason.clone(),
            by: by.clone(),
            on,
            severity: Some(finding.severity),
            facts: Some(finding.facts()),
            lapsed: false,
        });
    }
    if reason.trim().is_empty() {
        return Err(RemedyError::NoReason);
    }
    for waiver in waivers {
        plan.put(waiver);
    }
    Ok(())
}
