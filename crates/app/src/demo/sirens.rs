//! The demo district's areas and sirens.

use alarmwart_core::commissioning::commission_fictitiously;
use alarmwart_core::coverage::TypicalSiren;
use alarmwart_core::plan::*;
use alarmwart_core::scheme::State;
use alarmwart_core::types::{Issi, Name, Programme, SubAddress, Target};

use super::places::{Map, municipality_name};
use super::{FIRE_GROUP, SIREN_GROUP, SIREN_WHITELIST};
use crate::Result;

const PARAMETER_SET: &str = "Standard";
const DISTRICT_AREA: &str = "Ganzer Landkreis";
/// In Bavaria the district chooses this loop.
const BAVARIAN_DISTRICT_LOOP: u16 = 9500;
const SITES: [&str; 4] = ["Gerätehaus", "Rathaus", "Schule", "Bauhof"];

pub(super) fn add(plan: &mut Plan, map: &Map, count: u32) -> Result<()> {
    plan.add(ParameterSet {
        status_targets: vec![StatusTarget {
            target: Target::Issi(Issi::of::<1_000_900>()),
            staffed: true,
        }],
        ..ParameterSet::new(PARAMETER_SET.parse()?, SIREN_WHITELIST.parse()?)
    })?;
    for municipality in 0..map.municipalities {
        plan.add(Boundary {
            name: municipality_name(municipality).parse()?,
            polygons: vec![vec![map.outline(municipality)]],
        })?;
    }
    if plan.addressing().has_scheme() && count > 0 {
        add_areas(plan, map)?;
    }
    let digits = count.to_string().len().max(2);
    for (number, locality) in (1..=count).zip((0..map.localities).cycle()) {
        let id = format!("S-{number:0digits$}").parse()?;
        plan.add(siren(plan, map, id, number, locality)?)?;
    }
    Ok(())
}

fn siren(plan: &Plan, map: &Map, id: Name, number: u32, locality: u16) -> Result<Siren> {
    let municipality = map.municipality_of(locality);
    let place = map.locality_name(locality);
    // The sirens are dealt out over the localities, and each round has its own kind of site.
    let round = (number - 1) as usize / usize::from(map.localities);
    let site = SITES[round % SITES.len()];
    let mut siren = Siren {
        name: Some(format!("{place}, {site}").parse()?),
        issi: Issi::new(1_300_000 + number),
        kind: Some(SirenKind::Electronic),
        mowas: true,
        parameter_set: Some(PARAMETER_SET.parse()?),
        position: Some(map.position(locality, round)?),
        municipality: Some(municipality_name(municipality).parse()?),
        locality: Some(place.parse()?),
        status: SirenStatus::Installed,
        ..Siren::new(id)
    };
    let model = if number.is_multiple_of(3) {
        siren.kind = Some(SirenKind::Motor);
        TypicalSiren::MotorE57
    } else if number.is_multiple_of(5) {
        TypicalSiren::Electronic1200
    } else {
        TypicalSiren::Electronic600
    };
    siren.level_db = f64::from(model.level_db()).try_into().ok();
    if number.is_multiple_of(8) {
        siren.status = SirenStatus::Planned;
    }
    if plan.addressing().has_scheme() {
        siren.areas = vec![
            DISTRICT_AREA.parse()?,
            municipality_name(municipality).parse()?,
            place.parse()?,
        ];
    } else {
        siren.extra_addresses = explicit_addresses(locality);
    }
    commission_fictitiously(&mut siren, plan.state(), number as usize);
    Ok(siren)
}

fn add_areas(plan: &mut Plan, map: &Map) -> Result<()> {
    let district_address = plan.addressing().district_address();
    let address = district_address.unwrap_or(BAVARIAN_DISTRICT_LOOP);
    plan.add(area(plan, DISTRICT_AREA, AreaLevel::District, address)?)?;
    for municipality in 0..map.municipalities {
        let name = municipality_name(municipality);
        let address = map.municipality_address(municipality);
        plan.add(Area {
            municipality: Some(name.parse()?),
            ..area(plan, &name, AreaLevel::Municipality, address)?
        })?;
    }
    for locality in 0..map.localities {
        let name = map.locality_name(locality);
        let address = map.locality_address(locality);
        plan.add(Area {
            municipality: Some(municipality_name(map.municipality_of(locality)).parse()?),
            ..area(plan, &name, AreaLevel::Locality, address)?
        })?;
    }
    Ok(())
}

fn area(plan: &Plan, name: &str, level: AreaLevel, address: u16) -> Result<Area> {
    let mut programmes = plan.addressing().programmes();
    programmes.retain(|programme| match programme {
        Programme::Special => false,
        Programme::Fire => level == AreaLevel::Locality,
        _ => true,
    });
    let gssi = match plan.state() {
        State::Bavaria => FIRE_GROUP,
        _ => SIREN_GROUP,
    };
    Ok(Area {
        name: name.parse()?,
        level,
        gssi,
        address,
        programmes,
        municipality: None,
        special_signal: None,
    })
}

/// Without a scheme: 1 and 2 for the whole district, and a pair for each locality.
fn explicit_addresses(locality: u16) -> Vec<ExtraAddress> {
    let local = 11 + 10 * locality;
    let mut addresses = Vec::new();
    for (sub, programme) in [
        (1, Programme::Warning),
        (2, Programme::AllClear),
        (local, Programme::Warning),
        (local + 1, Programme::AllClear),
    ] {
        addresses.extend(SubAddress::new(sub).map(|sub| ExtraAddress {
            gssi: SIREN_GROUP,
            sub,
            programme,
            special_signal: None,
        }));
    }
    addresses
}
