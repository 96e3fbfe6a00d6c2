//! The area that a row of a district's siren list implies.
//!
//! All sirens of an area hold all of its programmes, but rows that share an address may differ in
//! theirs: of two sirens on one loop, one warns and the other only calls the fire brigade. Such an
//! address gets two areas with different programmes, so no siren plays what its row does not say.

use crate::plan::{Area, AreaLevel, ListedArea, Plan, Siren, named};
use crate::text::Language;
use crate::types::{Gssi, Name, Programme};

/// What every area of a MoWaS siren may have, whatever its row says.
pub(super) const WARNING_AND_ALL_CLEAR: [Programme; 2] = [Programme::Warning, Programme::AllClear];

/// Makes `siren` hold the listed programmes at this address, through areas that exist or new
/// ones. What other sirens play stays the same, except that MoWaS sirens may gain the warning
/// and the all-clear.
///
/// Set the siren's place and its MoWaS mark first, and put it into the plan afterwards.
pub fn join_area(plan: &mut Plan, siren: &mut Siren, gssi: Gssi, listed: &ListedArea) {
    siren.listed_areas.retain(|waiting| waiting != listed);
    let mut missing = listed.programmes.clone();
    missing.sort_unstable();
    missing.dedup();

    let at_address = areas_at(plan, gssi, listed.address);
    for area in &at_address {
        if !area.programmes.iter().any(|held| missing.contains(held)) {
            continue;
        }
        if !siren.areas.contains(&area.name) {
            split_off_unlisted(plan, area, siren, &listed.programmes);
            siren.areas.push(area.name.clone());
        }
        missing.retain(|programme| !area.programmes.contains(programme));
    }
    if missing.is_empty() {
        return;
    }

    let at_address = areas_at(plan, gssi, listed.address);
    let extensible = at_address
        .iter()
        .find(|area| can_extend(plan, area, siren, &missing));
    let mut area = match (extensible, at_address.first()) {
        (Some(area), _) => area.clone(),
        (None, Some(area)) => twin_of(plan, area, &missing),
        (None, None) => area_around(plan, siren, gssi, listed.address),
    };
    area.programmes.extend(missing);
    if !siren.areas.contains(&area.name) {
        siren.areas.push(area.name.clone());
    }
    plan.put(area);
}

pub(super) fn areas_at(plan: &Plan, gssi: Gssi, address: u16) -> Vec<Area> {
    let areas = plan.areas.iter();
    areas
        .filter(|area| area.address == address && area.gssi == gssi)
        .cloned()
        .collect()
}

/// Whether `area` can get `programmes` for the sake of `siren`, at no other siren's cost.
fn can_extend(plan: &Plan, area: &Area, siren: &Siren, programmes: &[Programme]) -> bool {
    let suits_siren = siren.areas.contains(&area.name) || suits(plan, siren, &area.programmes);
    let mut members = plan
        .sirens
        .iter()
        .filter(|member| member.id != siren.id && member.areas.contains(&area.name));
    suits_siren && members.all(|member| suits(plan, member, programmes))
}

/// Whether a siren may get these programmes although its row does not list them.
fn suits(plan: &Plan, siren: &Siren, programmes: &[Programme]) -> bool {
    programmes
        .iter()
        .all(|programme| WARNING_AND_ALL_CLEAR.contains(programme) && plan.is_mowas_siren(siren))
}

/// Before `newcomer` joins `area`: moves the programmes that it must not play to a twin, which
/// the area's present sirens join.
fn split_off_unlisted(plan: &mut Plan, area: &Area, newcomer: &Siren, listed: &[Programme]) {
    let (stay, leave): (Vec<Programme>, Vec<Programme>) = area
        .programmes
        .iter()
        .partition(|&&held| listed.contains(&held) || suits(plan, newcomer, &[held]));
    if leave.is_empty() || area.level == AreaLevel::District {
        return;
    }
    let mut twin = twin_of(plan, area, &leave);
    twin.programmes = leave;
    let sirens = plan.sirens.iter();
    let members: Vec<Name> = sirens
        .filter(|siren| siren.areas.contains(&area.name))
        .map(|siren| siren.id.clone())
        .collect();
    for id in &members {
        plan.sirens
            .update(id, |member| member.areas.push(twin.name.clone()));
    }
    plan.areas.update(&area.name, |area| area.programmes = stay);
    plan.put(twin);
}

/// An empty area at the same address, named after the first of the programmes that it is for.
fn twin_of(plan: &Plan, area: &Area, programmes: &[Programme]) -> Area {
    let name = match programmes.first() {
        Some(first) => area.name.qualified(first.label().render(Language::German)),
        None => area.name.clone(),
    };
    Area {
        name: free_area_name(plan, name, area.address),
        programmes: Vec::new(),
        ..area.clone()
    }
}

/// An empty area, named after where the siren stands.
fn area_around(plan: &Plan, siren: &Siren, gssi: Gssi, address: u16) -> Area {
    let (municipality, locality) = (named(&siren.municipality), named(&siren.locality));
    let addressing = plan.addressing();
    let is_whole_municipality = match addressing.warning_area_number(address) {
        Some(warning_area) => warning_area == 0,
        None => locality.is_none() && municipality.is_some(),
    };
    let level = if addressing.district_address() == Some(address) {
        AreaLevel::District
    } else if is_whole_municipality {
        AreaLevel::Municipality
    } else {
        AreaLevel::Locality
    };
    let place = match (level, &municipality, locality) {
        (AreaLevel::District, _, _) => plan.district.name.clone(),
        (AreaLevel::Locality, Some(municipality), Some(locality)) => {
            place_name(municipality, locality)
        }
        (_, Some(municipality), _) => municipality.clone(),
        (_, None, locality) => locality.unwrap_or_else(|| siren.id.clone()),
    };
    Area {
        name: free_area_name(plan, place, address),
        level,
        gssi,
        address,
        programmes: Vec::new(),
        municipality: municipality
            .filter(|_| level != AreaLevel::District)
            .map(Into::into),
        special_signal: None,
    }
}

/// A place with several areas has them told apart by their addresses.
pub(super) fn free_area_name(plan: &Plan, place: Name, address: u16) -> Name {
    if !plan.areas.contains(&place) {
        return place;
    }
    let address = plan.addressing().write_area(address);
    let mut name = place.qualified(&address);
    let mut count = 1;
    while plan.areas.contains(&name) {
        count += 1;
        name = place.qualified(format_args!("{address}, {count}"));
    }
    name
}

/// As on a road sign, because localities of one name lie in many municipalities.
pub(super) fn place_name(municipality: &Name, locality: Name) -> Name {
    if locality.starts_with(municipality.as_str()) {
        return locality;
    }
    format!("{municipality}-{locality}")
        .parse()
        .unwrap_or(locality)
}
