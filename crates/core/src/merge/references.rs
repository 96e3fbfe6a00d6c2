//! Mends references to records that one side deleted while the other began to use them.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::fields::Fields;
use super::history::DERIVED;
use super::{Arbiter, ConflictKind, Replica, Side, Sides, record};
use crate::plan::{Plan, Record, RecordKey, RecordKind};

/// How many users a conflict names.
const NAMED: usize = 5;

/// Records that are not in the plan, each with those that refer to it.
type MissingRecords = BTreeMap<RecordKey, BTreeSet<RecordKey>>;

/// A reference to a record that is not in the plan.
struct DanglingReference {
    field: &'static str,
    target: RecordKey,
}

/// Mends the references in `merged` to records that one side has deleted.
pub(super) fn repair(merged: &mut Replica, replicas: Sides<&Replica>, arbiter: &mut Arbiter<'_>) {
    restore_wanted(merged, replicas, arbiter);
    // Kind by kind, because a record that cannot stay takes the references to it along.
    for &kind in RecordKind::ALL {
        let mut orphans: Vec<Record> = merged.plan.records_of(kind).collect();
        orphans.retain(|record| is_orphan(&merged.plan, record, replicas));
        for orphan in orphans {
            let key = orphan.key();
            let mut version = merged.version(&key);
            version.record = without_dangling(&merged.plan, &orphan, replicas);
            let mended = version.record.as_ref();
            version.lineage.edit(DERIVED, Some(&orphan), mended);
            merged.set(key, version);
        }
    }
}

/// Asks about each deleted record that is in use, and brings back those that are to stay.
fn restore_wanted(merged: &mut Replica, replicas: Sides<&Replica>, arbiter: &mut Arbiter<'_>) {
    let mut missing = MissingRecords::new();
    for user in merged.plan.records() {
        note_missing(&merged.plan, &user, &mut missing);
    }
    // A kind refers only to kinds before it, so going backwards meets a record after all its users.
    while let Some((key, users)) = missing.pop_last() {
        let deleter = if replicas.mine.plan.contains(&key) {
            Side::Theirs
        } else {
            Side::Mine
        };
        let keeper = replicas.take(deleter.other());
        let deletion = replicas.of(deleter).version(&key).last_edit();
        let usage = users
            .first()
            .and_then(|user| keeper.version(user).last_edit());
        let edits = deleter.pick(Sides::new(deletion, usage), Sides::new(usage, deletion));
        let conflict = ConflictKind::InUse {
            by: deleter,
            more: users.len().saturating_sub(NAMED),
            users: users.into_iter().take(NAMED).collect(),
        };
        // Nobody has decided to delete an automatic profile: its last pager had left it.
        let is_automatic =
            matches!(keeper.plan.get(&key), Some(Record::Profile(it)) if it.automatic);
        if !is_automatic && arbiter.decide(&key, conflict, edits) == deleter {
            continue;
        }
        let versions = Sides::new(merged.version(&key), keeper.version(&key));
        let restored = record::whole(Side::Theirs, versions);
        if let Some(record) = &restored.record {
            note_missing(&merged.plan, record, &mut missing);
        }
        merged.set(key, restored);
    }
}

fn is_orphan(plan: &Plan, record: &Record, replicas: Sides<&Replica>) -> bool {
    let Record::Waiver(waiver) = record else {
        return !dangling(plan, record).is_empty();
    };
    let subject = &waiver.subject;
    let existed = replicas.mine.plan.contains(subject) || replicas.theirs.plan.contains(subject);
    existed && !plan.contains(subject)
}

fn dangling(plan: &Plan, record: &Record) -> Vec<DanglingReference> {
    let mut found = Vec::new();
    record.references(&mut |field, target| {
        if !plan.contains(&target) {
            found.push(DanglingReference { field, target });
        }
    });
    found
}

fn note_missing(plan: &Plan, user: &Record, missing: &mut MissingRecords) {
    for DanglingReference { target, .. } in dangling(plan, user) {
        missing.entry(target).or_default().insert(user.key());
    }
}

/// A list loses the item. A single reference becomes what either side has that still exists, or
/// else empty. `None` if the record cannot do without it.
fn without_dangling(plan: &Plan, record: &Record, replicas: Sides<&Replica>) -> Option<Record> {
    let key = record.key();
    if key.kind() == RecordKind::Waiver {
        return None;
    }
    let mut fields = Fields::of(record);
    for DanglingReference { field, target } in dangling(plan, record) {
        let mended = match fields.get(field) {
            Some(Value::Array(items)) => Some(without_item(items, &target)),
            _ => sound_reference(plan, &key, field, replicas),
        };
        fields.set(field.to_owned(), mended);
    }
    fields.to_record()
}

fn without_item(items: &[Value], target: &RecordKey) -> Value {
    let target = serde_json::json!(target);
    let gone = &target["key"];
    // An extra address refers to its group by a member.
    items
        .iter()
        .filter(|&item| item != gone && item["gssi"] != *gone)
        .cloned()
        .collect()
}

/// What the first side has in `field` whose reference there is not dangling.
fn sound_reference(
    plan: &Plan,
    key: &RecordKey,
    field: &str,
    replicas: Sides<&Replica>,
) -> Option<Value> {
    for replica in [replicas.mine, replicas.theirs] {
        if let Some(record) = replica.plan.get(key)
            && !dangling(plan, &record)
                .iter()
                .any(|reference| reference.field == field)
        {
            return Fields::of(&record).get(field).cloned();
        }
    }
    None
}
