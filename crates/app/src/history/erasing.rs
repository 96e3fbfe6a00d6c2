//! Erases a name, any text or an attachment for good, and says where something stays.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{Erasure, ErasureTarget, PlanError, Record, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Note};
use alarmwart_store::{Area, Place, Store};
use serde::Serialize;
use ts_rs::TS;

use crate::district::backups::{self, sweeps};
use crate::district::surroundings;
use crate::journal::any_device;
use crate::{Error, OpenDistrict, Result, clock, files, logging, settings};

/// What an erasure has done.
#[derive(Debug, Serialize, TS)]
pub struct Erased {
    /// How many values changed in the district file, or else in its backups.
    pub erased: usize,
    /// Where it still stands in the file or its backups.
    pub stays: Vec<DescribedPlace>,
    /// Where else it stands or may stand.
    pub notes: Vec<Text>,
    /// The backups that it could not be erased from. Erasing again completes it.
    pub failures: Vec<Text>,
}

/// A place as the user sees it.
#[derive(Debug, Serialize, TS)]
#[ts(rename = "DescribedErasurePlace")]
pub struct DescribedPlace {
    #[serde(flatten)]
    pub place: Place,
    /// The record, with the unit or the site that tells namesakes apart.
    pub whose: Text,
    /// The part of the file, and the field.
    pub label: Text,
    /// The erasure applies to its record.
    pub is_chosen: bool,
}

/// An attachment that is kept only for undo's sake, or a fault's photo.
#[derive(Debug, Serialize, TS)]
pub struct ErasableAttachment {
    pub id: Name,
    /// Whose it is or was.
    pub what: Text,
    pub kilobytes: u64,
}

/// Every place where the target stands, whichever records are chosen. The backups are listed only
/// for what the file itself does not show. It refuses a record or an attachment that is unknown.
pub fn places(district: &OpenDistrict, erasure: &Erasure) -> Result<Vec<DescribedPlace>> {
    check_length(erasure)?;
    district.read(|store| {
        let wider = store.with_former_keys(erasure)?;
        let all = find(store, &wider)?;
        for key in erasure.only.iter().flatten() {
            let is_found = all.iter().any(|found| found.place.record == *key);
            if !is_found && last_version(store, key)?.is_none() {
                return Err(PlanError::Missing(key.clone()).into());
            }
        }
        if let ErasureTarget::Attachment(id) = &erasure.target
            && all.is_empty()
            && store.attachment_info(id)?.is_none()
            && !store.is_erased(id)?
        {
            return Err(Error::bad_input(text!("attachment-missing", id)));
        }
        Ok(all)
    })
}

fn find(store: &mut Store, erasure: &Erasure) -> Result<Vec<DescribedPlace>> {
    let mut all = Vec::from_iter(store.places_of(erasure)?);
    let in_backups = sweeps::places_of(store, erasure)?.into_iter();
    all.extend(in_backups.map(|place| Place {
        area: Area::Backup,
        ..place
    }));
    let mut seen = BTreeSet::new();
    all.retain(|place| seen.insert((place.record.clone(), place.hit.clone())));
    // A holder comes before the columns that go with it.
    all.sort_by_key(|place| (place.record.clone(), place.hit.goes_with_holder, place.area));
    let mut described = Vec::new();
    for place in all {
        described.push(DescribedPlace {
            whose: whose(store, &place.record)?,
            label: label(&place),
            is_chosen: erasure.covers(&place.record),
            place,
        });
    }
    Ok(described)
}

fn whose(store: &mut Store, record: &RecordKey) -> Result<Text> {
    let place = match last_version(store, record)? {
        Some(Record::Pager(pager)) => pager.unit.clone(),
        Some(Record::Siren(siren)) => siren.name.clone(),
        _ => None,
    };
    Ok(match place {
        Some(place) => text!("erase-record-at", record, place),
        None => text!("verbatim", words = record),
    })
}

/// The record as it is, or as it was before it was deleted.
fn last_version(store: &mut Store, key: &RecordKey) -> Result<Option<Record>> {
    match store.plan()?.get(key) {
        None => Ok(store.earlier_versions(key)?.into_iter().next()),
        present => Ok(present),
    }
}

fn label(Place { record, area, hit }: &Place) -> Text {
    match hit.label(record.kind()) {
        Some(field) if hit.goes_with_holder => text!("erase-field-with-holder", area, field),
        Some(field) => text!("erase-field", area, field),
        None => text!("verbatim", words = area),
    }
}

/// Erases from the plan, the history, the journal and the backups.
pub fn erase(district: &OpenDistrict, erasure: &Erasure) -> Result<Erased> {
    check_length(erasure)?;
    if let ErasureTarget::Attachment(id) = &erasure.target
        && district.read(attachments_of_plan)?.contains(id.as_str())
    {
        return Err(Error::refused(text!("erase-attachment-in-use", id)));
    }
    let erasure = &district.read(|store| Ok(store.with_former_keys(erasure)?))?;
    let in_file = district.write(|transaction| Ok(transaction.erase(erasure)?))?;
    let (in_backups, failures) = district.read(|store| sweeps::erase(store, erasure))?;
    let mut stays = district.read(|store| find(store, erasure))?;
    stays.retain(|found| !found.place.hit.goes_with_holder);
    if in_file > 0 {
        district.read(|store| {
            backups::after_erasure(store);
            Ok(())
        })?;
    }
    Ok(Erased {
        erased: if in_file > 0 { in_file } else { in_backups },
        stays,
        notes: district.read(|store| beyond_reach(store, erasure))?,
        failures,
    })
}

