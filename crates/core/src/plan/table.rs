//! The records of one kind.

use std::borrow::Borrow;
use std::sync::Arc;

use imbl::OrdMap;
use imbl::ordmap::DiffItem;
use serde::{Serialize, Serializer};

use super::{Keyed, Record, RecordChange};

/// Ordered by key. A clone shares what neither side has changed, so an edit and its comparison cost
/// little however large the table is.
///
/// A table checks no references; [`Plan::validate`](super::Plan::validate) does.
#[derive(Debug, Clone, PartialEq)]
pub struct Table<E: Keyed>(OrdMap<E::Key, Arc<E>>);

impl<E: Keyed> Table<E> {
    pub fn get<K: Ord + ?Sized>(&self, key: &K) -> Option<&E>
    where
        E::Key: Borrow<K>,
    {
        self.0.get(key).map(Arc::as_ref)
    }

    pub fn contains<K: Ord + ?Sized>(&self, key: &K) -> bool
    where
        E::Key: Borrow<K>,
    {
        self.0.contains_key(key)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &E> + ExactSizeIterator + Clone {
        self.0.iter().map(|(_, record)| record.as_ref())
    }

    pub fn keys(&self) -> impl Iterator<Item = &E::Key> {
        self.0.keys()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns the record that had this key before.
    pub fn insert(&mut self, record: impl Into<Arc<E>>) -> Option<Arc<E>> {
        let record = record.into();
        self.0.insert(record.key(), record)
    }

    pub fn remove(&mut self, key: &E::Key) -> Option<Arc<E>> {
        self.0.remove(key)
    }

    /// Changes the record with this key, if there is one, and says whether there was.
    pub fn update(&mut self, key: &E::Key, change: impl FnOnce(&mut E)) -> bool {
        let Some(mut record) = self.remove(key) else {
            return false;
        };
        change(Arc::make_mut(&mut record));
        self.insert(record);
        true
    }

    /// In the order of the keys.
    pub(super) fn changes_to<'a>(
        &'a self,
        other: &'a Self,
        record: fn(Arc<E>) -> Record,
    ) -> impl Iterator<Item = RecordChange> {
        self.differences(other)
            .map(move |(before, after)| RecordChange {
                before: before.cloned().map(record),
                after: after.cloned().map(record),
            })
    }

    /// Each record that differs, as it is here and as it is there.
    pub(crate) fn differences<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = (Option<&'a Arc<E>>, Option<&'a Arc<E>>)> {
        self.0.diff(&other.0).map(|difference| match difference {
            DiffItem::Add(_, new) => (None, Some(new)),
            DiffItem::Update {
                old: (_, old),
                new: (_, new),
            } => (Some(old), Some(new)),
            DiffItem::Remove(_, old) => (Some(old), None),
        })
    }

    pub(super) fn shared(&self, key: &E::Key) -> Option<&Arc<E>> {
        self.0.get(key)
    }

    pub(crate) fn iter_shared(&self) -> impl Iterator<Item = &Arc<E>> {
        self.0.values()
    }
}

impl<E: Keyed> Default for Table<E> {
    fn default() -> Self {
        Self(OrdMap::new())
    }
}

impl<E: Keyed> FromIterator<E> for Table<E> {
    fn from_iter<I: IntoIterator<Item = E>>(records: I) -> Self {
        Self(
            records
                .into_iter()
                .map(|record| (record.key(), Arc::new(record)))
                .collect(),
        )
    }
}

impl<E: Keyed> Serialize for Table<E> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}
