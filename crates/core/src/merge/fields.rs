//! A record taken apart into the values that are merged one by one.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Map, Value};

use super::fingerprint::{Digest, Fingerprint};
use super::personal;
use crate::plan::{RadioDetails, Record, RecordKind, Siren, Site};

/// Objects whose members are fields of their own. Any other, such as a position, is one value.
const CONTAINERS: &[&str] = &[
    "kept_columns",
    "radio",
    "signals",
    "site",
    "site.approval_route",
    "site.attachments",
];
/// Lists whose order means nothing, so that both sides can add to them. Any other is one value.
const SETS: &[&str] = &[
    "areas",
    "extra_addresses",
    "feedback_targets",
    "loops",
    "losses",
    "programmes",
    "senders",
    "site.losses",
];

#[derive(Debug, PartialEq)]
pub(super) struct Fields {
    kind: RecordKind,
    /// By path, such as `site.operator`. Empty fields are left out.
    values: BTreeMap<String, Value>,
}

impl Fields {
    pub fn empty(kind: RecordKind) -> Self {
        Self {
            kind,
            values: BTreeMap::new(),
        }
    }

    pub fn of(record: &Record) -> Self {
        Self::of_members(record.kind(), record.to_fields())
    }

    /// Two versions of a record, without the members that they agree on.
    pub fn of_differences(before: &Record, after: &Record) -> (Self, Self) {
        let kind = before.kind();
        let [mut before, mut after] = match (before, after) {
            // The forms are most of a siren, and slow to turn into JSON.
            (Record::Siren(old), Record::Siren(new))
                if old.site == new.site && old.radio == new.radio =>
            {
                [old, new].map(|siren| without_forms(siren).to_fields())
            }
            _ => [before, after].map(Record::to_fields),
        };
        before.retain(|name, value| {
            let is_same = after.get(name) == Some(value);
            if is_same {
                after.remove(name);
            }
            !is_same
        });
        (
            Self::of_members(kind, before),
            Self::of_members(kind, after),
        )
    }

    fn of_members(kind: RecordKind, members: Map<String, Value>) -> Self {
        let mut fields = Self::empty(kind);
        for (name, value) in members {
            fields.set(name, Some(value));
        }
        fields
    }

    pub fn get(&self, path: &str) -> Option<&Value> {
        self.values.get(path)
    }

    pub fn set(&mut self, path: String, value: Option<Value>) {
        match value.unwrap_or_default() {
            Value::Object(members) if CONTAINERS.contains(&path.as_str()) => {
                for (name, member) in members {
                    self.set(format!("{path}.{name}"), Some(member));
                }
            }
            Value::Array(items) if items.is_empty() && is_set(&path) => {
                self.values.remove(&path);
            }
            Value::Null => {
                self.values.remove(&path);
            }
            value => {
                self.values.insert(path, value);
            }
        }
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.values.keys().map(String::as_str)
    }

    pub fn differing<'a>(&'a self, other: &'a Self) -> BTreeSet<&'a str> {
        self.paths()
            .chain(other.paths())
            .filter(|path| self.get(path) != other.get(path))
            .collect()
    }

    pub fn is_personal(&self, path: &str) -> bool {
        personal::is_personal(self.kind, path)
    }

    pub fn fingerprint(&self, path: &str) -> Fingerprint {
        match self.get(path) {
            None => Fingerprint::Absent,
            Some(_) if self.is_personal(path) => Fingerprint::Secret,
            Some(Value::Array(items)) if is_set(path) => {
                Fingerprint::Set(items.iter().map(Digest::of).collect())
            }
            Some(value) => Fingerprint::Value(Digest::of(value)),
        }
    }

    /// `None` if the values do not make a valid record together.
    pub fn to_record(&self) -> Option<Record> {
        let mut root = Map::new();
        for (path, value) in &self.values {
            insert_nested(&mut root, path, value.clone())?;
        }
        let record = Record::from_fields(self.kind, root).ok()?;
        record.repeated().is_none().then_some(record)
    }
}

fn without_forms(siren: &Siren) -> Record {
    Record::from(Siren {
        radio: RadioDetails::default(),
        site: Site::default(),
        ..siren.clone()
    })
}

/// Only the dots after containers part a path, since a column's heading may have dots of its own.
fn insert_nested(root: &mut Map<String, Value>, path: &str, value: Value) -> Option<()> {
    let mut object = root;
    let mut start = 0;
    for (dot, _) in path.match_indices('.') {
        if CONTAINERS.contains(&&path[..dot]) {
            let member = object.entry(&path[start..dot]);
            object = member.or_insert(Map::new().into()).as_object_mut()?;
            start = dot + 1;
        }
    }
    object.insert(path[start..].to_owned(), value);
    Some(())
}

pub(super) fn is_set(path: &str) -> bool {
    SETS.contains(&path)
}

pub(super) fn fingerprint(record: Option<&Record>) -> Fingerprint {
    record
        .map(digest)
        .map_or(Fingerprint::Absent, Fingerprint::Value)
}

/// Of everything but personal data.
pub(super) fn digest(record: &Record) -> Digest {
    let mut fields = record.to_fields();
    if let Record::Pager(_) = record {
        for field in personal::FIELDS {
            fields.remove(field);
        }
    }
    Digest::of(&fields.into())
}
