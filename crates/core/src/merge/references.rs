//! Mends references to records that one side deleted while the other began to use them.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::fields::Fields;
use super::history::DERIVED;
use super::{Arbiter, ConflictKind, Replica, Side, record};
use crate::plan::{Plan, Record, RecordKey, RecordKind};

/// How many users a conflict names.
const NAMED: usize = 5;

pub(super) fn repair(
    merged: &mut Replica,
    mine: &Replica,
    theirs: &Replica,
    arbiter: &mut Arbiter<'_>,
) {
    let mut missing = BTreeMap::<RecordKey, BTreeSet<RecordKey>>::new();
    merged
        .plan
        .records()
        .for_each(|user| note_missing(&merged.plan, &user, &mut missing));

    // A kind refers only to kinds before it, so going backwards sees every user of a record before the record.
    while let Some((key, users)) = missing.pop_last() {
        let by = if mine.plan.contains(&key) {
            Side::Theirs
        } else {
            Side::Mine
        };
        let more = users.len().saturating_sub(NAMED);
        let users = users.into_iter().take(NAMED).collect();
        if arbiter.decide(&key, ConflictKind::InUse { by, users, more }) != by {
            let restored = record::whole(
                Side::Theirs,
                merged.version(&key),
                by.pick(theirs, mine).version(&key),
            );
            restored
                .record
                .iter()
                .for_each(|user| note_missing(&merged.plan, user, &mut missing));
            merged.set(key, restored);
        }
    }

    for &kind in RecordKind::ALL {
        let orphan = |record: &Record| match record {
            Record::Waiver(waiver) => {
                let subject = &waiver.subject;
                !merged.plan.contains(subject)
                    && (mine.plan.contains(subject) || theirs.plan.contains(subject))
            }
            _ => !dangling(&merged.plan, record).is_empty(),
        };
        for before in merged
            .plan
            .records_of(kind)
            .filter(orphan)
            .collect::<Vec<_>>()
        {
            let key = before.key();
            let mut version = merged.version(&key);
            version.record = without_dangling(&merged.plan, &before, [mine, theirs]);
            version
                .lineage
                .edit(DERIVED, Some(&before), version.record.as_ref());
            merged.set(key, version);
        }
    }
}

fn dangling(plan: &Plan, record: &Record) -> Vec<(&'static str, RecordKey)> {
    let mut found = Vec::new();
    record.references(&mut |field, target| {
        found.extend((!plan.contains(&target)).then_some((field, target)))
    });
    found
}

fn note_missing(
    plan: &Plan,
    user: &Record,
    missing: &mut BTreeMap<RecordKey, BTreeSet<RecordKey>>,
) {
    for (_, target) in dangling(plan, user) {
        missing.entry(target).or_default().insert(user.key());
    }
}

/// A list loses the item. A single reference becomes what either side has that still exists, or else empty.
/// `None` if the record cannot do without it.
fn without_dangling(plan: &Plan, record: &Record, sides: [&Replica; 2]) -> Option<Record> {
    let key = record.key();
    if key.kind() == RecordKind::Waiver {
        return None;
    }
    let mut fields = Fields::of(record);
    for (field, target) in dangling(plan, record) {
        let value = if let Some(Value::Array(items)) = fields.get(field) {
            let gone = serde_json::to_value(&target).ok()?["key"].take();
            // An extra address refers to its group by a member.
            Some(
                items
                    .iter()
                    .filter(|item| **item != gone && item["gssi"] != gone)
                    .cloned()
                    .collect(),
            )
        } else {
            let mut versions = sides.iter().filter_map(|side| side.plan.get(&key));
            let whole = versions.find(|version| {
                dangling(plan, version)
                    .iter()
                    .all(|(other, _)| *other != field)
            });
            whole.and_then(|version| Fields::of(&version).get(field).cloned())
        };
        fields.set(field.to_owned(), value);
    }
    fields.to_record(key.kind())
}
