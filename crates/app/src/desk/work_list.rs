//! Which pagers differ from what was last handed to the state's update system.

use std::collections::HashMap;
use std::sync::Arc;

use alarmwart_core::parameters::{PagerParameters, PagerUpdate};
use alarmwart_core::plan::{Pager, PagerStatus, Plan, PlanError, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::types::{Issi, Moment, Name, Note};
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::lists::natural;
use crate::{Checked, District, Error, Result};

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct HandedOver {
    parameters: PagerParameters,
}

impl Fact for HandedOver {
    const KIND: &'static str = "pager-handed-over";
    const ABOUT: RecordKind = RecordKind::Pager;
}

#[derive(Debug, Clone, Serialize, TS)]
pub struct PagerWork {
    pub id: Name,
    pub issi: Option<Issi>,
    pub unit: Option<Note>,
    /// None if it never was.
    pub handed_over: Option<Moment>,
    /// An error in the plan forbids handing it over.
    pub blocked: bool,
    /// Pagers that are alike share it.
    pub update: Arc<PagerUpdate>,
}

/// The fields that a pager's parameters come from. Thousands of pagers have the same.
type Configuration<'a> = (&'a Option<Name>, &'a [Name], Option<Issi>);

fn configuration(pager: &Pager) -> Configuration<'_> {
    (&pager.whitelist, &pager.profiles, pager.reply_target)
}

/// Every pager that needs an update, by id. Lost pagers are left out.
pub fn pending(district: &District) -> Result<Vec<PagerWork>> {
    let checked = district.checked()?;
    let handed = district.read(|store| Ok(store.latest::<HandedOver>()?))?;
    let mut updates = HashMap::new();
    let mut work = Vec::new();
    for pager in checked.plan.pagers.iter().filter(|pager| pager.status != PagerStatus::Lost) {
        let last = handed.get(&pager.id);
        let update =
            updates.entry((configuration(pager), last.map(|last| Arc::as_ptr(&last.fact)))).or_insert_with(|| {
                let holds = last.map(|last| &last.fact.parameters);
                PagerUpdate::between(holds, &checked.plan.pager_parameters(pager)).map(Arc::new)
            });
        work.extend(update.clone().map(|update| PagerWork {
            id: pager.id.clone(),
            issi: pager.issi,
            unit: pager.unit.clone(),
            handed_over: last.map(|last| last.at),
            blocked: is_blocked(&checked, &pager.id),
            update,
        }));
    }
    work.sort_by_cached_key(|work| natural(&work.id));
    Ok(work)
}

/// Records that these pagers were handed over as the plan has them, all or none.
///
/// `seen` is the revision that the user looked at: what they have not seen is not recorded as done.
pub fn mark_done(district: &District, ids: &[Name], seen: Option<u64>) -> Result<()> {
    let checked = district.checked()?;
    let moved_on = || Error::refused(text!("work-list-moved-on"));
    if seen.is_some_and(|seen| seen != checked.revision) {
        return Err(moved_on());
    }
    if let Some(id) = ids.iter().find(|id| is_blocked(&checked, id)) {
        return Err(Error::refused(text!("work-list-blocked", id)));
    }
    let alike = group_alike(&checked.plan, ids)?;
    district.write(|transaction| {
        if !transaction.plan().changes_to(&checked.plan).is_empty() {
            return Err(moved_on());
        }
        for (pager, ids) in alike {
            transaction.append_to_all(&ids, &HandedOver { parameters: checked.plan.pager_parameters(pager) })?;
        }
        Ok(())
    })
}

/// One pager of each configuration, with the ids of all that have it.
fn group_alike<'a>(plan: &'a Plan, ids: &[Name]) -> Result<Vec<(&'a Pager, Vec<Name>)>> {
    let mut alike = HashMap::new();
    for id in ids {
        let pager = plan.pagers.get(id).ok_or_else(|| PlanError::Missing(RecordKey::Pager(id.clone())))?;
        alike.entry(configuration(pager)).or_insert((pager, Vec::new())).1.push(id.clone());
    }
    Ok(alike.into_values().collect())
}

fn is_blocked(checked: &Checked, id: &Name) -> bool {
    !checked.findings.blocking(&checked.plan, &RecordKey::Pager(id.clone())).is_empty()
}
