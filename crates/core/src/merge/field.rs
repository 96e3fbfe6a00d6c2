//! Merging one field of a record.

use serde_json::Value;

use super::fields::{self, Fields};
use super::fingerprint::Fingerprint;
use super::history::{DERIVED, History, Relation};
use super::{Arbiter, ConflictKind, Lineage, Sides, sets};
use crate::plan::RecordKey;

/// One side's value of one field.
pub(super) struct Field<'a> {
    path: &'a str,
    fields: &'a Fields,
    lineage: &'a Lineage,
    history: History,
}

impl<'a> Field<'a> {
    pub fn new(path: &'a str, fields: &'a Fields, lineage: &'a Lineage) -> Self {
        Self {
            path,
            fields,
            lineage,
            history: lineage.fields.get(path).cloned().unwrap_or_default(),
        }
    }

    /// Puts the value into `merged`, and returns its history.
    pub fn put(self, merged: &mut Fields) -> History {
        merged.set(self.path.to_owned(), self.value().cloned());
        self.history
    }

    fn value(&self) -> Option<&'a Value> {
        self.fields.get(self.path)
    }

    /// The edit that the field's value comes from. For a field that was never edited, that is the
    /// one that added the record.
    fn last_edit(&self) -> Option<u64> {
        self.history
            .last_edit()
            .or_else(|| self.lineage.record.edit_of(self.lineage.born?))
    }
}

/// Puts the value into `merged`, and returns its history.
pub(super) fn merge(
    key: &RecordKey,
    mut sides: Sides<Field<'_>>,
    merged: &mut Fields,
    arbiter: &mut Arbiter<'_>,
) -> History {
    let path = sides.mine.path;
    let values = sides.map(Field::value);
    if values.mine == values.theirs && sides.mine.history == sides.theirs.history {
        return sides.mine.put(merged);
    }
    for field in [&mut sides.mine, &mut sides.theirs] {
        field.history.begin(|| field.fields.fingerprint(path));
    }
    let mut history = sides.mine.history.joined(&sides.theirs.history);
    if values.mine == values.theirs {
        merged.set(path.to_owned(), values.mine.cloned());
        return history;
    }
    let value = match History::relation(&sides.mine.history, &sides.theirs.history) {
        Relation::Ahead(side) => return sides.take(side).put(merged),
        Relation::OnlyChanged(side) => values.take(side).cloned(),
        Relation::BothChanged { base } => reconcile(key, &sides, base.as_ref(), arbiter),
    };
    merged.set(path.to_owned(), value);
    history.write(DERIVED, merged.fingerprint(path));
    history
}

/// The value of a field that both sides changed.
fn reconcile(
    key: &RecordKey,
    sides: &Sides<Field<'_>>,
    base: Option<&Fingerprint>,
    arbiter: &mut Arbiter<'_>,
) -> Option<Value> {
    let path = sides.mine.path;
    let values = sides.map(Field::value);
    if fields::is_set(path)
        && let Some(base) = base
        && let Some(items) = sets::merge(base, values)
    {
        return Some(items);
    }
    let conflict = ConflictKind::Field {
        field: path.to_owned(),
        mine: values.mine.cloned().into(),
        theirs: values.theirs.cloned().into(),
    };
    let winner = arbiter.decide(key, conflict, sides.map(Field::last_edit));
    values.take(winner).cloned()
}
