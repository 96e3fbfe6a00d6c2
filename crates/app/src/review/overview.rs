//! How ready a district is.

use std::path::PathBuf;

use alarmwart_core::commissioning::{self, AddressSpace, Assurance, Progress, Tally};
use alarmwart_core::plan::{Boundary, RecordKey, RecordKind, Siren, SirenStatus};
use alarmwart_core::rules::{Finding, Severity};
use alarmwart_core::types::Name;
use alarmwart_store::Access;
use serde::Serialize;
use ts_rs::TS;

use super::next_steps::{NextStep, next_steps};
use crate::operation::faults;
use crate::pagers::work_list;
use crate::settings::{RecentFile, Settings};
use crate::{Checked, Error, OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
pub struct Overview {
    #[serde(flatten)]
    pub progress: Progress,
    pub errors: usize,
    pub warnings: usize,
    pub pagers: usize,
    pub pagers_awaiting: usize,
    pub open_faults: usize,
    /// The first kind of record that a siren needs and the district has none of.
    pub missing: Option<RecordKind>,
    /// The sirens that are not out of service.
    pub expected: usize,
    /// Of those, how many are known to sound today.
    pub sounding: usize,
    pub next: Vec<NextStep>,
}

pub fn overview(district: &OpenDistrict) -> Result<Overview> {
    let checked = district.checked()?;
    let needed = [
        RecordKind::Group,
        RecordKind::Sender,
        RecordKind::Whitelist,
        RecordKind::Area,
        RecordKind::ParameterSet,
        RecordKind::Siren,
    ];
    let progress = progress_of(&checked);
    let pagers_awaiting = work_list::count(district)?;
    let sirens = checked.plan.sirens.iter();
    let expected: Vec<&Siren> = sirens
        .filter(|siren| siren.status != SirenStatus::OutOfService)
        .collect();
    Ok(Overview {
        next: next_steps(&progress, &checked.findings, pagers_awaiting),
        progress,
        expected: expected.len(),
        sounding: expected
            .iter()
            .filter(|siren| would_sound(&checked, siren))
            .count(),
        errors: checked.findings.count(Severity::Error),
        warnings: checked.findings.count(Severity::Warning),
        pagers: checked.plan.pagers.len(),
        pagers_awaiting,
        open_faults: faults::open_faults(district)?.len(),
        missing: needed
            .into_iter()
            .find(|&kind| checked.plan.sirens.is_empty() && checked.plan.count(kind) == 0),
    })
}

/// Its controller is proven to hold the plan, the plan has no error that bears on it, and its radio
/// is not known to lack a group. A waiver does not make a siren sound, so waived errors count too.
fn would_sound(checked: &Checked, siren: &Siren) -> bool {
    if !checked.proven.confirmed.contains(&siren.id) {
        return false;
    }
    let key = RecordKey::Siren(siren.id.clone());
    let findings = checked.findings.affecting(&checked.plan, &key);
    !findings.into_iter().any(Finding::endangers_alarms)
}

pub fn progress(district: &OpenDistrict) -> Result<Progress> {
    let checked = district.checked()?;
    Ok(progress_of(&checked))
}

fn progress_of(checked: &Checked) -> Progress {
    commissioning::progress(&checked.plan, &checked.findings, |siren| {
        Assurance::from(&checked.proofs[&siren.id])
    })
}

/// The ids of an area's sirens.
pub fn sirens_in_area(district: &OpenDistrict, area: &Name) -> Result<Vec<Name>> {
    let plan = district.plan()?;
    let members = plan
        .sirens
        .iter()
        .filter(|siren| siren.areas.contains(area));
    Ok(members.map(|siren| siren.id.clone()).collect())
}

pub fn boundaries(district: &OpenDistrict) -> Result<Vec<Boundary>> {
    Ok(district.plan()?.boundaries.iter().cloned().collect())
}

pub fn address_spaces(district: &OpenDistrict) -> Result<Vec<AddressSpace>> {
    let plan = district.plan()?;
    Ok(plan
        .groups
        .iter()
        .map(|group| commissioning::address_space(&plan, group))
        .collect())
}

/// A district that the user has opened before.
#[derive(Debug, Serialize, TS)]
pub struct DistrictSummary {
    pub path: PathBuf,
    pub name: Name,
    pub total: Option<Tally>,
    /// Why there is no total.
    pub error: Option<Error>,
}

/// Reads each recent district without changing it.
pub fn summaries() -> Vec<DistrictSummary> {
    Settings::load().recent.into_iter().map(summarise).collect()
}

fn summarise(RecentFile { path, name }: RecentFile) -> DistrictSummary {
    let total = OpenDistrict::open(&path, Access::ReadOnly)
        .and_then(|district| Ok(progress(&district)?.total));
    DistrictSummary {
        path,
        name,
        error: total.as_ref().err().cloned(),
        total: total.ok(),
    }
}
