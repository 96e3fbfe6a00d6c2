//! The difference between two plans.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use ts_rs::TS;

use super::{Plan, Record, RecordKey, RecordKind};

/// One record before and after. If both are there and their keys differ, it was renamed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
pub struct RecordChange {
    pub before: Option<Record>,
    pub after: Option<Record>,
}

/// One field of the plan file before and after. Null stands for a field that is left out.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct FieldChange {
    pub field: String,
    pub before: Value,
    pub after: Value,
}

impl RecordChange {
    /// The key that the record has afterwards, or had last.
    pub fn key(&self) -> Option<RecordKey> {
        self.after
            .as_ref()
            .or(self.before.as_ref())
            .map(Record::key)
    }

    pub fn kind(&self) -> Option<RecordKind> {
        Some(self.after.as_ref().or(self.before.as_ref())?.kind())
    }

    /// The old key and the new, if they differ.
    pub fn rename(&self) -> Option<(RecordKey, RecordKey)> {
        Some((self.before.as_ref()?.key(), self.after.as_ref()?.key()))
            .filter(|(from, to)| from != to)
    }

    /// Whether the record is there before and after, under one key.
    pub fn keeps_its_key(&self) -> bool {
        self.before.is_some() && self.after.is_some() && self.rename().is_none()
    }

    #[must_use]
    pub fn reversed(self) -> Self {
        Self {
            before: self.after,
            after: self.before,
        }
    }

    pub fn fields(&self) -> Vec<FieldChange> {
        let mut before = fields_of(self.before.as_ref());
        let mut fields = Vec::new();
        for (field, after) in fields_of(self.after.as_ref()) {
            fields.push(FieldChange {
                before: before.shift_remove(&field).unwrap_or_default(),
                field,
                after,
            });
        }
        for (field, before) in before {
            fields.push(FieldChange {
                field,
                before,
                after: Value::Null,
            });
        }
        fields.retain(|change| change.before != change.after);
        fields
    }
}

fn fields_of(record: Option<&Record>) -> Map<String, Value> {
    record.map(Record::to_fields).unwrap_or_default()
}

impl Plan {
    /// Applies what [`changes_to`](Self::changes_to) found, and checks nothing.
    pub fn apply(&mut self, changes: &[RecordChange]) {
        let leaving = changes.iter().filter(|change| !change.keeps_its_key());
        for before in leaving.filter_map(|change| change.before.as_ref()) {
            self.remove(&before.key());
        }
        for after in changes.iter().filter_map(|change| change.after.as_ref()) {
            self.put(after.clone());
        }
        // A change from an old file's history names municipalities and units without listing them.
        for after in changes.iter().filter_map(|change| change.after.as_ref()) {
            self.list_named_by(after);
        }
    }
}

/// A comparison sees a rename as a deletion and an addition. This makes the two one change.
pub fn join_rename(changes: &mut Vec<RecordChange>, from: &RecordKey, to: &RecordKey) {
    let deleted = changes
        .iter()
        .position(|change| change.after.is_none() && change.key().as_ref() == Some(from));
    let added = changes
        .iter()
        .position(|change| change.before.is_none() && change.key().as_ref() == Some(to));
    if let (Some(deleted), Some(added)) = (deleted, added) {
        changes[added].before = changes[deleted].before.take();
        changes.remove(deleted);
    }
}
