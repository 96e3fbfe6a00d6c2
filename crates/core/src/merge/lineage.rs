//! What a copy of a district knows about the past of each record.
//!
//! The [parent module](super) has a worked example.

use std::collections::{BTreeMap, BTreeSet, btree_map};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::field_histories::FieldHistories;
use super::fields::{self, Fields};
use super::fingerprint::{Digest, Fingerprint};
use super::history::History;
use super::{Moves, Rename};
use crate::plan::{Record, RecordChange, RecordKey, RecordKind};
use crate::types::Moment;

/// Who made an edit, and when by their clock. It is shown in conflicts, and decides nothing.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[ts(rename = "MergeAuthor")]
pub struct Author {
    pub who: String,
    pub at: Moment,
}

/// The author of each edit, by the number that [`Lineages::note`] was given for it.
pub type Authors = BTreeMap<u64, Author>;

/// The past of one record. It holds no values, and outlives its record's deletion. A record of the
/// district's first plan has none until it changes.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Lineage {
    /// The record's first write, by which it is recognised under another key. The lineage that a
    /// rename leaves behind has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) born: Option<Digest>,
    /// The first writes of equal records that other copies added, and that are one with this now.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub(super) also_born: BTreeSet<Digest>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub(super) former_keys: BTreeSet<RecordKey>,
    /// Its renames.
    #[serde(skip_serializing_if = "History::is_empty")]
    pub(super) key: History,
    /// The writes of the record as a whole: its addition, its deletion, and every edit of a field.
    pub(super) record: History,
    /// The writes of each field that was ever edited.
    #[serde(skip_serializing_if = "FieldHistories::is_empty")]
    pub(super) fields: FieldHistories,
}

impl Lineage {
    /// The keys that the record had before it was renamed.
    pub fn former_keys(&self) -> impl Iterator<Item = &RecordKey> {
        self.former_keys.iter()
    }

    /// Spells out the first write, if the record has not changed yet.
    pub(super) fn begin(&mut self, record: Option<&Record>) {
        if let Some(first) = self.record.begin(|| fields::fingerprint(record)) {
            self.born = record.map(|_| first);
        }
    }

    /// Notes a change that keeps the key.
    pub(super) fn edit(&mut self, edit: u64, before: Option<&Record>, after: Option<&Record>) {
        self.begin(before);
        let mut whole = fields::fingerprint(after);
        match (before, after) {
            (Some(before), Some(after)) => {
                let (before, after) = Fields::of_differences(before, after);
                for path in before.differing(&after) {
                    self.begin_field(path, &before)
                        .write(edit, after.fingerprint(path));
                    // The record's own fingerprint would make this look like no change.
                    if after.is_personal(path) {
                        whole = Fingerprint::Secret;
                    }
                }
            }
            (None, Some(after)) if !self.fields.is_empty() => self.revive_fields(edit, after),
            _ => {}
        }
        let write = self.record.write(edit, whole);
        if self.born.is_none() && after.is_some() {
            self.born = Some(write);
        }
    }

    /// Brings the histories that a deleted record left up to date with the one that is added.
    fn revive_fields(&mut self, edit: u64, added: &Record) {
        let added = Fields::of(added);
        for (path, history) in self.fields.iter_mut() {
            let value = added.fingerprint(path);
            if history.value() != Some(&value) {
                history.write(edit, value);
            }
        }
    }

    /// Notes that references followed a rename. That is no edit of this record, so it conflicts
    /// with nothing.
    pub(super) fn follow(&mut self, before: &Record, after: &Record) {
        self.begin(Some(before));
        if before == after {
            return;
        }
        let (before, after) = Fields::of_differences(before, after);
        for path in before.differing(&after) {
            self.begin_field(path, &before);
        }
    }

    fn begin_field(&mut self, path: &str, fields: &Fields) -> &mut History {
        let history = self.fields.get_mut(path);
        history.begin(|| fields.fingerprint(path));
        history
    }
}

pub(super) fn key_fingerprint(key: &RecordKey) -> Fingerprint {
    Fingerprint::Value(Digest::of(&serde_json::to_value(key).unwrap_or_default()))
}

/// By the record's present key, or its last.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Lineages(BTreeMap<RecordKey, Arc<Lineage>>);

impl Lineages {
    pub fn get(&self, key: &RecordKey) -> Option<&Lineage> {
        self.0.get(key).map(Arc::as_ref)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&RecordKey, &Lineage)> {
        self.0.iter().map(|(key, lineage)| (key, lineage.as_ref()))
    }

