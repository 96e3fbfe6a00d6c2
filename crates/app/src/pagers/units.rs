//! The page of a unit: its people against its loops.

use std::collections::BTreeSet;

use alarmwart_core::plan::{
    GroupUse, Loop, Pager, PagerStatus, Plan, PlanError, Profile, RecordKey, SirenStatus, Unit,
};
use alarmwart_core::planning::{
    ProfileIndex, Units, carried_loops, enrolled, name_words, propose_loop_names, spares_for,
    with_similar_units, without_rare_loops,
};
use alarmwart_core::text;
use alarmwart_core::text::simplify;
use alarmwart_core::types::{Address, Gssi, Issi, Name, Note};
use alarmwart_exchange::import::OfferedPager;
use serde::Serialize;
use ts_rs::TS;

use super::crosses;
use crate::planning::lists::Filter;
use crate::planning::new_pager::next_id;
use crate::{Error, OpenDistrict, Result};

const MOST_SPARES_OFFERED: usize = 30;
const MOST_FOUND_WITHOUT_UNIT: usize = 20;

#[derive(Serialize, TS)]
pub struct UnitList {
    pub units: Vec<ListedUnit>,
    /// How many pagers are on no unit's page.
    pub without_unit: usize,
    /// The first of them that a search has found, with their holders.
    pub found_without_unit: Vec<(Name, Option<Note>)>,
}

#[derive(Serialize, TS)]
pub struct ListedUnit {
    pub name: Name,
    pub pagers: usize,
    /// The pagers by which a search has found the unit, unless its own name fits.
    pub found: Vec<Name>,
}

/// The units that `typed` finds by their names, or by a member's name, number or ISSI.
pub fn list(district: &OpenDistrict, typed: &str) -> Result<UnitList> {
    let plan = district.plan()?;
    let (units, filter) = (Units::of(&plan), Filter::new(typed));
    let mut listed = Vec::new();
    for unit in units.all() {
        let mut found = Vec::new();
        if !filter.matches(&unit.name) {
            let members = units.members(&unit.name).into_iter();
            let matching = members.filter(|pager| filter.matches(&searchable(pager)));
            found.extend(matching.map(|pager| pager.id.clone()));
            if found.is_empty() {
                continue;
            }
        }
        listed.push(ListedUnit {
            name: unit.name.clone(),
            pagers: units.size(&unit.name),
            found,
        });
    }
    let mut strays = if typed.trim().is_empty() {
        Vec::new()
    } else {
        units.members("")
    };
    strays.retain(|pager| filter.matches(&searchable(pager)));
    let strays = strays.into_iter().take(MOST_FOUND_WITHOUT_UNIT);
    Ok(UnitList {
        found_without_unit: strays
            .map(|pager| (pager.id.clone(), pager.holder.clone()))
            .collect(),
        units: listed,
        without_unit: units.size(""),
    })
}

fn searchable(pager: &Pager) -> String {
    let holder = pager.holder.as_deref().unwrap_or_default();
    let issi = pager.issi.map(|issi| issi.to_string()).unwrap_or_default();
    format!("{holder} {} {} {issi}", pager.unit_name(), pager.id)
}

#[derive(Serialize, TS)]
pub struct UnitPage {
    pub unit: Name,
    pub loops: Vec<UnitLoop>,
    /// In the order of the unit's workbook.
    pub members: Vec<Member>,
    /// What a new member can get.
    pub spares: Vec<OfferedPager>,
    /// The group that a new loop is most likely on.
    pub group: Option<Gssi>,
}

#[derive(Serialize, TS)]
pub struct UnitLoop {
    pub address: Address,
    /// What the unit's people call it.
    pub label: String,
    pub name: Option<Note>,
    pub description: Option<Note>,
    /// How many of the unit's pagers in use have it.
    pub carriers: usize,
    /// No pager in use has it, in this unit or another.
    pub reaches_nobody: bool,
}

#[derive(Serialize, TS)]
pub struct Member {
    pub id: Name,
    pub holder: Option<Note>,
    pub status: PagerStatus,
    /// In the pager's order.
    pub profiles: Vec<Profile>,
}

/// The page has a column for each of `further_loops` too, even if nobody in the unit carries it.
pub fn page(district: &OpenDistrict, name: &Name, further_loops: &[Address]) -> Result<UnitPage> {
    let plan = district.plan()?;
    let unit = find(&plan, name)?;
    let units = Units::of(&plan);
    let members = units.members(name);
    let in_use = members.iter().filter(|pager| is_in_use(pager));
    let carried = Vec::from_iter(in_use.map(|pager| carried_loops(&plan, pager)));
    let reached = loops_in_use(&plan);

    let mut loops = Vec::new();
    for known in columns(&plan, &units, unit, further_loops) {
        let address = known.address();
        loops.push(UnitLoop {
            address,
            label: units.label(name, known),
            name: known.name.clone(),
            description: known.description.clone(),
            carriers: carried.iter().filter(|of| of.contains(&address)).count(),
            reaches_nobody: !reached.contains(&address),
        });
    }
    let spares = spares_for(&plan, name)
        .into_iter()
        .take(MOST_SPARES_OFFERED);
    let for_fire = plan
        .groups
        .iter()
        .find(|group| group.usage == GroupUse::Fire);
    let of_unit = loops.first().map(|first| first.address.gssi);
    Ok(UnitPage {
        unit: name.clone(),
        group: of_unit.or(for_fire.map(|group| group.gssi)),
        loops,
        members: members.iter().map(|pager| member(&plan, pager)).collect(),
        spares: spares.map(OfferedPager::of).collect(),
    })
}

