//! One step for many records, with a preview of the devices that it would change.

pub use alarmwart_core::plan::bulk::BulkEdit;
use alarmwart_core::plan::{DeviceCount, Plan, RecordChange, RecordKey, join_rename};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use ts_rs::TS;

use super::issi_swap;
use crate::{Error, OpenDistrict, Result, clock};

#[derive(Debug, Serialize, TS)]
pub struct BulkEffect {
    /// How many records are added, changed or removed.
    pub records: usize,
    /// The sirens that need a visit afterwards, and the pagers that need an update.
    pub devices: DeviceCount,
    /// Reasons to think that the edit is a mistake.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[ts(as = "Option<Vec<Text>>", optional)]
    pub warnings: Vec<Text>,
}

pub fn preview(district: &OpenDistrict, edit: &BulkEdit) -> Result<BulkEffect> {
    let (effect, _) = work_out(&district.plan()?, edit)?;
    Ok(effect)
}

/// Makes the edit as one undoable change.
pub fn apply(district: &OpenDistrict, edit: &BulkEdit) -> Result<BulkEffect> {
    district.write(|transaction| {
        let (effect, changes) = work_out(transaction.plan(), edit)?;
        transaction.change(&edit.label(), &changes)?;
        Ok(effect)
    })
}

/// The whitelists that a sender can be put on.
pub fn whitelist_names(district: &OpenDistrict) -> Result<Vec<Name>> {
    Ok(district.plan()?.whitelists.keys().cloned().collect())
}

fn work_out(before: &Plan, edit: &BulkEdit) -> Result<(BulkEffect, Vec<RecordChange>)> {
    if let BulkEdit::Convert { on, .. } = edit
        && *on > clock::today()
    {
        return Err(Error::bad_input(text!("conversion-in-future", on)));
    }
    let mut after = edit.applied_to(before).map_err(Error::bad_input)?;
    after.drop_abandoned_profiles(before);
    let mut changes = before.changes_to(&after);
    // As a rename, the sender stays the same one in its history and in a merge.
    if let BulkEdit::SwapIssi { old, new } = *edit
        && before.senders.contains(&old)
        && !before.senders.contains(&new)
    {
        let (from, to) = (RecordKey::Sender(old), RecordKey::Sender(new));
        join_rename(&mut changes, &from, &to);
    }
    let effect = BulkEffect {
        records: changes.len(),
        devices: before.devices_changed_by(&after),
        warnings: match *edit {
            BulkEdit::SwapIssi { old, new } => issi_swap::warnings(before, old, new),
            BulkEdit::Admit { ref sender, .. } => {
                Vec::from_iter(issi_swap::device_warning(before, sender.issi))
            }
            _ => Vec::new(),
        },
    };
    Ok((effect, changes))
}
