//! Text that is typed or pasted into a table's cells.
//!
//! All cells are read before any is saved, so a paste is one change or none.

use alarmwart_core::plan::{Ags, Plan, PlanError, Record, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Language, Text, ToArgument};
use alarmwart_core::types::{Gssi, Issi, SubAddress, parse_flag};
use serde::Deserialize;
use serde_json::{Value, json};
use ts_rs::TS;

use super::table::{AGS, Code, Column, Input};
use crate::planning::{issi_swap, records};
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

/// The rows of a paste, parted into those of records that exist and those of new ones.
#[derive(Debug)]
pub struct Paste {
    pub(super) kind: RecordKind,
    pub(super) changed: Vec<TypedRow>,
    /// The first cell of each is the table's first column.
    pub(super) added: Vec<Vec<TypedCell>>,
}

/// Saves the cells as one change, and returns the records' keys afterwards. A cell that says what
/// it showed is left alone, so a range can go to a spreadsheet and back whole.
pub fn set_cells(
    district: &OpenDistrict,
    rows: &[TypedRow],
    language: Language,
) -> Result<Vec<RecordKey>> {
    records::edit_with(district, &keys_of(rows), |plan| {
        change_rows(plan, rows, language)
    })
}

/// Like [`set_cells`]. The keys of the new records come last.
pub fn save_paste(
    district: &OpenDistrict,
    paste: &Paste,
    language: Language,
) -> Result<Vec<RecordKey>> {
    if paste.added.is_empty() {
        return set_cells(district, &paste.changed, language);
    }
    let label = text!("change-pasted-rows", count = paste.added.len());
    records::edit_labelled(district, &label, &keys_of(&paste.changed), |plan| {
        let mut keys = change_rows(plan, &paste.changed, language)?;
        for cells in &paste.added {
            keys.push(add_row(plan, paste.kind, cells)?);
        }
        Ok(keys)
    })
}

/// Gives all these records the same fields and the same cells, as one change.
pub fn set_for_all(
    district: &OpenDistrict,
    keys: &[RecordKey],
    patch: &Value,
    cells: &[TypedCell],
) -> Result<Vec<RecordKey>> {
    records::edit_with(district, keys, |plan| {
        let mut new_keys = Vec::new();
        for key in keys {
            let key = records::patch_record(plan, key, patch)?;
            let mut details = Vec::new();
            for cell in cells {
                details.push((cell.column_of(key.kind())?, cell.typed.trim()));
            }
            set_details(plan, &key, &details)?;
            new_keys.push(key);
        }
        Ok(new_keys)
    })
}

fn keys_of(rows: &[TypedRow]) -> Vec<RecordKey> {
    rows.iter().map(|row| row.key.clone()).collect()
}

fn change_rows(plan: &mut Plan, rows: &[TypedRow], language: Language) -> Result<Vec<RecordKey>> {
    let mut new_keys = Vec::new();
    for row in rows {
        let edited = edited_cells(plan, row, language)?;
        let patch = patch_for(plan, &row.key, &edited)?;
        check_needs_no_swap(plan, &row.key, &patch)?;
        let patched = records::patch_record(plan, &row.key, &patch);
        let key = patched.map_err(|error| at_row(&row.key, &error.text))?;
        set_details(plan, &key, &edited)?;
        new_keys.push(key);
    }
    Ok(new_keys)
}

/// Refuses a sender's new ISSI if targets would keep the old one, or somebody has it already. The
/// window then offers the swap, which shows what it touches.
fn check_needs_no_swap(plan: &Plan, key: &RecordKey, patch: &Value) -> Result<()> {
    if let RecordKey::Sender(old) = *key
        && let Ok(new) = Issi::deserialize(&patch["issi"])
        && new != old
        && (issi_swap::is_target(plan, old) || !issi_swap::warnings(plan, old, new).is_empty())
    {
        return Err(Error::refused(text!("table-issi-needs-swap", old, new)));
    }
    Ok(())
}

/// Returns the cells that do not say what the table shows, each with its column.
fn edited_cells<'a>(
    plan: &Plan,
    row: &'a TypedRow,
    language: Language,
) -> Result<Vec<(Column, &'a str)>> {
    let record = plan.get(&row.key);
    let record = record.ok_or_else(|| PlanError::Missing(row.key.clone()))?;
    let mut edited = Vec::new();
    for cell in &row.cells {
        let (column, typed) = (cell.column_of(row.key.kind())?, cell.typed.trim());
        // The journal may have moved on since the row was copied, which is no reason to refuse it.
        if !column.is_from_journal()
            && column.cell_of_plan(plan, &record).render(language).trim() != typed
        {
            edited.push((column, typed));
        }
    }
    Ok(edited)
}

