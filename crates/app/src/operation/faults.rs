//! Lists, opens and closes faults.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use alarmwart_core::message::StatusCode;
use alarmwart_core::operation::{
    AlarmResult, Fault, FaultEvent, FaultKey, FaultRemark, Recorded, faults_of,
};
use alarmwart_core::plan::RecordKind;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Moment, Name, Note};
use alarmwart_store::{Noted, Transaction};
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Device;
use crate::journal::upkeep::{self, ByDevice};
use crate::photos::for_printing;
use crate::{Error, OpenDistrict, Result, clock, files};

/// Copies of a district cannot agree on a counter, so a number is drawn from this many.
const NUMBERS: u32 = 900_000;
const LOWEST_NUMBER: u32 = 100_000;
const MAX_PHOTO_BYTES: u64 = 64 * files::MIB;

#[derive(Debug, Serialize, TS)]
pub struct DescribedFault {
    pub number: u32,
    #[serde(flatten)]
    pub device: Device,
    pub place: String,
    pub open: bool,
    pub what: Text,
    pub since: Day,
    pub closed: Option<Day>,
    pub remarks: Vec<FaultRemark>,
    #[serde(skip)]
    key: FaultKey,
}

/// What a user adds to a fault.
#[derive(Debug, Default, Deserialize, TS)]
pub struct Addition {
    pub note: Option<Note>,
    pub photo: Option<PathBuf>,
}

/// The open ones first, and among them the newest.
pub fn list(district: &OpenDistrict) -> Result<Vec<DescribedFault>> {
    let (plan, ledger) = (district.plan()?, Ledger::read(district)?);
    let mut all = Vec::new();
    for (device, fault) in ledger.faults() {
        all.push(DescribedFault {
            number: fault.number,
            place: device.place(&plan),
            device,
            open: fault.closed.is_none(),
            what: fault.what,
            since: Day(fault.since.date()),
            closed: fault.closed.map(|closed| Day(closed.date())),
            remarks: fault.remarks,
            key: fault.key,
        });
    }
    all.sort_by_key(|fault| (!fault.open, Reverse(fault.since)));
    Ok(all)
}

pub fn open_faults(district: &OpenDistrict) -> Result<Vec<DescribedFault>> {
    let mut all = list(district)?;
    all.retain(|fault| fault.open);
    Ok(all)
}

/// The sirens that have an open fault.
pub fn faulty_sirens(district: &OpenDistrict) -> Result<BTreeSet<Name>> {
    let devices = open_faults(district)?.into_iter().map(|fault| fault.device);
    let sirens = devices.filter(|device| device.kind == RecordKind::Siren);
    Ok(sirens.map(|device| device.id).collect())
}

/// Returns the new fault's number.
pub fn open(district: &OpenDistrict, device: &Device, addition: &Addition) -> Result<u32> {
    device.check_note(district, addition.note.as_ref())?;
    let photo = addition.read_photo()?;
    let at = local(clock::now());
    let number = Ledger::read(district)?.draw_number(&device.id, FaultKey::ByHand(at));
    district.write(|transaction| {
        let opened = FaultEvent::Opened { number, at };
        upkeep::append(transaction, device.kind, &device.id, opened)?;
        addition.store(transaction, device, FaultKey::ByHand(at), photo, false)
    })?;
    Ok(number)
}

/// Adds a note or a photo to a fault, and with `closes` closes it.
pub fn update(
    district: &OpenDistrict,
    number: u32,
    addition: &Addition,
    closes: bool,
) -> Result<()> {
    let all = list(district)?;
    let Some(fault) = all.iter().find(|fault| fault.number == number) else {
        return Err(Error::bad_input(text!("fault-unknown", number)));
    };
    if closes && !fault.open {
        return Err(Error::refused(text!("fault-closed-already", number)));
    }
    fault.device.check_note(district, addition.note.as_ref())?;
    let photo = addition.read_photo()?;
    district
        .write(|transaction| addition.store(transaction, &fault.device, fault.key, photo, closes))
}

impl Addition {
    /// Scaled down, since it stays in the file for good.
    fn read_photo(&self) -> Result<Option<Vec<u8>>> {
        let Some(path) = &self.photo else {
            return Ok(None);
        };
        match for_printing(&files::read(path, MAX_PHOTO_BYTES)?) {
            Some(jpeg) => Ok(Some(jpeg)),
            None => Err(Error::bad_input(text!("fault-no-photo", path))),
        }
    }

    fn store(
        &self,
        transaction: &mut Transaction<'_>,
        device: &Device,
        fault: FaultKey,
        photo: Option<Vec<u8>>,
        closes: bool,
    ) -> Result<()> {
        if self.note.is_none() && photo.is_none() && !closes {
            return Ok(());
        }
        let remark = FaultEvent::Remark {
            fault,
            note: self.note.clone(),
            photo: photo.map(|jpeg| transaction.attach(&jpeg)).transpose()?,
            closes,
        };
        upkeep::append(transaction, device.kind, &device.id, remark)
    }
}

