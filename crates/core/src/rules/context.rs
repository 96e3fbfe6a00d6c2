//! What several rules need to know about a plan, worked out once.

use std::ops::Deref;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Evidence;
use super::collector::Subject;
use super::pager_index::{PagerIndex, Setup};
use crate::commissioning::Checklist;
use crate::parameters::PlannedAddress;
use crate::plan::{Area, GroupUse, ParameterSet, Plan, RecordKey, Siren, SirenStatus, Whitelist};
use crate::scheme::State;
use crate::types::{Address, Gssi, Name, Programme};

pub(super) struct Context<'a> {
    pub plan: &'a Plan,
    pub checklist: Checklist<'a>,
    pub state: State,
    /// All of them. The engine drops findings about [drafts](is_draft).
    pub sirens: Vec<SirenFacts<'a>>,
    pub pagers: &'a PagerIndex,
    /// The area that each address belongs to; the first, if several claim it.
    pub area_at: FxHashMap<Address, &'a Area>,
    /// Every address that some siren holds.
    pub siren_addresses: FxHashSet<Address>,
    sirens_by_set: Index<'a>,
    sirens_by_whitelist: Index<'a>,
    sirens_by_area: Index<'a>,
}

/// Positions in `sirens`.
type Index<'a> = FxHashMap<&'a Name, Vec<usize>>;

/// A siren with what follows from the plan for it.
pub(super) struct SirenFacts<'a> {
    pub siren: &'a Siren,
    pub set: Option<&'a ParameterSet>,
    pub addresses: Vec<PlannedAddress<'a>>,
    /// Marked as a MoWaS siren, or made one by the state's rules.
    pub is_mowas: bool,
}

/// Only planned, and without a parameter set: too early for any finding but `siren-incomplete`.
pub(super) fn is_draft(siren: &Siren) -> bool {
    siren.status == SirenStatus::Planned && siren.parameter_set.is_none()
}

impl<'a> Context<'a> {
    pub fn new(plan: &'a Plan, evidence: &'a Evidence, pagers: &'a PagerIndex) -> Self {
        let sirens: Vec<&Siren> = plan.sirens.iter().collect();
        let sirens: Vec<_> = sirens
            .into_par_iter()
            .map(|siren| SirenFacts::new(plan, siren))
            .collect();
        let numbered = || sirens.iter().enumerate();
        let sets = || numbered().filter_map(|(position, facts)| Some((facts.set?, position)));
        let areas = numbered().flat_map(|(position, facts)| {
            facts.siren.areas.iter().map(move |area| (area, position))
        });
        let claims = |area| {
            plan.area_addresses(area)
                .map(move |planned| (planned.address, area))
        };
        Self {
            plan,
            pagers,
            checklist: Checklist::new(plan, evidence),
            state: plan.state(),
            area_at: plan.areas.iter().rev().flat_map(claims).collect(),
            siren_addresses: sirens
                .iter()
                .flat_map(|facts| &facts.addresses)
                .map(|held| held.address)
                .collect(),
            sirens_by_set: index(sets().map(|(set, position)| (&set.name, position))),
            sirens_by_whitelist: index(sets().map(|(set, position)| (&set.whitelist, position))),
            sirens_by_area: index(areas),
            sirens,
        }
    }

    pub fn sirens_with_set(
        &self,
        set: &ParameterSet,
    ) -> impl Iterator<Item = &SirenFacts<'a>> + Clone {
        self.sirens_at(self.sirens_by_set.get(&set.name))
    }

    pub fn sirens_with_whitelist(
        &self,
        whitelist: &Whitelist,
    ) -> impl Iterator<Item = &SirenFacts<'a>> + Clone {
        self.sirens_at(self.sirens_by_whitelist.get(&whitelist.name))
    }

    pub fn sirens_in(&self, area: &Area) -> impl Iterator<Item = &SirenFacts<'a>> + Clone {
        self.sirens_at(self.sirens_by_area.get(&area.name))
    }

    pub fn is_statewide(&self, gssi: Gssi) -> bool {
        self.plan
            .groups
            .get(&gssi)
            .is_some_and(|group| group.usage == GroupUse::Statewide)
    }

    /// The loops that pagers with such a setup hold.
    pub fn loops_carried(&self, is_such: impl Fn(&Setup) -> bool) -> FxHashSet<Address> {
        let such = self.pagers.setups().filter(|setup| is_such(setup));
        let names: FxHashSet<&Name> = such.flat_map(|setup| &setup.profiles).collect();
        let carried = self
            .plan
            .profiles
            .iter()
            .filter(|profile| names.contains(&profile.name));
        carried
            .flat_map(|profile| &profile.loops)
            .copied()
            .collect()
    }

    fn sirens_at<'s>(
        &'s self,
        positions: Option<&'s Vec<usize>>,
    ) -> impl Iterator<Item = &'s SirenFacts<'a>> + Clone + use<'s, 'a> {
        positions
            .into_iter()
            .flatten()
            .filter_map(|&position| self.sirens.get(position))
    }
}

fn index<'a>(pairs: impl Iterator<Item = (&'a Name, usize)>) -> Index<'a> {
    let mut index = Index::default();
    pairs.for_each(|(name, value)| index.entry(name).or_default().push(value));
    index
}

impl<'a> SirenFacts<'a> {
    fn new(plan: &'a Plan, siren: &'a Siren) -> Self {
        let (set, addresses) = (plan.parameter_set_of(siren), plan.planned_addresses(siren));
        Self {
            siren,
            set,
            addresses,
            is_mowas: plan.is_mowas_siren(siren),
        }
    }

    pub fn plays(&self, programme: Programme) -> bool {
        self.addresses
            .iter()
            .any(|held| held.programme == programme)
    }

    pub fn holds(&self, address: Address) -> bool {
        self.addresses.iter().any(|held| held.address == address)
    }

    /// The siren as it would be in these areas too.
    pub fn joining<'n>(&self, areas: impl IntoIterator<Item = &'n Name>) -> Siren {
        let mut siren = self.siren.clone();
        siren.areas.extend(
            areas
                .into_iter()
                .filter(|area| !self.areas.contains(area))
                .cloned(),
        );
        siren
    }
}

impl Deref for SirenFacts<'_> {
    type Target = Siren;

    fn deref(&self) -> &Siren {
        self.siren
    }
}

impl Subject for SirenFacts<'_> {
    fn record_key(&self) -> RecordKey {
        self.siren.record_key()
    }

    fn as_siren<'a>(&'a self, _: &'a Plan) -> Option<&'a Siren> {
        Some(self.siren)
    }
}
