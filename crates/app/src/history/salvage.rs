//! Makes a damaged district anew, and says what that costs.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::plan::RecordKind;
use alarmwart_core::readiness::ReasonKind;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Note};
use alarmwart_store::{Access, Salvage, SharedFact, Store, StoreError};
use tempfile::TempDir;

use crate::district::{backups, stamp};
use crate::files::{self, with_suffix};
use crate::journal::any_device::{self, WithdrawalEntry};
use crate::journal::entries::Index;
use crate::journal::losses;
use crate::{Error, OpenDistrict, Result, clock};

const UNFINISHED: &str = "district";

/// Puts a sound file in the place of the damaged one, which is kept beside it.
pub(super) fn replace(path: &Path, backup: &Path) -> Result<Vec<Text>> {
    let (folder, mut notes) = make_anew(path, backup)?;
    if path.exists() {
        notes.push(text!("backup-set-aside", path = set_aside(path)?));
    }
    let renamed = fs::rename(folder.path().join(UNFINISHED), path);
    renamed.map_err(|error| files::unwritable(path, &error))?;
    files::sync_name(path);
    Ok(notes)
}

/// Says what [`replace`] would lose.
pub(super) fn rehearse(path: &Path, backup: &Path) -> Result<Vec<Text>> {
    Ok(make_anew(path, backup)?.1)
}

/// Returns a hidden folder with the new file, and what is lost.
fn make_anew(path: &Path, backup: &Path) -> Result<(TempDir, Vec<Text>)> {
    let uid = open_backup(backup, Store::peek_uid(path).as_deref())?.uid()?;
    let folder = tempfile::Builder::new()
        .prefix(".alarmwart-")
        .tempdir_in(files::folder_of(path))
        .map_err(|error| files::unwritable(path, &error))?;
    let unfinished = folder.path().join(UNFINISHED);
    let later = newest_journal(path, &uid).unwrap_or_default();
    let salvage = Store::salvage(path, backup, &later, &unfinished, &stamp())?;

    let mut store = Store::open(&unfinished, Access::ReadWrite)?;
    if store.uid()? != uid {
        return Err(other_district(backup));
    }
    let mut notes = describe(&salvage);
    let count = backups::restore_attachments(&mut store, backup)?;
    notes.extend((count > 0).then(|| text!("backup-attachments-lost", count)));
    let sirens = store.transact(&stamp(), |transaction| {
        losses::record(transaction, &salvage)
    })?;
    if sirens.len() > 1 && sirens.len() == store.plan()?.sirens.len() {
        notes.push(text!("salvage-all-in-doubt"));
    } else if !sirens.is_empty() {
        notes.push(text!("salvage-in-doubt", sirens));
    }
    if notes.is_empty() {
        notes.push(text!("salvage-nothing-lost"));
    }
    Ok((folder, notes))
}

fn describe(salvage: &Salvage) -> Vec<Text> {
    let mut notes = Vec::new();
    if salvage.outdated_kinds.len() == RecordKind::ALL.len() {
        notes.push(text!("salvage-plan-lost"));
    } else if !salvage.outdated_kinds.is_empty() {
        notes.push(text!("salvage-kinds-lost", kinds = salvage.outdated_kinds));
    }
    notes.extend(
        salvage
            .is_history_lost
            .then(|| text!("salvage-history-lost")),
    );
    notes.extend(
        salvage
            .are_lineages_lost
            .then(|| text!("salvage-lineages-lost")),
    );
    if !salvage.other_tables.is_empty() {
        let tables = salvage.other_tables.iter();
        let tables =
            tables.map(|table| Text::new(format!("salvage-table-{}", table.replace('_', "-"))));
        notes.push(text!(
            "salvage-tables-lost",
            tables = Vec::from_iter(tables)
        ));
    }
    let Some(lost_entries) = &salvage.lost_entries else {
        notes.push(text!("backup-journal-lost"));
        return notes;
    };
    let mut counts = BTreeMap::<_, usize>::new();
    for lost in lost_entries {
        *counts.entry(&lost.device).or_default() += 1;
    }
    for (device, count) in counts {
        notes.push(text!(
            "salvage-entries-lost",
            kind = device.kind(),
            id = device.to_string(),
            count
        ));
    }
    for device in &salvage.unmatched_devices {
        notes.push(text!(
            "salvage-unmatched",
            kind = device.kind(),
            id = device.to_string()
        ));
    }
    notes
}

/// That of the district's newest sound backup, which may be later than the chosen one.
fn newest_journal(path: &Path, uid: &str) -> Option<Vec<SharedFact>> {
    let mut stores = backups::list(path)
        .into_iter()
        .filter_map(|backup| open_backup(&backup.path, Some(uid)).ok());
    stores.next()?.shared_facts().ok()
}

fn set_aside(path: &Path) -> Result<PathBuf> {
    let suffix = format!(".damaged-{}", clock::today());
    let mut aside = with_suffix(path, &suffix);
    let mut number = 1;
    while aside.exists() {
        number += 1;
        aside = with_suffix(path, &format!("{suffix}-{number}"));
    }
    fs::rename(path, &aside).map_err(|error| files::unwritable(path, &error))?;
    // SQLite would play a rollback journal of the old file into the new one.
    let _ = fs::rename(
        with_suffix(path, "-journal"),
        with_suffix(&aside, "-journal"),
    );
    Ok(aside)
}

/// Refuses a backup of another district than the one with `uid`.
pub(super) fn open_backup(path: &Path, uid: Option<&str>) -> Result<Store> {
    let backup = match Store::open(path, Access::ReadOnly) {
        Err(StoreError::Damaged(detail)) => {
            return Err(Error::bad_input(text!("backup-damaged", path, detail)));
        }
        opened => opened?,
    };
    let found = backup.uid()?;
    if uid.is_some_and(|uid| uid != found) {
        return Err(other_district(path));
    }
    Ok(backup)
}

fn other_district(path: &Path) -> Error {
    Error::bad_input(text!("backup-other-district", path))
}

/// The sirens that a loss keeps from being ready.
pub fn sirens_with_losses(district: &OpenDistrict) -> Result<Vec<Name>> {
    let checked = district.checked()?;
    let all = checked.all_readiness().iter();
    let in_doubt = all.filter(|(_, readiness)| readiness.has(ReasonKind::EntriesLost));
    Ok(in_doubt.map(|(id, _)| id.clone()).collect())
}

/// Records the user's word that all which was lost has been entered again. Returns how many sirens
/// that concerns.
pub fn settle_losses(district: &OpenDistrict, reason: &Note) -> Result<usize> {
    if reason.trim().is_empty() {
        return Err(Error::bad_input(text!("salvage-needs-reason")));
    }
    let sirens = sirens_with_losses(district)?;
    if sirens.is_empty() {
        return Err(Error::refused(text!("salvage-no-losses")));
    }
    let standing =
        district.read(|store| losses::standing(&Index::read(store, RecordKind::Siren)?, store))?;
    district.write(|transaction| {
        for siren in &sirens {
            let losses = standing.get(siren).into_iter().flatten();
            let withdrawal = WithdrawalEntry {
                entries: losses.map(|loss| loss.uid.clone()).collect(),
                reason: Some(reason.clone()),
            };
            any_device::append(transaction, RecordKind::Siren, siren, withdrawal)?;
        }
        Ok(sirens.len())
    })
}
