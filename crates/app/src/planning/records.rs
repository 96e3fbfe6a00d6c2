//! Looking at and editing records of any kind.

use alarmwart_core::parameters::{PagerParameters, SirenParameters};
use alarmwart_core::plan::{
    DeviceCount, Plan, PlanError, Record, RecordKey, RecordKind, Siren, join_rename,
};
use alarmwart_core::rules::Finding;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use serde_json::Value;
use ts_rs::TS;

use super::snapshot::Snapshot;
use crate::{Error, OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
pub struct RecordView {
    pub record: Record,
    /// For a device, also those of the shared records that bear on it.
    pub findings: Vec<Finding>,
    /// The district's revision that the record is from.
    pub revision: u64,
    /// The findings are from an earlier revision.
    pub rechecking: bool,
}

/// What depends on a shared record.
#[derive(Debug, Default, Serialize, TS)]
pub struct Usage {
    pub used_by: Vec<Users>,
    /// The devices whose parameters an edit here can change.
    pub devices: DeviceCount,
}

/// The records of one kind that use another.
#[derive(Debug, Serialize, TS)]
pub struct Users {
    pub kind: RecordKind,
    pub count: usize,
    /// The first few.
    pub some: Vec<RecordKey>,
}

const USERS_NAMED: usize = 12;

/// None if there is no such record, as after an undo.
pub fn view(district: &OpenDistrict, key: &RecordKey) -> Result<Option<RecordView>> {
    Ok(view_in(&Snapshot::checked(district)?, key))
}

/// Like [`view`], but it takes the findings of the last check instead of waiting for a new one.
pub fn view_at_once(district: &OpenDistrict, key: &RecordKey) -> Result<Option<RecordView>> {
    Ok(view_in(&Snapshot::at_once(district)?, key))
}

fn view_in(snapshot: &Snapshot, key: &RecordKey) -> Option<RecordView> {
    Some(RecordView {
        record: snapshot.plan.get(key)?,
        findings: snapshot
            .findings_affecting(key)
            .into_iter()
            .cloned()
            .collect(),
        revision: snapshot.revision,
        rechecking: snapshot.is_rechecking(),
    })
}

/// This goes through all devices, so it is not part of [`view`].
pub fn usage(district: &OpenDistrict, key: &RecordKey) -> Result<Usage> {
    if matches!(
        key,
        RecordKey::District | RecordKey::Siren(_) | RecordKey::Pager(_)
    ) {
        return Ok(Usage::default());
    }
    let plan = district.plan()?;
    let users = plan.users_of(key);
    let used_by = users
        .chunk_by(|a, b| a.kind() == b.kind())
        .map(|same| Users {
            kind: same[0].kind(),
            count: same.len(),
            some: same.iter().take(USERS_NAMED).cloned().collect(),
        });
    let devices = match key {
        // Devices refer to these, but take no parameters from them.
        RecordKey::Municipality(_) | RecordKey::Unit(_) | RecordKey::ControllerType(_) => {
            DeviceCount::default()
        }
        _ => plan.devices_using(key),
    };
    Ok(Usage {
        used_by: used_by.collect(),
        devices,
    })
}

/// Adds a record from its fields, as in the plan file.
pub fn add(district: &OpenDistrict, kind: RecordKind, fields: Value) -> Result<RecordKey> {
    let record = Record::from_fields(kind, fields)?;
    let key = record.key();
    district.change(&text!("change-added", record = key), |plan| {
        Ok(plan.add(record)?)
    })?;
    Ok(key)
}

/// Sets fields of one record or of many, as one change. `patch` is a JSON merge patch: null clears
/// a field.
///
/// Returns the records' keys afterwards. Whatever referred to a renamed record follows it.
pub fn edit(district: &OpenDistrict, keys: &[RecordKey], patch: &Value) -> Result<Vec<RecordKey>> {
    edit_with(district, keys, |plan| apply_patch(plan, keys, patch))
}

/// Saves what `work` does to the records with `keys`. It returns their new keys in the same order,
/// so that the history has a rename as one.
pub(super) fn edit_with(
    district: &OpenDistrict,
    keys: &[RecordKey],
    work: impl FnOnce(&mut Plan) -> Result<Vec<RecordKey>>,
) -> Result<Vec<RecordKey>> {
    let label = match keys {
        [record] => text!("change-edited", record),
        _ => text!("change-edited-many", count = keys.len()),
    };
    edit_labelled(district, &label, keys, work)
}

/// Like [`edit_with`], under a label of the caller's in the history.
pub(super) fn edit_labelled(
    district: &OpenDistrict,
    label: &Text,
    keys: &[RecordKey],
    work: impl FnOnce(&mut Plan) -> Result<Vec<RecordKey>>,
) -> Result<Vec<RecordKey>> {
    district.write(|transaction| {
        let mut plan = transaction.plan().clone();
        let new_keys = work(&mut plan)?;
        plan.drop_abandoned_profiles(transaction.plan());
        let mut changes = transaction.plan().changes_to(&plan);
        for (from, to) in keys.iter().zip(&new_keys).filter(|(from, to)| from != to) {
            join_rename(&mut changes, from, to);
        }
        transaction.change(label, &changes)?;
        Ok(new_keys)
    })
}

/// How many devices would need programming after [`edit`].
pub fn impact(district: &OpenDistrict, keys: &[RecordKey], patch: &Value) -> Result<DeviceCount> {
    let before = district.plan()?;
    let mut after = before.clone();
    apply_patch(&mut after, keys, patch)?;
    Ok(before.devices_changed_by(&after))
}

fn apply_patch(plan: &mut Plan, keys: &[RecordKey], patch: &Value) -> Result<Vec<RecordKey>> {
    keys.iter()
        .map(|key| patch_record(plan, key, patch))
        .collect()
}

/// Returns the record's key afterwards.
pub(super) fn patch_record(plan: &mut Plan, key: &RecordKey, patch: &Value) -> Result<RecordKey> {
    let record = plan.get(key);
    let record = record.ok_or_else(|| PlanError::Missing(key.clone()))?;
    let mut fields = record.to_fields().into();
    json_patch::merge(&mut fields, patch);
    let mut patched = Record::from_fields(key.kind(), fields)?;
    patched.follow_losses(&record);
    let new_key = patched.key();
    plan.replace(key, patched)?;
    Ok(new_key)
}

/// Makes one record of several that stand for the same thing, such as the spellings of a
/// municipality. `keys` are deleted, and whatever used them uses `into`.
pub fn merge_into(district: &OpenDistrict, keys: &[RecordKey], into: &RecordKey) -> Result<()> {
    // With other kinds, devices would get other parameters without anybody having seen which.
    if !matches!(into, RecordKey::Municipality(_) | RecordKey::Unit(_)) {
        return Err(Error::bad_input(text!("merge-into-kind")));
    }
    district.change(&text!("change-merged-into", from = keys, into), |plan| {
        for key in keys {
            plan.merge_into(key, into)?;
        }
        Ok(())
    })?;
    Ok(())
}

/// Refused, with the names of the users, if one of the records is in use.
pub fn delete(district: &OpenDistrict, keys: &[RecordKey]) -> Result<()> {
    let label = match keys {
        [RecordKey::District] => return Err(Error::bad_input(text!("record-district-stays"))),
        [record] => text!("change-deleted", record),
        _ => text!("change-deleted-many", count = keys.len()),
    };
    district
        .change(&label, |plan| Ok(plan.delete(keys)?))
        .map(drop)
}

/// What a device must hold.
#[derive(Debug, Serialize, TS)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Effective {
    Siren(SirenParameters),
    Pager(PagerParameters),
}