/// [Erases](erase) a holder's name from every pager.
pub fn erase_holder(district: &OpenDistrict, holder: &Note) -> Result<usize> {
    let target = ErasureTarget::Holder(holder.clone());
    let erased = erase(district, &Erasure { target, only: None })?;
    erased.refusal().map_or(Ok(erased.erased), Err)
}

impl Erased {
    /// Why it does not count as done, if it does not.
    pub fn refusal(&self) -> Option<Error> {
        match self.failures.first() {
            Some(failure) => Some(Error::refused(failure.clone())),
            None => (self.erased == 0).then(|| Error::refused(text!("erase-nothing"))),
        }
    }
}

fn check_length(erasure: &Erasure) -> Result<()> {
    let shortest = match erasure.target {
        ErasureTarget::Text(_) => Erasure::SHORTEST,
        _ => 1,
    };
    if erasure.text().chars().count() < shortest {
        return Err(Error::bad_input(text!("erase-too-short", shortest)));
    }
    Ok(())
}

fn beyond_reach(store: &mut Store, erasure: &Erasure) -> Result<Vec<Text>> {
    let mut notes = Vec::new();
    if !matches!(erasure.target, ErasureTarget::Attachment(_)) {
        let forms = Vec::from_iter(store.plan()?.forms.keys().cloned());
        notes.extend((!forms.is_empty()).then(|| text!("erase-forms-unsearched", forms)));
        let count = store.attachment_infos()?.len();
        notes.extend((count > 0).then(|| text!("erase-attachments-unsearched", count)));
        let own_files = [settings::home(), logging::folder()];
        for path in own_files
            .iter()
            .flat_map(|folder| files::newest_first(folder, ""))
        {
            let is_text = path
                .extension()
                .is_some_and(|ending| ending == "json" || ending == "log");
            let content = is_text
                .then(|| files::read_text(&path, 64 * files::MIB).ok())
                .flatten();
            if content.is_some_and(|text| text.lines().any(|line| is_in(erasure, line))) {
                notes.push(text!("erase-stays-in-file", path));
            }
        }
    }
    let damaged = surroundings::damaged_files(store.path());
    notes.extend(damaged.iter().map(|path| text!("erase-damaged-file", path)));
    notes.push(text!("erase-other-copies"));
    Ok(notes)
}

fn is_in(erasure: &Erasure, line: &str) -> bool {
    erasure.may_be_in(line) && !erasure.of_fixed(line).is_empty()
}

/// The attachments that no siren or form has any more, and then the faults' photos. One that was
/// erased is still listed while a folder that was away has it.
pub fn erasable_attachments(district: &OpenDistrict) -> Result<Vec<ErasableAttachment>> {
    district.read(|store| {
        let (used, mut photos) = (attachments_of_plan(store)?, photos_of_faults(store)?);
        let mut sizes = Vec::new();
        for (id, bytes) in sweeps::attachment_sizes(&store.uid()?) {
            sizes.extend(store.is_erased(&id)?.then_some((id, bytes)));
        }
        let infos = store.attachment_infos()?.into_iter();
        sizes.extend(infos.map(|info| (info.id, info.bytes.into())));
        sizes.retain(|(id, _)| !used.contains(id));
        sizes.sort_by_key(|(id, _)| photos.contains_key(id));
        let mut erasable = Vec::new();
        for (id, bytes) in sizes {
            let what = photos.remove(&id);
            let Ok(id) = id.parse::<Name>() else { continue };
            erasable.push(ErasableAttachment {
                what: what.map_or_else(|| origin(store, &id), Ok)?,
                id,
                kilobytes: bytes.div_ceil(1000),
            });
        }
        Ok(erasable)
    })
}

/// Says which record had a removed attachment, if the history knows that.
pub(super) fn origin(store: &Store, id: &str) -> Result<Text> {
    let record = store.last_version_with(id)?;
    let file = match &record {
        Some(Record::Siren(siren)) => {
            let mut attachments = siren.site.attachments.iter();
            attachments.find_map(|(own, file)| (own.as_str() == id).then_some(&file.file_name))
        }
        Some(Record::Form(form)) => Some(&form.file_name),
        _ => None,
    };
    Ok(match record.as_ref().map(Record::key).zip(file) {
        Some((record, file)) => text!("erase-removed-from", file, record),
        None => text!("erase-orphan"),
    })
}

/// Each in words, by its id.
pub(super) fn photos_of_faults(store: &Store) -> Result<BTreeMap<String, Text>> {
    let mut photos = BTreeMap::new();
    for fact in store.shared_facts()? {
        if let Some((id, entry)) = any_device::photo_of(&fact).zip(fact.entries.first()) {
            let (device, when) = (&entry.device, clock::local(entry.at));
            photos.insert(id, text!("erase-fault-photo", device, when));
        }
    }
    Ok(photos)
}

fn attachments_of_plan(store: &mut Store) -> Result<BTreeSet<String>> {
    let plan = store.plan()?;
    let of_sirens = plan
        .sirens
        .iter()
        .flat_map(|siren| siren.site.attachments.keys());
    let of_forms = plan.forms.iter().map(|form| &form.attachment);
    Ok(of_sirens.chain(of_forms).map(Name::to_string).collect())
}
