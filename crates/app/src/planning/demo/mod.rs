//! A fictitious district without errors, of any size. The same size always gives the same plan.

mod pagers;
mod places;
mod sirens;

use std::path::Path;

use alarmwart_core::plan::{self, Group, GroupUse, Plan, Sender, SenderKind, Whitelist};
use alarmwart_core::scheme::State;
use alarmwart_core::scheme::by::MOWAS_SENDERS;
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Issi};

use crate::{Access, Error, OpenDistrict, Result, settings};

pub const MAX_SIRENS: u32 = 50_000;
pub const MAX_PAGERS: u32 = 500_000;

const FIRE_GROUP: Gssi = Gssi::of::<1_111_111>();
const RESCUE_GROUP: Gssi = Gssi::of::<2_222_220>();
const SIREN_GROUP: Gssi = Gssi::of::<3_333_333>();
const DISPATCH: [Issi; 2] = [Issi::of::<1_000_001>(), Issi::of::<1_000_002>()];
const SIREN_WHITELIST: &str = "Sirenen";
const PAGER_WHITELIST: &str = "Pager";

/// Left out, there are 24 sirens, and 120 pagers in Bavaria.
pub fn create(
    path: &Path,
    state: State,
    sirens: Option<u32>,
    pagers: Option<u32>,
) -> Result<OpenDistrict> {
    OpenDistrict::create(path, plan(state, sirens, pagers)?)
}

/// Opens the window's demo district for a state, which keeps what the user tried in it.
pub fn open_practice(state: State) -> Result<OpenDistrict> {
    let path = settings::home().join(format!("demo-{state}.alarmwart"));
    if path.exists() {
        return OpenDistrict::open(&path, Access::ReadWrite);
    }
    // If this fails, so does creating the file, which says why.
    let _ = std::fs::create_dir_all(settings::home());
    create(&path, state, None, None)
}

pub fn plan(state: State, sirens: Option<u32>, pagers: Option<u32>) -> Result<Plan> {
    let bavarian = state == State::Bavaria;
    let (sirens, pagers) = (
        sirens.unwrap_or(24),
        pagers.unwrap_or(if bavarian { 120 } else { 0 }),
    );
    if sirens > MAX_SIRENS || pagers > MAX_PAGERS {
        return Err(Error::bad_input(text!(
            "demo-too-large",
            sirens = MAX_SIRENS,
            pagers = MAX_PAGERS
        )));
    }
    let mut plan = Plan::new(plan::District {
        plate: Some("XX".parse()?),
        dispatch_centre: Some(
            if bavarian {
                "ILS Donau-Iller"
            } else {
                "Leitstelle Musterland"
            }
            .parse()?,
        ),
        ..plan::District::new("Landkreis Musterland (Demo)".parse()?, state)
    });
    if bavarian || pagers > 0 {
        plan.add(Group {
            gssi: FIRE_GROUP,
            name: "ALR_FW_XX".parse()?,
            usage: GroupUse::Fire,
        })?;
        plan.add(Group {
            gssi: RESCUE_GROUP,
            name: "ALR_RD_XX".parse()?,
            usage: GroupUse::Rescue,
        })?;
    }
    if !bavarian {
        plan.add(Group {
            gssi: SIREN_GROUP,
            name: "XX_Sirene".parse()?,
            usage: GroupUse::Sirens,
        })?;
    }
    add_senders(&mut plan)?;
    let map = places::Map::new(state, sirens);
    sirens::add(&mut plan, &map, sirens)?;
    pagers::add(&mut plan, &map, pagers)?;
    Ok(plan)
}

fn add_senders(plan: &mut Plan) -> Result<()> {
    for (issi, name) in DISPATCH
        .into_iter()
        .zip(["Leitstelle (fiktiv)", "Ersatzleitstelle (fiktiv)"])
    {
        plan.add(Sender {
            issi,
            name: name.parse()?,
            kind: SenderKind::Dispatch,
        })?;
    }
    for (issi, number) in MOWAS_SENDERS.into_iter().zip(1..) {
        plan.add(Sender {
            issi,
            name: format!("MoWaS {number}").parse()?,
            kind: SenderKind::Mowas,
        })?;
    }
    Ok(plan.add(Whitelist {
        name: SIREN_WHITELIST.parse()?,
        senders: [&DISPATCH[..], &MOWAS_SENDERS].concat(),
    })?)
}
