//! Lists, opens, closes and reopens faults.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use alarmwart_core::operation::{Fault, FaultEvent, FaultKey, FaultRemark, SirenHistory};
use alarmwart_core::plan::RecordKind;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Name, Note};
use alarmwart_store::{Store, Transaction};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Device;
use crate::journal::any_device::{self, OfSiren, WithdrawalEntry};
use crate::journal::entries::Index;
use crate::journal::{Operation, fault_entries};
use crate::photos::for_printing;
use crate::{Checked, Error, OpenDistrict, Result, clock, files};

/// Copies of a district cannot agree on a counter, so a number is drawn from this many.
const NUMBERS: u32 = 900_000;
const LOWEST_NUMBER: u32 = 100_000;
const MAX_PHOTO_BYTES: u64 = 64 * files::MIB;

/// A fault as the user sees it.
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
    /// A failed real alarm opened it, a user marked it so, or its status keeps this siren silent.
    pub does_not_sound: bool,
    /// It was closed by hand, which [`reopen`] can take back.
    pub can_reopen: bool,
}

/// What a user adds to a fault.
#[derive(Debug, Default, Deserialize, TS)]
pub struct Addition {
    pub note: Option<Note>,
    pub photo: Option<PathBuf>,
    /// The siren does not sound while this fault is open.
    #[serde(default)]
    pub does_not_sound: bool,
}

/// All faults, the open ones first, and among them the newest.
pub fn list(district: &OpenDistrict) -> Result<Vec<DescribedFault>> {
    let checked = district.checked()?;
    let mut all = Vec::new();
    let disabling = disabling_faults(&checked);
    let faults = district.read(|store| numbered(&checked.stored().operation, store))?;
    for (device, mut fault) in faults {
        district.read(|store| drop_erased_photos(store, &mut fault.remarks))?;
        let is_disabling =
            device.kind == RecordKind::Siren && disabling.contains(&(&device.id, fault.key));
        all.push(DescribedFault {
            number: fault.number,
            place: device.place(&checked.plan),
            does_not_sound: fault.silences || is_disabling,
            device,
            open: fault.closed.is_none(),
            what: fault.what,
            since: Day(fault.since.date()),
            closed: fault.closed.map(|closed| Day(closed.date())),
            remarks: fault.remarks,
            can_reopen: fault.closed.is_some() && !fault.closings.is_empty(),
        });
    }
    all.sort_by_key(|fault| (!fault.open, Reverse(fault.since)));
    Ok(all)
}

/// An entry is never edited, so it still names a photo that was erased.
fn drop_erased_photos(store: &Store, remarks: &mut [FaultRemark]) -> Result<()> {
    for remark in remarks {
        if let Some(id) = &remark.photo
            && store.is_erased(id)?
        {
            remark.photo = None;
        }
    }
    Ok(())
}

/// The faults that keep their sirens from being ready.
fn disabling_faults(checked: &Checked) -> BTreeSet<(&Name, FaultKey)> {
    let mut all = BTreeSet::new();
    for (siren, readiness) in checked.all_readiness() {
        let faults = readiness.reasons.iter().filter_map(|reason| reason.fault);
        all.extend(faults.map(|fault| (siren, fault)));
    }
    all
}

pub fn open_faults(district: &OpenDistrict) -> Result<Vec<DescribedFault>> {
    let mut all = list(district)?;
    all.retain(|fault| fault.open);
    Ok(all)
}

/// The sirens that have an open fault.
pub fn faulty_sirens(district: &OpenDistrict) -> Result<BTreeSet<Name>> {
    let mut all = district.read(numbered_faults)?;
    all.retain(|(device, fault)| device.kind == RecordKind::Siren && fault.closed.is_none());
    Ok(all.into_iter().map(|(device, _)| device.id).collect())
}