/// `further_loops` keep their order and come first, so that no column moves under the user's hand.
fn columns<'a>(
    plan: &'a Plan,
    units: &Units<'a>,
    unit: &Unit,
    further_loops: &[Address],
) -> Vec<&'a Loop> {
    let further = further_loops
        .iter()
        .filter_map(|address| plan.loops.get(address));
    let mut seen = BTreeSet::new();
    let mut loops = Vec::from_iter(further.chain(units.loops(&unit.name)));
    loops.retain(|known| seen.insert(known.address()));
    loops
}

fn is_in_use(pager: &Pager) -> bool {
    pager.status == PagerStatus::InUse && !pager.is_lost()
}

fn loops_in_use(plan: &Plan) -> BTreeSet<Address> {
    let pagers = plan.pagers.iter().filter(|pager| is_in_use(pager));
    let names: BTreeSet<&Name> = pagers.flat_map(|pager| &pager.profiles).collect();
    let profiles = names.into_iter().filter_map(|name| plan.profiles.get(name));
    profiles
        .flat_map(|profile| &profile.loops)
        .copied()
        .collect()
}

fn member(plan: &Plan, pager: &Pager) -> Member {
    Member {
        id: pager.id.clone(),
        holder: pager.holder.clone(),
        status: if pager.is_lost() {
            PagerStatus::Lost
        } else {
            pager.status
        },
        profiles: plan.profiles_of(pager).cloned().collect(),
    }
}

/// The pagers that people of this name have in the unit.
pub fn namesakes(district: &OpenDistrict, unit: &Name, holder: &str) -> Result<Vec<Name>> {
    let (plan, wanted) = (district.plan()?, name_words(holder));
    let members = plan
        .pagers
        .iter()
        .filter(|pager| pager.unit_name() == unit.as_str());
    let alike = members.filter(|pager| {
        pager
            .holder
            .as_deref()
            .is_some_and(|name| name_words(name) == wanted)
    });
    Ok(alike.map(|pager| pager.id.clone()).collect())
}

/// The loops that the unit has for this purpose already.
pub fn loops_for(district: &OpenDistrict, unit: &Name, purpose: &str) -> Result<Vec<Address>> {
    let mut by_word = Units::of(&district.plan()?).loops_by_word(unit);
    Ok(by_word
        .remove(&simplify(purpose))
        .into_iter()
        .flatten()
        .collect())
}

/// Gives a new member this spare, or else a new pager with the next number and this ISSI.
///
/// It is set up like most pagers of the unit, with the loops that most of them carry. Returns its id.
pub fn add_member(
    district: &OpenDistrict,
    name: &Name,
    holder: Name,
    spare: Option<&Name>,
    issi: Option<Issi>,
) -> Result<Name> {
    let id = match spare.cloned().or(next_id(&district.plan()?)) {
        Some(id) => id,
        None => issi
            .map_or("P-0001".to_owned(), |issi| issi.to_string())
            .parse()?,
    };
    district.change(&text!("change-pager-issued", id), |plan| {
        let unit = find(plan, name)?;
        let pager = match spare {
            Some(_) => crosses::find(plan, &id)?.clone(),
            None => Pager {
                issi,
                ..Pager::new(id.clone())
            },
        };
        if spare.is_some() && !pager.is_spare() {
            return Err(Error::refused(text!("members-not-spare", id)));
        }
        if let Some(issi) = issi.filter(|_| spare.is_none())
            && let Some(other) = device_with(plan, issi)
        {
            return Err(Error::refused(text!("units-issi-taken", issi, other)));
        }
        let member = enrolled(plan, pager, unit, holder.into());
        let edit = without_rare_loops(plan, &member);
        if spare.is_none() {
            plan.add(member.clone())?;
        }
        ProfileIndex::of(plan).set_loops(plan, member, &edit);
        Ok(())
    })?;
    Ok(id)
}

/// A device in repair or out of service may have handed its security card on, and does not count.
fn device_with(plan: &Plan, issi: Issi) -> Option<RecordKey> {
    let mut pagers = plan.pagers.iter();
    let mut sirens = plan.sirens.iter();
    let pager = pagers.find(|it| it.issi == Some(issi) && it.status != PagerStatus::InRepair);
    let siren = sirens.find(|it| it.issi == Some(issi) && it.status != SirenStatus::OutOfService);
    let pager = pager.map(|pager| RecordKey::Pager(pager.id.clone()));
    pager.or_else(|| siren.map(|siren| RecordKey::Siren(siren.id.clone())))
}

/// Makes a loop for the unit. It gets a four-block name if the state wants one and it can be made.
pub fn add_loop(
    district: &OpenDistrict,
    name: &Name,
    address: Address,
    purpose: &Name,
) -> Result<()> {
    let label = text!("change-added", record = RecordKey::Loop(address));
    district.change(&label, |plan| {
        let description = format!("{}, {purpose}", find(plan, name)?.name);
        if plan.regulation().is_predefined(address.sub) {
            return Err(Error::bad_input(text!("loops-predefined", address)));
        }
        plan.add(Loop {
            description: Some(description.parse()?),
            ..Loop::new(address)
        })?;
        if plan.regulation().four_block_loop_names {
            let mut proposals = propose_loop_names(plan).names.into_iter();
            if let Some(proposed) = proposals.find(|proposed| proposed.address == address) {
                plan.loops.update(&address, |new| proposed.apply(new));
            }
        }
        Ok(())
    })?;
    Ok(())
}

pub(crate) fn find<'a>(plan: &'a Plan, name: &Name) -> Result<&'a Unit> {
    plan.units.get(name).ok_or_else(|| {
        let mut error = Error::from(PlanError::Missing(RecordKey::Unit(name.clone())));
        error.text = with_similar_units(error.text, plan, name);
        error
    })
}
