//! Makes the edits of one row on a copy of the plan, so that a refused row leaves nothing behind.

use std::collections::BTreeSet;

use alarmwart_core::plan::{GroupUse, Plan, Record, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Explain;
use alarmwart_core::types::Address;
use serde_json::{Value, json};

use super::Merged;
use super::cells::Cell;
use super::columns::Columns;
use crate::Column;
use crate::cell::with_all_digits;
use crate::export::Field;
use crate::import::line::Line;
use crate::import::pagers::LoopIndex;
use crate::import::table::Made;
use crate::import::{Refusal, areas, loops, pagers, senders, sirens};

/// Gives the record under `key` the `new_key`, the `edited` cells, and those of added columns.
pub(super) fn apply(
    line: &Line<'_>,
    columns: &Columns,
    key: &RecordKey,
    new_key: &RecordKey,
    edited: &[&Cell],
    loop_index: &LoopIndex,
) -> Result<Merged, Refusal> {
    let mut plan = line.plan.clone();
    let Some(mut record) = plan.get(key) else {
        let cause = text!("import-export-key-taken", record = key);
        return Err(line.refuse_keys(cause));
    };
    let mut new_profiles = Vec::new();
    let has_no_loops = edited
        .iter()
        .any(|cell| cell.is(Column::Loops) && cell.value.is_empty());
    if let Record::Pager(pager) = &record
        && has_no_loops
        && !edited.iter().any(|cell| cell.is(Column::Profiles))
    {
        let mut pager = (**pager).clone();
        new_profiles = pagers::give_loops(&plan, loop_index, &mut pager, &BTreeSet::new());
        record = pager.into();
        for profile in &new_profiles {
            plan.put(profile.clone());
        }
    }
    // A list cannot say these two things, so its readers do not know them.
    let (patched, read): (Vec<&Cell>, Vec<&Cell>) = edited
        .iter()
        .partition(|cell| cell.value.is_empty() || matches!(cell.field, Field::More(_)));
    if !patched.is_empty() {
        record = patch(line, &plan, &record, &patched)?;
        plan.put(record.clone());
    }
    let row = line.row.with_only(|index| {
        columns.is_added(index) || read.iter().any(|cell| cell.indexes.contains(&index))
    });
    let mut new_group = None;
    if new_key != key {
        if let RecordKey::Loop(address) = new_key {
            let edits = line.table.line(&row, line.plan);
            new_group = edits.new_group(address.gssi, GroupUse::Fire)?;
        }
        if let Some(group) = &new_group {
            plan.put(group.clone());
        }
        record = rename(line, &mut plan, &record, new_key)?;
    }

    let mut made = if row.width() == 0 {
        Made::of(record)
    } else {
        let edits = line.table.line(&row, &plan);
        let made = read_cells(&edits, record, loop_index)?;
        line.remarks.borrow_mut().extend(edits.remarks.take());
        made
    };
    made.needs.extend(new_group);
    made.needs
        .extend(new_profiles.into_iter().map(Record::from));
    Ok(Merged {
        plan,
        made,
        former_key: key.clone(),
    })
}

fn read_cells(line: &Line<'_>, record: Record, loop_index: &LoopIndex) -> Result<Made, Refusal> {
    match record {
        Record::Siren(siren) => sirens::read(line, siren.id.clone()),
        Record::Pager(pager) => pagers::read(line, pager.id.clone(), loop_index),
        Record::Area(area) => areas::update(line, area.name.clone()),
        Record::Sender(sender) => senders::update(line, sender.issi),
        Record::Loop(known) => loops::update(line, (*known).clone()).map(Made::of),
        other => Ok(Made::of(other)),
    }
}

/// Reads the key of a row that was exported under `exported`. Of a loop's, any part may be edited.
pub(super) fn edited_key(
    line: &Line<'_>,
    exported: &RecordKey,
    edited: &[Cell],
) -> Result<RecordKey, Refusal> {
    if let Some(empty) = edited.iter().find(|cell| cell.value.is_empty()) {
        return Err(line.refuse_at(&empty.indexes, text!("import-empty")));
    }
    let row = line
        .row
        .with_only(|index| edited.iter().any(|cell| cell.indexes.contains(&index)));
    let line = line.table.line(&row, line.plan);
    let id = line.parse_shown(Column::Id, with_all_digits)?;
    Ok(match (exported, id) {
        (RecordKey::Siren(_), Some(id)) => RecordKey::Siren(id),
        (RecordKey::Pager(_), Some(id)) => RecordKey::Pager(id),
        (RecordKey::Area(_), _) => RecordKey::Area(line.need(Column::Name, None)?),
        (RecordKey::Sender(_), _) => RecordKey::Sender(line.need(Column::Issi, None)?),
        (RecordKey::Loop(address), _) => RecordKey::Loop(Address {
            gssi: line.gssi(Some(address.gssi))?,
            sub: loops::stated_sub(&line)?.unwrap_or(address.sub),
        }),
        _ => exported.clone(),
    })
}

/// Whatever refers to the record follows it.
fn rename(
    line: &Line<'_>,
    plan: &mut Plan,
    record: &Record,
    new_key: &RecordKey,
) -> Result<Record, Refusal> {
    // In one step of the history a key stands for one record, so it is not free even if it is left.
    if line.table.before.contains(new_key) {
        let cause = text!("import-export-key-taken", record = new_key);
        return Err(line.refuse_keys(cause));
    }
    let mut fields = Value::Object(record.to_fields());
    let key_fields = match new_key {
        RecordKey::Loop(Address { gssi, sub }) => json!({ "gssi": gssi, "sub": sub }),
        RecordKey::Sender(issi) => json!({ "issi": issi }),
        RecordKey::Area(name) => json!({ "name": name }),
        _ => json!({ "id": new_key.name() }),
    };
    json_patch::merge(&mut fields, &key_fields);
    Record::from_fields(record.kind(), fields)
        .and_then(|renamed| {
            plan.replace(&record.key(), renamed.clone())
                .map(|()| plan.get(&renamed.key()).unwrap_or(renamed))
        })
        .map_err(|error| line.refuse_keys(error.text()))
}

/// Empties the fields of emptied cells, and sets those that were edited in the JSON column.
fn patch(
    line: &Line<'_>,
    plan: &Plan,
    record: &Record,
    cells: &[&Cell],
) -> Result<Record, Refusal> {
    let mut fields = Value::Object(record.to_fields());
    let mut json_column: &[usize] = &[];
    for cell in cells {
        let path = match &cell.field {
            Field::More(path) => {
                json_column = &cell.indexes;
                path.clone()
            }
            Field::Kept(heading) => vec!["kept_columns".to_owned(), heading.to_string()],
            Field::Column(column) => {
                empty_column(&mut fields, *column);
                if Record::from_fields(record.kind(), fields.clone()).is_err() {
                    return Err(line.refuse_at(&cell.indexes, text!("import-empty")));
                }
                continue;
            }
        };
        let nested = path.iter().rev();
        let nested = nested.fold(cell.json.clone(), |inner, name| json!({ name: inner }));
        json_patch::merge(&mut fields, &nested);
    }
    drop_empty_objects(&mut fields);
    let mut patched = Record::from_fields(record.kind(), fields)
        .and_then(|patched| plan.validate_record(&patched).map(|()| patched))
        .map_err(|error| line.refuse_at(json_column, error.text()))?;
    if patched.key() != record.key() {
        return Err(line.refuse_at(json_column, text!("import-export-no-object")));
    }
    patched.follow_losses(record);
    Ok(patched)
}

/// `fields` are those of the plan file, where most are named like their column.
fn empty_column(fields: &mut Value, column: Column) {
    let patch = match column {
        Column::Place => json!({ "name": null }),
        Column::Card => json!({ "security_card": null }),
        _ if let Some(detail) = column.detail() => {
            let path = detail.path().iter().rev();
            path.fold(Value::Null, |inner, &name| json!({ name: inner }))
        }
        Column::Programmes => json!({ "programmes": [] }),
        // They are no field: the pager has got other profiles for it.
        Column::Loops => json!({}),
        _ => json!({ column.code().replace('-', "_"): null }),
    };
    json_patch::merge(fields, &patch);
}

/// An object of which every member was deleted is deleted itself.
fn drop_empty_objects(value: &mut Value) {
    if let Value::Object(members) = value {
        members.values_mut().for_each(drop_empty_objects);
        members.retain(|_, member| *member != json!({}));
    }
}
