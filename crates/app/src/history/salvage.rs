//! Makes a damaged district anew, and says what that costs.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::plan::{Plan, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Salvage, Store, StoreError};
use tempfile::TempDir;

use crate::district::{backups, stamp};
use crate::files::{self, with_suffix};
use crate::journal::losses;
use crate::{Error, Result, clock};

/// How many of the attachments that come from the backups are named.
const NAMED: usize = 10;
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
    let newest = newest_backup(path, &uid);
    let salvage = Store::salvage(path, backup, newest.as_ref(), &unfinished, &stamp())?;

    let mut store = Store::open(&unfinished, Access::ReadWrite)?;
    if store.uid()? != uid {
        return Err(other_district(backup));
    }
    let mut notes = describe(&salvage);
    let mut restored = lacking_attachments(&store)?;
    backups::restore_attachments(&mut store, backup)?;
    let lost = lacking_attachments(&store)?;
    restored.retain(|id| !lost.contains(id));
    let sirens = store.transact(&stamp(), |transaction| {
        losses::record(transaction, &salvage)
    })?;
    if sirens.len() > 1 && sirens.len() == store.plan()?.sirens.len() {
        notes.push(text!("salvage-all-in-doubt"));
    } else if !sirens.is_empty() {
        notes.push(text!("salvage-in-doubt", sirens));
    }
    if notes.is_empty() && lost.is_empty() {
        notes.push(text!("salvage-nothing-lost"));
    } else if notes.is_empty() {
        notes.push(text!("salvage-only-attachments-lost"));
    }
    let plan = store.plan()?;
    if !restored.is_empty() {
        let names = restored.iter().take(NAMED);
        let names = Vec::from_iter(names.map(|id| attachment_name(plan, id)));
        let more = restored.len() - names.len();
        notes.push(text!("salvage-attachments-restored", names, more));
    }
    if !lost.is_empty() {
        let names = Vec::from_iter(lost.iter().map(|id| attachment_name(plan, id)));
        notes.push(text!("salvage-attachments-lost", names));
    }
    Ok((folder, notes))
}

fn lacking_attachments(store: &Store) -> Result<Vec<String>> {
    let mut lacking = Vec::new();
    for info in store.attachment_infos()? {
        if !store.has_attachment(&info.id)? {
            lacking.push(info.id);
        }
    }
    Ok(lacking)
}

/// A fault's photo has no name, and neither has an attachment that was removed.
fn attachment_name(plan: &Plan, id: &str) -> Text {
    let of_sirens = plan.sirens.iter().flat_map(|siren| {
        let attachments = siren.site.attachments.iter();
        attachments.map(|(id, attachment)| (id, &attachment.file_name, &siren.id))
    });
    let of_forms = plan.forms.iter();
    let of_forms = of_forms.map(|form| (&form.attachment, &form.file_name, &form.name));
    match of_sirens
        .chain(of_forms)
        .find(|(own, ..)| own.as_str() == id)
    {
        Some((_, name, owner)) => text!("salvage-attachment", name, owner),
        None => text!("salvage-attachment-unnamed"),
    }
}

fn describe(salvage: &Salvage) -> Vec<Text> {
    if salvage.is_total_loss {
        return vec![text!("salvage-total-loss"), text!("backup-journal-lost")];
    }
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
        notes.push(text!("salvage-entries-unknown"));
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

/// The district's newest sound backup, which may be later than the chosen one.
fn newest_backup(path: &Path, uid: &str) -> Option<Store> {
    let mut all = backups::list(path).into_iter();
    all.find_map(|backup| open_backup(&backup.path, Some(uid)).ok())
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
