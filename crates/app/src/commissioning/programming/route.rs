//! The route: the sirens that still need a visit.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use alarmwart_core::coded_enum;
use alarmwart_core::commissioning::Assurance;
use alarmwart_core::plan::Siren;
use alarmwart_core::proof::{ProofState, Source};
use alarmwart_core::readiness::Readiness;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Name, Note};
use serde::Serialize;
use ts_rs::TS;

use super::Method;
use crate::district::Repairs;
use crate::operation::faults::faulty_sirens;
use crate::planning::lists::{Excerpt, Filter};
use crate::{Checked, OpenDistrict, Result, clock};

coded_enum! {
    /// A coarser view of the proof: what is known of a controller, measured against today's plan.
    pub enum Holding as "holding" {
        Never = "never",
        Current = "current",
        OutOfDate = "out-of-date",
        Unknown = "unknown",
    }
}

/// A siren with its readiness, and what its controller is known to hold.
#[derive(Debug, Serialize, TS)]
pub struct SirenHolding {
    pub id: Name,
    pub name: Option<Note>,
    pub municipality: Option<Note>,
    pub readiness: Readiness,
    pub proof: ProofState,
    pub holding: Holding,
    /// Of the newest evidence, unless that is a bench test or a real alarm.
    pub method: Option<Method>,
    pub when: Option<Text>,
    pub has_open_fault: bool,
    /// How many more people it would reach if it were ready, where that is known.
    pub would_reach: Option<u64>,
}

impl SirenHolding {
    fn of(
        checked: &Checked,
        faulty: &BTreeSet<Name>,
        repairs: &Repairs<'_>,
        siren: &Siren,
    ) -> Self {
        let proof = checked.proof(siren);
        let mut evidence = checked.journal.evidence(&siren.id).iter();
        let newest = evidence.rfind(|evidence| Some(&evidence.id) == proof.newest.as_ref());
        let holding = match proof.state {
            ProofState::Proven => Holding::Current,
            _ if Assurance::from(proof).out_of_date => Holding::OutOfDate,
            _ if checked.journal.evidence(&siren.id).is_empty() => Holding::Never,
            _ => Holding::Unknown,
        };
        Self {
            id: siren.id.clone(),
            name: siren.name.clone(),
            municipality: checked.plan.municipality_of(siren),
            readiness: checked.all_readiness()[&siren.id].clone(),
            proof: proof.state,
            holding,
            method: newest.and_then(|newest| method_of(newest.source())),
            when: newest.map(|newest| clock::local(newest.at)),
            has_open_fault: faulty.contains(&siren.id),
            would_reach: repairs.would_reach([&siren.id]),
        }
    }

    fn words(&self) -> String {
        let words = [
            Some(self.id.as_str()),
            self.name.as_deref(),
            self.municipality.as_deref(),
        ];
        words.map(Option::unwrap_or_default).join(" ")
    }
}

fn method_of(source: Option<Source>) -> Option<Method> {
    match source {
        Some(Source::ReadBack) | None => Some(Method::ReadBack),
        Some(Source::Table) => Some(Method::Compared),
        Some(Source::Ticks) => Some(Method::TickedOff),
        Some(Source::BenchTest | Source::RealAlarm) => None,
    }
}

/// Every siren that is neither out of service nor analogue, by municipality.
pub fn holdings(district: &OpenDistrict) -> Result<Vec<SirenHolding>> {
    let checked = district.checked()?;
    let faulty = faulty_sirens(district)?;
    let repairs = Repairs::of(&checked, district.population()?.as_ref());
    let active = checked
        .plan
        .sirens
        .iter()
        .filter(|siren| siren.is_on_tetra());
    let mut all: Vec<_> = active
        .map(|siren| SirenHolding::of(&checked, &faulty, &repairs, siren))
        .collect();
    all.sort_by_cached_key(|siren| (siren.municipality.clone(), natural(&siren.id)));
    Ok(all)
}

/// The first `limit` of [`holdings`] that have each word of `typed`; with `only_open`, of those
/// that are not ready or have an open fault.
pub fn route(
    district: &OpenDistrict,
    typed: &str,
    only_open: bool,
    limit: usize,
) -> Result<Excerpt<SirenHolding>> {
    let filter = Filter::new(typed);
    let mut sirens = holdings(district)?;
    sirens.retain(|siren| !only_open || siren.readiness.state.needs_work() || siren.has_open_fault);
    sirens.retain(|siren| filter.matches(&siren.words()));
    Ok(Excerpt::of(sirens, 0..limit, |siren| siren))
}

/// Like [`route`], with those first whose repair would reach the most people.
pub fn route_by_reach(
    district: &OpenDistrict,
    typed: &str,
    only_open: bool,
    limit: usize,
) -> Result<Excerpt<SirenHolding>> {
    let mut sirens = route(district, typed, only_open, usize::MAX)?.items;
    sirens.sort_by_key(|siren| Reverse(siren.would_reach));
    Ok(Excerpt::of(sirens, 0..limit, |siren| siren))
}

/// None for a siren that is gone, out of service or analogue.
pub fn holding(district: &OpenDistrict, siren: &Name) -> Result<Option<SirenHolding>> {
    let checked = district.checked()?;
    let siren = checked
        .plan
        .sirens
        .get(siren)
        .filter(|siren| siren.is_on_tetra());
    let faulty = faulty_sirens(district)?;
    let repairs = Repairs::of(&checked, district.population()?.as_ref());
    Ok(siren.map(|siren| SirenHolding::of(&checked, &faulty, &repairs, siren)))
}
