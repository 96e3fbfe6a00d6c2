//! Records maintenance, and lists what is due. The intervals are the district's own.

use std::collections::BTreeMap;
use std::path::Path;

use alarmwart_core::merge::Replica;
use alarmwart_core::operation::Withdrawal;
use alarmwart_core::plan::{PagerStatus, Plan, Record, RecordKind, SirenStatus};
use alarmwart_core::text;
use alarmwart_core::text::{Language, natural};
use alarmwart_core::types::{Day, Note};
use alarmwart_exchange::TableKind;
use alarmwart_exchange::export::{Cell, Format, Table};
use alarmwart_store::{Store, Transaction};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Device, calendar};
use crate::journal::any_device::{self, Service, WithdrawalEntry};
use crate::journal::entries::{Entry, Index};
use crate::journal::next_service::sets_the_date;
use crate::{Error, OpenDistrict, Result, clock, files};

/// A device whose last maintenance named a next date.
#[derive(Debug, Serialize, TS)]
pub struct Due {
    #[serde(flatten)]
    pub device: Device,
    pub place: String,
    pub on: Day,
    pub overdue: bool,
    pub last: Day,
    pub note: Option<Note>,
    /// How many entries the device's maintenance has had. A calendar takes the higher one as newer.
    #[serde(skip)]
    pub(super) revision: usize,
}

/// A maintenance on record.
#[derive(Debug, Serialize, TS)]
pub struct PastService {
    pub on: Day,
    pub next: Option<Day>,
    pub note: Option<Note>,
    pub who: String,
    pub withdrawal: Option<Withdrawal>,
}

/// A maintenance that is to be recorded. Without a `next` date, the pending one stays.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct NewService {
    pub on: Day,
    pub next: Option<Day>,
    pub note: Option<Note>,
}

/// Records one device's maintenance.
pub fn record(
    district: &OpenDistrict,
    device: &Device,
    on: Day,
    next: Option<Day>,
    note: Option<Note>,
) -> Result<()> {
    let devices = std::slice::from_ref(device);
    record_for_all(district, devices, &NewService { on, next, note }).map(drop)
}

/// Records one maintenance for several devices, or for none if one is refused.
///
/// Returns the devices that have just this entry already, and get no second one.
pub fn record_for_all(
    district: &OpenDistrict,
    devices: &[Device],
    new: &NewService,
) -> Result<Vec<Device>> {
    let mut on_record = BTreeMap::new();
    for kind in [RecordKind::Siren, RecordKind::Pager] {
        let all = district.read(|store| Index::read(store, kind)?.all_of_any_device(store))?;
        on_record.insert(kind, all);
    }
    let mut skipped = Vec::new();
    for device in devices {
        new.check(district, device)?;
        let entries = on_record
            .get(&device.kind)
            .and_then(|all| all.get(&device.id));
        if entries.is_some_and(|entries| new.repeats(entries)) {
            skipped.push(device.clone());
        }
    }
    district.write(|transaction| {
        for (place, device) in devices.iter().enumerate() {
            if !devices[..place].contains(device) && !skipped.contains(device) {
                new.store(transaction, device)?;
            }
        }
        Ok(())
    })?;
    Ok(skipped)
}

/// Withdraws the maintenance that is on record for a day. A `correction` is recorded in its place.
pub fn withdraw(
    district: &OpenDistrict,
    devices: &[Device],
    on: Day,
    reason: Note,
    correction: Option<&NewService>,
) -> Result<()> {
    let mut withdrawals = Vec::new();
    for device in devices {
        device.check_note(district, Some(&reason))?;
        if let Some(correction) = correction {
            correction.check(district, device)?;
        }
        let mut entries = district.read(|store| entries_of(store, device))?;
        entries.retain(|entry| entry.withdrawal.is_none() && entry.fact.on == on);
        if entries.is_empty() {
            let (id, day) = (&device.id, on);
            return Err(Error::bad_input(text!("service-not-on-record", id, day)));
        }
        withdrawals.push(WithdrawalEntry {
            entries: entries.into_iter().map(|entry| entry.uid).collect(),
            reason: Some(reason.clone()),
        });
    }
    district.write(|transaction| {
        for (device, withdrawal) in devices.iter().zip(withdrawals) {
            any_device::append(transaction, device.kind, &device.id, withdrawal)?;
            if let Some(correction) = correction {
                correction.store(transaction, device)?;
            }
        }
        Ok(())
    })
}

impl NewService {
    fn check(&self, district: &OpenDistrict, device: &Device) -> Result<()> {
        if self.on > clock::today() {
            let now = clock::local(clock::now());
            let error = Error::bad_input(text!("service-in-future", day = self.on));
            return Err(error.with_advice(text!("operation-check-clock", now)));
        }
        if self.next.is_some_and(|next| next <= self.on) {
            return Err(Error::bad_input(text!("service-next-too-early")));
        }
        device.check_note(district, self.note.as_ref())
    }

    /// Returns whether the newest standing entry of its day says the same. Where two copies disagree
    /// about that day's next date, it is no repeat, since it settles that.
    fn repeats(&self, entries: &[Entry<Service>]) -> bool {
        let mut standing = entries.iter().filter(|entry| entry.withdrawal.is_none());
        let newest = standing.rfind(|entry| entry.fact.on == self.on);
        let settles = self.next.is_some()
            && sets_the_date(entries)
                .is_some_and(|it| it.fact.on == self.on && it.fact.next != self.next);
        !settles && newest.is_some_and(|it| it.fact.next == self.next && it.fact.note == self.note)
    }

