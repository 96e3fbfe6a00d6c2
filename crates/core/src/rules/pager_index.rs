//! What the rules ask about pagers, without going through all of them after each edit.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::plan::{Pager, PagerStatus, Table};
use crate::types::{Issi, Name};

/// Past this many changes, indexing anew is quicker.
const MOST_PATCHED: usize = 200;

/// Thousands of pagers are alike in these respects, so a rule judges each setup once.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Setup {
    pub whitelist: Option<Name>,
    pub profiles: Vec<Name>,
    pub works_brigade: bool,
    pub has_loss: bool,
}

impl Setup {
    fn of(pager: &Pager) -> Self {
        Self {
            whitelist: pager.whitelist.clone(),
            profiles: pager.profiles.clone(),
            works_brigade: pager.works_brigade,
            has_loss: pager.status == PagerStatus::Lost || !pager.losses.is_empty(),
        }
    }
}

#[derive(Default)]
pub(super) struct PagerIndex {
    indexed: Table<Pager>,
    by_setup: Groups<Setup>,
    by_issi: Groups<Issi>,
}

impl PagerIndex {
    /// Makes it the index of `pagers`.
    pub fn follow(&mut self, pagers: &Table<Pager>) {
        let earlier = std::mem::replace(&mut self.indexed, pagers.clone());
        let changes: Vec<_> = earlier.differences(pagers).take(MOST_PATCHED + 1).collect();
        if changes.len() > MOST_PATCHED {
            let all = || pagers.iter_shared();
            (self.by_setup, self.by_issi) = rayon::join(
                || Groups::of(all().map(|pager| (Setup::of(pager), pager))),
                || Groups::of(all().filter_map(|pager| Some((pager.issi?, pager)))),
            );
            return;
        }
        for (before, after) in changes {
            if let Some(pager) = before {
                self.by_setup.remove(&Setup::of(pager), pager);
                pager.issi.inspect(|issi| self.by_issi.remove(issi, pager));
            }
            if let Some(pager) = after {
                self.by_setup.insert(Setup::of(pager), pager);
                pager.issi.inspect(|&issi| self.by_issi.insert(issi, pager));
            }
        }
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
        let repeated = self.by_issi.0.values().filter(|pagers| pagers.len() > 1);
        let single = taken
            .filter_map(|issi| self.by_issi.0.get(&issi))
            .filter(|pagers| pagers.len() == 1);
        let mut pagers = by_id(repeated.chain(single).flatten());
        pagers.dedup_by_key(|pager| &pager.id);
        pagers
    }
}

fn by_id<'a>(pagers: impl Iterator<Item = &'a Arc<Pager>>) -> Vec<&'a Pager> {
    let mut pagers: Vec<&Pager> = pagers.map(Arc::as_ref).collect();
    pagers.sort_by_key(|pager| &pager.id);
    pagers
}

/// No group is empty.
struct Groups<K>(FxHashMap<K, Vec<Arc<Pager>>>);

impl<K: Eq + Hash> Groups<K> {
    fn of<'a>(members: impl Iterator<Item = (K, &'a Arc<Pager>)>) -> Self {
        let mut groups = Self::default();
        members.for_each(|(key, pager)| groups.insert(key, pager));
        groups
    }

    fn insert(&mut self, key: K, pager: &Arc<Pager>) {
        self.0
            .entry(key)
            .or_insert_with(|| Vec::with_capacity(1))
            .push(Arc::clone(pager));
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
