//! Reads the cells of an exported row as values that can be compared with its stamp.

use alarmwart_core::text;
use alarmwart_core::text::from_json;
use serde_json::Value;

use super::columns::{Columns, Compared};
use crate::Column;
use crate::cell::{is_none, is_read_by_value};
use crate::export::{Field, Values, leaf_text, leaves, plain};
use crate::import::Refusal;
use crate::import::line::Line;
use crate::sheet::Row;

/// What a row says of one field.
#[derive(Clone)]
pub(super) struct Cell {
    pub field: Field,
    /// The columns in which it stands.
    pub indexes: Vec<usize>,
    /// As the user sees it.
    pub shown: String,
    /// See [`plain`].
    pub value: String,
    /// The value of a field in the JSON column. It is null for any other.
    pub json: Value,
}

impl Cell {
    pub fn is(&self, column: Column) -> bool {
        self.field == Field::Column(column)
    }
}

impl Columns {
    /// The row's cells, without the JSON column.
    pub fn cells<'a>(&'a self, row: &'a Row) -> impl Iterator<Item = Cell> + 'a {
        self.compared.iter().filter_map(|it| self.cell(it, row))
    }

    /// The cells that hold the record's key.
    pub fn key_cells<'a>(&'a self, row: &'a Row) -> impl Iterator<Item = Cell> + 'a {
        let keys = self.compared.iter().filter(|it| self.is_key(&it.field));
        keys.filter_map(|column| self.cell(column, row))
    }

    fn cell(&self, column: &Compared, row: &Row) -> Option<Cell> {
        use Column::{Address, Dec, Gssi, Issi, Position};
        // A number is its value, however it is formatted.
        let is_number = match column.field {
            Field::Column(Address | Dec | Gssi | Issi | Position) => true,
            Field::Column(other) => other.detail().is_some_and(is_read_by_value),
            _ => false,
        };
        let read = if is_number { Row::cell } else { Row::shown };
        let mut parts = Vec::from_iter(column.indexes.iter().map(|&index| read(row, index)));
        if parts.len() > 1 {
            parts.retain(|part| !part.is_empty() && !is_none(part));
        }
        let shown = parts.join(" ");
        (column.is_exported || !shown.is_empty()).then(|| Cell {
            value: plain(self.kind, &column.field, &shown, self.area_notation),
            field: column.field.clone(),
            indexes: column.indexes.clone(),
            shown,
            json: Value::Null,
        })
    }

    /// One cell for each value in the JSON column, and an empty one for each that only `current`
    /// has.
    pub fn json_cells(&self, line: &Line<'_>, current: &Values) -> Result<Vec<Cell>, Refusal> {
        let Some(index) = self.more else {
            return Ok(Vec::new());
        };
        // Whoever clears a cell that nobody can read does not mean to wipe a commissioning record.
        let Some(object) = line.parse(Column::More, from_json::<Value>)? else {
            return Ok(Vec::new());
        };
        if !object.is_object() {
            return Err(line.refuse(Column::More, text!("import-export-no-object")));
        }
        let mut cells = Vec::new();
        for (path, leaf) in leaves(&object) {
            cells.push(self.json_cell(index, Field::More(path), leaf.clone()));
        }
        for field in current.fields() {
            if matches!(field, Field::More(_)) && cells.iter().all(|cell| cell.field != *field) {
                cells.push(self.json_cell(index, field.clone(), Value::Null));
            }
        }
        Ok(cells)
    }

    fn json_cell(&self, index: usize, field: Field, json: Value) -> Cell {
        let shown = match json {
            Value::Null => String::new(),
            _ => leaf_text(&json),
        };
        Cell {
            value: plain(self.kind, &field, &shown, self.area_notation),
            field,
            indexes: vec![index],
            shown,
            json,
        }
    }
}
