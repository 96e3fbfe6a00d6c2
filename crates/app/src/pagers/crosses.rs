//! Gives pagers loops and takes them away. Their profiles follow, and no other pager changes.

use alarmwart_core::plan::{DeviceCount, Pager, Plan, PlanError, RecordKey};
use alarmwart_core::planning::{LoopEdit, ProfileIndex, carried_loops, has_exemption};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Address, Name, parse_flag};
use serde::Serialize;
use ts_rs::TS;

use crate::{Error, OpenDistrict, Result};

#[derive(Debug, Default, Serialize, TS)]
pub struct LoopsSet {
    /// How many need an update because of it.
    pub devices: DeviceCount,
    /// Those that have other profiles now.
    pub pagers: Vec<Name>,
    /// What else has followed from it, such as a pager that is silent now.
    pub notes: Vec<Text>,
}

/// Makes the same edit for each of these pagers, as one change.
pub fn set_loops(district: &OpenDistrict, ids: &[Name], edit: &LoopEdit) -> Result<LoopsSet> {
    change(district, ids, |_, _, _| Ok(edit.clone()))
}

/// Takes cells from a spreadsheet as crosses. The first cell is that of the first pager and loop.
pub fn paste(
    district: &OpenDistrict,
    ids: &[Name],
    loops: &[Address],
    cells: &str,
) -> Result<LoopsSet> {
    let rows = Vec::from_iter(cells.lines().take(ids.len() + 1));
    let is_too_wide = |row: &&str| row.split('\t').nth(loops.len()).is_some();
    if rows.len() > ids.len() || rows.iter().any(is_too_wide) {
        let (rows, columns) = (ids.len(), loops.len());
        return Err(Error::bad_input(text!("crosses-no-room", rows, columns)));
    }
    change(district, &ids[..rows.len()], |plan, index, pager| {
        let carried = carried_loops(plan, pager);
        let mut edit = LoopEdit::default();
        for (column, (cell, &address)) in (1_usize..).zip(rows[index].split('\t').zip(loops)) {
            let is_crossed = if cell.trim().is_empty() {
                Some(false)
            } else {
                parse_flag(cell)
            };
            let is_crossed = is_crossed.ok_or_else(|| {
                let cell: String = cell.chars().take(40).collect();
                Error::bad_input(text!("crosses-not-a-cross", cell, row = index + 1, column))
            })?;
            if is_crossed != carried.contains(&address) {
                edit.cross(address, is_crossed);
            }
        }
        Ok(edit)
    })
}

/// `edit_for` gets each pager with its index among `ids`.
fn change(
    district: &OpenDistrict,
    ids: &[Name],
    edit_for: impl Fn(&Plan, usize, &Pager) -> Result<LoopEdit>,
) -> Result<LoopsSet> {
    let label = match ids {
        [id] => text!("change-loops-of-pager", id),
        _ => text!("change-loops-of-pagers", count = ids.len()),
    };
    let mut outcome = LoopsSet::default();
    district.change(&label, |plan| {
        let before = plan.clone();
        let mut profiles = ProfileIndex::of(plan);
        for (index, id) in ids.iter().enumerate() {
            let pager = find(&before, id)?;
            let edit = edit_for(&before, index, pager)?;
            edit.check(plan, pager).map_err(Error::bad_input)?;
            profiles.set_loops(plan, pager.clone(), &edit);
            let edited = find(plan, id)?;
            outcome.note(pager, edited);
            if has_exemption(&before, pager) && !has_exemption(plan, edited) {
                outcome.notes.push(text!("loops-exemption-ends", id));
            }
        }
        outcome.devices = before.devices_changed_by(plan);
        Ok(())
    })?;
    Ok(outcome)
}

impl LoopsSet {
    fn note(&mut self, before: &Pager, after: &Pager) {
        let id = &after.id;
        if before.profiles == after.profiles || self.pagers.contains(id) {
            return;
        }
        self.pagers.push(id.clone());
        if after.profiles.is_empty() {
            self.notes.push(text!("loops-none-left", id));
        } else if after.profiles.len() < before.profiles.len() {
            self.notes.push(text!("loops-fewer-profiles", id));
        }
    }
}

/// A loop of one pager.
#[derive(Debug, Serialize, TS)]
pub struct CarriedLoop {
    pub address: Address,
    pub label: String,
    /// The place of the first profile that has it, counted from 1.
    pub profile: usize,
}

/// The loops in all of a pager's profiles, those of the first one first.
pub fn of_pager(district: &OpenDistrict, id: &Name) -> Result<Vec<CarriedLoop>> {
    let plan = district.plan()?;
    let mut loops = Vec::<CarriedLoop>::new();
    for (place, profile) in (1..).zip(plan.profiles_of(find(&plan, id)?)) {
        for &address in &profile.loops {
            if loops.iter().all(|listed| listed.address != address) {
                let label = plan.loops.get(&address).and_then(|known| known.label());
                loops.push(CarriedLoop {
                    address,
                    label: label.map_or_else(|| address.to_string(), ToString::to_string),
                    profile: place,
                });
            }
        }
    }
    Ok(loops)
}

pub(super) fn find<'a>(plan: &'a Plan, id: &Name) -> Result<&'a Pager, PlanError> {
    let pager = plan.pagers.get(id);
    pager.ok_or_else(|| PlanError::Missing(RecordKey::Pager(id.clone())))
}
