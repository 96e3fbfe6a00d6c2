//! Which pagers differ from what was last handed to the state's update system.

use std::collections::HashMap;
use std::sync::Arc;

use alarmwart_core::parameters::{PagerParameters, PagerUpdate, UpdateChannel};
use alarmwart_core::plan::{Pager, PagerStatus, Plan, PlanError, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Issi, Moment, Name, Note};
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::planning::lists::Excerpt;
use crate::{Checked, Error, OpenDistrict, Result};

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

impl PagerWork {
    /// What stands in its way, and what has changed.
    pub fn remarks(&self) -> Vec<Text> {
        let changes = self.update.changes.iter().map(|change| change.what.clone());
        self.blocked
            .then(|| text!("work-list-has-errors"))
            .into_iter()
            .chain(changes)
            .collect()
    }
}

/// The start of the work list.
#[derive(Serialize, TS)]
pub struct WorkPage {
    /// Of the district when the list was made; see [`mark_done`].
    pub revision: u64,
    /// On either route.
    pub pending: usize,
    pub pagers: Excerpt<PagerWork>,
}

/// Every pager that needs an update, by id. Lost pagers are left out.
pub fn pending(district: &OpenDistrict) -> Result<Vec<PagerWork>> {
    let checked = district.checked()?;
    Ok(by_id(updates(district, &checked.plan)?)
        .into_iter()
        .map(|due| due.describe(&checked))
        .collect())
}

pub fn count(district: &OpenDistrict) -> Result<usize> {
    Ok(updates(district, &district.plan()?)?.len())
}

/// The first `limit` of [`pending`] that take this route.
pub fn page(
    district: &OpenDistrict,
    route: Option<UpdateChannel>,
    limit: usize,
) -> Result<WorkPage> {
    let checked = district.checked()?;
    let mut all = updates(district, &checked.plan)?;
    let pending = all.len();
    all.retain(|due| due.takes(route));
    let pagers = Excerpt::of(by_id(all), 0..limit, |due| due.describe(&checked));
    Ok(WorkPage {
        revision: checked.revision,
        pending,
        pagers,
    })
}

/// The pagers on this route that no error keeps from being handed over.
pub fn ready(district: &OpenDistrict, route: Option<UpdateChannel>) -> Result<Vec<Name>> {
    let checked = district.checked()?;
    let ids = updates(district, &checked.plan)?
        .into_iter()
        .filter(|due| due.takes(route))
        .map(|due| &due.pager.id);
    Ok(ids
        .filter(|id| !is_blocked(&checked, id))
        .cloned()
        .collect())
}

struct Due<'a> {
    pager: &'a Pager,
    handed_over: Option<Moment>,
    update: Arc<PagerUpdate>,
}

impl Due<'_> {
    fn takes(&self, route: Option<UpdateChannel>) -> bool {
        route.is_none_or(|route| route == self.update.route)
    }

    fn describe(self, checked: &Checked) -> PagerWork {
        let Self {
            pager: Pager { id, issi, unit, .. },
            handed_over,
            update,
        } = self;
        let blocked = is_blocked(checked, id);
        PagerWork {
            id: id.clone(),
            issi: *issi,
            unit: unit.clone(),
            handed_over,
            blocked,
            update,
        }
    }
}

fn by_id(mut due: Vec<Due<'_>>) -> Vec<Due<'_>> {
    due.sort_by_cached_key(|due| natural(&due.pager.id));
    due
}

fn updates<'a>(district: &OpenDistrict, plan: &'a Plan) -> Result<Vec<Due<'a>>> {
    let handed = district.read(|store| Ok(store.latest::<HandedOver>()?))?;
    let mut updates = HashMap::new();
    let mut due = Vec::new();
    for pager in plan
        .pagers
        .iter()
        .filter(|pager| pager.status != PagerStatus::Lost)
    {
        let last = handed.get(&pager.id);
        let update = updates
            .entry((
                configuration(pager),
                last.map(|last| Arc::as_ptr(&last.fact)),
            ))
            .or_insert_with(|| {
                let holds = last.map(|last| &last.fact.parameters);
                PagerUpdate::between(holds, &plan.pager_parameters(pager)).map(Arc::new)
            });
        due.extend(update.clone().map(|update| Due {
            pager,
            handed_over: last.map(|last| last.at),
            update,
        }));
    }
    Ok(due)
}

/// Records that these pagers were handed over as the plan has them, all or none.
///
/// `seen` is the revision that the user looked at: what they have not seen is not recorded as done.
pub fn mark_done(district: &OpenDistrict, ids: &[Name], seen: Option<u64>) -> Result<()> {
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
            transaction.append_to_all(
                &ids,
                &HandedOver {
                    parameters: checked.plan.pager_parameters(pager),
                },
            )?;
        }
        Ok(())
    })
}

/// One pager of each configuration, with the ids of all that have it.
fn group_alike<'a>(plan: &'a Plan, ids: &[Name]) -> Result<Vec<(&'a Pager, Vec<Name>)>> {
    let mut alike = HashMap::new();
    for id in ids {
        let pager = plan
            .pagers
            .get(id)
            .ok_or_else(|| PlanError::Missing(RecordKey::Pager(id.clone())))?;
        alike
            .entry(configuration(pager))
            .or_insert((pager, Vec::new()))
            .1
            .push(id.clone());
    }
    Ok(alike.into_values().collect())
}

fn is_blocked(checked: &Checked, id: &Name) -> bool {
    !checked
        .findings
        .blocking(&checked.plan, &RecordKey::Pager(id.clone()))
        .is_empty()
}
