//! What only a person can decide.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use ts_rs::TS;

use crate::plan::RecordKey;
use crate::text;
use crate::text::Text;

crate::coded_enum! {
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
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "MergeConflict")]
pub struct Conflict {
    /// For [`Decisions::each`].
    pub id: String,
    pub record: RecordKey,
    #[serde(flatten)]
    pub kind: ConflictKind,
    pub decision: Option<Side>,
}

impl Conflict {
    /// What happened, without the record's name.
    pub fn text(&self) -> Text {
        match &self.kind {
            ConflictKind::Field { .. } => text!("merge-conflict-field"),
            ConflictKind::Record { .. } => text!("merge-conflict-record"),
            ConflictKind::Renamed { .. } => text!("merge-conflict-renamed"),
            ConflictKind::Deleted { by } => text!("merge-conflict-deleted", by = by.code()),
            ConflictKind::InUse { by, users, more } => {
                text!("merge-conflict-in-use", by = by.code(), users, more)
            }
        }
    }
}

#[derive(Debug, Clone, Default, Deserialize, TS)]
#[ts(rename = "MergeDecisions")]
pub struct Decisions {
    /// By [`Conflict::id`].
    pub each: BTreeMap<String, Side>,
    /// For all other conflicts.
    pub prefer: Option<Side>,
}

impl Decisions {
    pub fn preferring(prefer: Option<Side>) -> Self {
        Self {
            each: BTreeMap::new(),
            prefer,
        }
    }
}

/// Collects conflicts, and answers each with its decision.
pub(super) struct Arbiter<'a> {
    decisions: &'a Decisions,
    conflicts: BTreeMap<(RecordKey, String), Conflict>,
}

impl<'a> Arbiter<'a> {
    pub fn new(decisions: &'a Decisions) -> Self {
        Self {
            decisions,
            conflicts: BTreeMap::new(),
        }
    }

    /// An open conflict is answered so that nothing is deleted, and the merge can go on to find the others.
    /// Whether a record is deleted is asked only once.
    pub fn decide(&mut self, record: &RecordKey, kind: ConflictKind) -> Side {
        let (topic, meanwhile) = match &kind {
            ConflictKind::Field { field, .. } => (format!("field {field}"), Side::Mine),
            ConflictKind::Record { .. } => ("record".to_owned(), Side::Mine),
            ConflictKind::Renamed { .. } => ("key".to_owned(), Side::Mine),
            ConflictKind::Deleted { by } | ConflictKind::InUse { by, .. } => {
                ("deletion".to_owned(), by.other())
            }
        };
        let id = format!(
            "{} {topic}",
            serde_json::to_string(record).unwrap_or_default()
        );
        let decision = self
            .decisions
            .each
            .get(&id)
            .copied()
            .or(self.decisions.prefer);
        let conflict = Conflict {
            id,
            record: record.clone(),
            kind,
            decision,
        };
        self.conflicts
            .entry((record.clone(), topic))
            .or_insert(conflict);
        decision.unwrap_or(meanwhile)
    }

    pub fn into_conflicts(self) -> Vec<Conflict> {
        self.conflicts.into_values().collect()
    }
}
