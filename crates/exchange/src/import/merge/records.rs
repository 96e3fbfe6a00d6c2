//! Finds the record that a row was exported from, whatever has happened to it since.

use std::cell::OnceCell;
use std::collections::HashMap;

use alarmwart_core::merge::Lineages;
use alarmwart_core::plan::{Plan, RecordKey, RecordKind};
use alarmwart_core::types::Name;

use crate::Column;
use crate::export::{Field, Stamp, Values, identities};

/// What tells one record from another, apart from its key.
const MARKS: [Column; 7] = [
    Column::Issi,
    Column::Place,
    Column::Holder,
    Column::Serial,
    Column::Name,
    Column::Description,
    Column::Address,
];

pub(super) enum Found {
    /// The very record, under the key that it has now.
    Same(RecordKey),
    /// A record that has or had the stamp's key, and another identity. It may be the same one in a
    /// district that was made from a plan file.
    Namesake(RecordKey),
    Deleted,
    /// This district has never had it.
    Unknown,
}

pub(in crate::import) struct Records<'a> {
    plan: Plan,
    kind: RecordKind,
    lineages: &'a Lineages,
    /// Built when a stamp's key does not lead to its record.
    index: OnceCell<Index>,
}

#[derive(Default)]
struct Index {
    by_identity: HashMap<String, RecordKey>,
    by_former_key: HashMap<RecordKey, RecordKey>,
}

impl<'a> Records<'a> {
    pub fn new(plan: Plan, kind: RecordKind, lineages: &'a Lineages) -> Self {
        Self {
            plan,
            kind,
            lineages,
            index: OnceCell::new(),
        }
    }

    /// The name or id that the stamp's record has now.
    pub fn name_of(&self, stamp: &Stamp) -> Option<Name> {
        match self.find(stamp) {
            Found::Same(key) | Found::Namesake(key) => key.name().cloned(),
            Found::Deleted | Found::Unknown => None,
        }
    }

    pub(super) fn find(&self, stamp: &Stamp) -> Found {
        let under_key = self.plan.get(&stamp.key);
        if let Some(record) = &under_key
            && identities(record, self.lineages).contains(&stamp.identity)
        {
            return Found::Same(stamp.key.clone());
        }
        let index = self.index.get_or_init(|| self.build_index());
        if let Some(key) = index.by_identity.get(&stamp.identity) {
            Found::Same(key.clone())
        } else if under_key.is_some() {
            Found::Namesake(stamp.key.clone())
        } else if let Some(key) = index.by_former_key.get(&stamp.key) {
            Found::Namesake(key.clone())
        } else if self.lineages.get(&stamp.key).is_some() {
            Found::Deleted
        } else {
            Found::Unknown
        }
    }

    fn build_index(&self) -> Index {
        let mut index = Index::default();
        for record in self.plan.records_of(self.kind) {
            let key = record.key();
            for identity in identities(&record, self.lineages) {
                index.by_identity.insert(identity, key.clone());
            }
            let lineage = self.lineages.get(&key);
            for former in lineage.into_iter().flat_map(|it| it.former_keys()) {
                index.by_former_key.insert(former.clone(), key.clone());
            }
        }
        index
    }

    /// Whether the record under `key` has none of the marks that the stamp has.
    pub fn is_unlike(&self, key: &RecordKey, stamp: &Stamp) -> bool {
        let record = self.plan.get(key);
        let values = record
            .map(|it| Values::of(&it, &self.plan))
            .unwrap_or_default();
        shares_no_mark(stamp, |field| Some(values.plain(field)))
    }
}

/// Whether the stamp has marks, and `value_of` gives another value for each that it knows.
pub(super) fn shares_no_mark<'a>(
    stamp: &Stamp,
    value_of: impl Fn(&Field) -> Option<&'a str>,
) -> bool {
    let mut differs = false;
    for field in MARKS.map(Field::Column) {
        match value_of(&field).filter(|_| stamp.has(&field)) {
            Some(value) if stamp.held(&field, value) => return false,
            Some(_) => differs = true,
            None => {}
        }
    }
    differs
}
