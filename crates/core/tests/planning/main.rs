//! Municipalities and units, a row's areas, completing a plan, and the lists of fields.
#![cfg(test)]

mod completion;
mod fields;
mod named;

use alarmwart_core::merge::{Decisions, Merge, Replica};
use alarmwart_core::plan::{Plan, Record, RecordKey, join_rename};
use alarmwart_core::types::Name;
use serde_json::{Value, json};

/// A plan file of this state with these members.
fn plan(state: &str, mut members: Value) -> Plan {
    members["format"] = json!("alarmwart-plan/1");
    members["district"] = json!({ "name": "Kreis", "state": state });
    Plan::from_json(&members.to_string()).unwrap()
}

fn name(words: &str) -> Name {
    words.parse().unwrap()
}

/// A copy of `plan` in which a user has changed one record, which may have renamed it.
fn edited(plan: &Plan, key: &RecordKey, change: impl FnOnce(&mut Value)) -> Replica {
    let mut fields = Value::from(plan.get(key).unwrap().to_fields());
    change(&mut fields);
    let record = Record::from_fields(key.kind(), fields).unwrap();
    let new_key = record.key();
    let mut copy = Replica::new(plan.clone(), Default::default());
    copy.plan.replace(key, record).unwrap();
    let mut changes = plan.changes_to(&copy.plan);
    join_rename(&mut changes, key, &new_key);
    copy.lineages.note(1, &changes);
    copy
}

/// None if the user would have to decide a conflict.
fn merged(mine: &Replica, theirs: &Replica) -> Option<Plan> {
    let merge = Merge::new(mine, theirs, &Decisions::default());
    let mut plan = mine.plan.clone();
    plan.apply(&merge.changes);
    merge.conflicts.is_empty().then_some(plan)
}