/// Opens a fault by hand, and returns its number.
pub fn open(district: &OpenDistrict, device: &Device, addition: &Addition) -> Result<u32> {
    addition.check(district, device)?;
    let photo = addition.read_photo()?;
    let at = clock::civil(clock::now());
    let number = district
        .read(FaultNumbers::read)?
        .draw(&device.id, FaultKey::ByHand(at));
    district.write(|transaction| {
        let opened = FaultEvent::Opened { number, at };
        any_device::append(transaction, device.kind, &device.id, opened)?;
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
    let (device, fault) = find(district, number)?;
    if (closes || addition.does_not_sound) && fault.closed.is_some() {
        return Err(Error::refused(text!("fault-closed-already", number)));
    }
    addition.check(district, &device)?;
    let photo = addition.read_photo()?;
    district.write(|transaction| addition.store(transaction, &device, fault.key, photo, closes))
}

/// Withdraws the closing of a fault.
pub fn reopen(district: &OpenDistrict, number: u32, reason: Option<Note>) -> Result<()> {
    let (device, fault) = find(district, number)?;
    if fault.closed.is_none() {
        return Err(Error::refused(text!("fault-not-closed", number)));
    }
    if fault.closings.is_empty() {
        return Err(Error::refused(text!("fault-closed-by-siren", number)));
    }
    device.check_note(district, reason.as_ref())?;
    let withdrawal = WithdrawalEntry {
        entries: fault.closings,
        reason,
    };
    district
        .write(|transaction| any_device::append(transaction, device.kind, &device.id, withdrawal))
}

fn find(district: &OpenDistrict, number: u32) -> Result<(Device, Fault)> {
    let mut all = district.read(numbered_faults)?.into_iter();
    all.find(|(_, fault)| fault.number == number)
        .ok_or_else(|| Error::bad_input(text!("fault-unknown", number)))
}

impl Addition {
    fn check(&self, district: &OpenDistrict, device: &Device) -> Result<()> {
        if self.does_not_sound && device.kind != RecordKind::Siren {
            return Err(Error::bad_input(text!("fault-only-sirens-sound")));
        }
        device.check_note(district, self.note.as_ref())
    }

    /// Reads the photo and scales it down, since it stays in the file for good.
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
        if self.note.is_none() && photo.is_none() && !closes && !self.does_not_sound {
            return Ok(());
        }
        let remark = FaultEvent::Remark {
            fault,
            note: self.note.clone(),
            photo: photo.map(|jpeg| transaction.attach(&jpeg)).transpose()?,
            closes,
            does_not_sound: self.does_not_sound,
        };
        any_device::append(transaction, device.kind, &device.id, remark)
    }
}

/// The faults of all devices in the plan. Where two copies drew one number, the older fault keeps
/// it, in every copy alike.
pub(super) fn numbered_faults(store: &mut Store) -> Result<Vec<(Device, Fault)>> {
    numbered(&Operation::read(store)?, store)
}

/// Like [`numbered_faults`], where the entries about sirens have been read already.
fn numbered(sirens: &Operation, store: &mut Store) -> Result<Vec<(Device, Fault)>> {
    let mut all = Vec::new();
    for id in sirens.faults.keys() {
        let faults = sirens.history(id).faults.into_iter();
        all.extend(faults.map(|fault| (Device::siren(id), fault)));
    }
    for (id, entries) in Index::read(store, RecordKind::Pager)?.all_of_any_device(store)? {
        let history = SirenHistory::new(&fault_entries(&entries), Vec::new(), Vec::new());
        let kind = RecordKind::Pager;
        let pager = Device { kind, id };
        all.extend(
            history
                .faults
                .into_iter()
                .map(|fault| (pager.clone(), fault)),
        );
    }
    let plan = store.plan()?;
    all.retain(|(device, _)| plan.contains(&device.key()));
    all.sort_by_key(|(_, fault)| fault.since);

    let drawn: BTreeSet<u32> = all.iter().map(|(_, fault)| fault.number).collect();
    let mut given = BTreeSet::new();
    for (_, fault) in &mut all {
        let wanted = fault.number;
        while given.contains(&fault.number)
            || (fault.number != wanted && drawn.contains(&fault.number))
        {
            fault.number = fault.number.wrapping_add(1);
        }
        given.insert(fault.number);
    }
    Ok(all)
}

/// Draws the numbers of new faults.
pub(super) struct FaultNumbers {
    taken: BTreeSet<u32>,
    /// Those that were drawn just now, by what they were drawn from.
    drawn: BTreeMap<String, u32>,
}

impl FaultNumbers {
    pub fn read(store: &mut Store) -> Result<Self> {
        // Sirens' and pagers' faults are one kind of fact, so this has both.
        let events = store.distinct_facts::<OfSiren<FaultEvent>>()?;
        let faults = events.iter().filter_map(|event| event.0.opens());
        Ok(Self {
            taken: faults.map(|fault| fault.number).collect(),
            drawn: BTreeMap::new(),
        })
    }

    /// The number follows from the fault, so that two copies which import one log draw the same.
    pub fn draw(&mut self, device: &Name, key: FaultKey) -> u32 {
        let seed = serde_json::json!([device, key]).to_string();
        let mut number = LOWEST_NUMBER + crc32fast::hash(seed.as_bytes()) % NUMBERS;
        *self.drawn.entry(seed).or_insert_with(|| {
            while !self.taken.insert(number) {
                number += 1;
            }
            number
        })
    }
}
