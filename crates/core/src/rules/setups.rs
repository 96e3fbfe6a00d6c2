//! Pagers, grouped by how they are set up. Thousands are alike, so a rule judges each setup once.

use rustc_hash::FxHashMap;

use crate::plan::{Pager, Plan};
use crate::types::Name;

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Setup<'a> {
    pub whitelist: Option<&'a Name>,
    pub profiles: &'a [Name],
    pub works_brigade: bool,
}

#[derive(Default)]
pub(super) struct Setups<'a>(FxHashMap<Setup<'a>, Vec<&'a Pager>>);

impl<'a> Setups<'a> {
    pub fn of(plan: &'a Plan) -> Self {
        let mut alike = FxHashMap::<_, Vec<_>>::default();
        for pager @ Pager { whitelist, profiles, works_brigade, .. } in plan.pagers.iter() {
            let setup = Setup { whitelist: whitelist.as_ref(), profiles, works_brigade: *works_brigade };
            alike.entry(setup).or_default().push(pager);
        }
        Self(alike)
    }

    /// In no order.
    pub fn iter(&self) -> impl Iterator<Item = &Setup<'a>> {
        self.0.keys()
    }

    /// The pagers with such a setup, by id.
    pub fn pagers(&self, is_such: impl Fn(&Setup<'a>) -> bool) -> Vec<&'a Pager> {
        let such = self.0.iter().filter(|(setup, _)| is_such(setup));
        let mut pagers: Vec<&Pager> = such.flat_map(|(_, pagers)| pagers).copied().collect();
        pagers.sort_by_key(|pager| &pager.id);
        pagers
    }
}
