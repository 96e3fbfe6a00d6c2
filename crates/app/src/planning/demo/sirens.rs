//! The demo district's areas and sirens.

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
    let has_scheme = plan.state().scheme().layout().is_some();
    if has_scheme && count > 0 {
        add_areas(plan, map)?;
    }
    let digits = count.to_string().len().max(2);
    for (number, locality) in (1..=count).zip((0..map.localities).cycle()) {
        let (municipality, place) = (map.municipality_of(locality), map.locality_name(locality));
        let site = SITES[(number - 1) as usize / usize::from(map.localities) % SITES.len()];
        let mut siren = Siren {
            name: Some(format!("{place}, {site}").parse()?),
            issi: Issi::new(1_300_000 + number),
            kind: Some(if number % 3 == 0 {
                SirenKind::Motor
            } else {
                SirenKind::Electronic
            }),
            mowas: true,
            parameter_set: Some(PARAMETER_SET.parse()?),
            position: Some(map.position(municipality, number)?),
            municipality: Some(municipality_name(municipality).parse()?),
            status: if number % 8 == 0 {
                SirenStatus::Planned
            } else {
                SirenStatus::Installed
            },
            ..Siren::new(format!("S-{number:0digits$}").parse()?)
        };
        if has_scheme {
            siren.areas = vec![
                DISTRICT_AREA.parse()?,
                municipality_name(municipality).parse()?,
                place.parse()?,
            ];
        } else {
            siren.extra_addresses = explicit_addresses(locality);
        }
        alarmwart_core::commissioning::commission_fictitiously(
            &mut siren,
            plan.state(),
            number as usize,
        );
        plan.add(siren)?;
    }
    Ok(())
}

fn add_areas(plan: &mut Plan, map: &Map) -> Result<()> {
    let state = plan.state();
    let gssi = if state == State::Bavaria {
        FIRE_GROUP
    } else {
        SIREN_GROUP
    };
    let mut add = |name: Name, level, address, municipality: Option<u16>| -> Result<()> {
        let mut programmes = state.programmes();
        programmes.retain(|&it| {
            it != Programme::Special && (it != Programme::Fire || level == AreaLevel::Locality)
        });
        let municipality = municipality
            .map(|number| municipality_name(number).parse())
            .transpose()?;
        Ok(plan.add(Area {
            name,
            level,
            gssi,
            address,
            programmes,
            municipality,
            special_signal: None,
        })?)
    };
    let whole = state
        .scheme()
        .district_address()
        .unwrap_or(BAVARIAN_DISTRICT_LOOP);
    add(DISTRICT_AREA.parse()?, AreaLevel::District, whole, None)?;
    for it in 0..map.municipalities {
        add(
            municipality_name(it).parse()?,
            AreaLevel::Municipality,
            map.municipality_address(it),
            Some(it),
        )?;
    }
    (0..map.localities).try_for_each(|it| {
        add(
            map.locality_name(it).parse()?,
            AreaLevel::Locality,
            map.locality_address(it),
            Some(map.municipality_of(it)),
        )
    })
}

/// Without a scheme: 1 and 2 for the whole district, and a pair for each locality.
fn explicit_addresses(locality: u16) -> Vec<ExtraAddress> {
    let pairs = [1, 11 + 10 * locality].map(|first| {
        [
            (first, Programme::Warning),
            (first + 1, Programme::AllClear),
        ]
    });
    let extra = |(sub, programme)| {
        Some(ExtraAddress {
            gssi: SIREN_GROUP,
            sub: SubAddress::new(sub)?,
            programme,
            special_signal: None,
        })
    };
    pairs.into_iter().flatten().filter_map(extra).collect()
}
