//! Which sirens still need a visit.

use alarmwart_core::plan::{Siren, SirenStatus};
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Name, Note};
use serde::Serialize;
use ts_rs::TS;

use super::{Holding, Method, latest_runs};
use crate::planning::lists::{Excerpt, Filter};
use crate::{OpenDistrict, Result};

/// A siren and what its controller is known to hold.
#[derive(Debug, Serialize, TS)]
pub struct SirenHolding {
    pub id: Name,
    pub name: Option<Note>,
    pub municipality: Option<Note>,
    pub holding: Holding,
    pub method: Option<Method>,
    pub when: Option<Text>,
}

/// Every siren that is not out of service, by municipality: a route to work through.
pub fn holdings(district: &OpenDistrict) -> Result<Vec<SirenHolding>> {
    let (plan, latest) = (district.plan()?, latest_runs(district)?);
    let describe = |siren: &Siren| {
        let run = latest.get(&siren.id);
        SirenHolding {
            id: siren.id.clone(),
            name: siren.name.clone(),
            municipality: plan.municipality_of(siren),
            holding: run.map_or(Holding::Never, |run| run.fact.holding(&plan, siren)),
            method: run.map(|run| run.fact.method),
            when: run.map(|run| crate::clock::local(run.at)),
        }
    };
    let mut all: Vec<_> = plan
        .sirens
        .iter()
        .filter(|siren| siren.status != SirenStatus::OutOfService)
        .map(describe)
        .collect();
    all.sort_by_cached_key(|siren| (siren.municipality.clone(), natural(&siren.id)));
    Ok(all)
}

/// The first `limit` of [`holdings`] that have each word of `typed`; with `only_open`, of those that need a visit.
pub fn route(
    district: &OpenDistrict,
    typed: &str,
    only_open: bool,
    limit: usize,
) -> Result<Excerpt<SirenHolding>> {
    let (mut sirens, filter) = (holdings(district)?, Filter::new(typed));
    sirens.retain(
        |SirenHolding {
             id,
             name,
             municipality,
             holding,
             ..
         }| {
            let words = [Some(id.as_str()), name.as_deref(), municipality.as_deref()]
                .map(Option::unwrap_or_default);
            !(only_open && *holding == Holding::Current) && filter.matches(&words.join(" "))
        },
    );
    Ok(Excerpt::of(sirens, 0..limit, |siren| siren))
}

/// None for a siren that is gone or out of service.
pub fn holding(district: &OpenDistrict, siren: &Name) -> Result<Option<SirenHolding>> {
    Ok(holdings(district)?
        .into_iter()
        .find(|other| other.id == *siren))
}
