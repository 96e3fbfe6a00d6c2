//! Which pagers differ from what was last handed to the state's update system.
//!
//! A hand-over makes two entries in the journal: the parameters, which thousands of pagers share
//! and which are stored and compared once for all of them, and the device that got them.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use alarmwart_core::parameters::{PagerDevice, PagerParameters, PagerUpdate, UpdateChannel};
use alarmwart_core::plan::{Pager, Plan, PlanError, RecordKey, RecordKind};
use alarmwart_core::rules::Finding;
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Issi, Moment, Name, Note};
use alarmwart_store::{Fact, Latest, Store, Transaction};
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

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct HandedDevice(PagerDevice);

impl Fact for HandedDevice {
    const KIND: &'static str = "pager-handed-device";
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
#[derive(PartialEq, Eq, Hash)]
struct Configuration<'a> {
    whitelist: Option<&'a Name>,
    profiles: &'a [Name],
    reply_target: Option<Issi>,
}

impl<'a> Configuration<'a> {
    fn of(pager: &'a Pager) -> Self {
        Self {
            whitelist: pager.whitelist.as_ref(),
            profiles: &pager.profiles,
            reply_target: pager.reply_target,
        }
    }
}

impl PagerWork {
    /// What stands in its way, and what has changed.
    pub fn remarks(&self) -> Vec<Text> {
        let mut remarks = Vec::new();
        if self.blocked {
            remarks.push(text!("work-list-has-errors"));
        }
        remarks.extend(self.update.changes.iter().map(|change| change.what.clone()));
        remarks
    }
}

/// A part of the work list. The default is all of it.
#[derive(Debug, Clone, Default, Deserialize, TS)]
pub struct WorkFilter {
    pub route: Option<UpdateChannel>,
    pub unit: Option<Name>,
}

impl WorkFilter {
    fn admits(&self, due: &Due<'_>) -> bool {
        self.route.is_none_or(|route| route == due.update.route)
            && self
                .unit
                .as_deref()
                .is_none_or(|unit| unit == due.pager.unit_name())
    }

    /// Refuses a unit that the district lacks, which would seem to have nothing to do.
    pub fn check(&self, district: &OpenDistrict) -> Result<()> {
        if let Some(unit) = &self.unit {
            super::units::find(&district.plan()?, unit)?;
        }
        Ok(())
    }

    /// Refuses a pager of another unit, whose id is most likely mistyped.
    pub fn check_pagers(&self, district: &OpenDistrict, ids: &[Name]) -> Result<()> {
        let Some(unit) = &self.unit else {
            return Ok(());
        };
        let plan = district.plan()?;
        for id in ids {
            if super::crosses::find(&plan, id)?.unit_name() != unit.as_str() {
                return Err(Error::bad_input(text!("work-list-other-unit", id, unit)));
            }
        }
        Ok(())
    }
}

/// The start of the work list.
#[derive(Serialize, TS)]
pub struct WorkPage {
    /// Of the district when the list was made; see [`mark_done`].
    pub revision: u64,
    /// On either route.
    pub pending: usize,
    /// The units that have any of those, each with how many.
    pub units: Vec<(String, usize)>,
    pub pagers: Excerpt<PagerWork>,
    /// See [`unreported_losses`].
    pub losses: Vec<Finding>,
}

/// Every pager that needs an update, by id. Lost pagers are left out.
pub fn pending(district: &OpenDistrict) -> Result<Vec<PagerWork>> {
    pending_in(district, &WorkFilter::default())
}

/// Those of [`pending`] that the filter admits.
pub fn pending_in(district: &OpenDistrict, filter: &WorkFilter) -> Result<Vec<PagerWork>> {
    Ok(page_in(district, filter, usize::MAX)?.pagers.items)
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
    page_in(district, &WorkFilter { route, unit: None }, limit)
}

/// The first `limit` of [`pending_in`].
pub fn page_in(district: &OpenDistrict, filter: &WorkFilter, limit: usize) -> Result<WorkPage> {
    let checked = district.checked()?;
    let mut all = updates(district, &checked.plan)?;
    let pending = all.len();
    let units = count_by_unit(&all);
    all.retain(|due| filter.admits(due));
    let pagers = Excerpt::of(by_id(all), 0..limit, |due| due.describe(&checked));
    Ok(WorkPage {
        revision: checked.revision,
        pending,
        units,
        pagers,
        losses: losses_in(&checked),
    })
}

