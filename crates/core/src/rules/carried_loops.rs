//! Which loops the district's pagers hold.

use rustc_hash::FxHashSet;

use crate::plan::Plan;
use crate::types::{Address, Name};

/// The loops that some pager holds.
pub(super) struct CarriedLoops {
    pub by_works_brigades: FxHashSet<Address>,
    pub by_others: FxHashSet<Address>,
}

impl CarriedLoops {
    pub fn of(plan: &Plan) -> Self {
        let mut profiles_of_works = FxHashSet::default();
        let mut profiles_of_others = FxHashSet::default();
        for pager in plan.pagers.iter() {
            if plan.is_works_pager(pager) {
                profiles_of_works.extend(&pager.profiles);
            } else {
                profiles_of_others.extend(&pager.profiles);
            }
        }
        Self {
            by_works_brigades: loops_in(plan, profiles_of_works),
            by_others: loops_in(plan, profiles_of_others),
        }
    }

    pub fn contains(&self, address: Address) -> bool {
        self.by_others.contains(&address) || self.by_works_brigades.contains(&address)
    }
}

fn loops_in(plan: &Plan, profiles: FxHashSet<&Name>) -> FxHashSet<Address> {
    profiles
        .into_iter()
        .filter_map(|name| plan.profiles.get(name))
        .flat_map(|profile| &profile.loops)
        .copied()
        .collect()
}
