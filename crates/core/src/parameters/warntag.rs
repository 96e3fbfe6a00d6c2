//! Which sirens and addresses the Warntag is about. The rules and its rehearsal both ask this.

use std::collections::{BTreeMap, BTreeSet};

use super::PlannedAddress;
use crate::plan::{AreaLevel, GroupUse, Plan, Siren};
use crate::types::{Address, Programme};

/// Whether a siren with these addresses should sound on the Warntag. One that has no address
/// yet counts, since nothing says that it is only for fire alarms.
pub(crate) fn takes_part_in_warntag(
    plan: &Plan,
    siren: &Siren,
    addresses: &[PlannedAddress],
) -> bool {
    let warns = addresses
        .iter()
        .any(|planned| matches!(planned.programme, Programme::Warning | Programme::AllClear));
    warns || siren.mowas || addresses.is_empty() || plan.regulation().every_siren_in_district_area
}

/// The one address on which MoWaS would start `programme` in the whole district. Of several
/// that claim to be it, the one that most sirens hold.
pub(crate) fn district_wide_address(plan: &Plan, programme: Programme) -> Option<Address> {
    let candidates = district_wide_candidates(plan, programme);
    if candidates.len() <= 1 {
        return candidates.first().copied();
    }
    let mut holders = BTreeMap::<Address, usize>::new();
    // A siren without a parameter set cannot sound yet, and must not outvote those that can.
    let sirens = plan
        .sirens
        .iter()
        .filter(|siren| siren.is_on_tetra() && siren.parameter_set.is_some());
    for planned in sirens.flat_map(|siren| plan.planned_addresses(siren)) {
        *holders.entry(planned.address).or_default() += 1;
    }
    // Among equals `max_by_key` takes the last, and the lowest is wanted.
    candidates
        .into_iter()
        .rev()
        .max_by_key(|address| holders.get(address))
}

/// Where the scheme fixes the district's address, MoWaS sends to that, whatever the areas say.
fn district_wide_candidates(plan: &Plan, programme: Programme) -> BTreeSet<Address> {
    let addressing = plan.addressing();
    let district_areas = plan
        .areas
        .iter()
        .filter(|area| area.level == AreaLevel::District);
    let Some(whole) = addressing.district_address() else {
        return district_areas
            .flat_map(|area| plan.area_addresses(area))
            .filter(|planned| planned.programme == programme)
            .map(|planned| planned.address)
            .collect();
    };
    let Ok(sub) = addressing.compose(programme, whole.into()) else {
        return BTreeSet::new();
    };
    let mut groups: Vec<_> = plan.groups_for(GroupUse::Sirens).collect();
    // A district's own scheme does not say which group is used.
    if plan.regulation().district_address.is_none() {
        groups.extend(district_areas.map(|area| area.gssi));
    }
    groups
        .into_iter()
        .map(|gssi| Address { gssi, sub })
        .collect()
}
