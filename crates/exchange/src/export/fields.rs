//! The values of a record as its row has them, in a form in which they can be compared.
//!
//! A cell and a field hold the same value if their [`plain`] forms are equal. That form depends
//! neither on the language nor on how a spreadsheet formats numbers and dates.

use std::collections::BTreeMap;
use std::fmt;

use alarmwart_core::plan::{
    Ags, AreaLevel, GroupUse, PagerStatus, Plan, Record, RecordKind, SenderKind, SirenKind,
    SirenStatus,
};
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{FiveTone, Gssi, Issi, Name, Notation};
use serde_json::Value;

use super::tables::{kept_columns, record_cells};
use super::{Cell, more_fields};
use crate::Column;
use crate::cell::{FromCell, compact, detail_text, is_none, number, programmes, sub_address};
use crate::sheet::normalised;

/// One value of a record, which is merged as a whole.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    /// A field with a column of its own. Latitude and longitude are one, [`Column::Position`].
    Column(Column),
    /// A kept column, by its heading.
    Kept(Name),
    /// A value in the JSON column, by its path.
    More(Vec<String>),
}

/// Stamps hold digests of these names, so they must not change.
impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Column(column) => f.write_str(column.code()),
            Self::Kept(heading) => write!(f, "kept:{heading}"),
            Self::More(path) => write!(f, "more:{}", path.join(".")),
        }
    }
}

/// The fields of one record that are not empty.
#[derive(Default)]
pub(crate) struct Values(BTreeMap<Field, FieldValue>);

struct FieldValue {
    cell: Cell,
    plain: String,
}

impl Values {
    pub fn of(record: &Record, plan: &Plan) -> Self {
        let mut values = Self::default();
        for (column, cell) in record_cells(record, plan) {
            if !matches!(column, Column::More | Column::Latitude | Column::Longitude) {
                values.add(record.kind(), Field::Column(column), cell);
            }
        }
        if let Record::Siren(siren) = record {
            let position = siren
                .position
                .map(|at| format!("{} {}", at.lat(), at.lon()));
            for (column, cell) in [
                (Column::Position, Cell::words(position)),
                (
                    Column::ControllerType,
                    Cell::words(siren.controller_type.as_ref()),
                ),
            ] {
                values.add(record.kind(), Field::Column(column), cell);
            }
        }
        for (heading, note) in kept_columns(record).into_iter().flatten() {
            let field = Field::Kept(heading.clone());
            values.add(record.kind(), field, Cell::words(Some(note)));
        }
        for (path, leaf) in leaves(&more_fields(record)) {
            values.add(
                record.kind(),
                Field::More(path),
                Cell::Words(leaf_text(leaf)),
            );
        }
        values
    }

    fn add(&mut self, kind: RecordKind, field: Field, cell: Cell) {
        if matches!(cell, Cell::Empty) {
            return;
        }
        let plain = plain(
            kind,
            &field,
            &cell.text(Language::German),
            Notation::Decimal,
        );
        if !plain.is_empty() {
            self.0.insert(field, FieldValue { cell, plain });
        }
    }

    /// The field's [`plain`] value, which is empty if the field is.
    pub fn plain(&self, field: &Field) -> &str {
        self.0.get(field).map_or("", |value| &value.plain)
    }

    /// The field as a user would see it in an export.
    pub fn shown(&self, field: &Field) -> Option<Text> {
        Some(match &self.0.get(field)?.cell {
            Cell::Label(label) => label.clone(),
            cell => Text::verbatim(cell.text(Language::German)),
        })
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.0.keys()
    }
}

/// The values in a JSON object and in the objects within it, with their paths. A list is one value.
pub(crate) fn leaves(object: &Value) -> Vec<(Vec<String>, &Value)> {
    let mut found = Vec::new();
    for (name, member) in object.as_object().into_iter().flatten() {
        if member.is_object() {
            for (mut path, leaf) in leaves(member) {
                path.insert(0, name.clone());
                found.push((path, leaf));
            }
        } else if !member.is_null() {
            found.push((vec![name.clone()], member));
        }
    }
    found
}

pub(crate) fn leaf_text(leaf: &Value) -> String {
    if let Value::String(words) = leaf {
        return words.clone();
    }
    let mut sorted = leaf.clone();
    sorted.sort_all_objects();
    sorted.to_string()
}

/// A cell's text in the one form that all its spellings share. Text that cannot be read stays as it
/// is, and so differs from every value. `areas` is the notation of an area's address.
pub(crate) fn plain(kind: RecordKind, field: &Field, text: &str, areas: Notation) -> String {
    let mut text = text.trim().to_owned();
    if !text.is_ascii() {
        text = normalised(&text).collect();
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    match field {
        Field::Column(column) if !text.is_empty() => {
            parsed(kind, *column, &text, areas).unwrap_or(text)
        }
        _ => text,
    }
}

/// Returns nothing for a column of free text, and for text that the column does not take.
fn parsed(kind: RecordKind, column: Column, text: &str, areas: Notation) -> Option<String> {
    use Column::{Areas, FiveTone as Code, Kind, Loops, Position, Profiles, Programmes};
    let can_say_none = [Areas, Code, Kind, Loops, Position, Profiles, Programmes];
    if can_say_none.contains(&column) && is_none(text) {
        return Some(String::new());
    }
    if let Some(detail) = column.detail() {
        let value = detail.read(&detail_text(detail, text).ok()?).ok()?;
        return Some(value.map(|value| value.to_string()).unwrap_or_default());
    }
    Some(match (column, kind) {
        (Column::Issi, _) => Issi::from_cell(text).ok()?.to_string(),
        (Column::Gssi, _) => Gssi::from_cell(text).ok()?.to_string(),
        (Column::Dec, _) => sub_address(text, Notation::Decimal).ok()?.to_string(),
        (Column::Hex, _) => sub_address(text, Notation::Hex).ok()?.hex(),
        (Column::Address, _) => number(text, areas).ok()?.to_string(),
        (Code, _) => compact(text).ok()?.parse::<FiveTone>().ok()?.to_string(),
        (Column::Ags, _) => Ags::from_cell(text).ok()?.to_string(),
        (Column::Mowas, _) => bool::from_cell(text).ok()?.to_string(),
        (Column::Level, _) => AreaLevel::from_cell(text).ok()?.code().into(),
        (Column::GroupUse, _) => GroupUse::from_cell(text).ok()?.code().into(),
        (Kind, RecordKind::Siren) => SirenKind::from_cell(text).ok()?.code().into(),
        (Kind, _) => SenderKind::from_cell(text).ok()?.code().into(),
        (Column::Status, RecordKind::Siren) => SirenStatus::from_cell(text).ok()?.code().into(),
        (Column::Status, _) => PagerStatus::from_cell(text).ok()?.code().into(),
        (Programmes, _) => {
            let listed = programmes(text).ok()?;
            Vec::from_iter(listed.iter().map(|programme| programme.code())).join("|")
        }
        (Areas | Loops | Profiles, _) => {
            let items = text.split(['|', ';', ',', '\n']).map(str::trim);
            Vec::from_iter(items.filter(|item| !item.is_empty())).join("|")
        }
        (Position, _) => {
            let (lat, lon) = text.split_once(' ')?;
            format!("{} {}", decimal(lat)?, decimal(lon)?)
        }
        _ => return None,
    })
}

/// A number with a decimal comma or a decimal point.
pub(crate) fn decimal(text: &str) -> Option<f64> {
    let number: f64 = text.replace(',', ".").parse().ok()?;
    number.is_finite().then_some(number)
}
