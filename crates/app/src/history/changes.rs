//! The history of the plan: reading it, undo and redo.

use alarmwart_core::operation::Occasion;
use alarmwart_core::plan::{FieldChange, RecordChange, RecordKey};
use alarmwart_core::text;
use alarmwart_core::types::Moment;
use alarmwart_store::{Change, ChangeId, NewestEntry};
use serde::Serialize;
use ts_rs::TS;

use crate::journal::{self, rolls};
use crate::{Error, OpenDistrict, Result, settings};

/// What one change did to one record.
#[derive(Debug, Serialize, TS)]
pub struct ChangedRecord {
    pub record: RecordKey,
    pub added: bool,
    pub deleted: bool,
    pub fields: Vec<FieldChange>,
}

/// What became of the wish to undo.
#[derive(Debug, Serialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum UndoOutcome {
    Undone {
        change: Change,
    },
    /// The edit is another person's. Nothing was undone.
    Foreign {
        change: Change,
    },
    /// The user's last work is in the journal, and `change` is older. Nothing was undone.
    Recorded {
        entry: LastEntry,
        change: Option<Change>,
    },
}

/// What the user has recorded since the plan was last changed.
#[derive(Debug, Serialize, TS)]
pub struct LastEntry {
    pub kind: EntryKind,
    pub device: RecordKey,
    pub at: Moment,
    /// The real alarm that it is about.
    pub occasion: Option<Occasion>,
}

alarmwart_core::coded_enum! {
    /// The kinds of entry, by where they are taken back.
    pub enum EntryKind as "last-entry" {
        Alarm = "alarm",
        Fault = "fault",
        Service = "service",
        Proof = "proof",
        Other = "other",
    }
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

/// Like [`undo`], unless the user may not mean that edit. `agreed` is one that they do mean.
pub fn undo_or_ask(district: &OpenDistrict, agreed: Option<ChangeId>) -> Result<UndoOutcome> {
    let entry = last_entry(district)?;
    let next = district.read(|store| Ok(store.next_undo()?))?;
    let id = next.as_ref().map(|change| change.id);
    if agreed.is_none() || agreed != id {
        match (entry, next) {
            (Some(entry), change) => return Ok(UndoOutcome::Recorded { entry, change }),
            (_, Some(change)) if change.who != settings::user_name() => {
                return Ok(UndoOutcome::Foreign { change });
            }
            _ => {}
        }
    }
    district.write(|transaction| match transaction.undo()? {
        Some(change) if Some(change.id) == id => Ok(UndoOutcome::Undone { change }),
        Some(_) => Err(Error::refused(text!("undo-moved-on"))),
        None => Err(Error::refused(text!("history-no-undo"))),
    })
}

/// `None` if a step of the history is newer than this user's last entry in the journal.
pub fn last_entry(district: &OpenDistrict) -> Result<Option<LastEntry>> {
    let mut entries = district.read(|store| {
        store.revision()?;
        Ok(store.entries_after_last_change(&settings::user_name())?)
    })?;
    entries.retain(|entry| !journal::is_incidental(&entry.kind));
    let occasion = entries
        .iter()
        .find_map(|entry| rolls::occasion_of(&entry.kind, &entry.body));
    Ok(entries.pop().map(
        |NewestEntry {
             kind, device, at, ..
         }| LastEntry {
            kind: match kind.as_str() {
                _ if occasion.is_some() => EntryKind::Alarm,
                "fault" => EntryKind::Fault,
                "service" => EntryKind::Service,
                "run" | "bench-test" | "radio-reading" => EntryKind::Proof,
                _ => EntryKind::Other,
            },
            device,
            at,
            occasion,
        },
    ))
}

pub fn redo(district: &OpenDistrict) -> Result<Change> {
    district.write(|transaction| {
        transaction
            .redo()?
            .ok_or_else(|| Error::refused(text!("history-no-redo")))
    })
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
