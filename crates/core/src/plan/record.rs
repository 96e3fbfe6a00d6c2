//! Records of any kind, for code that treats them alike: the history, lists, imports and merges.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::model::*;
use super::{Keyed, Plan, PlanError, RecordChange, Table};
use crate::text;
use crate::text::{Argument, ToArgument};
use crate::types::{Address, Gssi, Issi, Name, ValueError};

/// Generates everything that needs one case per kind of record. Kinds come after those that they
/// refer to.
macro_rules! records {
    ($($kind:ident $code:literal in $table:ident by $key:ty,)*) => {
        crate::coded_enum! {
            pub enum RecordKind as "kind" {
                District = "district",
                $($kind = $code,)*
            }
        }

        /// Cheap to clone.
        #[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
        #[serde(tag = "kind", content = "value", rename_all = "kebab-case")]
        #[ts(rename = "AnyRecord")]
        pub enum Record {
            District(Arc<District>),
            $($kind(Arc<$kind>),)*
        }

        #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
        #[serde(tag = "kind", content = "key", rename_all = "kebab-case")]
        pub enum RecordKey {
            District,
            $($kind($key),)*
        }

        $(impl From<$kind> for Record {
            fn from(record: $kind) -> Self {
                Self::$kind(Arc::new(record))
            }
        })*

        impl RecordKind {
            /// The plan file's member for this kind.
            pub fn member(self) -> &'static str {
                match self {
                    Self::District => "district",
                    $(Self::$kind => stringify!($table),)*
                }
            }
        }

        impl Record {
            pub fn key(&self) -> RecordKey {
                match self {
                    Self::District(_) => RecordKey::District,
                    $(Self::$kind(record) => RecordKey::$kind(record.key()),)*
                }
            }

            pub fn kind(&self) -> RecordKind {
                match self {
                    Self::District(_) => RecordKind::District,
                    $(Self::$kind(_) => RecordKind::$kind,)*
                }
            }

            /// See [`Keyed::references`].
            pub fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
                match self {
                    Self::District(_) => {}
                    $(Self::$kind(record) => record.references(visit),)*
                }
            }

            pub(crate) fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
                match self {
                    Self::District(_) => {}
                    $(Self::$kind(record) => Arc::make_mut(record).follow(from, to),)*
                }
            }

            pub(crate) fn repeated(&self) -> Option<(&'static str, String)> {
                match self {
                    Self::District(_) => None,
                    $(Self::$kind(record) => record.repeated(),)*
                }
            }
        }

        impl RecordKey {
            pub fn kind(&self) -> RecordKind {
                match self {
                    Self::District => RecordKind::District,
                    $(Self::$kind(_) => RecordKind::$kind,)*
                }
            }
        }

        /// The bare key, without its kind.
        impl fmt::Display for RecordKey {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    Self::District => f.write_str("district"),
                    $(Self::$kind(key) => key.fmt(f),)*
                }
            }
        }

        impl Plan {
            pub fn new(district: District) -> Self {
                Self { district, $($table: Table::default(),)* }
            }

            pub fn get(&self, key: &RecordKey) -> Option<Record> {
                match key {
                    RecordKey::District => Some(self.district.clone().into()),
                    $(RecordKey::$kind(key) => {
                        self.$table.shared(key).cloned().map(Record::$kind)
                    })*
                }
            }

            pub fn contains(&self, key: &RecordKey) -> bool {
                match key {
                    RecordKey::District => true,
                    $(RecordKey::$kind(key) => self.$table.contains(key),)*
                }
            }

            pub fn count(&self, kind: RecordKind) -> usize {
                match kind {
                    RecordKind::District => 1,
                    $(RecordKind::$kind => self.$table.len(),)*
                }
            }

            /// In the order of their keys.
            pub fn records_of(&self, kind: RecordKind) -> Box<dyn Iterator<Item = Record> + '_> {
                match kind {
                    RecordKind::District => Box::new(self.get(&RecordKey::District).into_iter()),
                    $(RecordKind::$kind => {
                        Box::new(self.$table.iter_shared().cloned().map(Record::$kind))
                    })*
                }
            }

            /// Inserts or overwrites, and checks nothing.
            pub fn put(&mut self, record: impl Into<Record>) {
                match record.into() {
                    Record::District(district) => self.district = Arc::unwrap_or_clone(district),
                    $(Record::$kind(record) => drop(self.$table.insert(record)),)*
                }
            }

            /// Removes, and checks nothing. The district itself stays.
            pub fn remove(&mut self, key: &RecordKey) {
                match key {
                    RecordKey::District => {}
                    $(RecordKey::$kind(key) => drop(self.$table.remove(key)),)*
                }
            }

            /// What must change for this plan to become `other`.
            pub fn changes_to(&self, other: &Self) -> Vec<RecordChange> {
                let mut changes = Vec::new();
                if self.district != other.district {
                    let key = RecordKey::District;
                    changes.push(RecordChange { before: self.get(&key), after: other.get(&key) });
                }
                $(changes.extend(self.$table.changes_to(&other.$table, Record::$kind));)*
                changes
            }
        }
    };
}

