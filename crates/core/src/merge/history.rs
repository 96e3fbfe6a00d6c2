//! The writes that made one value what it is.

use serde::{Deserialize, Serialize};

use super::Side;
use super::fingerprint::{Digest, Fingerprint};

/// Stands in for the edit in writes that no user made. Every copy that comes to the same result
/// thus has the same write.
pub(super) const DERIVED: u64 = 0;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Write {
    id: Digest,
    /// The writes that it replaced.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    after: Vec<Digest>,
    value: Fingerprint,
    /// The key to its [`Author`](super::Author). Writes of file format 1 look derived.
    #[serde(default, skip_serializing_if = "is_derived")]
    edit: u64,
}

fn is_derived(edit: &u64) -> bool {
    *edit == DERIVED
}

/// All writes of one value, ordered by id. It is empty as long as the value is the first one; see
/// [`begin`](Self::begin).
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

    /// Spells out the write of the first value, unless there are writes already. It depends on
    /// nothing but that value, and so is the same in every copy.
    pub fn begin(&mut self, first: impl FnOnce() -> Fingerprint) -> Option<Digest> {
        self.is_empty().then(|| self.write(DERIVED, first()))
    }

    /// Adds a write that replaces the latest ones, and returns its id.
    pub fn write(&mut self, edit: u64, value: Fingerprint) -> Digest {
        let after: Vec<Digest> = self.latest().map(|write| write.id).collect();
        let id = Digest::of_write(edit, &after, &value);
        if let Err(position) = self.position(id) {
            // There are very many histories, and most stay this short.
            self.0.reserve_exact(1);
            let write = Write {
                id,
                after,
                value,
                edit,
            };
            self.0.insert(position, write);
        }
        id
    }

    /// Returns the writes of both histories.
    #[must_use]
    pub fn joined(&self, other: &Self) -> Self {
        [self.0.as_slice(), &other.0].concat().into()
    }

    pub fn has_write(&self, id: Digest) -> bool {
        self.position(id).is_ok()
    }

    /// Whether this history has every write of `other`.
    pub fn covers(&self, other: &Self) -> bool {
        other.0.iter().all(|write| self.has_write(write.id))
    }

    /// What the latest writes agree on.
    pub fn value(&self) -> Option<&Fingerprint> {
        let mut latest = self.latest();
        let value = &latest.next()?.value;
        latest.all(|write| write.value == *value).then_some(value)
    }

    /// The user's edit that the present value comes from.
    pub fn last_edit(&self) -> Option<u64> {
        let mut write = self.latest().next()?;
        // A merge's write passes on the value of one that it replaced. The count bounds the walk,
        // since a package may hold anything.
        for _ in &self.0 {
            if write.edit != DERIVED {
                return Some(write.edit);
            }
            let mut replaced = write.after.iter().filter_map(|&id| self.get(id));
            write = replaced.find(|earlier| earlier.value == write.value)?;
        }
        None
    }

    pub fn edit_of(&self, id: Digest) -> Option<u64> {
        Some(self.get(id)?.edit).filter(|edit| !is_derived(edit))
    }

    pub fn edits(&self) -> impl Iterator<Item = u64> {
        self.0.iter().map(|write| write.edit)
    }

    pub fn relation(mine: &Self, theirs: &Self) -> Relation {
        match (mine.covers(theirs), theirs.covers(mine)) {
            (true, false) => return Relation::Ahead(Side::Mine),
            (false, true) => return Relation::Ahead(Side::Theirs),
            _ => {}
        }
        let base = Self::base(mine, theirs);
        match (
            mine.has_value(base.as_ref()),
            theirs.has_value(base.as_ref()),
        ) {
            (false, true) => Relation::OnlyChanged(Side::Mine),
            (true, false) => Relation::OnlyChanged(Side::Theirs),
            (false, false) => Relation::BothChanged { base },
            // The values differ for a reason that the histories do not show.
            (true, true) => Relation::BothChanged { base: None },
        }
    }

    /// The value after the writes that both know.
    fn base(mine: &Self, theirs: &Self) -> Option<Fingerprint> {
        let mut common = mine.clone();
        common.0.retain(|write| theirs.has_write(write.id));
        if common.is_empty() {
            return Some(Fingerprint::Absent);
        }
        common.value().cloned()
    }

    fn has_value(&self, base: Option<&Fingerprint>) -> bool {
        match (self.value(), base) {
            (Some(value), Some(base)) => value.is_surely_equal_to(base),
            _ => false,
        }
    }

    fn position(&self, id: Digest) -> Result<usize, usize> {
        self.0.binary_search_by_key(&id, |write| write.id)
    }

    fn get(&self, id: Digest) -> Option<&Write> {
        self.0.get(self.position(id).ok()?)
    }

    /// The writes that no other one replaced.
    fn latest(&self) -> impl Iterator<Item = &Write> {
        let mut replaced: Vec<Digest> = Vec::new();
        for write in &self.0 {
            replaced.extend(&write.after);
        }
        replaced.sort_unstable();
        self.0
            .iter()
            .filter(move |write| replaced.binary_search(&write.id).is_err())
    }
}
