//! A fictitious district without errors, of any size. The same size always gives the same plan.

mod pagers;
mod people;
mod places;
mod practice_file;
mod sirens;
mod story;

use std::path::Path;

use alarmwart_core::plan::{District, Group, GroupUse, Plan, Sender, SenderKind, Whitelist};
use alarmwart_core::scheme::State;
use alarmwart_core::state::by::MOWAS_SENDERS;
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Issi};

pub use self::practice_file::{is_demo, save_practice_file};
use crate::{Access, Error, OpenDistrict, Result, files, settings};

pub const MAX_SIRENS: u32 = 50_000;
pub const MAX_PAGERS: u32 = 500_000;

const USUAL_SIRENS: u32 = 24;
const DISTRICT_NAME: &str = "Landkreis Musterland (Demo)";
const FIRE_GROUP: Gssi = Gssi::of::<1_111_111>();
const RESCUE_GROUP: Gssi = Gssi::of::<2_222_220>();
const SIREN_GROUP: Gssi = Gssi::of::<3_333_333>();
const DISPATCH: [Issi; 2] = [Issi::of::<1_000_001>(), Issi::of::<1_000_002>()];
const SIREN_WHITELIST: &str = "Sirenen";
const PAGER_WHITELIST: &str = "Pager";

/// Left out, there are 24 sirens with a past, and 120 pagers in Bavaria.
pub fn create(
    path: &Path,
    state: State,
    sirens: Option<u32>,
    pagers: Option<u32>,
) -> Result<OpenDistrict> {
    let plan = plan(state, sirens, pagers)?;
    let map = places::Map::new(state, sirens.unwrap_or(USUAL_SIRENS));
    let population = people::invent(&plan, &map)?;
    let district = OpenDistrict::create_with(path, plan, |transaction| match &population {
        Some(population) => Ok(transaction.replace_population(population)?),
        None => Ok(()),
    })?;
    if sirens.is_none() {
        crate::operation::demo::add_past(&district)?;
    }
    Ok(district)
}

/// Like [`create`], but in the middle of its work: with sirens in every state of proof, warnings
/// and a history.
pub fn create_in_progress(
    path: &Path,
    state: State,
    sirens: Option<u32>,
    pagers: Option<u32>,
) -> Result<OpenDistrict> {
    let district = create(path, state, sirens, pagers)?;
    story::tell(&district)?;
    Ok(district)
}

/// Opens the window's demo district for a state, which keeps what the user tried in it.
pub fn open_practice(state: State) -> Result<OpenDistrict> {
    let path = settings::home().join(format!("demo-{state}.alarmwart"));
    if path.exists() {
        return OpenDistrict::open(&path, Access::ReadWrite);
    }
    // If this fails, so does creating the file, which says why.
    let _ = files::create_private_folder(&settings::home());
    create_in_progress(&path, state, None, None)
}

pub fn plan(state: State, sirens: Option<u32>, pagers: Option<u32>) -> Result<Plan> {
    // Only Bavaria alerts pagers over this network.
    let usual_pagers = if state == State::Bavaria { 120 } else { 0 };
    let sirens = sirens.unwrap_or(USUAL_SIRENS);
    let pagers = pagers.unwrap_or(usual_pagers);
    if sirens > MAX_SIRENS || pagers > MAX_PAGERS {
        let limits = text!("demo-too-large", sirens = MAX_SIRENS, pagers = MAX_PAGERS);
        return Err(Error::bad_input(limits));
    }
    let mut plan = Plan::new(district(state)?);
    add_groups(&mut plan, pagers > 0)?;
    add_senders(&mut plan)?;
    let map = places::Map::new(state, sirens);
    sirens::add(&mut plan, &map, sirens)?;
    pagers::add(&mut plan, &map, pagers)?;
    Ok(plan)
}

fn district(state: State) -> Result<District> {
    // A Bavarian district's statewide loops depend on its dispatch centre, so that one is real.
    let dispatch_centre = match state {
        State::Bavaria => "ILS Donau-Iller",
        _ => "Leitstelle Musterland",
    };
    Ok(District {
        plate: Some("XX".parse()?),
        dispatch_centre: Some(dispatch_centre.parse()?),
        ..District::new(DISTRICT_NAME.parse()?, state)
    })
}

/// In Bavaria the sirens share the fire brigades' group. Elsewhere they have their own.
fn add_groups(plan: &mut Plan, has_pagers: bool) -> Result<()> {
    let is_bavarian = plan.state() == State::Bavaria;
    if is_bavarian || has_pagers {
        add_group(plan, FIRE_GROUP, "ALR_FW_XX", GroupUse::Fire)?;
        add_group(plan, RESCUE_GROUP, "ALR_RD_XX", GroupUse::Rescue)?;
    }
    if !is_bavarian {
        add_group(plan, SIREN_GROUP, "XX_Sirene", GroupUse::Sirens)?;
    }
    Ok(())
}

fn add_group(plan: &mut Plan, gssi: Gssi, name: &str, usage: GroupUse) -> Result<()> {
    let name = name.parse()?;
    Ok(plan.add(Group { gssi, name, usage })?)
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
