//! How ready a district is.

use std::path::PathBuf;

use alarmwart_core::commissioning::{self, AddressSpace, Assurance, Conversion, Progress, Tally};
use alarmwart_core::plan::{Boundary, RecordKind};
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::rules::Severity;
use alarmwart_core::types::Name;
use alarmwart_store::Access;
use serde::Serialize;
use ts_rs::TS;

use super::next_steps::{NextStep, next_steps};
use super::readiness::{ReadinessList, SirenReadiness};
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
    /// The sirens that are neither out of service nor analogue.
    pub expected: usize,
    /// Of those, how many are ready.
    pub sounding: usize,
    pub faulty: Vec<SirenReadiness>,
    pub next: Vec<NextStep>,
    pub conversion: Conversion,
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
    let total = &progress.total;
    let sounding = total.with_readiness(ReadinessState::Ready);
    let expected = sounding
        + total.with_readiness(ReadinessState::Faulty)
        + total.with_readiness(ReadinessState::Unknown);
    let sirens = checked.plan.sirens.iter();
    let faulty =
        sirens.filter(|siren| checked.all_readiness()[&siren.id].state == ReadinessState::Faulty);
    Ok(Overview {
        next: next_steps(&progress, &checked, pagers_awaiting),
        progress,
        conversion: commissioning::conversion(&checked.plan),
        expected,
        sounding,
        faulty: ReadinessList::of(&checked, faulty).sirens,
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

pub fn progress(district: &OpenDistrict) -> Result<Progress> {
    let checked = district.checked()?;
    Ok(progress_of(&checked))
}

fn progress_of(checked: &Checked) -> Progress {
    commissioning::progress(&checked.plan, &checked.findings, |siren| Assurance {
        readiness: checked.all_readiness()[&siren.id].state,
        ..Assurance::from(&checked.proofs[&siren.id])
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