    fn store(&self, transaction: &mut Transaction<'_>, device: &Device) -> Result<()> {
        let Self { on, next, note } = self.clone();
        any_device::append(
            transaction,
            device.kind,
            &device.id,
            Service { on, next, note },
        )
    }
}

/// One device's maintenance, newest first, with what was withdrawn.
pub fn of_device(district: &OpenDistrict, device: &Device) -> Result<Vec<PastService>> {
    let mut past = Vec::new();
    for entry in district.read(|store| entries_of(store, device))? {
        let Service { on, next, note } = (*entry.fact).clone();
        past.push(PastService {
            on,
            next,
            note,
            withdrawal: entry.withdrawn(),
            who: entry.who,
        });
    }
    past.sort_by_key(|service| service.on);
    past.reverse();
    Ok(past)
}

/// When a device is next due, if a date is set.
pub fn pending(district: &OpenDistrict, device: &Device) -> Result<Option<Day>> {
    let entries = district.read(|store| entries_of(store, device))?;
    Ok(sets_the_date(&entries).and_then(|entry| entry.fact.next))
}

fn entries_of(store: &mut Store, device: &Device) -> Result<Vec<Entry<Service>>> {
    let mut all = Index::read(store, device.kind)?.all_of_any_device(store)?;
    Ok(all.remove(&device.id).unwrap_or_default())
}

/// What is due `by` that day, the longest overdue first. Sirens that are out of service and lost
/// pagers are never due.
pub fn due(district: &OpenDistrict, by: Day) -> Result<Vec<Due>> {
    let (plan, today) = (district.plan()?, clock::today());
    let mut due = Vec::new();
    for kind in [RecordKind::Siren, RecordKind::Pager] {
        let all = district.read(|store| Index::read(store, kind)?.all_of_any_device(store))?;
        for (id, entries) in all {
            let device = Device { kind, id };
            if let Some(decisive) = sets_the_date(&entries)
                && let Some(on) = decisive.fact.next.filter(|&next| next <= by)
                && is_maintained(&plan, &device)
            {
                let valid = entries.iter().filter(|entry| entry.withdrawal.is_none());
                let days = valid.map(|entry| entry.fact.on).filter(|&day| day <= today);
                let withdrawn = entries.iter().filter(|entry| entry.withdrawal.is_some());
                due.push(Due {
                    place: device.place(&plan),
                    device,
                    on,
                    overdue: on < today,
                    last: days.max().unwrap_or(decisive.fact.on),
                    note: decisive.fact.note.clone(),
                    revision: entries.len() + withdrawn.count(),
                });
            }
        }
    }
    due.sort_by_cached_key(|due| (due.on, natural(&due.device.id)));
    Ok(due)
}

fn is_maintained(plan: &Plan, device: &Device) -> bool {
    match plan.get(&device.key()) {
        Some(Record::Siren(siren)) => siren.status != SirenStatus::OutOfService,
        Some(Record::Pager(pager)) => pager.status != PagerStatus::Lost,
        _ => false,
    }
}

/// Whether [`export`] takes this file for a calendar, which must have at least one event.
pub fn is_calendar(target: &Path) -> bool {
    let ending = target.extension().unwrap_or_default();
    ending.eq_ignore_ascii_case("ics")
}

/// Writes what is due. The ending of `target` decides between a table and an iCalendar file.
pub fn export(district: &OpenDistrict, by: Day, language: Language, target: &Path) -> Result<()> {
    let due = due(district, by)?;
    let written = match Format::of(target) {
        _ if is_calendar(target) => Ok(as_calendar(district, &due, language)?.into_bytes()),
        Some(Format::Xlsx) => table(&due).workbook(&text!("pdf-due"), language),
        Some(format) if format != Format::GeoJson => table(&due).write(format, language),
        _ => Err(text!("due-unknown-format", path = target)),
    };
    files::write(target, &written.map_err(Error::bad_input)?)
}

/// Each device has one event, whose UID is its permanent identity. A calendar that imports a
/// corrected date therefore moves that event.
fn as_calendar(district: &OpenDistrict, due: &[Due], language: Language) -> Result<String> {
    if due.is_empty() {
        return Err(Error::refused(text!("due-no-calendar")));
    }
    let (district_uid, replica) = district.read(|store| {
        let replica = Replica::new(store.plan()?.clone(), store.lineages()?);
        Ok((store.uid()?, replica))
    })?;
    let events = due.iter().map(|due| {
        let identity = replica.identity(&due.device.key()).name();
        (
            format!("{}@{district_uid}", identity.unwrap_or_default()),
            due,
        )
    });
    Ok(calendar::write(events, language, clock::now()))
}

fn table(due: &[Due]) -> Table {
    let rows = due.iter().map(|due| {
        vec![
            Cell::Day(due.on),
            Cell::Label(due.device.kind.label()),
            Cell::Words(due.device.id.to_string()),
            Cell::Words(due.place.clone()),
            Cell::Day(due.last),
            Cell::words(due.note.as_ref()),
        ]
    });
    Table {
        kind: TableKind::Sirens,
        headings: vec![
            text!("due-on"),
            text!("operation-device"),
            text!("field-id"),
            text!("operation-place"),
            text!("due-last"),
            text!("operation-note"),
        ],
        rows: rows.collect(),
    }
}