/// Of the siren with this id or, failing that or if `kind` says so, of the pager.
pub fn effective(
    district: &OpenDistrict,
    id: &Name,
    kind: Option<RecordKind>,
) -> Result<Effective> {
    let plan = district.plan()?;
    let siren = plan
        .sirens
        .get(id)
        .filter(|_| kind != Some(RecordKind::Pager));
    let pager = plan
        .pagers
        .get(id)
        .filter(|_| kind != Some(RecordKind::Siren));
    match (siren, pager) {
        (Some(siren), _) => Ok(Effective::Siren(plan.siren_parameters(siren))),
        (None, Some(pager)) => Ok(Effective::Pager(plan.pager_parameters(pager))),
        (None, None) => Err(Error::bad_input(text!("record-no-device", id))),
    }
}

pub fn siren<'a>(plan: &'a Plan, id: &Name) -> Result<&'a Siren> {
    plan.sirens
        .get(id)
        .ok_or_else(|| Error::bad_input(text!("record-no-siren", id)))
}

/// Edits one siren as an undoable change.
pub(crate) fn change_siren(
    district: &OpenDistrict,
    id: &Name,
    edit: impl FnOnce(&mut Siren) -> Result<()>,
) -> Result<()> {
    district.change(&text!("change-siren", id), |plan| {
        let mut edited = siren(plan, id)?.clone();
        edit(&mut edited)?;
        plan.put(edited);
        Ok(())
    })?;
    Ok(())
}