fn local(moment: Moment) -> DateTime {
    TimeZone::system().to_datetime(moment.0)
}

fn recorded(entries: &[Noted<FaultEvent>]) -> Vec<Recorded<'_>> {
    let events = entries.iter().map(|entry| Recorded {
        event: &entry.fact,
        at: local(entry.at),
        who: &entry.who,
    });
    events.collect()
}

fn next_number(number: u32) -> u32 {
    number.wrapping_add(1)
}

/// All that the journal says about faults, and what a log is about to add.
pub(super) struct Ledger {
    entries: ByDevice<FaultEvent>,
    numbers: BTreeSet<u32>,
    /// By siren.
    news: BTreeMap<Name, Vec<FaultEvent>>,
}

impl Ledger {
    pub fn read(district: &OpenDistrict) -> Result<Self> {
        let entries = district.read(upkeep::read::<FaultEvent>)?;
        let opened = entries
            .values()
            .flatten()
            .filter_map(|entry| entry.fact.opens());
        Ok(Self {
            numbers: opened.map(|fault| fault.number).collect(),
            entries,
            news: BTreeMap::new(),
        })
    }

    /// Where two copies drew one number, the older fault keeps it, in every copy alike.
    fn faults(&self) -> Vec<(Device, Fault)> {
        let mut all = Vec::new();
        for ((kind, id), entries) in &self.entries {
            for fault in faults_of(&recorded(entries)) {
                let (kind, id) = (*kind, id.clone());
                all.push((Device { kind, id }, fault));
            }
        }
        all.sort_by_key(|(_, fault)| fault.since);
        let mut given = BTreeSet::new();
        for (_, fault) in &mut all {
            let wanted = fault.number;
            while given.contains(&fault.number)
                || (fault.number != wanted && self.numbers.contains(&fault.number))
            {
                fault.number = next_number(fault.number);
            }
            given.insert(fault.number);
        }
        all
    }

    /// It follows from the fault, so that two copies which import one log draw the same.
    fn draw_number(&mut self, device: &Name, key: FaultKey) -> u32 {
        let seed = serde_json::json!([device, key]).to_string();
        let mut number = LOWEST_NUMBER + crc32fast::hash(seed.as_bytes()) % NUMBERS;
        while !self.numbers.insert(number) {
            number = next_number(number);
        }
        number
    }

    fn on_record(&self, siren: &Name) -> &[Noted<FaultEvent>] {
        self.entries
            .get(&(RecordKind::Siren, siren.clone()))
            .map_or(&[], Vec::as_slice)
    }

    fn events(&self, siren: &Name) -> impl Iterator<Item = &FaultEvent> {
        let on_record = self.on_record(siren).iter().map(|entry| &*entry.fact);
        on_record.chain(self.news.get(siren).into_iter().flatten())
    }

    pub fn was_unavailable(&self, siren: &Name) -> bool {
        self.events(siren).any(FaultEvent::makes_unavailable)
    }

    /// A bad result opens a fault, unless that alarm has opened one.
    pub fn add_result(&mut self, siren: &Name, result: &AlarmResult) {
        let Some(outcome) = result.outcome().filter(|outcome| outcome.is_bad()) else {
            return;
        };
        let key = FaultKey::Alarm(result.occasion);
        let is_known = self
            .events(siren)
            .filter_map(FaultEvent::opens)
            .any(|fault| fault.key == key);
        if !is_known {
            let event = FaultEvent::AlarmWentWrong {
                number: self.draw_number(siren, key),
                occasion: result.occasion,
                outcome,
                report: result.report,
            };
            self.news.entry(siren.clone()).or_default().push(event);
        }
    }

    pub fn add_status(&mut self, siren: &Name, status: StatusCode, at: DateTime) {
        let is_known = self.events(siren).any(|event| {
            matches!(*event, FaultEvent::Status { status: known, at: known_at, .. }
                if known == status && known_at == at)
        });
        if !is_known {
            let number = self.draw_number(siren, FaultKey::Status(status, at));
            let event = FaultEvent::Status { number, status, at };
            self.news.entry(siren.clone()).or_default().push(event);
        }
    }

    pub fn has_news(&self) -> bool {
        !self.news.is_empty()
    }

    /// How many more faults there are with the news than without.
    pub fn newly_opened(&self) -> usize {
        let at = local(clock::now());
        let mut count = 0;
        for (siren, news) in &self.news {
            let mut events = recorded(self.on_record(siren));
            let before = faults_of(&events).len();
            events.extend(news.iter().map(|event| Recorded { event, at, who: "" }));
            count += faults_of(&events).len().saturating_sub(before);
        }
        count
    }

    pub fn store(self, transaction: &mut Transaction<'_>) -> Result<()> {
        for (siren, events) in self.news {
            for event in events {
                upkeep::append(transaction, RecordKind::Siren, &siren, event)?;
            }
        }
        Ok(())
    }
}
