//! Edits that would otherwise take one step for each record.
//!
//! Each is a value, so that it can be tried on a copy of the plan to count the devices that it
//! changes, and then be made as one step of the history.

use serde::Deserialize;
use ts_rs::TS;

use super::{
    Area, ControllerType, Pager, ParameterSet, Plan, PlanError, Profile, Record, RecordKey, Sender,
    Siren, Site, Triggering, Whitelist,
};
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Day, Issi, Name, Target};

#[derive(Debug, Clone, Deserialize, TS)]
#[serde(tag = "edit", rename_all = "kebab-case")]
pub enum BulkEdit {
    /// Gives sirens an area, pagers a profile or whitelists a sender, or takes it from them.
    Assign {
        holders: Vec<RecordKey>,
        member: RecordKey,
        wanted: bool,
    },
    /// Puts a sender on whitelists. If the plan has it already, its name and kind stay.
    Admit {
        sender: Sender,
        whitelists: Vec<Name>,
    },
    /// Wherever devices listen to `old` or report to it, they get `new` instead.
    SwapIssi { old: Issi, new: Issi },
    /// Adds a record like `original`, without what is true of that one alone.
    Duplicate { original: RecordKey, name: Name },
    /// Takes sirens on to parallel or digital triggering. Those that are as far already stay.
    Convert {
        sirens: Vec<Name>,
        to: Triggering,
        on: Day,
    },
}

impl BulkEdit {
    /// For the history.
    pub fn label(&self) -> Text {
        match self {
            Self::Assign { member, wanted, .. } if *wanted => text!("change-assigned", member),
            Self::Assign { member, .. } => text!("change-unassigned", member),
            Self::Admit { sender, .. } => {
                text!("change-assigned", member = RecordKey::Sender(sender.issi))
            }
            Self::SwapIssi { old, new } => text!("change-issi-swapped", old, new),
            Self::Duplicate { original, name } => text!("change-duplicated", original, name),
            Self::Convert { to, .. } => text!("change-converted", to),
        }
    }

    /// The plan after this edit.
    pub fn applied_to(&self, plan: &Plan) -> Result<Plan, Text> {
        let plan = plan.clone();
        match self {
            Self::Assign {
                holders,
                member,
                wanted,
            } => assign(plan, holders, member, *wanted),
            Self::Admit { sender, whitelists } => admit(plan, sender, whitelists),
            Self::SwapIssi { old, new } => swap_issi(&plan, *old, *new),
            Self::Duplicate { original, name } => duplicate(plan, original, name),
            Self::Convert { sirens, to, on } => convert(plan, sirens, *to, *on),
        }
    }
}

fn existing(plan: &Plan, key: &RecordKey) -> Result<Record, Text> {
    plan.get(key)
        .ok_or_else(|| PlanError::Missing(key.clone()).text())
}

fn assign(
    mut plan: Plan,
    holders: &[RecordKey],
    member: &RecordKey,
    wanted: bool,
) -> Result<Plan, Text> {
    existing(&plan, member)?;
    for holder in holders {
        let exists = match (holder, member) {
            (RecordKey::Siren(id), RecordKey::Area(area)) => plan
                .sirens
                .update(id, |siren| set_member(&mut siren.areas, area, wanted)),
            (RecordKey::Pager(id), RecordKey::Profile(profile)) => plan
                .pagers
                .update(id, |pager| set_member(&mut pager.profiles, profile, wanted)),
            (RecordKey::Whitelist(name), RecordKey::Sender(issi)) => plan
                .whitelists
                .update(name, |list| set_member(&mut list.senders, issi, wanted)),
            _ => return Err(text!("bulk-not-assignable")),
        };
        if !exists {
            return Err(PlanError::Missing(holder.clone()).text());
        }
    }
    Ok(plan)
}

fn set_member<T: Clone + PartialEq>(list: &mut Vec<T>, member: &T, wanted: bool) {
    if !wanted {
        list.retain(|listed| listed != member);
    } else if !list.contains(member) {
        list.push(member.clone());
    }
}

fn admit(mut plan: Plan, sender: &Sender, whitelists: &[Name]) -> Result<Plan, Text> {
    if !plan.senders.contains(&sender.issi) {
        plan.put(sender.clone());
    }
    let names = whitelists.iter().cloned();
    let holders: Vec<RecordKey> = names.map(RecordKey::Whitelist).collect();
    assign(plan, &holders, &RecordKey::Sender(sender.issi), true)
}

