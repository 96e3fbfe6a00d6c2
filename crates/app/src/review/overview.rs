//! How ready a district is.

use std::cmp::Reverse;
use std::path::PathBuf;

use alarmwart_core::commissioning::{self, AddressSpace, Assurance, Conversion, Progress, Tally};
use alarmwart_core::coverage::Coverage;
use alarmwart_core::plan::{Boundary, RecordKind};
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::rules::Severity;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_store::Access;
use serde::Serialize;
use ts_rs::TS;

use super::coverage;
use super::next_steps::{NextStep, next_steps};
use super::readiness::{ReadinessList, SirenReadiness};
use crate::district::Repairs;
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
    /// Absent if no population was imported.
    pub people: Option<PeopleReached>,
}

/// How many people the ready sirens reach.
#[derive(Debug, Serialize, TS)]
pub struct PeopleReached {
    pub population: u64,
    pub reached: u64,
    pub percent: u64,
    /// What makes the figure incomplete, the method's limits, and the source.
    pub notes: Vec<Text>,
}

impl PeopleReached {
    fn of(today: &Coverage, credit: Text) -> Option<Self> {
        let mut notes = coverage::notes(today, true);
        notes.extend([coverage::limits(today), credit]);
        Some(Self {
            population: today.people.population,
            reached: today.people.reached,
            percent: today.people.percent()?,
            notes,
        })
    }
}

impl Overview {
    /// Puts first the tasks and the faulty sirens that would add the most people reached. The rest
    /// keep their order of urgency.
    #[must_use]
    pub fn ordered_by_reach(mut self) -> Self {
        self.next
            .sort_by_key(|step| Reverse(step.would_reach.unwrap_or(0)));
        self.faulty.sort_by_key(|siren| Reverse(siren.would_reach));
        self
    }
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
    let population = district.population()?;
    let repairs = Repairs::of(&checked, population.as_ref());
    let today = repairs.today().zip(population);
    Ok(Overview {
        people: today.and_then(|(today, population)| PeopleReached::of(today, population.credit)),
        next: next_steps(&progress, &checked, pagers_awaiting, &repairs),
        progress,
        conversion: commissioning::conversion(&checked.plan),
        expected,
        sounding,
        faulty: ReadinessList::of(&checked, faulty)
            .with_gains(&repairs)
            .sirens,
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
        ..Assurance::from(checked.proof(siren))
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
