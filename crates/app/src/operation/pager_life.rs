//! Issuing a pager, taking it back, sending it for repair and replacing it.
//!
//! Each step is an edit of the plan and not an entry in the journal, and its label names no person.
//! So a holder's name is only where erasing it, and a package without holders, already look.

use std::cmp::Reverse;
use std::mem;

use alarmwart_core::plan::{Pager, PagerStatus, Plan, PlanError, Record, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Day, Name, Note};
use alarmwart_store::{Change, Store};
use jiff::tz::TimeZone;
use serde::Serialize;
use ts_rs::TS;

use super::{Device, faults, maintenance};
use crate::pagers::work_list::HandedOver;
use crate::{Error, OpenDistrict, Result};

const MOST_CHANGES: u32 = 200;
/// Of a larger change, such as an import, the history gives only the label.
const MOST_RECORDS_SEARCHED: u32 = 2000;

#[derive(Debug, Serialize, TS)]
pub struct PagerEvent {
    pub on: Day,
    pub what: Text,
    /// Whom the change gave the pager to, or took it from.
    pub holder: Option<Note>,
}

pub(crate) fn pager<'a>(plan: &'a Plan, id: &Name) -> Result<&'a Pager> {
    let missing = PlanError::Missing(RecordKey::Pager(id.clone()));
    Ok(plan.pagers.get(id).ok_or(missing)?)
}

fn put(plan: &mut Plan, pager: Pager) -> Result<()> {
    Ok(plan.replace(&RecordKey::Pager(pager.id.clone()), pager)?)
}

/// A pager that somebody carries, or that is lost, cannot go to anybody.
fn check_available(pager: &Pager) -> Result<()> {
    check_not_lost(pager)?;
    if pager.status == PagerStatus::InUse && pager.holder.is_some() {
        return Err(Error::refused(text!("pager-is-issued", id = pager.id)));
    }
    Ok(())
}

/// A lost pager stays lost until it is recorded as found, since that must be reported too.
fn check_not_lost(pager: &Pager) -> Result<()> {
    if pager.is_lost() {
        return Err(Error::refused(text!("pager-is-lost", id = pager.id)));
    }
    Ok(())
}

/// It stays in its unit unless another is given.
pub fn issue(district: &OpenDistrict, id: &Name, holder: &Note, unit: Option<&Note>) -> Result<()> {
    district.change(&text!("change-pager-issued", id), |plan| {
        let mut issued = pager(plan, id)?.clone();
        check_available(&issued)?;
        issued.issue_to(holder.clone());
        issued.unit = unit.cloned().or(issued.unit);
        put(plan, issued)
    })?;
    Ok(())
}

/// Makes it a spare, or with `for_repair` sends it away. It has no holder afterwards.
pub fn take_back(district: &OpenDistrict, id: &Name, for_repair: bool) -> Result<()> {
    let (label, status) = if for_repair {
        (text!("change-pager-to-repair", id), PagerStatus::InRepair)
    } else {
        (text!("change-pager-returned", id), PagerStatus::Spare)
    };
    district.change(&label, |plan| {
        let mut returned = pager(plan, id)?.clone();
        check_not_lost(&returned)?;
        returned.take_back(status);
        put(plan, returned)
    })?;
    Ok(())
}

/// `new` takes over the holder and all that decides which alarms arrive, as one change.
///
/// The ISSI belongs to the security card, so it goes along only if the card does. A lost pager
/// stays lost, whatever `old_becomes` says.
pub fn replace(
    district: &OpenDistrict,
    old: &Name,
    new: &Name,
    card_moves: bool,
    old_becomes: PagerStatus,
) -> Result<()> {
    if old == new {
        return Err(Error::bad_input(text!("pager-replaces-itself")));
    }
    district.change(&text!("change-pager-replaced", old, new), |plan| {
        let (mut old, mut new) = (pager(plan, old)?.clone(), pager(plan, new)?.clone());
        check_available(&new)?;
        if new.status == PagerStatus::InRepair {
            return Err(Error::refused(text!("pager-is-in-repair", id = new.id)));
        }
        if new.holder.is_some() {
            new.kept_columns.clear();
        }
        new.holder = old.holder.take();
        if new.holder.is_some() {
            new.kept_columns.extend(mem::take(&mut old.kept_columns));
        }
        new.unit.clone_from(&old.unit);
        new.whitelist.clone_from(&old.whitelist);
        new.profiles.clone_from(&old.profiles);
        new.reply_target = old.reply_target;
        new.works_brigade = old.works_brigade;
        new.works_agreement.clone_from(&old.works_agreement);
        if card_moves {
            new.issi = old.issi.take();
            new.security_card = old.security_card.take();
        }
        new.status = PagerStatus::InUse;
        old.status = if old.is_lost() {
            PagerStatus::Lost
        } else {
            old_becomes
        };
        put(plan, old)?;
        put(plan, new)
    })?;
    Ok(())
}

pub fn spares(district: &OpenDistrict) -> Result<Vec<Name>> {
    let plan = district.plan()?;
    let spares = plan.pagers.iter().filter(|pager| pager.is_spare());
    let mut ids: Vec<Name> = spares.map(|pager| pager.id.clone()).collect();
    ids.sort_by_cached_key(|id| natural(id));
    Ok(ids)
}

/// Its changes, updates, faults and maintenance, newest first.
pub fn history(district: &OpenDistrict, id: &Name) -> Result<Vec<PagerEvent>> {
    pager(&district.plan()?, id)?;
    let (kind, zone) = (RecordKind::Pager, TimeZone::system());
    let device = Device {
        kind,
        id: id.clone(),
    };
    let mut events = Vec::new();
    district.read(|store| {
        for change in store.history(Some(&device.key()), 0, MOST_CHANGES)? {
            events.push(PagerEvent {
                on: change.at.day_in(&zone),
                holder: holder_in(store, &change, id)?,
                what: text!("pager-event", action = change.action, label = change.label),
            });
        }
        for entry in store.facts::<HandedOver>(id)? {
            events.push(event(entry.at.day_in(&zone), text!("pager-event-updated")));
        }
        Ok(())
    })?;
    for (faulty, fault) in district.read(faults::numbered_faults)? {
        if faulty == device {
            let number = fault.number;
            let closed = text!("fault-closed", number);
            events.extend(fault.closed.map(|at| event(Day(at.date()), closed)));
            events.push(event(
                Day(fault.since.date()),
                text!("fault-opened", number),
            ));
        }
    }
    for service in maintenance::of_device(district, &device)? {
        if service.withdrawal.is_none() {
            events.push(event(service.on, text!("service-title")));
        }
    }
    events.sort_by_key(|event| Reverse(event.on));
    Ok(events)
}

fn event(on: Day, what: Text) -> PagerEvent {
    PagerEvent {
        on,
        what,
        holder: None,
    }
}

fn holder_in(store: &Store, change: &Change, id: &Name) -> Result<Option<Note>> {
    if change.records > MOST_RECORDS_SEARCHED {
        return Ok(None);
    }
    for changed in store.changed_records(change.id, change.records)? {
        if changed.key() == Some(RecordKey::Pager(id.clone())) {
            let (before, after) = (holder_of(changed.before), holder_of(changed.after));
            return Ok(if before == after {
                None
            } else {
                after.or(before)
            });
        }
    }
    Ok(None)
}

fn holder_of(record: Option<Record>) -> Option<Note> {
    match record? {
        Record::Pager(pager) => pager.holder.clone(),
        _ => None,
    }
}
