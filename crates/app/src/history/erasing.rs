//! Erases a name, any text or a removed attachment for good, and says where something stays.

use std::collections::BTreeSet;

use alarmwart_core::plan::{Erasure, ErasureTarget, Record};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Note};
use alarmwart_store::{Area, Place, Store};
use serde::Serialize;
use ts_rs::TS;

use crate::district::backups::sweeps;
use crate::district::surroundings;
use crate::journal::any_device;
use crate::{Error, OpenDistrict, Result, files, logging, settings};

/// What an erasure has done.
#[derive(Debug, Serialize, TS)]
pub struct Erased {
    /// How many values changed in the district file, or else in its backups.
    pub erased: usize,
    /// Where it still stands in the file or its backups.
    pub stays: Vec<Place>,
    /// Where else it stands or may stand.
    pub notes: Vec<Text>,
    /// The backups that it could not be erased from. Erasing again completes it.
    pub failures: Vec<Text>,
}

/// An attachment that is kept only for undo's sake.
#[derive(Debug, Serialize, TS)]
pub struct RemovedAttachment {
    pub id: Name,
    /// The siren or the form that had it, with the name of its file, if the history knows that.
    pub origin: Option<(Name, Name)>,
    pub kilobytes: u32,
}

/// Every place where the target stands, whichever records are chosen. The backups are listed only
/// for what the file itself does not show.
pub fn places(district: &OpenDistrict, erasure: &Erasure) -> Result<Vec<Place>> {
    check_length(erasure)?;
    district.read(|store| {
        let mut all = Vec::from_iter(store.places_of(erasure)?);
        let in_backups = sweeps::places_of(store, erasure)?.into_iter();
        all.extend(in_backups.map(|place| Place {
            area: Area::Backup,
            ..place
        }));
        let mut seen = BTreeSet::new();
        all.retain(|place| seen.insert((place.record.clone(), place.hit.clone())));
        all.sort();
        Ok(all)
    })
}

/// Erases from the plan, the history, the journal and the backups.
pub fn erase(district: &OpenDistrict, erasure: &Erasure) -> Result<Erased> {
    check_length(erasure)?;
    if let ErasureTarget::Attachment(id) = &erasure.target
        && district.read(used_attachments)?.contains(id.as_str())
    {
        return Err(Error::refused(text!("erase-attachment-in-use", id)));
    }
    let erasure = &district.read(|store| Ok(store.with_former_keys(erasure)?))?;
    let in_file = district.write(|transaction| Ok(transaction.erase(erasure)?))?;
    let (in_backups, failures) = district.read(|store| sweeps::erase(store, erasure))?;
    Ok(Erased {
        erased: if in_file > 0 { in_file } else { in_backups },
        stays: places(district, erasure)?,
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

/// The attachments that no siren, form or fault has any more.
pub fn removed_attachments(district: &OpenDistrict) -> Result<Vec<RemovedAttachment>> {
    district.read(|store| {
        let used = used_attachments(store)?;
        let mut removed = Vec::new();
        for info in store.attachment_infos()? {
            if !used.contains(&info.id)
                && let Ok(id) = info.id.parse()
            {
                let origin = origin(store, &id)?;
                let kilobytes = info.bytes.div_ceil(1000);
                removed.push(RemovedAttachment {
                    id,
                    origin,
                    kilobytes,
                });
            }
        }
        Ok(removed)
    })
}

fn origin(store: &Store, id: &Name) -> Result<Option<(Name, Name)>> {
    Ok(match store.last_version_with(id)? {
        Some(Record::Siren(siren)) => {
            let attachment = siren.site.attachments.get(id);
            attachment.map(|attachment| (siren.id.clone(), attachment.file_name.clone()))
        }
        Some(Record::Form(form)) => Some((form.name.clone(), form.file_name.clone())),
        _ => None,
    })
}

fn used_attachments(store: &mut Store) -> Result<BTreeSet<String>> {
    let mut used = BTreeSet::from_iter(
        store
            .shared_facts()?
            .iter()
            .filter_map(any_device::photo_of),
    );
    let plan = store.plan()?;
    let of_sirens = plan
        .sirens
        .iter()
        .flat_map(|siren| siren.site.attachments.keys());
    let of_forms = plan.forms.iter().map(|form| &form.attachment);
    used.extend(of_sirens.chain(of_forms).map(Name::to_string));
    Ok(used)
}
