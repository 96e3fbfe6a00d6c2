//! Makes a damaged district anew, and says what that costs.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::plan::{Plan, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_store::{Access, Salvage, Store, StoreError};
use tempfile::TempDir;

use super::erasing;
use crate::district::{backups, stamp};
use crate::files::{self, with_suffix};
use crate::journal::losses;
use crate::{Error, Result, clock};

/// How many of the attachments that come from the backups are named.
const NAMED: usize = 10;
const UNFINISHED: &str = "district";

/// Puts a sound file in the place of the damaged one, which is kept beside it.
pub(super) fn replace(path: &Path, backup: Option<&Path>) -> Result<Vec<Text>> {
    let (folder, mut notes) = make_anew(path, backup)?;
    if path.exists() && !is_empty(path) {
        notes.push(text!("backup-set-aside", path = set_aside(path)?));
    }
    let renamed = fs::rename(folder.path().join(UNFINISHED), path);
    renamed.map_err(|error| files::unwritable(path, &error))?;
    files::sync_name(path);
    Ok(notes)
}

/// Says what [`replace`] would lose.
pub(super) fn rehearse(path: &Path, backup: Option<&Path>) -> Result<Vec<Text>> {
    let mut notes = make_anew(path, backup)?.1;
    if !path.exists() {
        notes.insert(0, text!("salvage-file-missing", path));
    } else if is_empty(path) {
        notes.insert(0, text!("salvage-file-empty", path));
    } else if backup.is_none() && !backups::list(path).is_empty() {
        notes.insert(0, text!("salvage-has-backups"));
    }
    Ok(notes)
}

pub(super) fn is_empty(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() == 0)
}

/// Returns a hidden folder with the new file, and what is lost.
fn make_anew(path: &Path, backup: Option<&Path>) -> Result<(TempDir, Vec<Text>)> {
    let folder = tempfile::Builder::new()
        .prefix(".alarmwart-")
        .tempdir_in(files::folder_of(path))
        .map_err(|error| files::unwritable(path, &error))?;
    let unfinished = folder.path().join(UNFINISHED);
    let (mut store, salvage) = match backup {
        Some(backup) => save_with(backup, path, &unfinished)?,
        None => save_alone(path, &unfinished)?,
    };
    let mut notes = if !path.exists() || is_empty(path) {
        vec![text!("salvage-backup-only"), text!("backup-journal-lost")]
    } else if salvage.is_total_loss {
        vec![text!("salvage-total-loss"), text!("backup-journal-lost")]
    } else if backup.is_some() {
        describe(&salvage)
    } else {
        describe_alone(&salvage, store.plan()?)
    };
    let mut restored = lacking_attachments(&store)?;
    backups::restore_attachments(&mut store, backup.unwrap_or(path))?;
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
    if !restored.is_empty() {
        let names = attachment_names(&mut store, &restored[..restored.len().min(NAMED)])?;
        let more = restored.len() - names.len();
        notes.push(text!("salvage-attachments-restored", names, more));
    }
    if !lost.is_empty() {
        let names = attachment_names(&mut store, &lost)?;
        notes.push(text!("salvage-attachments-lost", names));
    }
    Ok((folder, notes))
}

fn save_with(backup: &Path, path: &Path, target: &Path) -> Result<(Store, Salvage)> {
    if files::is_same(path, backup) {
        let refusal = Error::bad_input(text!("salvage-own-backup", path));
        return Err(refusal.with_advice(backups::advice_on_damage(path)));
    }
    let uid = open_backup(backup, Store::peek_uid(path).as_deref())?.uid()?;
    let newest = newest_backup(path, &uid);
    let salvage = Store::salvage(path, backup, newest.as_ref(), target, &stamp())?;
    let store = Store::open(target, Access::ReadWrite)?;
    if store.uid()? != uid {
        return Err(other_district(backup));
    }
    Ok((store, salvage))
}

fn save_alone(path: &Path, target: &Path) -> Result<(Store, Salvage)> {
    let salvage = Store::salvage_without_backup(path, target, &stamp())?;
    if !salvage.is_total_loss {
        return Ok((Store::open(target, Access::ReadWrite)?, salvage));
    }
    let kinds = salvage.outdated_kinds;
    let cause = if kinds.is_empty() || kinds.len() == RecordKind::ALL.len() {
        text!("salvage-nothing-left", path)
    } else {
        text!("salvage-too-little-left", kinds)
    };
    let advice = if backups::list(path).is_empty() {
        text!("salvage-ask-colleague")
    } else {
        text!("salvage-has-backups")
    };
    Err(Error::refused(cause).with_advice(advice))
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

fn attachment_names(store: &mut Store, ids: &[String]) -> Result<Vec<Text>> {
    let (plan, mut photos) = (store.plan()?.clone(), erasing::photos_of_faults(store)?);
    let name = |id: &String| {
        let known = name_in_plan(&plan, id).or_else(|| photos.remove(id));
        known.map_or_else(|| erasing::origin(store, id), Ok)
    };
    ids.iter().map(name).collect()
}

fn name_in_plan(plan: &Plan, id: &str) -> Option<Text> {
    let of_sirens = plan.sirens.iter().flat_map(|siren| {
        let attachments = siren.site.attachments.iter();
        attachments.map(|(id, attachment)| (id, &attachment.file_name, &siren.id))
    });
    let of_forms = plan.forms.iter();
    let of_forms = of_forms.map(|form| (&form.attachment, &form.file_name, &form.name));
    let mut all = of_sirens.chain(of_forms);
    let (_, name, owner) = all.find(|(own, ..)| own.as_str() == id)?;
    Some(text!("salvage-attachment", name, owner))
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
        notes.push(text!("salvage-tables-lost", tables = other_tables(salvage)));
    }
    notes.extend(describe_journal(salvage, text!("salvage-entries-unknown")));
    notes
}

/// Without a backup, what is damaged is gone. `plan` is what is left.
fn describe_alone(salvage: &Salvage, plan: &Plan) -> Vec<Text> {
    let mut notes = Vec::new();
    for &kind in &salvage.outdated_kinds {
        notes.push(match kind {
            RecordKind::District => text!("salvage-district-unverified"),
            _ => text!("salvage-kind-gone", kind, count = plan.count(kind)),
        });
    }
    let has_lost_uid = salvage.other_tables.contains(&"identity");
    if !notes.is_empty() || has_lost_uid {
        notes.push(text!("salvage-ask-colleague"));
    }
    notes.extend(
        salvage
            .is_history_lost
            .then(|| text!("salvage-history-gone")),
    );
    notes.extend(
        salvage
            .are_lineages_lost
            .then(|| text!("salvage-lineages-gone")),
    );
    if !salvage.other_tables.is_empty() {
        notes.push(text!("salvage-tables-gone", tables = other_tables(salvage)));
    }
    notes.extend(has_lost_uid.then(|| text!("salvage-uid-gone")));
    notes.extend(describe_journal(
        salvage,
        text!("salvage-entries-unknown-alone"),
    ));
    notes
}

fn other_tables(salvage: &Salvage) -> Vec<Text> {
    let name = |table: &&str| Text::new(format!("salvage-table-{}", table.replace('_', "-")));
    salvage.other_tables.iter().map(name).collect()
}

/// `unknown` is said if nobody can tell which entries are lost.
fn describe_journal(salvage: &Salvage, unknown: Text) -> Vec<Text> {
    let Some(lost_entries) = &salvage.lost_entries else {
        return vec![unknown];
    };
    let mut notes = Vec::new();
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
