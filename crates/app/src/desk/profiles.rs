//! Profiles against loops, and merging profiles that are the same.

use std::collections::BTreeMap;

use alarmwart_core::plan::{Plan, PlanError, Profile, RecordKey};
use alarmwart_core::scheme::Explained;
use alarmwart_core::text;
use alarmwart_core::types::{Address, Gssi, Name, Note};
use serde::Serialize;
use ts_rs::TS;

use crate::lists::{Filter, natural};
use crate::{District, Error, Result};

#[derive(Debug, Serialize, TS)]
pub struct Matrix {
    pub columns: Vec<MatrixColumn>,
    pub rows: Vec<MatrixRow>,
}

#[derive(Debug, Serialize, TS)]
pub struct MatrixColumn {
    pub gssi: Gssi,
    pub sub: Explained,
    /// A loop's name or description.
    pub name: Option<Note>,
    /// False for an address that is only prescribed; such a column cannot be edited.
    pub is_loop: bool,
}

#[derive(Debug, Serialize, TS)]
pub struct MatrixRow {
    pub profile: Name,
    /// Indexes of columns.
    pub chosen: Vec<usize>,
    pub mandatory: Vec<usize>,
}

/// With `used_only`, a loop that none of the shown profiles has gets no column.
pub fn matrix(district: &District, profile_filter: &str, loop_filter: &str, used_only: bool) -> Result<Matrix> {
    let plan = district.plan()?;
    let (profile_filter, loop_filter) = (Filter::new(profile_filter), Filter::new(loop_filter));
    let mut profiles: Vec<_> = plan.profiles.iter().filter(|profile| profile_filter.matches(&profile.name)).collect();
    profiles.sort_by_cached_key(|profile| natural(&profile.name));
    let held: Vec<_> = profiles.iter().map(|profile| plan.profile_addresses(profile)).collect();

    let unused = plan.loops.keys().copied().filter(|_| !used_only);
    let addresses: std::collections::BTreeSet<_> = held.iter().flatten().map(|it| it.address()).chain(unused).collect();
    let (mut columns, mut index) = (Vec::new(), BTreeMap::new());
    for address in addresses {
        let known = plan.loops.get(&address);
        let name = known.and_then(|known| known.name.clone().or_else(|| known.description.clone()));
        if loop_filter.matches(&format!("{address} 0x{} {}", address.sub.hex(), name.as_deref().unwrap_or_default())) {
            index.insert(address, columns.len());
            let sub = plan.state().explain(address.sub);
            columns.push(MatrixColumn { gssi: address.gssi, sub, name, is_loop: known.is_some() });
        }
    }
    let rows = profiles.iter().zip(&held).map(|(profile, held)| {
        let columns = |mandatory| {
            let of_kind = held.iter().filter(|it| it.mandatory == mandatory);
            of_kind.filter_map(|it| index.get(&it.address()).copied()).collect()
        };
        MatrixRow { profile: profile.name.clone(), chosen: columns(false), mandatory: columns(true) }
    });
    Ok(Matrix { rows: rows.collect(), columns })
}

/// A profile's loops with the addresses that the state prescribes.
pub fn addresses(district: &District, name: &Name) -> Result<Vec<alarmwart_core::parameters::PagerAddress>> {
    let plan = district.plan()?;
    Ok(plan.profiles.get(name).map(|profile| plan.profile_addresses(profile)).unwrap_or_default())
}

/// Gives a profile a loop, or takes it away. A prescribed address cannot be taken away.
pub fn set_loop(district: &District, name: &Name, address: Address, wanted: bool) -> Result<()> {
    let edit = |plan: &mut Plan| {
        let mut profile = find(plan, name)?.clone();
        let prescribed = plan.profile_addresses(&profile).iter().any(|it| it.mandatory && it.address() == address);
        match (profile.loops.contains(&address), wanted) {
            (false, false) if prescribed => return Err(Error::refused(text!("profile-mandatory", address))),
            (false, true) if !prescribed => profile.loops.push(address),
            (true, false) => profile.loops.retain(|&held| held != address),
            _ => {}
        }
        Ok(plan.replace(&RecordKey::Profile(name.clone()), profile)?)
    };
    district.change(&text!("change-edited", record = RecordKey::Profile(name.clone())), edit).map(drop)
}

pub fn identical(district: &District) -> Result<Vec<Vec<Name>>> {
    Ok(district.plan()?.identical_profiles())
}

/// Deletes the profiles that are the same as each of `keep`, and moves their pagers over. Returns how many went.
pub fn merge(district: &District, keep: &[Name]) -> Result<usize> {
    let mut merged = 0;
    district.change(&text!("change-profiles-merged"), |plan| {
        let sets = plan.identical_profiles();
        for kept in keep {
            find(plan, kept)?;
            let set = sets.iter().find(|set| set.contains(kept));
            let set = set.ok_or_else(|| Error::refused(text!("profile-has-no-twin", name = kept)))?;
            for twin in set.iter().filter(|&twin| twin != kept) {
                plan.merge_into(&RecordKey::Profile(twin.clone()), &RecordKey::Profile(kept.clone()))?;
                merged += 1;
            }
        }
        Ok(())
    })?;
    Ok(merged)
}

/// Gives many pagers a profile behind those they have, or takes it away, and leaves their others alone.
pub fn assign(district: &District, pagers: &[Name], profile: &Name, wanted: bool) -> Result<()> {
    let edit = |plan: &mut Plan| {
        find(plan, profile)?;
        pagers.iter().try_for_each(|id| {
            let found = plan.pagers.update(id, |pager| match (pager.profiles.contains(profile), wanted) {
                (false, true) => pager.profiles.push(profile.clone()),
                (true, false) => pager.profiles.retain(|held| held != profile),
                _ => {}
            });
            if found { Ok(()) } else { Err(PlanError::Missing(RecordKey::Pager(id.clone())).into()) }
        })
    };
    district.change(&text!("change-edited-many", count = pagers.len()), edit).map(drop)
}

fn find<'a>(plan: &'a Plan, name: &Name) -> Result<&'a Profile, PlanError> {
    plan.profiles.get(name).ok_or_else(|| PlanError::Missing(RecordKey::Profile(name.clone())))
}
