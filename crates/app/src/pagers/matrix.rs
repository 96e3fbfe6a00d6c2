//! Profiles against loops.

use std::collections::BTreeSet;
use std::ops::Range;

use alarmwart_core::plan::{Plan, Profile};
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
}

#[derive(Serialize, TS)]
pub struct Matrix {
    pub columns: Excerpt<MatrixColumn>,
    pub rows: Excerpt<MatrixRow>,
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
    let addresses = addresses(&plan, &profiles, filter);

    let column = |&address: &Address| MatrixColumn {
        gssi: address.gssi,
        sub: plan.state().explain(address.sub),
        name: name(&plan, address).cloned(),
    };
    let row = |profile: &&Profile| {
        let held = plan.profile_addresses(profile);
        let positions = |mandatory| {
            let of_kind = held.iter().filter(|it| it.mandatory == mandatory);
            of_kind
                .filter_map(|it| addresses.binary_search(&it.address()).ok())
                .collect()
        };
        MatrixRow {
            profile: profile.name.clone(),
            chosen: positions(false),
            mandatory: positions(true),
        }
    };
    Ok(Matrix {
        columns: Excerpt::of(&addresses, columns, column),
        rows: Excerpt::of(&profiles, rows, row),
    })
}

/// One for each column, sorted.
fn addresses(plan: &Plan, profiles: &[&Profile], filter: &MatrixFilter) -> Vec<Address> {
    let held = profiles
        .iter()
        .flat_map(|profile| plan.profile_addresses(profile))
        .map(|held| held.address());
    let all: BTreeSet<Address> = held
        .chain(plan.loops.keys().copied().filter(|_| !filter.used_only))
        .collect();
    let wanted = Filter::new(&filter.loops);
    let words = |address: Address| {
        format!(
            "{address} 0x{} {}",
            address.sub.hex(),
            name(plan, address).map_or("", Note::as_str)
        )
    };
    all.into_iter()
        .filter(|&address| wanted.is_empty() || wanted.matches(&words(address)))
        .collect()
}

fn name(plan: &Plan, address: Address) -> Option<&Note> {
    plan.loops.get(&address)?.label()
}
