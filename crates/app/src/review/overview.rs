//! How ready a district is.

use std::path::PathBuf;

use alarmwart_core::commissioning::{AddressSpace, Progress, Tally};
use alarmwart_core::plan::{Boundary, RecordKind};
use alarmwart_core::rules::Severity;
use alarmwart_core::types::Name;
use alarmwart_store::Access;
use serde::Serialize;
use ts_rs::TS;

use crate::pagers::work_list;
use crate::settings::{RecentFile, Settings};
use crate::{Error, OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
pub struct Overview {
    #[serde(flatten)]
    pub progress: Progress,
    pub errors: usize,
    pub warnings: usize,
    pub pagers: usize,
    pub pagers_awaiting: usize,
    /// The first kind of record that a siren needs and the district has none of.
    pub missing: Option<RecordKind>,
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
    Ok(Overview {
        progress: progress(district)?,
        errors: checked.findings.count(Severity::Error),
        warnings: checked.findings.count(Severity::Warning),
        pagers: checked.plan.pagers.len(),
        pagers_awaiting: work_list::count(district)?,
        missing: needed
            .into_iter()
            .find(|&kind| checked.plan.sirens.is_empty() && checked.plan.count(kind) == 0),
    })
}

pub fn progress(district: &OpenDistrict) -> Result<Progress> {
    let checked = district.checked()?;
    Ok(checked.plan.progress(&checked.findings, |siren| {
        checked.proofs.gist(siren).assurance
    }))
}

pub fn boundaries(district: &OpenDistrict) -> Result<Vec<Boundary>> {
    Ok(district.plan()?.boundaries.iter().cloned().collect())
}

pub fn address_spaces(district: &OpenDistrict) -> Result<Vec<AddressSpace>> {
    let plan = district.plan()?;
    Ok(plan
        .groups
        .iter()
        .map(|group| plan.address_space(group))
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
    let summarise = |RecentFile { path, name }| {
        let total = OpenDistrict::open(&path, Access::ReadOnly)
            .and_then(|district| Ok(progress(&district)?.total));
        DistrictSummary {
            path,
            name,
            error: total.as_ref().err().cloned(),
            total: total.ok(),
        }
    };
    Settings::load().recent.into_iter().map(summarise).collect()
}