    pub fn set(&mut self, key: RecordKey, lineage: Option<Lineage>) {
        match lineage {
            Some(lineage) => self.0.insert(key, Arc::new(lineage)),
            None => self.0.remove(&key),
        };
    }

    /// Notes one step of a user's work, such as an edit or its undoing. Only the lineages of the
    /// keys in `changes` need to be here. `edit` is a random number, since the same change made
    /// twice must be told apart.
    pub fn note(&mut self, edit: u64, changes: &[RecordChange]) {
        let renames = changes.iter().filter_map(RecordChange::rename);
        let moves = Moves::new(renames.map(|(from, to)| Rename { from, to }));
        let mut added = BTreeMap::new();
        for change in changes {
            if let (None, Some(record)) = (&change.before, &change.after) {
                added.insert(record.key(), record);
            }
        }
        for change in changes {
            let Some(before) = &change.before else {
                continue;
            };
            let followed = moves.carry(before).unwrap_or_else(|| before.clone());
            // A loop or a waiver that went along with a rename shows as deleted and added.
            let after = match &change.after {
                Some(after) => Some(after),
                None => added.remove(&followed.key()),
            };
            let old_key = before.key();
            let new_key = after.map_or_else(|| old_key.clone(), Record::key);
            let mut lineage = self.take(&old_key);
            lineage.follow(before, &followed);
            if new_key != old_key {
                self.change_key(edit, &old_key, &new_key, &mut lineage);
            }
            let is_renamed = change.rename().is_some();
            if is_renamed {
                lineage.key.begin(|| key_fingerprint(&old_key));
                lineage.key.write(edit, key_fingerprint(&new_key));
            }
            if is_renamed || after != Some(&followed) {
                lineage.edit(edit, Some(&followed), after);
            }
            self.set(new_key, Some(lineage));
        }
        for (key, record) in added {
            let mut lineage = self.take(&key);
            lineage.edit(edit, None, Some(record));
            self.set(key, Some(lineage));
        }
    }

    /// Leaves a deletion behind, for a copy in which the rename cannot be followed, and makes the
    /// record the successor of whatever had the new key before.
    fn change_key(&mut self, edit: u64, from: &RecordKey, to: &RecordKey, lineage: &mut Lineage) {
        let mut left_behind = Lineage {
            record: lineage.record.clone(),
            ..Lineage::default()
        };
        left_behind.record.write(edit, Fingerprint::Absent);
        self.set(from.clone(), Some(left_behind));
        lineage.former_keys.insert(from.clone());
        lineage.record = lineage.record.joined(&self.take(to).record);
    }

    pub(super) fn of_kind(&self, kind: RecordKind) -> impl Iterator<Item = (&RecordKey, &Lineage)> {
        self.iter().filter(move |(key, _)| key.kind() == kind)
    }

    /// Every edit that a write comes from.
    pub(super) fn edits(&self) -> BTreeSet<u64> {
        let lineages = self.0.values();
        lineages
            .flat_map(|lineage| lineage.record.edits())
            .collect()
    }

    pub(super) fn take(&mut self, key: &RecordKey) -> Lineage {
        self.0
            .remove(key)
            .map(Arc::unwrap_or_clone)
            .unwrap_or_default()
    }

    /// Saves memory where `source` has the same lineage under this key.
    pub(super) fn share(&mut self, key: &RecordKey, source: &Self) {
        if let (Some(lineage), Some(twin)) = (self.0.get_mut(key), source.0.get(key))
            && lineage == twin
        {
            *lineage = Arc::clone(twin);
        }
    }

    pub(super) fn retain(&mut self, mut keep: impl FnMut(&RecordKey) -> bool) {
        self.0.retain(|key, _| keep(key));
    }

    pub(super) fn changes_to(&self, after: &Self) -> Vec<(RecordKey, Option<Arc<Lineage>>)> {
        let mut changes = Vec::new();
        for key in self.0.keys() {
            if !after.0.contains_key(key) {
                changes.push((key.clone(), None));
            }
        }
        for (key, lineage) in &after.0 {
            if self.0.get(key) != Some(lineage) {
                changes.push((key.clone(), Some(Arc::clone(lineage))));
            }
        }
        changes
    }
}

impl IntoIterator for Lineages {
    type Item = (RecordKey, Arc<Lineage>);
    type IntoIter = btree_map::IntoIter<RecordKey, Arc<Lineage>>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl FromIterator<(RecordKey, Lineage)> for Lineages {
    fn from_iter<I: IntoIterator<Item = (RecordKey, Lineage)>>(lineages: I) -> Self {
        let lineages = lineages.into_iter();
        Self(
            lineages
                .map(|(key, lineage)| (key, Arc::new(lineage)))
                .collect(),
        )
    }
}