/// Targets are plain numbers and no references, so renaming the sender would miss them.
fn swap_issi(before: &Plan, old: Issi, new: Issi) -> Result<Plan, Text> {
    let mut plan = before.clone();
    let mut is_used = false;
    if let Some(sender) = before.senders.get(&old) {
        let (old_key, new_key) = (RecordKey::Sender(old), RecordKey::Sender(new));
        let outcome = if before.contains(&new_key) {
            plan.merge_into(&old_key, &new_key)
        } else {
            let mut renumbered = sender.clone();
            renumbered.issi = new;
            plan.replace(&old_key, renumbered)
        };
        outcome.map_err(|error| error.text())?;
        is_used = true;
    }
    for set in before.parameter_sets.iter() {
        if reports_to(set, old) {
            plan.put(with_target_swapped(set.clone(), old, new));
            is_used = true;
        }
    }
    for pager in before.pagers.iter() {
        if pager.reply_target == Some(old) {
            plan.pagers
                .update(&pager.id, |pager| pager.reply_target = Some(new));
            is_used = true;
        }
    }
    if is_used {
        Ok(plan)
    } else {
        Err(text!("bulk-issi-unused", old))
    }
}

fn reports_to(set: &ParameterSet, issi: Issi) -> bool {
    let mut status_targets = set.status_targets.iter();
    set.feedback_targets.contains(&issi)
        || status_targets.any(|status| status.target == Target::Issi(issi))
}

/// Where both are listed already, the first place is kept.
fn with_target_swapped(set: ParameterSet, old: Issi, new: Issi) -> ParameterSet {
    let mut swapped = ParameterSet {
        status_targets: Vec::new(),
        feedback_targets: Vec::new(),
        ..set
    };
    for issi in set.feedback_targets {
        let issi = if issi == old { new } else { issi };
        set_member(&mut swapped.feedback_targets, &issi, true);
    }
    for mut status in set.status_targets {
        if status.target == Target::Issi(old) {
            status.target = Target::Issi(new);
        }
        let mut earlier = swapped.status_targets.iter();
        if earlier.all(|earlier| earlier.target != status.target) {
            swapped.status_targets.push(status);
        }
    }
    swapped
}

fn convert(mut plan: Plan, sirens: &[Name], to: Triggering, on: Day) -> Result<Plan, Text> {
    if to == Triggering::Analogue {
        return Err(text!("conversion-backwards"));
    }
    for id in sirens {
        existing(&plan, &RecordKey::Siren(id.clone()))?;
        plan.sirens.update(id, |siren| {
            if siren.triggering < to {
                (siren.triggering, siren.converted_on) = (to, Some(on));
            }
        });
    }
    Ok(plan)
}

fn duplicate(mut plan: Plan, original: &RecordKey, name: &Name) -> Result<Plan, Text> {
    let copy = copy_of(&existing(&plan, original)?, name.clone())?;
    plan.add(copy).map_err(|error| error.text())?;
    Ok(plan)
}

/// A device's copy starts from a blank one, so that no number, person or approval is copied.
fn copy_of(original: &Record, name: Name) -> Result<Record, Text> {
    Ok(match original {
        Record::Siren(siren) => Record::from(Siren {
            kind: siren.kind,
            mowas: siren.mowas,
            triggering: siren.triggering,
            analogue_loop: siren.analogue_loop.clone(),
            level_db: siren.level_db,
            range_m: siren.range_m,
            parameter_set: siren.parameter_set.clone(),
            areas: siren.areas.clone(),
            listed_areas: siren.listed_areas.clone(),
            extra_addresses: siren.extra_addresses.clone(),
            municipality: siren.municipality.clone(),
            locality: siren.locality.clone(),
            controller_type: siren.controller_type.clone(),
            site: Site {
                operator: siren.site.operator.clone(),
                ..Site::default()
            },
            ..Siren::new(name)
        }),
        Record::Pager(pager) => Record::from(Pager {
            unit: pager.unit.clone(),
            whitelist: pager.whitelist.clone(),
            profiles: pager.profiles.clone(),
            works_brigade: pager.works_brigade,
            works_agreement: pager.works_agreement.clone(),
            model: pager.model.clone(),
            reply_target: pager.reply_target,
            ..Pager::new(name)
        }),
        // An exemption from test alarms is agreed for one profile.
        Record::Profile(profile) => Profile::new(name, profile.loops.clone()).into(),
        Record::Area(area) => Record::from(Area {
            name,
            ..Area::clone(area)
        }),
        Record::Whitelist(whitelist) => Record::from(Whitelist {
            name,
            ..Whitelist::clone(whitelist)
        }),
        Record::ParameterSet(set) => Record::from(ParameterSet {
            name,
            ..ParameterSet::clone(set)
        }),
        Record::ControllerType(controller_type) => Record::from(ControllerType {
            name,
            ..ControllerType::clone(controller_type)
        }),
        _ => return Err(text!("bulk-not-duplicable", kind = original.kind())),
    })
}
