//! The writes that made one value what it is.

use serde::{Deserialize, Serialize};

use super::Side;
use super::fingerprint::{Digest, Fingerprint};

/// Stands in for the edit in writes that no user made. Every copy that comes to the same result thus has the same write.
pub(super) const DERIVED: u64 = 0;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Write {
    id: Digest,
    /// The writes that it replaced.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    after: Vec<Digest>,
    value: Fingerprint,
}

/// Ordered by id. It is empty as long as the value is the first one; see [`begin`](Self::begin).
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "Vec<Write>")]
pub(super) struct History(Vec<Write>);

/// How two histories of one value relate.
pub(super) enum Relation {
    /// This side knows every write of the other, and more.
    Ahead(Side),
    /// Both have writes of their own, but only this side's value differs from the base.
    OnlyChanged(Side),
    /// Both changed the value. The base is `None` if it is not known for sure.
    BothChanged { base: Option<Fingerprint> },
}

impl From<Vec<Write>> for History {
    fn from(mut writes: Vec<Write>) -> Self {
        writes.sort_by_key(|write| write.id);
        writes.dedup_by_key(|write| write.id);
        writes.shrink_to_fit();
        Self(writes)
    }
}

impl History {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Spells out the write of the first value, which depends on nothing else and so is the same in every copy.
    pub fn begin(&mut self, first: impl FnOnce() -> Fingerprint) -> Option<Digest> {
        self.is_empty().then(|| self.write(DERIVED, first()))
    }

    pub fn write(&mut self, edit: u64, value: Fingerprint) -> Digest {
        let after: Vec<Digest> = self.latest().map(|write| write.id).collect();
        let id = Digest::of_write(edit, &after, &value);
        if let Err(place) = self.find(id) {
            // There are very many histories, and most stay this short.
            self.0.reserve_exact(1);
            self.0.insert(place, Write { id, after, value });
        }
        id
    }

    #[must_use]
    pub fn joined(&self, other: &Self) -> Self {
        [self.0.as_slice(), &other.0].concat().into()
    }

    pub fn has_write(&self, id: Digest) -> bool {
        self.find(id).is_ok()
    }

    pub fn covers(&self, other: &Self) -> bool {
        other.0.iter().all(|write| self.find(write.id).is_ok())
    }

    /// What the latest writes agree on.
    pub fn value(&self) -> Option<&Fingerprint> {
        let mut latest = self.latest().map(|write| &write.value);
        latest
            .next()
            .filter(|first| latest.all(|value| value == *first))
    }

    pub fn relation(mine: &Self, theirs: &Self) -> Relation {
        match (mine.covers(theirs), theirs.covers(mine)) {
            (true, false) => return Relation::Ahead(Side::Mine),
            (false, true) => return Relation::Ahead(Side::Theirs),
            _ => {}
        }
        let common = Self(
            mine.0
                .iter()
                .filter(|write| theirs.find(write.id).is_ok())
                .cloned()
                .collect(),
        );
        // Without a common write, both sides started from nothing.
        let base = if common.is_empty() {
            Some(Fingerprint::Absent)
        } else {
            common.value().cloned()
        };
        let unchanged = |side: &Self| {
            side.value()
                .zip(base.as_ref())
                .is_some_and(|(now, base)| now.is_surely(base))
        };
        match (unchanged(mine), unchanged(theirs)) {
            (false, true) => Relation::OnlyChanged(Side::Mine),
            (true, false) => Relation::OnlyChanged(Side::Theirs),
            (false, false) => Relation::BothChanged { base },
            // The values differ for a reason that the histories do not show.
            (true, true) => Relation::BothChanged { base: None },
        }
    }

    fn find(&self, id: Digest) -> Result<usize, usize> {
        self.0.binary_search_by_key(&id, |write| write.id)
    }

    /// The writes that no other one replaced.
    fn latest(&self) -> impl Iterator<Item = &Write> {
        let mut replaced: Vec<Digest> = self
            .0
            .iter()
            .flat_map(|write| &write.after)
            .copied()
            .collect();
        replaced.sort_unstable();
        self.0
            .iter()
            .filter(move |write| replaced.binary_search(&write.id).is_err())
    }
}
