//! Which device a record stands for, whatever its id is today.
//!
//! A record's first write already has a name that all copies share, that follows a renaming, and
//! that no other record has. That name is the permanent identity. Released files and packages have
//! lineages too, so every copy arrives at the same identities on its own.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::fingerprint::Digest;
use super::{Lineage, Replica};
use crate::plan::{Record, RecordKey};

/// The permanent identity of a siren or a pager. It is empty where there is no record.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RecordIdentity {
    born: Option<Digest>,
    also_born: BTreeSet<Digest>,
}

impl RecordIdentity {
    /// The name under which new journal entries are filed.
    pub fn name(&self) -> Option<String> {
        self.born.map(|born| born.to_string())
    }

    /// All names under which journal entries may be filed. There are several if two copies added
    /// the same device, and were then merged.
    pub fn names(&self) -> impl Iterator<Item = String> {
        self.births().map(|birth| birth.to_string())
    }

    pub(super) fn births(&self) -> impl Iterator<Item = Digest> {
        self.born.iter().chain(&self.also_born).copied()
    }

    pub(super) fn has_birth(&self, birth: Digest) -> bool {
        self.born == Some(birth) || self.also_born.contains(&birth)
    }

    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        self.births().any(|birth| other.has_birth(birth))
    }

    /// The identity of the record that results from merging two.
    pub(super) fn merged(mine: &Lineage, theirs: &Lineage) -> Self {
        let (here, there) = (mine.stored_identity(), theirs.stored_identity());
        if !here.is_same_as(&there) {
            // A device that took the place of one which both copies knew does not inherit from it.
            match (here.is_known_to(theirs), there.is_known_to(mine)) {
                (true, false) => return there,
                (false, true) => return here,
                (true, true) if here.born <= there.born => return here,
                (true, true) => return there,
                (false, false) => {}
            }
        }
        let mut all: BTreeSet<Digest> = here.births().chain(there.births()).collect();
        Self {
            born: all.pop_first(),
            also_born: all,
        }
    }

    fn is_known_to(&self, lineage: &Lineage) -> bool {
        self.born.is_none_or(|born| lineage.record.has_write(born))
    }
}

impl Lineage {
    /// The identity of `record`, or of the last record under its key if that was deleted.
    pub fn identity(&self, record: Option<&Record>) -> RecordIdentity {
        if !self.record.is_empty() {
            return self.stored_identity();
        }
        let mut begun = self.clone();
        begun.begin(record);
        begun.stored_identity()
    }

    /// Gives `record` another identity, and returns the one that it had. With an empty one, its
    /// next write makes it a new device.
    pub fn swap_identity(
        &mut self,
        record: Option<&Record>,
        identity: RecordIdentity,
    ) -> RecordIdentity {
        self.begin(record);
        let former = self.stored_identity();
        self.set_identity(identity);
        former
    }

    pub(super) fn set_identity(&mut self, identity: RecordIdentity) {
        self.born = identity.born;
        self.also_born = identity.also_born;
    }

    pub(super) fn stored_identity(&self) -> RecordIdentity {
        RecordIdentity {
            born: self.born,
            also_born: self.also_born.clone(),
        }
    }
}

impl Replica {
    pub fn identity(&self, key: &RecordKey) -> RecordIdentity {
        let record = self.plan.get(key);
        match self.lineages.get(key) {
            Some(lineage) => lineage.identity(record.as_ref()),
            None => Lineage::default().identity(record.as_ref()),
        }
    }
}
