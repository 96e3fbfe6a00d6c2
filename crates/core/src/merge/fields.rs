//! A record taken apart into the values that are merged one by one.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Map, Value};

use super::fingerprint::{Digest, Fingerprint};
use crate::plan::{Record, RecordKind};

/// Objects whose members are fields of their own. Any other object, such as a position, is one value.
const CONTAINERS: &[&str] = &[
    "kept_columns",
    "radio",
    "signals",
    "site",
    "site.approval_route",
    "site.attachments",
];
/// Lists whose order means nothing, so that both sides can add to them. Any other list is one value.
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
pub(super) const HOLDER: &str = "holder";

/// By path, such as `site.operator`. Empty fields are left out.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Fields(BTreeMap<String, Value>);

impl Fields {
    pub fn of(record: &Record) -> Self {
        let mut fields = Self::default();
        record
            .to_fields()
            .into_iter()
            .for_each(|(name, value)| fields.set(name, Some(value)));
        fields
    }

    pub fn get(&self, path: &str) -> Option<&Value> {
        self.0.get(path)
    }

    pub fn set(&mut self, path: String, value: Option<Value>) {
        match value {
            Some(Value::Object(members)) if CONTAINERS.contains(&path.as_str()) => {
                members
                    .into_iter()
                    .for_each(|(name, value)| self.set(format!("{path}.{name}"), Some(value)));
            }
            Some(Value::Array(items)) if items.is_empty() && SETS.contains(&path.as_str()) => {
                drop(self.0.remove(&path))
            }
            None | Some(Value::Null) => drop(self.0.remove(&path)),
            Some(value) => drop(self.0.insert(path, value)),
        }
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn differing<'a>(&'a self, other: &'a Self) -> BTreeSet<&'a str> {
        self.paths()
            .chain(other.paths())
            .filter(|path| self.get(path) != other.get(path))
            .collect()
    }

    pub fn fingerprint(&self, path: &str) -> Fingerprint {
        match self.get(path) {
            None => Fingerprint::Absent,
            Some(_) if path == HOLDER => Fingerprint::Secret,
            Some(Value::Array(items)) if is_set(path) => {
                Fingerprint::Set(items.iter().map(Digest::of).collect())
            }
            Some(value) => Fingerprint::Value(Digest::of(value)),
        }
    }

    /// `None` if the values do not make a valid record together.
    pub fn to_record(&self, kind: RecordKind) -> Option<Record> {
        let mut root = Map::new();
        for (path, value) in &self.0 {
            let (mut object, mut start) = (&mut root, 0);
            for (dot, _) in path
                .match_indices('.')
                .filter(|(dot, _)| CONTAINERS.contains(&&path[..*dot]))
            {
                object = object
                    .entry(&path[start..dot])
                    .or_insert_with(|| Map::new().into())
                    .as_object_mut()?;
                start = dot + 1;
            }
            object.insert(path[start..].to_owned(), value.clone());
        }
        Record::from_fields(kind, root)
            .ok()
            .filter(|record| record.repeated().is_none())
    }
}

pub(super) fn is_set(path: &str) -> bool {
    SETS.contains(&path)
}

/// Of everything but the holder's name.
pub(super) fn fingerprint(record: Option<&Record>) -> Fingerprint {
    record.map_or(Fingerprint::Absent, |record| {
        let mut fields = record.to_fields();
        fields.remove(HOLDER);
        Fingerprint::Value(Digest::of(&fields.into()))
    })
}
