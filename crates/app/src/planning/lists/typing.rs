//! Text that is typed or pasted into a table's cells.
//!
//! All cells are read before any is saved, so a paste is one change or none.

use alarmwart_core::plan::{Plan, PlanError, Record, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Language, Text};
use alarmwart_core::types::{Gssi, Issi, SubAddress};
use serde::Deserialize;
use serde_json::{Value, json};
use ts_rs::TS;

use super::table::{Code, Column, Input};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result};

/// Text for the cells of one record, by the ids of their columns.
#[derive(Debug, Deserialize, TS)]
pub struct TypedRow {
    pub key: RecordKey,
    pub cells: Vec<TypedCell>,
}

#[derive(Debug, Deserialize, TS)]
pub struct TypedCell {
    pub column: String,
    pub typed: String,
}

/// Saves the cells as one change, and returns the records' keys afterwards. A cell that says what
/// it showed is left alone, so a range can go to a spreadsheet and back whole.
pub fn set_cells(
    district: &OpenDistrict,
    rows: &[TypedRow],
    language: Language,
) -> Result<Vec<RecordKey>> {
    let keys: Vec<RecordKey> = rows.iter().map(|row| row.key.clone()).collect();
    records::edit_with(district, &keys, |plan| {
        let mut new_keys = Vec::new();
        for row in rows {
            let patch = patch_for(plan, row, language)?;
            let patched = records::patch_record(plan, &row.key, &patch).map_err(|error| {
                Error::bad_input(text!("table-at-row", record = row.key, cause = error.text))
            });
            new_keys.push(patched?);
        }
        Ok(new_keys)
    })
}

fn patch_for(plan: &Plan, row: &TypedRow, language: Language) -> Result<Value> {
    let record = plan.get(&row.key);
    let record = record.ok_or_else(|| PlanError::Missing(row.key.clone()))?;
    let mut patch = json!({});
    for TypedCell { column, typed } in &row.cells {
        let column = Column::with_id(row.key.kind(), column)
            .ok_or_else(|| Error::bad_input(text!("table-no-column", column)))?;
        let typed = typed.trim();
        if column.cell(plan, &record).render(language).trim() == typed {
            continue;
        }
        let value = read(plan, &record, &column, typed).map_err(|cause| {
            let (record, column) = (&row.key, column.label());
            Error::bad_input(text!("table-at-cell", record, column, cause))
        })?;
        match column {
            Column::Kept(heading) => patch["kept_columns"][heading.as_str()] = value,
            Column::Field("site_name") => patch["name"] = value,
            Column::Field("group") => patch["gssi"] = value,
            Column::Field(field) => patch[field] = value,
        }
    }
    Ok(patch)
}

/// The value as the plan file has it. Null empties the field.
fn read(plan: &Plan, record: &Record, column: &Column, typed: &str) -> Result<Value, Text> {
    let input = column.input(record.key().kind());
    let input = input.ok_or_else(|| text!("table-read-only"))?;
    if typed.is_empty() {
        return Ok(Value::Null);
    }
    Ok(match input {
        Input::Words => json!(typed),
        Input::Identity if matches!(record, Record::Group(_)) => json!(parse::<Gssi>(typed)?),
        Input::Identity => json!(parse::<Issi>(typed)?),
        Input::SubAddress => json!(parse::<SubAddress>(typed)?),
        Input::Flag => json!(flag(typed)?),
        Input::Choice(codes) => json!(code_for(&codes, typed)?),
        Input::Choices(codes) => {
            let words = typed.split([',', ';']).map(str::trim);
            let chosen: Result<Vec<_>, Text> = words.map(|word| code_for(&codes, word)).collect();
            json!(chosen?)
        }
        Input::Names(kind) => json!(names(plan, kind, typed)?),
        Input::Group => match plan.groups.iter().find(|group| *group.name == *typed) {
            Some(group) => json!(group.gssi),
            None => json!(parse::<Gssi>(typed)?),
        },
        Input::AreaAddress => {
            let address = plan.addressing().parse_area(typed);
            json!(address.map_err(|error| error.text())?)
        }
    })
}

fn parse<T: std::str::FromStr<Err: Explain>>(typed: &str) -> Result<T, Text> {
    typed.parse().map_err(|error: T::Err| error.text())
}

fn flag(typed: &str) -> Result<bool, Text> {
    match typed.to_lowercase().as_str() {
        "ja" | "j" | "yes" | "y" | "x" | "wahr" | "true" | "1" => Ok(true),
        "nein" | "n" | "no" | "falsch" | "false" | "0" => Ok(false),
        _ => {
            let known = [Text::from(true), Text::from(false)].to_vec();
            Err(text!("value-unknown-code", code = typed, known))
        }
    }
}

/// The code that `typed` is or names in either language. The start of a name is enough if no other
/// starts so.
fn code_for(codes: &[Code], typed: &str) -> Result<&'static str, Text> {
    let wanted = typed.to_lowercase();
    let mut begun = Vec::new();
    for Code { code, label } in codes {
        let mut names = vec![(*code).to_owned()];
        for &language in Language::ALL {
            names.push(label.render(language).to_lowercase());
        }
        if names.contains(&wanted) {
            return Ok(code);
        }
        if names.iter().any(|name| name.starts_with(&wanted)) {
            begun.push(*code);
        }
    }
    if let [code] = begun[..] {
        return Ok(code);
    }
    let known: Vec<Text> = codes.iter().map(|code| code.label.clone()).collect();
    Err(text!("value-unknown-code", code = typed, known))
}

/// A name can itself have a comma, so a part that names nothing is tried with the next one.
fn names(plan: &Plan, kind: RecordKind, typed: &str) -> Result<Vec<String>, Text> {
    let (mut names, mut pending) = (Vec::new(), String::new());
    for part in typed.split_inclusive([',', ';']) {
        pending += part;
        let name = pending.trim_end_matches([',', ';']).trim();
        if RecordKey::parse(kind, name).is_ok_and(|key| plan.contains(&key)) {
            names.push(name.to_owned());
            pending.clear();
        }
    }
    match pending.split([',', ';']).next().map(str::trim) {
        None | Some("") if pending.trim().is_empty() => Ok(names),
        unknown => {
            let record = text!("record", kind, key = unknown);
            Err(text!("plan-missing", record))
        }
    }
}
