//! What several rules need to know about a plan, worked out once.

use std::ops::Deref;

use rustc_hash::{FxHashMap, FxHashSet};

use super::ProvenSirens;
use super::carried_loops::CarriedLoops;
use super::collector::Subject;
use crate::checklist::Checklist;
use crate::parameters::PlannedAddress;
use crate::plan::{
    Area, Loop, Pager, ParameterSet, Plan, RecordKey, Siren, SirenStatus, Whitelist,
};
use crate::scheme::Addressing;
use crate::state::Regulation;
use crate::types::{Address, Day, Gssi, Name, Programme};

/// Room for these spares most sirens' lists of addresses from growing.
const USUAL_ADDRESSES: usize = 8;

pub(super) struct Context<'a> {
    pub plan: &'a Plan,
    pub regulation: &'static Regulation,
    pub addressing: Addressing,
    pub checklist: Checklist<'a>,
    /// If the caller has said.
    pub today: Option<Day>,
    /// The engine drops findings about [drafts](is_draft).
    pub sirens: Vec<SirenFacts<'a>>,
    pub areas: Vec<AreaFacts<'a>>,
    pub carried: CarriedLoops,
    /// The area that each address belongs to; the first, if several claim it.
    pub area_at: FxHashMap<Address, &'a Area>,
    /// Every address that some siren holds, even a draft.
    pub siren_addresses: FxHashSet<Address>,
    /// The groups on which sirens other than drafts hold addresses.
    pub siren_groups: FxHashSet<Gssi>,
    sirens_by_set: Index<'a>,
    sirens_by_whitelist: Index<'a>,
    pagers_by_whitelist: FxHashMap<&'a Name, Vec<&'a Pager>>,
}

/// Positions in `sirens`, by the name of a record that those sirens use.
type Index<'a> = FxHashMap<&'a Name, Vec<usize>>;

/// A siren with what follows from the plan for it.
pub(super) struct SirenFacts<'a> {
    pub siren: &'a Siren,
    pub set: Option<&'a ParameterSet>,
    pub addresses: Vec<PlannedAddress<'a>>,
    /// Marked as a MoWaS siren, or made one by the state's rules.
    pub is_mowas: bool,
}

/// An area with what follows from the plan for it.
pub(super) struct AreaFacts<'a> {
    pub area: &'a Area,
    pub addresses: Vec<PlannedAddress<'a>>,
    /// Positions in the context's `sirens`.
    members: Vec<usize>,
}

/// A siren whose TETRA side is not settled: it is still analogue, or only planned and without a
/// parameter set. It is too early for most findings about it, and its mistakes block no other device.
pub(super) fn is_draft(siren: &Siren) -> bool {
    siren.is_analogue() || (siren.status == SirenStatus::Planned && siren.parameter_set.is_none())
}

impl<'a> Context<'a> {
    pub fn new(plan: &'a Plan, proven: &'a ProvenSirens, today: Option<Day>) -> Self {
        let mut context = Self {
            plan,
            regulation: plan.regulation(),
            addressing: plan.addressing(),
            checklist: Checklist::new(plan, proven),
            today,
            sirens: Vec::with_capacity(plan.sirens.len()),
            areas: Vec::with_capacity(plan.areas.len()),
            carried: CarriedLoops::of(plan),
            area_at: FxHashMap::default(),
            siren_addresses: FxHashSet::default(),
            siren_groups: FxHashSet::default(),
            sirens_by_set: Index::default(),
            sirens_by_whitelist: Index::default(),
            pagers_by_whitelist: FxHashMap::default(),
        };
        let mut area_positions = FxHashMap::default();
        for area in plan.areas.iter() {
            area_positions.insert(&area.name, context.areas.len());
            context.add_area(area);
        }
        let fire_tests = plan.fire_tests();
        for siren in plan.sirens.iter() {
            context.add_siren(siren, &area_positions, &fire_tests);
        }
        for pager in plan.pagers.iter() {
            if let Some(whitelist) = &pager.whitelist {
                let by_whitelist = context.pagers_by_whitelist.entry(whitelist);
                by_whitelist.or_default().push(pager);
            }
        }
        context
    }

