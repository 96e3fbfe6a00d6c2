//! The short form of the commonest lineage.

use serde::{Deserialize, Serialize};

use super::fingerprint::{Digest, Fingerprint};
use super::{Lineage, fields};
use crate::plan::Record;

/// The whole past of a record that was added and has not changed since: the edit that added it,
/// and a digest of what it holds.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Addition(u64, Digest);

impl Addition {
    /// What [noting](super::Lineages::note) the addition of `record` gives, if its key has no past.
    pub fn of(edit: u64, record: &Record) -> Self {
        Self(edit, fields::digest(record))
    }
}

impl From<Addition> for Lineage {
    fn from(Addition(edit, digest): Addition) -> Self {
        let mut lineage = Self::default();
        lineage.begin(None);
        lineage.born = Some(lineage.record.write(edit, Fingerprint::Value(digest)));
        lineage
    }
}

impl Lineage {
    /// None unless the addition gives back exactly this lineage.
    pub fn as_addition(&self) -> Option<Addition> {
        let &Fingerprint::Value(digest) = self.record.value()? else {
            return None;
        };
        let addition = Addition(self.record.edit_of(self.born?)?, digest);
        (Self::from(addition) == *self).then_some(addition)
    }
}
