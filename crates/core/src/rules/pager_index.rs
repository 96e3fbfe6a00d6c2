//! What the rules ask about pagers, without going through all of them after each edit.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::plan::{Pager, PagerStatus, Plan, Profile, Table, Whitelist};
use crate::types::{Address, Issi, Name};

/// Past this many changes, indexing anew is quicker.
const MOST_PATCHED: usize = 200;

/// Thousands of pagers are alike in these respects, so a rule judges each setup once.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Setup {
    pub whitelist: Option<Name>,
    pub profiles: Vec<Name>,
    pub works_brigade: bool,
    pub status: PagerStatus,
    pub has_loss: bool,
}

impl Setup {
    fn of(plan: &Plan, pager: &Pager) -> Self {
        Self {
            whitelist: pager.whitelist.clone(),
            profiles: pager.profiles.clone(),
            works_brigade: plan.is_works_pager(pager),
            status: pager.status,
            has_loss: pager.status == PagerStatus::Lost || !pager.losses.is_empty(),
        }
    }

    pub fn uses(&self, whitelist: &Whitelist) -> bool {
        self.whitelist.as_ref() == Some(&whitelist.name)
    }
}

#[derive(Default)]
pub(super) struct PagerIndex {
    indexed: Table<Pager>,
    /// When these change, so do the setups of pagers that have not.
    works_units: Vec<Name>,
    by_setup: Groups<Setup>,
    by_issi: Holders,
    /// Those that `carried` was worked out from.
    profiles: Table<Profile>,
    pub carried: CarriedLoops,
}

/// The loops that some pager holds.
#[derive(Default)]
pub(super) struct CarriedLoops {
    pub by_works_brigades: FxHashSet<Address>,
    pub by_others: FxHashSet<Address>,
}

impl CarriedLoops {
    pub fn contains(&self, address: Address) -> bool {
        self.by_others.contains(&address) || self.by_works_brigades.contains(&address)
    }
}

impl PagerIndex {
    /// Makes it the index of the plan's pagers.
    pub fn follow(&mut self, plan: &Plan) {
        let setups_changed = self.follow_pagers(plan);
        if setups_changed || self.profiles != plan.profiles {
            self.profiles = plan.profiles.clone();
            self.carried = CarriedLoops {
                by_works_brigades: self.loops_carried(|setup| setup.works_brigade),
                by_others: self.loops_carried(|setup| !setup.works_brigade),
            };
        }
    }

    /// Says whether a setup may have come or gone.
    fn follow_pagers(&mut self, plan: &Plan) -> bool {
        let pagers = &plan.pagers;
        let earlier = std::mem::replace(&mut self.indexed, pagers.clone());
        let earlier_units = std::mem::replace(&mut self.works_units, works_units(plan));
        let changes: Vec<_> = earlier.differences(pagers).take(MOST_PATCHED + 1).collect();
        if changes.len() > MOST_PATCHED || earlier_units != self.works_units {
            (self.by_setup, self.by_issi) = rayon::join(
                || Groups::of(pagers, |pager| Setup::of(plan, pager)),
                || Holders::of(pagers),
            );
            return true;
        }
        let mut touched = Vec::new();
        for pager in changes
            .iter()
            .flat_map(|&(before, after)| before.into_iter().chain(after))
        {
            let setup = Setup::of(plan, pager);
            touched.push((self.by_setup.0.contains_key(&setup), setup));
        }
        for (before, after) in changes {
            if let Some(pager) = before {
                self.remove(plan, pager);
            }
            if let Some(pager) = after {
                self.insert(plan, pager);
            }
        }
        touched
            .iter()
            .any(|(was_there, setup)| *was_there != self.by_setup.0.contains_key(setup))
    }

    fn loops_carried(&self, is_such: impl Fn(&Setup) -> bool) -> FxHashSet<Address> {
        let such = self.setups().filter(|setup| is_such(setup));
        let names: FxHashSet<&Name> = such.flat_map(|setup| &setup.profiles).collect();
        self.profiles
            .iter()
            .filter(|profile| names.contains(&profile.name))
            .flat_map(|profile| &profile.loops)
            .copied()
            .collect()
    }