    fn add_area(&mut self, area: &'a Area) {
        let addresses: Vec<_> = self.plan.area_addresses(area).collect();
        for planned in &addresses {
            self.area_at.entry(planned.address).or_insert(area);
        }
        self.areas.push(AreaFacts {
            area,
            addresses,
            members: Vec::new(),
        });
    }

    /// `area_positions` has the place of each area in `areas`.
    fn add_siren(
        &mut self,
        siren: &'a Siren,
        area_positions: &FxHashMap<&Name, usize>,
        fire_tests: &[Address],
    ) {
        let position = self.sirens.len();
        let mut addresses = Vec::with_capacity(USUAL_ADDRESSES);
        for &area in siren
            .areas
            .iter()
            .filter_map(|name| area_positions.get(name))
        {
            self.areas[area].members.push(position);
            addresses.extend_from_slice(&self.areas[area].addresses);
        }
        siren.complete_addresses(&mut addresses, fire_tests);
        let facts = SirenFacts::new(self.plan, siren, addresses);
        for planned in &facts.addresses {
            self.siren_addresses.insert(planned.address);
            if !is_draft(siren) {
                self.siren_groups.insert(planned.address.gssi);
            }
        }
        if let Some(set) = facts.set.filter(|_| !is_draft(siren)) {
            let by_set = self.sirens_by_set.entry(&set.name);
            by_set.or_default().push(position);
            let by_whitelist = self.sirens_by_whitelist.entry(&set.whitelist);
            by_whitelist.or_default().push(position);
        }
        self.sirens.push(facts);
    }

    pub fn sirens_with_set(&self, set: &ParameterSet) -> impl Iterator<Item = &SirenFacts<'a>> {
        self.sirens_at(self.sirens_by_set.get(&set.name))
    }

    pub fn sirens_with_whitelist(
        &self,
        whitelist: &Whitelist,
    ) -> impl Iterator<Item = &SirenFacts<'a>> {
        self.sirens_at(self.sirens_by_whitelist.get(&whitelist.name))
    }

    pub fn pagers_with_whitelist(&self, whitelist: &Whitelist) -> &[&'a Pager] {
        self.pagers_by_whitelist
            .get(&whitelist.name)
            .map_or(&[], Vec::as_slice)
    }

    pub fn sirens_in(&self, area: &AreaFacts) -> impl Iterator<Item = &SirenFacts<'a>> {
        area.members.iter().map(|&position| &self.sirens[position])
    }

    pub fn statewide_loops(&self) -> impl Iterator<Item = &'a Loop> {
        let plan = self.plan;
        plan.loops
            .iter()
            .filter(|known| plan.is_statewide(known.gssi))
    }

    fn sirens_at<'s>(
        &'s self,
        positions: Option<&'s Vec<usize>>,
    ) -> impl Iterator<Item = &'s SirenFacts<'a>> + use<'s, 'a> {
        positions
            .into_iter()
            .flatten()
            .filter_map(|&position| self.sirens.get(position))
    }
}

impl<'a> SirenFacts<'a> {
    fn new(plan: &'a Plan, siren: &'a Siren, addresses: Vec<PlannedAddress<'a>>) -> Self {
        Self {
            siren,
            set: plan.parameter_set_of(siren),
            is_mowas: siren.mowas || plan.implies_mowas(&addresses),
            addresses,
        }
    }

    /// Whether the district counts on it to sound.
    pub fn is_expected(&self) -> bool {
        self.status != SirenStatus::OutOfService && !is_draft(self)
    }

    pub fn plays(&self, programme: Programme) -> bool {
        self.addresses
            .iter()
            .any(|held| held.programme == programme)
    }

    /// Whether it is there for the public, and not only for the fire brigade.
    pub fn warns(&self) -> bool {
        self.is_mowas || self.plays(Programme::Warning) || self.plays(Programme::AllClear)
    }

    pub fn holds(&self, address: Address) -> bool {
        self.addresses.iter().any(|held| held.address == address)
    }

    /// The siren as it would be in this area too.
    pub fn joining(&self, area: &Area) -> Siren {
        let mut siren = self.siren.clone();
        if !siren.areas.contains(&area.name) {
            siren.areas.push(area.name.clone());
        }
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
