//! Editing profiles, and merging profiles that are the same.

use alarmwart_core::parameters::PagerAddress;
use alarmwart_core::plan::{Plan, PlanError, Profile, RecordKey};
use alarmwart_core::text;
use alarmwart_core::types::{Address, Name};

use crate::{Error, OpenDistrict, Result};

/// A profile's loops with the addresses that the state prescribes.
pub fn addresses(district: &OpenDistrict, name: &Name) -> Result<Vec<PagerAddress>> {
    let plan = district.plan()?;
    Ok(plan
        .profiles
        .get(name)
        .map(|profile| plan.profile_addresses(profile))
        .unwrap_or_default())
}

/// Gives a profile a loop, or takes it away. A prescribed address cannot be taken away.
pub fn set_loop(
    district: &OpenDistrict,
    name: &Name,
    address: Address,
    wanted: bool,
) -> Result<()> {
    let label = text!("change-edited", record = RecordKey::Profile(name.clone()));
    district.change(&label, |plan| {
        let mut profile = find(plan, name)?.clone();
        let is_prescribed = plan
            .profile_addresses(&profile)
            .iter()
            .any(|held| held.mandatory && held.address() == address);
        match (profile.loops.contains(&address), wanted) {
            (false, false) if is_prescribed => {
                return Err(Error::refused(text!("profile-mandatory", address)));
            }
            (false, true) if !is_prescribed => profile.loops.push(address),
            (true, false) => profile.loops.retain(|&held| held != address),
            _ => {}
        }
        Ok(plan.replace(&RecordKey::Profile(name.clone()), profile)?)
    })?;
    Ok(())
}

pub fn identical(district: &OpenDistrict) -> Result<Vec<Vec<Name>>> {
    Ok(district.plan()?.identical_profiles())
}

/// Deletes the profiles that are the same as each of `keep`, and moves their pagers over.
/// Returns how many went.
pub fn merge(district: &OpenDistrict, keep: &[Name]) -> Result<usize> {
    let mut merged = 0;
    district.change(&text!("change-profiles-merged"), |plan| {
        let sets = plan.identical_profiles();
        for kept in keep {
            find(plan, kept)?;
            let set = sets.iter().find(|set| set.contains(kept));
            let set =
                set.ok_or_else(|| Error::refused(text!("profile-has-no-twin", name = kept)))?;
            for twin in set.iter().filter(|&twin| twin != kept) {
                plan.merge_into(
                    &RecordKey::Profile(twin.clone()),
                    &RecordKey::Profile(kept.clone()),
                )?;
                merged += 1;
            }
        }
        Ok(())
    })?;
    Ok(merged)
}

/// Gives many pagers a profile behind those they have, or takes it away. Their others stay.
pub fn assign(
    district: &OpenDistrict,
    pagers: &[Name],
    profile: &Name,
    wanted: bool,
) -> Result<()> {
    let label = text!("change-edited-many", count = pagers.len());
    district.change(&label, |plan| {
        find(plan, profile)?;
        for id in pagers {
            let exists = plan.pagers.update(id, |pager| {
                if !wanted {
                    pager.profiles.retain(|held| held != profile);
                } else if !pager.profiles.contains(profile) {
                    pager.profiles.push(profile.clone());
                }
            });
            if !exists {
                return Err(PlanError::Missing(RecordKey::Pager(id.clone())).into());
            }
        }
        Ok(())
    })?;
    Ok(())
}

fn find<'a>(plan: &'a Plan, name: &Name) -> Result<&'a Profile, PlanError> {
    plan.profiles
        .get(name)
        .ok_or_else(|| PlanError::Missing(RecordKey::Profile(name.clone())))
}
