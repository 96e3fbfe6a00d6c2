//! What a copy of a district knows about the past of each record.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Moves;
use super::fields::{self, Fields, HOLDER};
use super::fingerprint::{Digest, Fingerprint};
use super::history::History;
use crate::plan::{Record, RecordChange, RecordKey};

/// It holds no values, and outlives its record's deletion. A record of the district's first plan has none until it
/// changes.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Lineage {
    /// The record's first write, by which it is recognised under another key. A key that was left has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) born: Option<Digest>,
    /// The first writes of equal records that other copies added, and that are one with this now.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub(super) also_born: BTreeSet<Digest>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub(super) former_keys: BTreeSet<RecordKey>,
    #[serde(skip_serializing_if = "History::is_empty")]
    pub(super) key: History,
    /// Every edit of a field is a write here too.
    pub(super) record: History,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) fields: BTreeMap<String, History>,
}

impl Lineage {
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
                let (before, after) = (Fields::of(before), Fields::of(after));
                for path in before.differing(&after) {
                    self.begin_field(path, &before)
                        .write(edit, after.fingerprint(path));
                    if path == HOLDER {
                        whole = Fingerprint::Secret;
                    }
                }
            }
            (None, Some(after)) if !self.fields.is_empty() => {
                let after = Fields::of(after);
                for (path, history) in &mut self.fields {
                    let value = after.fingerprint(path);
                    if history.value() != Some(&value) {
                        history.write(edit, value);
                    }
                }
            }
            _ => {}
        }
        let write = self.record.write(edit, whole);
        self.born = self.born.or(after.map(|_| write));
    }

    /// Notes that references followed a rename. That is no edit of this record, so it conflicts with nothing.
    pub(super) fn follow(&mut self, before: &Record, after: &Record) {
        self.begin(Some(before));
        let (before, after) = (Fields::of(before), Fields::of(after));
        for path in before.differing(&after) {
            self.begin_field(path, &before);
        }
    }

    fn begin_field(&mut self, path: &str, fields: &Fields) -> &mut History {
        let history = self.fields.entry(path.to_owned()).or_default();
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

    /// Notes one step of a user's work, such as an edit or its undoing. Only the lineages of the keys in `changes`
    /// need to be here. `edit` is a random number: the same change made twice must be told apart.
    pub fn note(&mut self, edit: u64, changes: &[RecordChange]) {
        let moves = Moves::new(changes.iter().filter_map(RecordChange::rename));
        let additions = changes.iter().filter(|change| change.before.is_none());
        let mut added: BTreeMap<RecordKey, &Record> = additions
            .filter_map(|change| Some((change.key()?, change.after.as_ref()?)))
            .collect();
        for change in changes {
            let Some(before) = &change.before else {
                continue;
            };
            let key = before.key();
            let followed = moves.carry(before).unwrap_or_else(|| before.clone());
            // A loop or a waiver that went along with a rename shows as a deletion and an addition.
            let after = change
                .after
                .as_ref()
                .or_else(|| added.remove(&followed.key()));
            let mut lineage = self.take(&key);
            lineage.follow(before, &followed);
            let new_key = after.map_or_else(|| key.clone(), Record::key);
            if new_key != key {
                self.leave(edit, &key, &mut lineage);
                lineage.record = lineage.record.joined(&self.take(&new_key).record);
                if change.after.is_some() {
                    lineage.key.begin(|| key_fingerprint(&key));
                    lineage.key.write(edit, key_fingerprint(&new_key));
                }
            }
            if after != Some(&followed) || change.rename().is_some() {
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

    /// Leaves a deletion behind, for a copy in which the rename cannot be followed.
    fn leave(&mut self, edit: u64, key: &RecordKey, lineage: &mut Lineage) {
        let mut record = lineage.record.clone();
        record.write(edit, Fingerprint::Absent);
        self.set(
            key.clone(),
            Some(Lineage {
                record,
                ..Lineage::default()
            }),
        );
        lineage.former_keys.insert(key.clone());
    }

    pub(super) fn take(&mut self, key: &RecordKey) -> Lineage {
        self.0
            .remove(key)
            .map(Arc::unwrap_or_clone)
            .unwrap_or_default()
    }

    /// Saves memory where `other` has the same lineage under this key.
    pub(super) fn share(&mut self, key: &RecordKey, other: &Self) {
        if let Some((own, same)) = self
            .0
            .get_mut(key)
            .zip(other.0.get(key))
            .filter(|(own, same)| **own == **same)
        {
            *own = Arc::clone(same);
        }
    }

    pub(super) fn retain(&mut self, mut keep: impl FnMut(&RecordKey) -> bool) {
        self.0.retain(|key, _| keep(key));
    }

    pub(super) fn changes_to(&self, other: &Self) -> Vec<(RecordKey, Option<Arc<Lineage>>)> {
        let gone = self
            .0
            .keys()
            .filter(|key| !other.0.contains_key(key))
            .map(|key| (key.clone(), None));
        let new = other
            .0
            .iter()
            .filter(|(key, lineage)| self.0.get(key) != Some(lineage));
        gone.chain(new.map(|(key, lineage)| (key.clone(), Some(Arc::clone(lineage)))))
            .collect()
    }
}

impl FromIterator<(RecordKey, Lineage)> for Lineages {
    fn from_iter<I: IntoIterator<Item = (RecordKey, Lineage)>>(lineages: I) -> Self {
        Self(
            lineages
                .into_iter()
                .map(|(key, lineage)| (key, Arc::new(lineage)))
                .collect(),
        )
    }
}
