//! What only a person can decide.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use ts_rs::TS;

use super::{Author, Authors, Sides};
use crate::plan::{ErasedText, RecordKey};
use crate::types::Name;

crate::coded_enum! {
    /// One of the two copies in a merge.
    #[ts(rename = "MergeSide")]
    pub enum Side as "merge-side" {
        /// The file that is merged into.
        Mine = "mine",
        /// The package.
        Theirs = "theirs",
    }
}

impl Side {
    pub(super) fn pick<T>(self, mine: T, theirs: T) -> T {
        if self == Self::Mine { mine } else { theirs }
    }

    pub(super) fn other(self) -> Self {
        self.pick(Self::Theirs, Self::Mine)
    }
}

/// What the two sides disagree about.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[ts(rename = "MergeConflictKind")]
pub enum ConflictKind {
    /// Both changed one field. It is named by its path in the plan file; null is an empty field.
    Field {
        field: String,
        mine: Value,
        theirs: Value,
    },
    /// The two versions cannot be combined.
    Record { mine: Value, theirs: Value },
    /// Both renamed the record. The conflict is listed under its key here.
    Renamed { theirs: RecordKey },
    /// One side deleted what the other edited.
    Deleted { by: Side },
    /// One side deleted what the other uses. `users` has the first few.
    InUse {
        by: Side,
        users: Vec<RecordKey>,
        more: usize,
    },
    /// Both added a record under this key, and the two differ. One of them stays.
    BothAdded { mine: Value, theirs: Value },
    /// Two different devices have this id. Both stay: the decision says which one keeps the id.
    Namesakes {
        mine: Value,
        theirs: Value,
        /// For the other one.
        new_id: Name,
        /// The id that [`Decisions::new_ids`] asks for, if it is not free.
        taken_id: Option<Name>,
    },
}

/// A disagreement about one record.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "MergeConflict")]
pub struct Conflict {
    /// The name under which [`Decisions::each`] answers it.
    pub id: String,
    pub record: RecordKey,
    #[serde(flatten)]
    pub kind: ConflictKind,
    pub decision: Option<Side>,
    /// Who made this side what it is. Edits from before file format 2 have no known author.
    pub my_author: Option<Author>,
    pub their_author: Option<Author>,
}

impl Conflict {
    /// Takes a text that was erased from the record out of the package's side, as merging will.
    pub fn erase(&mut self, text: &ErasedText) {
        let kind = self.record.kind();
        match &mut self.kind {
            ConflictKind::Field { field, theirs, .. } => {
                let path = Vec::from_iter(field.splitn(2, '.'));
                let outwards = path.iter().rev();
                let mut fields =
                    outwards.fold(theirs.take(), |inner, name| json!({ *name: inner }));
                text.erase_from(kind, &mut fields);
                *theirs = path
                    .iter()
                    .fold(&fields, |outer, name| &outer[name])
                    .clone();
            }
            ConflictKind::Record { theirs, .. } | ConflictKind::BothAdded { theirs, .. } => {
                text.erase_from(kind, theirs);
            }
            _ => {}
        }
    }
}

/// The user's answers to the conflicts of a merge.
#[derive(Debug, Clone, Default, Deserialize, TS)]
#[ts(rename = "MergeDecisions")]
pub struct Decisions {
    /// The winning side of single conflicts, by [`Conflict::id`].
    pub each: BTreeMap<String, Side>,
    /// The winning side of all other conflicts.
    pub prefer: Option<Side>,
    /// By the id that two devices have: the id for the one that gives it up, in place of the next
    /// free one. Unless it is decided otherwise, that is the package's device.
    #[serde(default)]
    pub new_ids: BTreeMap<Name, Name>,
}

impl Decisions {
    pub fn preferring(prefer: Option<Side>) -> Self {
        Self {
            prefer,
            ..Self::default()
        }
    }
}

/// Collects conflicts, and answers each with its decision.
pub(super) struct Arbiter<'a> {
    decisions: &'a Decisions,
    authors: [&'a Authors; 2],
    /// By record and topic.
    conflicts: BTreeMap<(RecordKey, String), Conflict>,
}

impl<'a> Arbiter<'a> {
    pub fn new(decisions: &'a Decisions, authors: [&'a Authors; 2]) -> Self {
        Self {
            decisions,
            authors,
            conflicts: BTreeMap::new(),
        }
    }

    /// Notes a conflict, and returns the side that wins. `edits` made each side what it is.
    ///
    /// An open conflict is answered so that nothing is deleted, and the merge can go on to find
    /// the others.
    pub fn decide(
        &mut self,
        record: &RecordKey,
        kind: ConflictKind,
        edits: Sides<Option<u64>>,
    ) -> Side {
        let topic = kind.topic();
        let id = format!("{} {topic}", json!(record));
        let decision = self.decision(&id, record, &kind);
        let meanwhile = match kind {
            ConflictKind::Deleted { by } | ConflictKind::InUse { by, .. } => by.other(),
            _ => Side::Mine,
        };
        let conflict = Conflict {
            id,
            record: record.clone(),
            kind,
            decision,
            my_author: self.author_of(edits.mine),
            their_author: self.author_of(edits.theirs),
        };
        self.conflicts
            .entry((record.clone(), topic))
            .or_insert(conflict);
        decision.unwrap_or(meanwhile)
    }

    pub fn chosen_id(&self, shared_id: &Name) -> Option<&'a Name> {
        self.decisions.new_ids.get(shared_id)
    }

    pub fn chosen_ids(&self) -> impl Iterator<Item = &'a Name> {
        self.decisions.new_ids.values()
    }

    pub fn into_conflicts(self) -> Vec<Conflict> {
        self.conflicts.into_values().collect()
    }

    fn decision(&self, id: &str, record: &RecordKey, kind: &ConflictKind) -> Option<Side> {
        let stated = self.decisions.each.get(id).copied();
        let stated = stated.or(self.decisions.prefer);
        let ConflictKind::Namesakes { taken_id, .. } = kind else {
            return stated;
        };
        if taken_id.is_some() {
            return None;
        }
        let has_new_id = record.name().is_some_and(|id| self.chosen_id(id).is_some());
        stated.or(has_new_id.then_some(Side::Mine))
    }

    fn author_of(&self, edit: Option<u64>) -> Option<Author> {
        let edit = edit?;
        let mut known = self.authors.iter();
        known.find_map(|authors| authors.get(&edit)).cloned()
    }
}

impl ConflictKind {
    /// What the question is about. Each is asked only once for a record.
    fn topic(&self) -> String {
        match self {
            Self::Field { field, .. } => format!("field {field}"),
            Self::Record { .. } | Self::BothAdded { .. } => "record".to_owned(),
            Self::Renamed { .. } => "key".to_owned(),
            Self::Deleted { .. } | Self::InUse { .. } => "deletion".to_owned(),
            Self::Namesakes { .. } => "namesake".to_owned(),
        }
    }
}
