//! The JSON column, which holds the fields that have no column of their own, in a row without a
//! stamp: one that an earlier release has exported, or one that is new.
//!
//! Nobody reads that column, so it comes back unchanged from a file that is weeks old, or in a row
//! that was copied to make a new siren. Neither must overwrite or forge a commissioning record.
//! So the cell is compared with the version of the record that it was most likely written from,
//! and only what was edited since counts.

use std::collections::HashSet;

use alarmwart_core::plan::{Record, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::{from_json, from_json_value};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use super::Refusal;
use super::line::Line;
use super::table::Table;
use crate::export::{more_fields, released_more_fields};
use crate::{Column, TableKind};

/// The members that are true of one device only.
pub(super) const DEVICE_DETAILS: [&str; 3] = ["site", "radio", "losses"];

/// The record with what the row's JSON cell says.
pub(super) fn apply<T>(line: &Line<'_>, record: T) -> Result<T, Refusal>
where
    T: Clone + Into<Record> + Serialize + DeserializeOwned,
{
    let Some(mut cell) = line.parse(Column::More, from_json::<Value>)? else {
        return Ok(record);
    };
    let as_record: Record = record.clone().into();
    let (key, current) = (as_record.key(), released_more_fields(&as_record));
    if cell == current || cell == more_fields(&as_record) {
        return Ok(record);
    }
    if line.table.before.contains(&key) {
        drop_outdated(line, &key, &current, &mut cell);
    }
    if details(&cell) != details(&current) {
        drop_copied(line, &key, &mut cell);
    }
    let mut fields = json!(record);
    json_patch::merge(&mut fields, &cell);
    from_json_value(fields).map_err(|cause| line.refuse(Column::More, cause))
}

fn drop_outdated(line: &Line<'_>, key: &RecordKey, current: &Value, cell: &mut Value) {
    let earlier = (line.table.past)(key);
    let nearest = earlier
        .iter()
        .map(released_more_fields)
        .min_by_key(|version| distance(cell, version));
    let Some(base) = nearest.filter(|base| distance(cell, base) < distance(cell, current)) else {
        return;
    };
    if drop_unedited(cell, &base, current) {
        line.remark(text!("import-json-outdated"));
    }
}

/// The number of values in which two documents differ.
fn distance(left: &Value, right: &Value) -> usize {
    let no_members = Map::new();
    if !left.is_object() && !right.is_object() {
        return usize::from(left != right);
    }
    let [left_members, right_members] =
        [left, right].map(|value| value.as_object().unwrap_or(&no_members));
    let only_right = right_members
        .keys()
        .filter(|name| !left_members.contains_key(*name));
    let names = left_members.keys().chain(only_right);
    names.map(|name| distance(&left[name], &right[name])).sum()
}

/// Removes what the cell shares with `base`, and says whether any of it would have been a change.
fn drop_unedited(cell: &mut Value, base: &Value, current: &Value) -> bool {
    let Some(members) = cell.as_object_mut() else {
        return false;
    };
    let mut held_back = false;
    members.retain(|name, value| {
        if value.is_object() {
            held_back |= drop_unedited(value, &base[name], &current[name]);
            return *value != json!({});
        }
        let is_edited = *value != base[name];
        held_back |= !is_edited && *value != current[name];
        is_edited
    });
    held_back
}

fn drop_copied(line: &Line<'_>, key: &RecordKey, cell: &mut Value) {
    let table = line.table;
    let Some(details) = details(cell) else {
        return;
    };
    let known = table.device_details.get_or_init(|| KnownDetails::of(table));
    // Two known devices may get the same edit, but a new one starts as a copy of a known one's row.
    let is_copied = known.in_plan.contains(&details)
        || (!table.before.contains(key) && known.in_table.contains(&details));
    if is_copied && let Some(members) = cell.as_object_mut() {
        members.retain(|name, _| !DEVICE_DETAILS.contains(&name.as_str()));
        line.remark(text!("import-json-copied"));
    }
}

/// The details of the devices that the plan had before this sheet.
#[derive(Default)]
pub(super) struct KnownDetails {
    in_plan: HashSet<String>,
    /// As their rows have them, which may be out of date.
    in_table: HashSet<String>,
}

impl KnownDetails {
    fn of(table: &Table<'_>) -> Self {
        let plan = &table.before;
        let mut known = Self::default();
        for record in plan.records() {
            if let Record::Siren(_) | Record::Pager(_) = record {
                known
                    .in_plan
                    .extend(details(&released_more_fields(&record)));
            }
        }
        for row in &table.rows {
            let line = table.line(row, plan);
            let id = line.shown(Column::Id).unwrap_or_default();
            let is_known = match table.kind {
                TableKind::Sirens => plan.sirens.contains(id),
                _ => plan.pagers.contains(id),
            };
            if is_known && let Ok(Some(cell)) = line.parse(Column::More, from_json::<Value>) {
                known.in_table.extend(details(&cell));
            }
        }
        known
    }
}

fn details(fields: &Value) -> Option<String> {
    let parts = DEVICE_DETAILS.map(|name| &fields[name]);
    if parts.iter().all(|part| part.is_null()) {
        return None;
    }
    let mut details = json!(parts);
    details.sort_all_objects();
    Some(details.to_string())
}
