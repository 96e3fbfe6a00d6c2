//! Compares each cell of a row with its stamp and with the district.

use alarmwart_core::merge::Side;
use alarmwart_core::plan::RecordKey;
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::apply::{apply, edited_key};
use super::cells::Cell;
use super::columns::Columns;
use super::records::shares_no_mark;
use super::rows::is_exported_key;
use super::spreadsheet::{is_reformatted, is_same_position};
use super::{Conflict, Outcome};
use crate::Column;
use crate::export::{Field, Stamp, Values};
use crate::import::line::{Line, quote};
use crate::import::more::DEVICE_DETAILS;
use crate::import::pagers::LoopIndex;
use crate::import::{Past, Refusal};

pub(super) struct Comparison<'a> {
    line: &'a Line<'a>,
    columns: &'a Columns,
    /// The record's key in the district.
    key: RecordKey,
    /// Without one it is not known which side has changed a value, so each difference is a conflict.
    stamp: Option<&'a Stamp>,
    /// What the district has.
    current: Values,
    /// The cells of the key that were edited.
    edited_key: Vec<Cell>,
    /// The other cells that were edited.
    edited: Vec<Cell>,
    /// The district has other values than some cells that were not edited.
    has_old_cells: bool,
}

impl<'a> Comparison<'a> {
    pub fn new(
        line: &'a Line<'a>,
        columns: &'a Columns,
        key: RecordKey,
        stamp: Option<&'a Stamp>,
        past: Past<'_>,
    ) -> Result<Self, Refusal> {
        let plan = &line.table.before;
        let current = plan.get(&key).map(|record| Values::of(&record, plan));
        let mut comparison = Self {
            line,
            columns,
            key,
            stamp,
            current: current.unwrap_or_default(),
            edited_key: Vec::new(),
            edited: Vec::new(),
            has_old_cells: false,
        };
        let in_json = columns.json_cells(line, &comparison.current)?;
        for cell in columns.cells(line.row).chain(in_json) {
            comparison.sort(cell, past);
        }
        comparison.remark_on_empty_cells();
        Ok(comparison)
    }

    fn sort(&mut self, cell: Cell, past: Past<'_>) {
        if self.columns.is_key(&cell.field) {
            let is_edited = |stamp: &Stamp| {
                stamp.has(&cell.field) && !is_exported_key(self.columns, &cell, stamp)
            };
            if self.stamp.is_some_and(is_edited) {
                self.edited_key.push(cell);
            }
        } else if self.is_continued(&cell) {
            self.edited.push(cell);
        } else if self.held(&cell.field, &cell.value) {
            self.has_old_cells |= !self.held(&cell.field, self.current.plain(&cell.field));
        } else if cell.value == self.current.plain(&cell.field) {
            // Both sides have made the same edit, or the file was imported before.
        } else if self.is_only_reformatted(&cell, past) {
            let column = self.heading(&cell);
            self.line.remark(text!("import-export-reformatted", column));
        } else {
            self.edited.push(cell);
        }
    }

    fn held(&self, field: &Field, value: &str) -> bool {
        self.stamp.is_some_and(|stamp| stamp.held(field, value))
    }

    /// Whether a column that the user added goes on from this cell, so that they are read together.
    /// A cross for one more loop must not take the pager's other loops away.
    fn is_continued(&self, cell: &Cell) -> bool {
        let continuing: &[Column] = match cell.field {
            Field::Column(Column::Loops) => &[Column::Loops, Column::Cross],
            Field::Column(Column::Profiles) => &[Column::Profiles],
            Field::Column(Column::Areas) => &[Column::Areas],
            Field::Column(Column::Holder) => &[Column::FirstName],
            Field::Column(Column::Street) => &[Column::HouseNumber],
            _ => &[],
        };
        let mut filled = continuing.iter().flat_map(|&it| self.line.cells(Some(it)));
        !cell.value.is_empty() && filled.any(|(index, _)| self.columns.is_added(index))
    }

    /// A stamp has only digests, so the exported text is looked for in the district and its past.
    fn is_only_reformatted(&self, cell: &Cell, past: Past<'_>) -> bool {
        let is_text_safe = self.columns.is_workbook && self.stamp.is_some_and(|it| it.is_workbook);
        let is_same = match cell.field {
            Field::Column(Column::Position) => is_same_position,
            _ if is_text_safe => return false,
            _ => is_reformatted,
        };
        let current = self.current.plain(&cell.field);
        let Some(stamp) = self.stamp.filter(|stamp| stamp.has(&cell.field)) else {
            return is_same(current, &cell.shown);
        };
        if stamp.held(&cell.field, current) {
            return is_same(current, &cell.shown);
        }
        past(&self.key).iter().any(|version| {
            let values = Values::of(version, &self.line.table.before);
            let earlier = values.plain(&cell.field);
            stamp.held(&cell.field, earlier) && is_same(earlier, &cell.shown)
        })
    }

    /// Names the cells that had a value, are empty now, and still empty nothing.
    fn remark_on_empty_cells(&self) {
        let Some(stamp) = self.stamp else {
            return;
        };
        for compared in self.columns.compared.iter().filter(|it| !it.is_exported) {
            let index = compared.indexes[0];
            if stamp.has(&compared.field) && self.line.row.cell(index).is_empty() {
                let column = self.line.table.layout.label(index);
                self.line
                    .remark(text!("import-export-other-heading", column));
            }
        }
        let mut fields = self.current.fields();
        if self.columns.more.is_some()
            && self.line.text(Column::More).is_none()
            && fields.any(|field| matches!(field, Field::More(_)) && stamp.has(field))
        {
            self.line.remark(text!("import-export-json-cleared"));
        }
    }

