//! Ticks off the work list by the update system's list of updated pagers.
//!
//! An update brings a pager to the plan of its day. If the plan has changed for that pager since,
//! it stays on the work list.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

use alarmwart_core::plan::{Plan, RecordChange};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Issi, Name};
use alarmwart_exchange::operation::{Corrections, PagerUpdates};
use alarmwart_store::Store;
use jiff::tz::TimeZone;
use serde::Serialize;
use ts_rs::TS;

use super::read_list;
use crate::pagers::work_list;
use crate::{OpenDistrict, Result};

#[derive(Debug, Default, Serialize, TS)]
pub struct UpdatedPagers {
    pub ticked: Vec<Name>,
    /// They were not on the work list.
    pub current: Vec<Name>,
    /// Their plan has changed since their update.
    pub outdated: Vec<Name>,
    /// An error in the plan forbids ticking them off.
    pub blocked: Vec<Name>,
    pub unknown: Vec<Issi>,
    /// How the list was read, and what of it was left out.
    pub notes: Vec<Text>,
}

impl UpdatedPagers {
    pub fn summary(&self) -> Text {
        text!(
            "updated-summary",
            ticked = self.ticked.len(),
            current = self.current.len(),
            outdated = self.outdated.len(),
            blocked = self.blocked.len(),
            unknown = self.unknown.len()
        )
    }
}

pub fn import(district: &OpenDistrict, path: &Path, preview: bool) -> Result<UpdatedPagers> {
    import_corrected(district, path, &Corrections::default(), preview)
}

/// Like [`import`], with what the user says about the list's columns.
pub fn import_corrected(
    district: &OpenDistrict,
    path: &Path,
    corrections: &Corrections,
    preview: bool,
) -> Result<UpdatedPagers> {
    let list = read_list(path, |bytes| PagerUpdates::read(bytes, corrections))?;
    let updates = list.days;
    let checked = district.checked()?;
    let plan = &checked.plan;
    let pending = work_list::pending(district)?;
    let is_blocked: HashMap<_, _> = pending
        .iter()
        .map(|work| (&work.id, work.blocked))
        .collect();
    let days = updates.values().copied().collect();
    let plans = district.read(|store| plans_on(store, plan, &days))?;
    let mut result = UpdatedPagers {
        notes: list.notes,
        ..UpdatedPagers::default()
    };
    let mut unknown: BTreeSet<Issi> = updates.keys().copied().collect();
    for pager in plan.pagers.iter() {
        let Some((issi, day)) = pager.issi.and_then(|issi| updates.get_key_value(&issi)) else {
            continue;
        };
        unknown.remove(issi);
        let parameters_then = plans
            .get(day)
            .and_then(|then| Some(then.pager_parameters(then.pagers.get(&pager.id)?)));
        let list = match is_blocked.get(&pager.id) {
            None => &mut result.current,
            Some(true) => &mut result.blocked,
            Some(false) if parameters_then == Some(plan.pager_parameters(pager)) => {
                &mut result.ticked
            }
            Some(false) => &mut result.outdated,
        };
        list.push(pager.id.clone());
    }
    result.unknown = unknown.into_iter().collect();
    if !preview && !result.ticked.is_empty() {
        work_list::mark_done(district, &result.ticked, Some(checked.revision))?;
    }
    Ok(result)
}

/// The plan at the end of each of these days, found by going back through the history.
fn plans_on(store: &Store, today: &Plan, days: &BTreeSet<Day>) -> Result<BTreeMap<Day, Plan>> {
    let zone = TimeZone::system();
    let mut changes = store.history(None, 0, u32::MAX)?.into_iter().peekable();
    let mut plan = today.clone();
    let mut plans = BTreeMap::new();
    for &day in days.iter().rev() {
        while let Some(change) = changes.next_if(|change| change.at.day_in(&zone) > day) {
            let records = store.changed_records(change.id, u32::MAX)?;
            let reversed = records.into_iter().map(|record| RecordChange {
                before: record.after,
                after: record.before,
            });
            plan.apply(&reversed.collect::<Vec<_>>());
        }
        plans.insert(day, plan.clone());
    }
    Ok(plans)
}
