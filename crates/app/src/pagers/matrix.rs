//! Profiles against loops.

use std::collections::BTreeSet;
use std::ops::Range;

use alarmwart_core::plan::{Loop, Plan, Profile};
use alarmwart_core::planning::Units;
use alarmwart_core::scheme::Explained;
use alarmwart_core::text::natural;
use alarmwart_core::types::{Address, Gssi, Name, Note};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::planning::lists::{Excerpt, Filter};
use crate::{OpenDistrict, Result};

#[derive(Deserialize, TS)]
pub struct MatrixFilter {
    pub profiles: String,
    pub loops: String,
    /// A loop that none of the shown profiles has gets no column.
    pub used_only: bool,
    /// Only the profiles that this unit's pagers have, and only its loops.
    #[serde(default)]
    pub unit: Option<Name>,
}

#[derive(Serialize, TS)]
pub struct Matrix {
    pub columns: Excerpt<MatrixColumn>,
    pub rows: Excerpt<MatrixRow>,
    /// The longest names of all rows and of all columns, so that there is room for each.
    pub longest_profile: Option<Name>,
    pub longest_loop: Option<Note>,
}

#[derive(Serialize, TS)]
pub struct MatrixColumn {
    pub gssi: Gssi,
    pub sub: Explained,
    /// A loop's name or description.
    pub name: Option<Note>,
}

#[derive(Serialize, TS)]
pub struct MatrixRow {
    pub profile: Name,
    /// Positions among all columns.
    pub chosen: Vec<usize>,
    pub mandatory: Vec<usize>,
}

/// The part of the matrix that is in view.
pub fn part(
    district: &OpenDistrict,
    filter: &MatrixFilter,
    rows: Range<usize>,
    columns: Range<usize>,
) -> Result<Matrix> {
    let plan = district.plan()?;
    let wanted = Filter::new(&filter.profiles);
    let mut profiles: Vec<_> = plan
        .profiles
        .iter()
        .filter(|profile| wanted.matches(&profile.name))
        .collect();
    profiles.sort_by_cached_key(|profile| natural(&profile.name));
    let mut offered = Vec::from_iter(plan.loops.keys().copied());
    if let Some(unit) = &filter.unit {
        let units = Units::of(&plan);
        let members = units.members(unit).into_iter();
        let held: BTreeSet<&Name> = members.flat_map(|pager| &pager.profiles).collect();
        profiles.retain(|profile| held.contains(&profile.name));
        offered = units.loops(unit).into_iter().map(Loop::address).collect();
    }
    let addresses = addresses(&plan, &profiles, offered, filter);
    let profile_names = profiles.iter().map(|profile| &profile.name);
    let loop_names = addresses.iter().filter_map(|&address| name(&plan, address));

    Ok(Matrix {
        longest_profile: profile_names
            .max_by_key(|name| name.chars().count())
            .cloned(),
        longest_loop: loop_names.max_by_key(|name| name.chars().count()).cloned(),
        columns: Excerpt::of(&addresses, columns, |&address| column(&plan, address)),
        rows: Excerpt::of(&profiles, rows, |profile| row(&plan, profile, &addresses)),
    })
}

fn column(plan: &Plan, address: Address) -> MatrixColumn {
    MatrixColumn {
        gssi: address.gssi,
        sub: plan.addressing().explain(address.sub),
        name: name(plan, address).cloned(),
    }
}

fn row(plan: &Plan, profile: &Profile, columns: &[Address]) -> MatrixRow {
    let mut row = MatrixRow {
        profile: profile.name.clone(),
        chosen: Vec::new(),
        mandatory: Vec::new(),
    };
    for held in plan.profile_addresses(profile) {
        match columns.binary_search(&held.address()) {
            Ok(position) if held.mandatory => row.mandatory.push(position),
            Ok(position) => row.chosen.push(position),
            // The filter hides its column.
            Err(_) => {}
        }
    }
    row
}

/// One for each column, sorted. The `offered` loops have one even if no profile has them.
fn addresses(
    plan: &Plan,
    profiles: &[&Profile],
    offered: Vec<Address>,
    filter: &MatrixFilter,
) -> Vec<Address> {
    let mut all: BTreeSet<Address> = profiles
        .iter()
        .flat_map(|profile| plan.profile_addresses(profile))
        .map(|held| held.address())
        .collect();
    if !filter.used_only {
        all.extend(offered);
    }
    let wanted = Filter::new(&filter.loops);
    all.into_iter()
        .filter(|&address| wanted.is_empty() || wanted.matches(&searchable(plan, address)))
        .collect()
}

fn searchable(plan: &Plan, address: Address) -> String {
    let name = name(plan, address).map_or("", Note::as_str);
    format!("{address} 0x{} {name}", address.sub.hex())
}

fn name(plan: &Plan, address: Address) -> Option<&Note> {
    plan.loops.get(&address)?.label()
}
