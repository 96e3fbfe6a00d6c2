//! The two ways to be rid of a finding: fixing it, and accepting it with a reason.

use std::collections::BTreeSet;

use super::{Evidence, Finding, check};
use crate::plan::{Plan, Record, Waiver, WaiverKey};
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
            Self::Gone(key) => text!("remedy-gone", rule = key.rule, subject = *key.subject),
            Self::NoFix(key) => text!("remedy-no-fix", rule = key.rule, subject = *key.subject),
            Self::Unwaivable(key) => text!("remedy-unwaivable", rule = key.rule),
            Self::NoReason => text!("remedy-no-reason"),
        }
    }
}

/// Applies the fixes of these findings, or none of them.
pub fn fix(plan: &mut Plan, evidence: &Evidence, keys: &[WaiverKey]) -> Result<(), RemedyError> {
    let mut findings = check(plan, evidence);
    for key in keys {
        let finding = findings
            .get(key)
            .ok_or_else(|| RemedyError::Gone(key.clone()))?;
        finding
            .fix
            .as_ref()
            .ok_or_else(|| RemedyError::NoFix(key.clone()))?;
    }
    // A fix holds whole records, so a second fix to the same record waits for the next round and a fresh check.
    let mut waiting: Vec<&WaiverKey> = keys.iter().collect();
    loop {
        let mut touched = BTreeSet::new();
        waiting.retain(|key| {
            let Some(Finding { repaired, .. }) = findings.get(key) else {
                return false;
            };
            let must_wait = repaired
                .iter()
                .any(|record| touched.contains(&record.key()));
            if !must_wait {
                touched.extend(repaired.iter().map(Record::key));
                repaired.iter().for_each(|record| plan.put(record.clone()));
            }
            must_wait
        });
        if waiting.is_empty() {
            return Ok(());
        }
        findings = check(plan, evidence);
    }
}

/// Waives these findings, or none of them.
pub fn waive(
    plan: &mut Plan,
    evidence: &Evidence,
    keys: &[WaiverKey],
    reason: &Note,
    by: &Note,
    on: Day,
) -> Result<(), RemedyError> {
    let findings = check(plan, evidence);
    for key in keys {
        if !findings
            .get(key)
            .ok_or_else(|| RemedyError::Gone(key.clone()))?
            .waivable
        {
            return Err(RemedyError::Unwaivable(key.clone()));
        }
    }
    if reason.trim().is_empty() {
        return Err(RemedyError::NoReason);
    }
    for WaiverKey {
        rule,
        subject,
        detail,
    } in keys.iter().cloned()
    {
        plan.put(Waiver {
            rule,
            subject: *subject,
            detail,
            reason: reason.clone(),
            by: by.clone(),
            on,
        });
    }
    Ok(())
}
