//! Records maintenance, and lists what is due. The intervals are the district's own.

use std::path::Path;

use alarmwart_core::text;
use alarmwart_core::text::{Language, natural};
use alarmwart_core::types::{Day, Note};
use alarmwart_exchange::TableKind;
use alarmwart_exchange::export::{Cell, Format, Table};
use serde::Serialize;
use ts_rs::TS;

use super::{Device, calendar};
use crate::journal::upkeep::{self, Service};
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
    /// Of the entry that set the date.
    #[serde(skip)]
    pub(super) uid: String,
}

#[derive(Debug, Serialize, TS)]
pub struct PastService {
    pub on: Day,
    pub next: Option<Day>,
    pub note: Option<Note>,
    pub who: String,
}

pub fn record(
    district: &OpenDistrict,
    device: &Device,
    on: Day,
    next: Option<Day>,
    note: Option<Note>,
) -> Result<()> {
    if next.is_some_and(|next| next <= on) {
        return Err(Error::bad_input(text!("service-next-too-early")));
    }
    device.check_note(district, note.as_ref())?;
    let service = Service { on, next, note };
    district.write(|transaction| upkeep::append(transaction, device.kind, &device.id, service))
}

/// Newest first.
pub fn of_device(district: &OpenDistrict, device: &Device) -> Result<Vec<PastService>> {
    let mut all = district.read(upkeep::read::<Service>)?;
    let mut past = Vec::new();
    for entry in all
        .remove(&(device.kind, device.id.clone()))
        .unwrap_or_default()
    {
        let Service { on, next, note } = (*entry.fact).clone();
        let who = entry.who;
        past.push(PastService {
            on,
            next,
            note,
            who,
        });
    }
    past.sort_by_key(|service| service.on);
    past.reverse();
    Ok(past)
}

/// What is due `by` that day, the longest overdue first.
///
/// The latest maintenance sets the date, whenever it was entered. Of two on one day the later
/// entry counts, which is how a mistyped date is corrected.
pub fn due(district: &OpenDistrict, by: Day) -> Result<Vec<Due>> {
    let (plan, today) = (district.plan()?, clock::today());
    let mut due = Vec::new();
    for ((kind, id), entries) in district.read(upkeep::read::<Service>)? {
        if let Some(last) = entries.iter().max_by_key(|entry| entry.fact.on)
            && let Some(on) = last.fact.next.filter(|&next| next <= by)
        {
            let device = Device { kind, id };
            due.push(Due {
                place: device.place(&plan),
                device,
                on,
                overdue: on < today,
                last: last.fact.on,
                note: last.fact.note.clone(),
                uid: last.uid.clone(),
            });
        }
    }
    due.sort_by_cached_key(|due| (due.on, natural(&due.device.id)));
    Ok(due)
}

/// The ending of `target` decides between a table and an iCalendar file.
pub fn export(district: &OpenDistrict, by: Day, language: Language, target: &Path) -> Result<()> {
    let ending = target.extension().unwrap_or_default().to_ascii_lowercase();
    let due = due(district, by)?;
    let bytes = match Format::of(target) {
        _ if ending == "ics" => calendar::write(&due, language, clock::now()).into_bytes(),
        Some(format) if format != Format::GeoJson => table(&due)
            .write(format, language)
            .map_err(Error::bad_input)?,
        _ => return Err(Error::bad_input(text!("due-unknown-format", path = target))),
    };
    files::write(target, &bytes)
}

fn table(due: &[Due]) -> Table {
    let rows = due.iter().map(|due| {
        vec![
            Cell::Words(due.on.to_string()),
            Cell::Label(due.device.kind.label()),
            Cell::Words(due.device.id.to_string()),
            Cell::Words(due.place.clone()),
            Cell::Words(due.last.to_string()),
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
