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
        .map(|unit| add_unit(plan, map, unit, rescue))
        .collect::<Result<Vec<_>>>()?;
    let digits = count.to_string().len().max(4);
    for number in 1..=count {
        let [unit, leaders] = &units[((number - 1) / PAGERS_PER_UNIT) as usize % units.len()];
        let spare = number % PAGERS_PER_UNIT == 0;
        plan.add(Pager {
            issi: Issi::new(1_400_000 + number),
            unit: Some(unit.clone().into()),
            whitelist: Some(PAGER_WHITELIST.parse()?),
            profiles: if number % 5 == 1 {
                vec![leaders.clone(), unit.clone()]
            } else {
                vec![unit.clone()]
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

/// A fire brigade. Returns the names of its two profiles: everyone's, and its leaders'.
fn add_unit(plan: &mut Plan, map: &Map, unit: u16, rescue: Address) -> Result<[Name; 2]> {
    let has_sirens = unit < map.localities;
    let place = if has_sirens {
        map.locality_name(unit)
    } else {
        format!("{} {unit}", municipality_name(unit))
    };
    let code = format!("X{unit:04}");
    let mut add = |sub, function: &str| {
        add_loop(
            plan,
            FIRE_GROUP,
            sub,
            &format!("FW {code}_{function}"),
            &format!("FF {place}, {function}"),
        )
    };
    let (mut everyone, leading) = (
        vec![add(1000 + 2 * unit, "Alle")?],
        add(1001 + 2 * unit, "Führung")?,
    );
    if has_sirens && plan.state() == State::Bavaria {
        let sub = plan
            .state()
            .compose(Programme::Fire, map.locality_address(unit).into())?
            .get();
        everyone.push(add_loop(
            plan,
            FIRE_GROUP,
            sub,
            &format!("FW {code}_Sirene"),
            &format!("FF {place}, Sirene"),
        )?);
    }
    let names: [Name; 2] = [
        format!("FF {place}").parse()?,
        format!("FF {place} Führung").parse()?,
    ];
    plan.add(Profile::new(
        names[1].clone(),
        [&everyone[..], &[leading, rescue]].concat(),
    ))?;
    plan.add(Profile::new(names[0].clone(), everyone))?;
    Ok(names)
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