    /// For a row that may be a copy of another device's.
    pub fn without_device_details(mut self) -> Self {
        self.edited.retain(|cell| match &cell.field {
            Field::More(path) => !DEVICE_DETAILS.contains(&path[0].as_str()),
            _ => true,
        });
        self.has_old_cells = false;
        self
    }

    /// Makes the edits that are no conflict, and those that are decided for the file.
    pub fn merge(
        self,
        loops: &LoopIndex,
        conflicts: &mut Vec<Conflict>,
    ) -> Result<Outcome, Refusal> {
        let mut found = Vec::new();
        let new_key = self.new_key(&mut found)?;
        let contested = self.contested(loops);
        let mut taken = Vec::new();
        for cell in &self.edited {
            if contested.contains(&&cell.field) {
                let mine = self.current.shown(&cell.field);
                let mine = mine.unwrap_or_else(|| text!("import-conflict-empty"));
                let conflict = self.conflict(&cell.field.to_string(), cell, mine);
                let is_for_file = conflict.decision == Some(Side::Theirs);
                found.push(conflict);
                if !is_for_file {
                    continue;
                }
            }
            taken.push(cell);
        }
        let merged = apply(self.line, self.columns, &self.key, &new_key, &taken, loops)?;
        self.remark_on(&taken, &new_key);
        conflicts.extend(found);
        Ok(Outcome::Merged(Box::new(merged)))
    }

    fn remark_on(&self, taken: &[&Cell], new_key: &RecordKey) {
        if self.has_old_cells {
            self.line.remark(text!("import-export-district-differs"));
        }
        if self.line.row.hidden && !taken.is_empty() {
            self.line.remark(text!("import-hidden-row"));
        }
        let names_another_group =
            *new_key != self.key || taken.iter().any(|it| it.is(Column::Gssi));
        let mut cells = taken.iter();
        if !names_another_group
            && cells.any(|it| it.is(Column::GroupName) || it.is(Column::GroupUse))
        {
            self.line.remark(text!("import-export-group-stays"));
        }
    }

    /// The edited fields that the district has changed too, and to something else.
    fn contested(&self, loops: &LoopIndex) -> Vec<&Field> {
        let mut fields = Vec::from_iter(self.edited.iter().map(|cell| &cell.field));
        fields.retain(|field| !self.held(field, self.current.plain(field)));
        if fields.is_empty() {
            return fields;
        }
        // Other words can mean the same, such as a loop's name and its number, so this tries them.
        let line = self.line.table.line(self.line.row, self.line.plan);
        let all = Vec::from_iter(&self.edited);
        if let Ok(mut trial) = apply(&line, self.columns, &self.key, &self.key, &all, loops) {
            trial.made.put_into(&mut trial.plan);
            let record = trial.plan.get(&self.key);
            let after = record
                .map(|it| Values::of(&it, &trial.plan))
                .unwrap_or_default();
            fields.retain(|field| after.plain(field) != self.current.plain(field));
        }
        fields
    }

    /// The key that the record is to have.
    fn new_key(&self, conflicts: &mut Vec<Conflict>) -> Result<RecordKey, Refusal> {
        let (Some(stamp), Some(cell)) = (self.stamp, self.edited_key.first()) else {
            return Ok(self.key.clone());
        };
        let new_key = edited_key(self.line, &stamp.key, &self.edited_key)?;
        if new_key == self.key || new_key == stamp.key {
            return Ok(self.key.clone());
        }
        // A row that was typed over would hand the old device's proof and history to a new one.
        let mut cells = Vec::from_iter(self.columns.cells(self.line.row));
        cells.retain(|cell| !self.columns.is_key(&cell.field));
        if shares_no_mark(stamp, |field| {
            let cell = cells.iter().find(|cell| cell.field == *field)?;
            Some(&cell.value)
        }) {
            let cause = text!("import-export-typed-over", record = stamp.key);
            return Err(self.line.refuse_at(&cell.indexes, cause));
        }
        if self.key == stamp.key {
            return Ok(new_key);
        }
        let conflict = self.conflict("key", cell, Text::verbatim(&self.key));
        let is_for_file = conflict.decision == Some(Side::Theirs);
        conflicts.push(conflict);
        Ok(if is_for_file {
            new_key
        } else {
            self.key.clone()
        })
    }

    /// For the row of a record that the district has deleted. There is none if it was not edited.
    pub fn conflict_with_deletion(&self) -> Option<Conflict> {
        let cell = self.edited_key.iter().chain(&self.edited).next()?;
        Some(self.conflict("deleted", cell, text!("import-conflict-deleted")))
    }

    fn conflict(&self, subject: &str, cell: &Cell, mine: Text) -> Conflict {
        let (table, key) = (self.line.table, &self.key);
        let id = format!("{}/{key}/{subject}", key.kind().code());
        Conflict {
            decision: table
                .options
                .decisions
                .get(&id)
                .copied()
                .or(table.options.prefer),
            id,
            sheet: table.sheet_name().map(Box::from),
            row: self.line.row.number,
            record: key.clone(),
            column: self.heading(cell),
            mine,
            theirs: match cell.shown.as_str() {
                "" => text!("import-conflict-empty"),
                shown => Text::verbatim(quote(shown)),
            },
        }
    }

    fn heading(&self, cell: &Cell) -> String {
        if let Field::More(path) = &cell.field {
            return quote(&path.join("."));
        }
        let layout = &self.line.table.layout;
        Vec::from_iter(cell.indexes.iter().map(|&index| layout.label(index))).join(" / ")
    }
}
