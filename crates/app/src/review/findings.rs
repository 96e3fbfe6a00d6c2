//! Lists findings, fixes them and waives them.

use alarmwart_core::plan::{Keyed, Plan, RecordKey, WaiverKey};
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::rules::{Finding, LapsedWaiver, ProvenSirens, RemedyError, Severity};
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Name, Note};
use alarmwart_core::{rules, text};
use serde::Serialize;
use ts_rs::TS;

use crate::planning::lists::Filter;
use crate::{Error, ErrorKind, OpenDistrict, Result, clock, settings};

/// A stretch of the findings that match a filter, and the totals of the district.
#[derive(Debug, Serialize, TS)]
pub struct FindingsPage {
    pub errors: usize,
    pub warnings: usize,
    pub waived: usize,
    pub matching: usize,
    pub findings: Vec<Finding>,
    /// How many waivers have lapsed, and the first of them, whatever the filter.
    pub lapsed: usize,
    pub lapsed_waivers: Vec<LapsedWaiver>,
}

/// Open findings, or the waived ones.
pub fn list(
    district: &OpenDistrict,
    waived: bool,
    filter: &str,
    language: Language,
    limit: usize,
) -> Result<FindingsPage> {
    let checked = district.checked()?;
    let all = &checked.findings;
    let filter = Filter::new(filter);
    let matching: Vec<&Finding> = all
        .iter()
        .filter(|finding| finding.waiver.is_some() == waived)
        .filter(|finding| filter.is_empty() || filter.matches(&searchable(finding, language)))
        .collect();
    Ok(FindingsPage {
        errors: all.count(Severity::Error),
        warnings: all.count(Severity::Warning),
        waived: all
            .iter()
            .filter(|finding| finding.waiver.is_some())
            .count(),
        matching: matching.len(),
        findings: matching.into_iter().take(limit).cloned().collect(),
        lapsed: all.lapsed_waivers().len(),
        lapsed_waivers: all.lapsed_waivers().iter().take(limit).cloned().collect(),
    })
}

pub(super) fn searchable(finding: &Finding, language: Language) -> String {
    let message = finding.message.render(language);
    let title = Text::new(format!("rule-{}", finding.rule)).render(language);
    format!("{} {title} {} {message}", finding.rule, finding.subject).to_lowercase()
}

/// The open findings of a rule, about one subject or about all. That there is none is an error.
pub fn open_of_rule(
    district: &OpenDistrict,
    rule: &str,
    subject: Option<&str>,
) -> Result<Vec<WaiverKey>> {
    let keys: Vec<_> = district
        .checked()?
        .findings
        .iter()
        .filter(|finding| finding.rule == rule && finding.waiver.is_none())
        .filter(|finding| subject.is_none_or(|subject| subject == finding.subject.to_string()))
        .filter_map(Finding::key)
        .collect();
    if keys.is_empty() {
        return Err(Error::bad_input(text!("console-no-finding", rule)));
    }
    Ok(keys)
}

/// The errors that stand in the way of programming a siren.
pub fn blocking(district: &OpenDistrict, siren: &Name) -> Result<Vec<Finding>> {
    let checked = district.checked()?;
    Ok(checked
        .findings
        .blocking(&checked.plan, &RecordKey::Siren(siren.clone()))
        .into_iter()
        .cloned()
        .collect())
}

/// Applies the findings' fixes as one undoable change.
pub fn fix(district: &OpenDistrict, keys: &[WaiverKey]) -> Result<()> {
    remedy(
        district,
        &text!("change-fixed", count = keys.len()),
        |plan, evidence| rules::fix(plan, evidence, keys),
    )
}

/// Returns the sirens that are ready now, and would not be after [`fix`]: their controllers hold
/// the plan as it was before.
pub fn no_longer_ready(district: &OpenDistrict, keys: &[WaiverKey]) -> Result<Vec<Name>> {
    let checked = district.checked()?;
    let mut fixed = checked.plan.clone();
    rules::fix(&mut fixed, &checked.proven, keys)
        .map_err(|error| Error::new(ErrorKind::Refused, &error))?;
    let mut sirens = Vec::new();
    for (id, after) in checked.readiness_with(fixed) {
        let before = checked.readiness(&id).map(|before| before.state);
        if before == Some(ReadinessState::Ready) && after.state != ReadinessState::Ready {
            sirens.push(id);
        }
    }
    Ok(sirens)
}

/// Accepts findings for a reason, in the user's name.
pub fn waive(district: &OpenDistrict, keys: &[WaiverKey], reason: &Note) -> Result<()> {
    let by = settings::user_name().parse()?;
    remedy(
        district,
        &text!("change-waived", count = keys.len()),
        |plan, evidence| rules::waive(plan, evidence, keys, reason, &by, clock::today()),
    )
}

/// Deletes the waivers that cover nothing any more, and returns how many.
pub fn remove_lapsed(district: &OpenDistrict) -> Result<usize> {
    let checked = district.checked()?;
    let lapsed = checked.findings.lapsed_waivers();
    let label = text!("change-lapsed-removed", count = lapsed.len());
    let removed = district.change(&label, |plan| {
        for LapsedWaiver { waiver, .. } in lapsed {
            // Another program may have waived the finding anew in the meantime.
            if plan.waivers.get(&waiver.key()) == Some(waiver) {
                plan.waivers.remove(&waiver.key());
            }
        }
        Ok(())
    })?;
    Ok(removed.len())
}

fn remedy(
    district: &OpenDistrict,
    label: &Text,
    apply: impl FnOnce(&mut Plan, &ProvenSirens) -> Result<(), RemedyError>,
) -> Result<()> {
    let evidence = district.checked()?.proven.clone();
    district
        .change(label, |plan| {
            apply(plan, &evidence).map_err(|error| Error::new(ErrorKind::Refused, &error))
        })
        .map(drop)
}