fn count_by_unit(all: &[Due<'_>]) -> Vec<(String, usize)> {
    let mut counts = HashMap::<&str, usize>::new();
    for due in all {
        *counts.entry(due.pager.unit_name()).or_default() += 1;
    }
    counts.remove("");
    let mut units = Vec::from_iter(
        counts
            .into_iter()
            .map(|(unit, count)| (unit.to_owned(), count)),
    );
    units.sort_by_cached_key(|(unit, _)| natural(unit));
    units
}

/// The losses of pagers and their cards that are still to be reported. A waiver does not hide one.
pub fn unreported_losses(district: &OpenDistrict) -> Result<Vec<Finding>> {
    let checked = district.checked()?;
    Ok(losses_in(&checked))
}

fn losses_in(checked: &Checked) -> Vec<Finding> {
    checked
        .findings
        .iter()
        .filter(|finding| finding.rule == "loss-unreported")
        .filter(|finding| finding.subject.kind() == RecordKind::Pager)
        .cloned()
        .collect()
}

/// The pagers on this route that no error keeps from being handed over.
pub fn ready(district: &OpenDistrict, route: Option<UpdateChannel>) -> Result<Vec<Name>> {
    ready_in(district, &WorkFilter { route, unit: None })
}

/// Like [`ready`], for the pagers that the filter admits.
pub fn ready_in(district: &OpenDistrict, filter: &WorkFilter) -> Result<Vec<Name>> {
    let checked = district.checked()?;
    let ids = updates(district, &checked.plan)?
        .into_iter()
        .filter(|due| filter.admits(due))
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

/// What the journal says of each pager's last hand-over.
struct HandOvers {
    parameters: Latest<HandedOver>,
    devices: Latest<HandedDevice>,
    /// The first release did not note the device. Where it has changed since such a hand-over, the
    /// history knows which it was.
    former_devices: BTreeMap<Name, PagerDevice>,
}

impl HandOvers {
    fn read(store: &mut Store) -> Result<Self> {
        let parameters = store.latest::<HandedOver>()?;
        let devices = store.latest::<HandedDevice>()?;
        let undescribed: HashMap<&Name, Moment> = parameters
            .iter()
            .filter(|(id, _)| !devices.contains_key(*id))
            .map(|(id, entry)| (id, entry.at))
            .collect();
        let mut former_devices = BTreeMap::new();
        if let Some(&earliest) = undescribed.values().min() {
            for replaced in store.replaced_pagers(earliest)? {
                if undescribed
                    .get(&replaced.id)
                    .is_some_and(|&at| at < replaced.at)
                {
                    former_devices.entry(replaced.id).or_insert(replaced.device);
                }
            }
        }
        Ok(Self {
            parameters,
            devices,
            former_devices,
        })
    }

    /// What a pager needs for being another device than the one that was handed over.
    fn replacement(&self, pager: &Pager) -> Option<PagerUpdate> {
        let device = match self.devices.get(&pager.id) {
            Some(entry) => &entry.fact.0,
            None => self.former_devices.get(&pager.id)?,
        };
        PagerUpdate::for_replacement(device, pager)
    }
}

fn updates<'a>(district: &OpenDistrict, plan: &'a Plan) -> Result<Vec<Due<'a>>> {
    let hand_overs = district.read(HandOvers::read)?;
    let mut known_updates = HashMap::new();
    let mut due = Vec::new();
    for pager in plan.pagers.iter() {
        if pager.is_lost() {
            continue;
        }
        let last = hand_overs.parameters.get(&pager.id);
        // Pagers that were handed over together share one fact.
        let situation = (
            Configuration::of(pager),
            last.map(|entry| Arc::as_ptr(&entry.fact)),
        );
        let of_parameters = known_updates.entry(situation).or_insert_with(|| {
            let holds = last.map(|entry| &entry.fact.parameters);
            PagerUpdate::between(holds, &plan.pager_parameters(pager)).map(Arc::new)
        });
        let of_device = hand_overs.replacement(pager).map(Arc::new);
        if let Some(update) = of_device.or_else(|| of_parameters.clone()) {
            due.push(Due {
                pager,
                handed_over: last.map(|entry| entry.at),
                update,
            });
        }
    }
    Ok(due)
}

/// Records that these pagers were handed over as the plan has them, all or none.
///
/// `seen` is the revision that the user looked at: what they have not seen is not recorded as done.
pub fn mark_done(district: &OpenDistrict, ids: &[Name], seen: Option<u64>) -> Result<()> {
    let checked = district.checked()?;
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
        for pagers in alike {
            note_hand_over(transaction, &checked.plan, &pagers)?;
        }
        Ok(())
    })
}

/// For pagers of one configuration.
fn note_hand_over(transaction: &mut Transaction<'_>, plan: &Plan, pagers: &[&Pager]) -> Result<()> {
    let Some(first) = pagers.first() else {
        return Ok(());
    };
    let parameters = plan.pager_parameters(first);
    let ids: Vec<Name> = pagers.iter().map(|pager| pager.id.clone()).collect();
    transaction.append_to_all(&ids, &HandedOver { parameters })?;
    for pager in pagers {
        transaction.append(&pager.id, &HandedDevice(PagerDevice::of(pager)))?;
    }
    Ok(())
}

fn moved_on() -> Error {
    Error::refused(text!("work-list-moved-on"))
}

/// The pagers with these ids, in groups of one configuration each.
fn group_alike<'a>(plan: &'a Plan, ids: &[Name]) -> Result<Vec<Vec<&'a Pager>>> {
    let mut alike = HashMap::<Configuration, Vec<&Pager>>::new();
    for id in ids {
        let pager = plan
            .pagers
            .get(id)
            .ok_or_else(|| PlanError::Missing(RecordKey::Pager(id.clone())))?;
        alike
            .entry(Configuration::of(pager))
            .or_default()
            .push(pager);
    }
    Ok(alike.into_values().collect())
}

fn is_blocked(checked: &Checked, id: &Name) -> bool {
    !checked
        .findings
        .blocking(&checked.plan, &RecordKey::Pager(id.clone()))
        .is_empty()
}
