//! Lists which sirens are ready, and what speaks against the others.

use alarmwart_core::plan::Siren;
use alarmwart_core::readiness::{Readiness, ReadinessState};
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Name, Note};
use serde::Serialize;
use ts_rs::TS;

use crate::district::Repairs;
use crate::planning::records;
use crate::{Checked, OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
pub struct SirenReadiness {
    pub id: Name,
    pub name: Option<Note>,
    pub municipality: Option<Note>,
    #[serde(flatten)]
    pub readiness: Readiness,
    /// How many more people it would reach if it were ready, where that is known.
    pub would_reach: Option<u64>,
}

/// Some sirens with their readiness, and how many have each state.
#[derive(Debug, Serialize)]
pub struct ReadinessList {
    /// The faulty ones first, then the unknown ones.
    pub sirens: Vec<SirenReadiness>,
    /// Those that are not counted apart: the sum of the next three.
    pub expected: usize,
    pub ready: usize,
    pub faulty: usize,
    pub unknown: usize,
    /// Those figures in words.
    pub summary: Text,
}

pub fn of_siren(district: &OpenDistrict, id: &Name) -> Result<Readiness> {
    let checked = district.checked()?;
    records::siren(&checked.plan, id)?;
    Ok(checked.all_readiness()[id].clone())
}

/// Lists one siren, or else all.
pub fn list(district: &OpenDistrict, siren: Option<&Name>) -> Result<ReadinessList> {
    let checked = district.checked()?;
    let list = match siren {
        Some(id) => ReadinessList::of(&checked, [records::siren(&checked.plan, id)?]),
        None => ReadinessList::of(&checked, checked.plan.sirens.iter()),
    };
    Ok(list.with_gains(&Repairs::of(&checked, district.population()?.as_ref())))
}

impl ReadinessList {
    pub(super) fn with_gains(mut self, repairs: &Repairs<'_>) -> Self {
        for siren in &mut self.sirens {
            siren.would_reach = repairs.would_reach([&siren.id]);
        }
        self
    }

    pub(super) fn of<'a>(checked: &Checked, listed: impl IntoIterator<Item = &'a Siren>) -> Self {
        let mut sirens = Vec::new();
        for siren in listed {
            sirens.push(SirenReadiness {
                id: siren.id.clone(),
                name: siren.name.clone(),
                municipality: checked.plan.municipality_of(siren),
                readiness: checked.all_readiness()[&siren.id].clone(),
                would_reach: None,
            });
        }
        sirens.sort_by_cached_key(|siren| {
            let state = siren.readiness.state;
            (!state.needs_work(), state, natural(&siren.id))
        });
        let ready = count(&sirens, ReadinessState::Ready);
        let faulty = count(&sirens, ReadinessState::Faulty);
        let unknown = count(&sirens, ReadinessState::Unknown);
        let expected = ready + faulty + unknown;
        let headline = text!("review-sounding", count = ready, sirens = expected);
        Self {
            sirens,
            expected,
            ready,
            faulty,
            unknown,
            summary: text!("readiness-figures", headline, faulty, unknown),
        }
    }
}

fn count(sirens: &[SirenReadiness], state: ReadinessState) -> usize {
    let states = sirens.iter().map(|siren| siren.readiness.state);
    states.filter(|&found| found == state).count()
}