    fn remove(&mut self, plan: &Plan, pager: &Pager) {
        self.by_setup.remove(&Setup::of(plan, pager), pager);
        self.by_issi.remove(pager);
    }

    fn insert(&mut self, plan: &Plan, pager: &Arc<Pager>) {
        self.by_setup.insert(Setup::of(plan, pager), pager);
        self.by_issi.insert(pager);
    }

    /// In no order.
    pub fn setups(&self) -> impl Iterator<Item = &Setup> {
        self.by_setup.0.keys()
    }

    /// The pagers with such a setup, by id.
    pub fn with_setup(&self, is_such: impl Fn(&Setup) -> bool) -> Vec<&Pager> {
        by_id(
            self.by_setup
                .0
                .iter()
                .filter(|(setup, _)| is_such(setup))
                .flat_map(|(_, pagers)| pagers),
        )
    }

    /// The pagers that share their ISSI with another pager, or have one of the `taken`, by id.
    pub fn with_shared_issi(&self, taken: impl Iterator<Item = Issi>) -> Vec<&Pager> {
        let Holders { first, further } = &self.by_issi;
        let issis = taken.chain(further.0.keys().copied());
        let firsts = issis.filter_map(|issi| first.get(&issi));
        let mut pagers = by_id(firsts.chain(further.0.values().flatten()));
        pagers.dedup_by_key(|pager| &pager.id);
        pagers
    }
}

fn works_units(plan: &Plan) -> Vec<Name> {
    let works = plan.units.iter().filter(|unit| unit.works_brigade);
    works.map(|unit| unit.name.clone()).collect()
}

fn by_id<'a>(pagers: impl Iterator<Item = &'a Arc<Pager>>) -> Vec<&'a Pager> {
    let mut pagers: Vec<&Pager> = pagers.map(Arc::as_ref).collect();
    pagers.sort_by_key(|pager| &pager.id);
    pagers
}

/// The pagers with each ISSI. Nearly every ISSI has only one.
#[derive(Default)]
struct Holders {
    first: FxHashMap<Issi, Arc<Pager>>,
    further: Groups<Issi>,
}

impl Holders {
    fn of(pagers: &Table<Pager>) -> Self {
        let mut holders = Self::default();
        holders.first.reserve(pagers.len());
        for pager in pagers.iter_shared() {
            holders.insert(pager);
        }
        holders
    }

    fn insert(&mut self, pager: &Arc<Pager>) {
        if let Some(issi) = pager.issi
            && let Some(displaced) = self.first.insert(issi, Arc::clone(pager))
        {
            self.further.insert(issi, &displaced);
        }
    }

    fn remove(&mut self, pager: &Pager) {
        let Some(issi) = pager.issi else { return };
        let mut holders = self.further.0.remove(&issi).unwrap_or_default();
        holders.extend(self.first.remove(&issi));
        for holder in holders.iter().filter(|holder| holder.id != pager.id) {
            self.insert(holder);
        }
    }
}

/// Pagers that share a key. No group is empty.
struct Groups<K>(FxHashMap<K, Vec<Arc<Pager>>>);

impl<K: Eq + Hash> Groups<K> {
    fn of(pagers: &Table<Pager>, key_of: impl Fn(&Pager) -> K) -> Self {
        let mut groups = Self::default();
        for pager in pagers.iter_shared() {
            groups.insert(key_of(pager), pager);
        }
        groups
    }

    fn insert(&mut self, key: K, pager: &Arc<Pager>) {
        self.0.entry(key).or_default().push(Arc::clone(pager));
    }

    fn remove(&mut self, key: &K, pager: &Pager) {
        let Some(group) = self.0.get_mut(key) else {
            return;
        };
        group.retain(|member| member.id != pager.id);
        if group.is_empty() {
            self.0.remove(key);
        }
    }
}

impl<K> Default for Groups<K> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}
