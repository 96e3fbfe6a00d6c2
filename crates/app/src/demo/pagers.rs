//! The demo district's loops, profiles and pagers.

use alarmwart_core::plan::{Loop, Pager, PagerStatus, Plan, Profile, Whitelist};
use alarmwart_core::scheme::State;
use alarmwart_core::types::{Address, Gssi, Issi, Name, Programme, SubAddress};

use super::places::{Map, municipality_name};
use super::{DISPATCH, FIRE_GROUP, PAGER_WHITELIST, RESCUE_GROUP};
use crate::Result;

const PAGERS_PER_UNIT: u32 = 20;
const MAX_UNITS: u16 = 3000;

pub(super) fn add(plan: &mut Plan, map: &Map, count: u32) -> Result<()> {
    if count == 0 {
        return Ok(());
    }
    plan.add(Whitelist {
        name: PAGER_WHITELIST.parse()?,
        senders: DISPATCH.to_vec(),
    })?;
    let rescue = add_loop(
        plan,
        RESCUE_GROUP,
        5911,
        "BRKXX_SEG",
        "Schnelleinsatzgruppe",
    )?;
    let units = u16::try_from(count.div_ceil(PAGERS_PER_UNIT))
        .unwrap_or(MAX_UNITS)
        .min(MAX_UNITS);
    let units = (0..units)
        .map(|unit| add_brigade(plan, map, unit, rescue))
        .collect::<Result<Vec<_>>>()?;
    let digits = count.to_string().len().max(4);
    for number in 1..=count {
        let unit = ((number - 1) / PAGERS_PER_UNIT) as usize % units.len();
        let Profiles { everyone, leaders } = &units[unit];
        let spare = number % PAGERS_PER_UNIT == 0;
        plan.add(Pager {
            issi: Issi::new(1_400_000 + number),
            unit: Some(everyone.clone().into()),
            whitelist: Some(PAGER_WHITELIST.parse()?),
            profiles: if number % 5 == 1 {
                vec![leaders.clone(), everyone.clone()]
            } else {
                vec![everyone.clone()]
            },
            model: Some("Demo-Pager".parse()?),
            serial: Some(format!("DEMO-{number:06}").parse()?),
            status: if spare {
                PagerStatus::Spare
            } else {
                PagerStatus::InUse
            },
            ..Pager::new(format!("P-{number:0digits$}").parse()?)
        })?;
    }
    Ok(())
}

/// The names of a fire brigade's two profiles. The brigade itself is named like the first.
struct Profiles {
    everyone: Name,
    leaders: Name,
}

fn add_brigade(plan: &mut Plan, map: &Map, unit: u16, rescue: Address) -> Result<Profiles> {
    let has_sirens = unit < map.localities;
    let brigade = if has_sirens {
        format!("FF {}", map.locality_name(unit))
    } else {
        format!("FF {} {unit}", municipality_name(unit))
    };
    let all = add_brigade_loop(plan, unit, &brigade, 1000 + 2 * unit, "Alle")?;
    let leading = add_brigade_loop(plan, unit, &brigade, 1001 + 2 * unit, "Führung")?;
    let mut loops = vec![all];
    if has_sirens && plan.state() == State::Bavaria {
        let area = map.locality_address(unit).into();
        let sub = plan.addressing().compose(Programme::Fire, area)?.get();
        loops.push(add_brigade_loop(plan, unit, &brigade, sub, "Sirene")?);
    }
    let profiles = Profiles {
        everyone: brigade.parse()?,
        leaders: format!("{brigade} Führung").parse()?,
    };
    plan.add(Profile::new(profiles.everyone.clone(), loops.clone()))?;
    loops.extend([leading, rescue]);
    plan.add(Profile::new(profiles.leaders.clone(), loops))?;
    Ok(profiles)
}

fn add_brigade_loop(
    plan: &mut Plan,
    unit: u16,
    brigade: &str,
    sub: u16,
    function: &str,
) -> Result<Address> {
    let name = format!("FW X{unit:04}_{function}");
    let description = format!("{brigade}, {function}");
    add_loop(plan, FIRE_GROUP, sub, &name, &description)
}

fn add_loop(
    plan: &mut Plan,
    gssi: Gssi,
    sub: u16,
    name: &str,
    description: &str,
) -> Result<Address> {
    let address = Address {
        gssi,
        sub: SubAddress::try_from(u64::from(sub))?,
    };
    let five_tone = format!(
        "2{:04}{}",
        sub % 10_000,
        if sub >= 10_000 { "F" } else { "" }
    );
    plan.add(Loop {
        name: Some(name.parse()?),
        description: Some(description.parse()?),
        five_tone: (plan.state() == State::Bavaria)
            .then(|| five_tone.parse())
            .transpose()?,
        ..Loop::new(address)
    })?;
    Ok(address)
}