records! {
    Municipality "municipality" in municipalities by Name,
    Unit "unit" in units by Name,
    Group "group" in groups by Gssi,
    Sender "sender" in senders by Issi,
    Whitelist "whitelist" in whitelists by Name,
    Area "area" in areas by Name,
    ParameterSet "parameter-set" in parameter_sets by Name,
    ControllerType "controller-type" in controller_types by Name,
    Siren "siren" in sirens by Name,
    Loop "loop" in loops by Address,
    Profile "profile" in profiles by Name,
    Pager "pager" in pagers by Name,
    Boundary "boundary" in boundaries by Name,
    Waiver "waiver" in waivers by WaiverKey,
    Form "form" in forms by Name,
}

impl From<District> for Record {
    fn from(district: District) -> Self {
        Self::District(Arc::new(district))
    }
}

impl Record {
    /// The first reference whose target is `wanted`, with its field.
    pub(super) fn find_reference(
        &self,
        wanted: impl Fn(&RecordKey) -> bool,
    ) -> Option<(&'static str, RecordKey)> {
        let mut found = None;
        self.references(&mut |field, target| {
            if found.is_none() && wanted(&target) {
                found = Some((field, target));
            }
        });
        found
    }

    /// The fields, as in the plan file.
    pub fn to_fields(&self) -> serde_json::Map<String, serde_json::Value> {
        match serde_json::to_value(self).map(|mut tagged| tagged["value"].take()) {
            Ok(serde_json::Value::Object(fields)) => fields,
            _ => serde_json::Map::new(),
        }
    }

    /// The reverse of [`to_fields`](Self::to_fields).
    pub fn from_fields(
        kind: RecordKind,
        fields: impl Into<serde_json::Value>,
    ) -> Result<Self, PlanError> {
        let tagged = serde_json::json!({ "kind": kind, "value": fields.into() });
        text::from_json_value(tagged).map_err(PlanError::Malformed)
    }
}

impl RecordKind {
    /// Devices have evidence in the journal, and no other record refers to them.
    pub fn is_device(self) -> bool {
        matches!(self, Self::Siren | Self::Pager)
    }
}

impl RecordKey {
    /// The reverse of `Display`. A waiver's key is not typed, so that is refused.
    pub fn parse(kind: RecordKind, key: &str) -> Result<Self, ValueError> {
        Ok(match kind {
            RecordKind::District => Self::District,
            RecordKind::Municipality => Self::Municipality(key.parse()?),
            RecordKind::Unit => Self::Unit(key.parse()?),
            RecordKind::Group => Self::Group(key.parse()?),
            RecordKind::Sender => Self::Sender(key.parse()?),
            RecordKind::Whitelist => Self::Whitelist(key.parse()?),
            RecordKind::Area => Self::Area(key.parse()?),
            RecordKind::ParameterSet => Self::ParameterSet(key.parse()?),
            RecordKind::ControllerType => Self::ControllerType(key.parse()?),
            RecordKind::Siren => Self::Siren(key.parse()?),
            RecordKind::Loop => Self::Loop(key.parse()?),
            RecordKind::Profile => Self::Profile(key.parse()?),
            RecordKind::Pager => Self::Pager(key.parse()?),
            RecordKind::Boundary => Self::Boundary(key.parse()?),
            RecordKind::Form => Self::Form(key.parse()?),
            RecordKind::Waiver => return Err(ValueError::WaiverKey),
        })
    }

    /// The key, if it is a name.
    pub fn name(&self) -> Option<&Name> {
        match self {
            Self::Municipality(name)
            | Self::Unit(name)
            | Self::Whitelist(name)
            | Self::Area(name)
            | Self::ParameterSet(name)
            | Self::ControllerType(name)
            | Self::Siren(name)
            | Self::Profile(name)
            | Self::Pager(name)
            | Self::Form(name)
            | Self::Boundary(name) => Some(name),
            Self::District | Self::Group(_) | Self::Sender(_) | Self::Loop(_) | Self::Waiver(_) => {
                None
            }
        }
    }
}

/// With its kind: `Siren “AD-01”`.
impl ToArgument for RecordKey {
    fn to_argument(&self) -> Argument {
        match self {
            Self::District => self.kind().to_argument(),
            _ => Argument::Text(text!("record", kind = self.kind(), key = self.to_string())),
        }
    }
}

impl Plan {
    pub fn records(&self) -> impl Iterator<Item = Record> {
        RecordKind::ALL
            .iter()
            .flat_map(|&kind| self.records_of(kind))
    }
}
