//! The history of the plan: reading it, undo and redo, and erasing a name from it.

use alarmwart_core::plan::{FieldChange, RecordChange, RecordKey};
use alarmwart_core::text;
use alarmwart_core::types::Note;
use alarmwart_store::{Change, ChangeId};
use serde::Serialize;
use ts_rs::TS;

use crate::district::backups;
use crate::{Error, OpenDistrict, Result};

/// What one change did to one record.
#[derive(Debug, Serialize, TS)]
pub struct ChangedRecord {
    pub record: RecordKey,
    pub added: bool,
    pub deleted: bool,
    pub fields: Vec<FieldChange>,
}

/// Newest first; with `about`, only the changes to that record.
pub fn list(
    district: &OpenDistrict,
    about: Option<&RecordKey>,
    offset: u32,
    limit: u32,
) -> Result<Vec<Change>> {
    district.read(|store| Ok(store.history(about, offset, limit)?))
}

pub fn details(district: &OpenDistrict, id: ChangeId, limit: u32) -> Result<Vec<ChangedRecord>> {
    let changes = district.read(|store| Ok(store.changed_records(id, limit)?))?;
    Ok(changes.iter().filter_map(ChangedRecord::of).collect())
}

pub fn undo(district: &OpenDistrict) -> Result<Change> {
    district.write(|transaction| {
        transaction
            .undo()?
            .ok_or_else(|| Error::refused(text!("history-no-undo")))
    })
}

pub fn redo(district: &OpenDistrict) -> Result<Change> {
    district.write(|transaction| {
        transaction
            .redo()?
            .ok_or_else(|| Error::refused(text!("history-no-redo")))
    })
}

/// Removes a holder's name from the plan, the history and the backups, for good.
pub fn erase_holder(district: &OpenDistrict, holder: &Note) -> Result<usize> {
    let places = district.write(|transaction| Ok(transaction.erase_holder(holder)?))?;
    let in_backups = district.read(|store| backups::erase_holder(store, holder))?;
    match (places, in_backups) {
        (0, 0) => Err(Error::refused(text!("history-no-such-holder"))),
        (0, _) => Ok(in_backups),
        _ => Ok(places),
    }
}

impl ChangedRecord {
    pub(crate) fn of(change: &RecordChange) -> Option<Self> {
        Some(Self {
            record: change.key()?,
            added: change.before.is_none(),
            deleted: change.after.is_none(),
            fields: change.fields(),
        })
    }
}