fn patch_for(plan: &Plan, key: &RecordKey, cells: &[(Column, &str)]) -> Result<Value> {
    let mut patch = json!({});
    for (column, typed) in cells {
        let value = read(plan, key.kind(), column, typed);
        if let Some(value) = value.map_err(|cause| at_cell(key, column, &cause))? {
            set_field(&mut patch, column, value);
        }
    }
    Ok(patch)
}

/// Sets those of a siren's cells that are no fields of a patch: its details, and its AGS.
fn set_details(plan: &mut Plan, key: &RecordKey, cells: &[(Column, &str)]) -> Result<()> {
    let RecordKey::Siren(id) = key else {
        return Ok(());
    };
    let mut siren = records::siren(plan, id)?.clone();
    for (column, typed) in cells {
        let outcome = match column {
            Column::Detail(detail) => detail.set(&mut siren, typed),
            _ if *column == AGS => set_ags(plan, siren.municipality.as_deref(), typed),
            _ => Ok(()),
        };
        outcome.map_err(|cause| at_cell(key, column, &cause))?;
    }
    plan.put(siren);
    Ok(())
}

fn set_ags(plan: &mut Plan, municipality: Option<&str>, typed: &str) -> Result<(), Text> {
    let known = municipality.and_then(|name| plan.municipalities.get(name.trim()));
    let mut municipality = known
        .ok_or_else(|| text!("table-ags-needs-municipality"))?
        .clone();
    municipality.ags = (!typed.is_empty())
        .then(|| parse::<Ags>(typed))
        .transpose()?;
    let key = RecordKey::Municipality(municipality.name.clone());
    plan.replace(&key, municipality)
        .map_err(|error| error.text())
}

/// Columns that are worked out are passed over, since a copied row brings them along.
fn add_row(plan: &mut Plan, kind: RecordKind, cells: &[TypedCell]) -> Result<RecordKey> {
    let name = cells.first().map_or("", |cell| cell.typed.trim());
    let row = text!("table-new-row", name);
    let (mut fields, mut filled) = (json!({}), Vec::new());
    for cell in cells {
        let (column, typed) = (cell.column_of(kind)?, cell.typed.trim());
        if !typed.is_empty() && column.input(kind).is_some() {
            let value = read(plan, kind, &column, typed);
            if let Some(value) = value.map_err(|cause| at_cell(&row, &column, &cause))? {
                set_field(&mut fields, &column, value);
            }
            filled.push((column, typed));
        }
    }
    for column in Column::required(kind) {
        if fields.get(column.field()).is_none() {
            return Err(at_cell(&row, &column, &text!("table-required")));
        }
    }
    let record = Record::from_fields(kind, fields).map_err(|error| at_row(&row, &error.text()))?;
    let key = record.key();
    plan.add(record)
        .map_err(|error| at_row(&row, &error.text()))?;
    set_details(plan, &key, &filled)?;
    Ok(key)
}

impl TypedCell {
    fn column_of(&self, kind: RecordKind) -> Result<Column> {
        Column::with_id(kind, &self.column)
            .ok_or_else(|| Error::bad_input(text!("table-no-column", column = self.column)))
    }
}

fn set_field(fields: &mut Value, column: &Column, value: Value) {
    match column {
        Column::Kept(heading) => fields[column.field()][heading.as_str()] = value,
        _ => fields[column.field()] = value,
    }
}

fn at_row(record: &impl ToArgument, cause: &Text) -> Error {
    Error::bad_input(text!("table-at-row", record, cause))
}

fn at_cell(record: &impl ToArgument, column: &Column, cause: &Text) -> Error {
    let column = column.label();
    Error::bad_input(text!("table-at-cell", record, column, cause))
}

/// The value as the plan file has it. Null empties the field, and `None` is for [`set_details`].
fn read(
    plan: &Plan,
    kind: RecordKind,
    column: &Column,
    typed: &str,
) -> Result<Option<Value>, Text> {
    let input = column.input(kind);
    let input = input.ok_or_else(|| text!("table-read-only"))?;
    Ok(Some(match input {
        Input::Detail(_) => return Ok(None),
        _ if kind == RecordKind::Siren && *column == AGS => return Ok(None),
        _ if typed.is_empty() => Value::Null,
        Input::Words => json!(typed),
        Input::Identity if kind == RecordKind::Group => json!(parse::<Gssi>(typed)?),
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
    }))
}

fn parse<T: std::str::FromStr<Err: Explain>>(typed: &str) -> Result<T, Text> {
    typed.parse().map_err(|error: T::Err| error.text())
}

fn flag(typed: &str) -> Result<bool, Text> {
    parse_flag(typed).ok_or_else(|| {
        let known = [Text::from(true), Text::from(false)].to_vec();
        text!("value-unknown-code", code = typed, known)
    })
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
