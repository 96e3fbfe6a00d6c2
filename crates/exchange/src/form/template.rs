//! The cells of a form that hold fields, and what they become for some rows.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::commissioning::decimal;
use alarmwart_core::plan::FormCell;
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text, ToArgument};

use super::fields::{Names, Piece, has_field, pieces};
use super::{Blank, Entries, Entry, Place, Value};
use crate::export::{Cell, Table};

/// A blank form whose fields are all known to be columns of a table.
pub struct Template<'a> {
    blank: &'a Blank,
    slots: Vec<Slot<'a>>,
    language: Language,
}

/// A cell with fields.
struct Slot<'a> {
    sheet: usize,
    place: Place,
    parts: Vec<Part<'a>>,
}

enum Part<'a> {
    Words(&'a str),
    /// The index of a table's column.
    Column(usize),
}

impl Blank {
    /// Returns the text of each cell that has fields, by sheet and place. One of the `placed` cells
    /// takes the place of what the file has.
    pub(super) fn texts_with_fields<'a>(
        &'a self,
        placed: &'a [FormCell],
    ) -> Result<BTreeMap<(usize, Place), &'a str>, Text> {
        let mut texts = BTreeMap::new();
        for (sheet, page) in self.pages.iter().enumerate() {
            for (&place, content) in &page.cells {
                if !content.is_formula && has_field(&content.text) {
                    texts.insert((sheet, place), content.text.as_str());
                }
            }
        }
        for FormCell { cell, text } in placed {
            let (sheet, place) = self.cell_named(cell)?;
            if texts.insert((sheet, place), text).is_none() && !self.pages[sheet].is_free(place) {
                return Err(text!("form-cell-filled", cell));
            }
        }
        Ok(texts)
    }
}

impl<'a> Template<'a> {
    /// Refuses a form without fields, and a field that is no column of `table`.
    pub fn new(
        blank: &'a Blank,
        placed: &'a [FormCell],
        table: &Table,
        language: Language,
    ) -> Result<Self, Text> {
        let names = Names::of(table);
        let mut slots = Vec::new();
        for ((sheet, place), text) in blank.texts_with_fields(placed)? {
            let mut parts = Vec::new();
            for piece in pieces(text.trim()) {
                parts.push(match piece {
                    Piece::Words(words) => Part::Words(words),
                    Piece::Field(name) => Part::Column(names.get(name).ok_or_else(|| {
                        let (cell, field) =
                            (blank.name_of(sheet, place), crate::import::quote(name));
                        text!("form-unknown-field", cell, field, kind = table.kind)
                    })?),
                });
            }
            slots.push(Slot {
                sheet,
                place,
                parts,
            });
        }
        let template = Self {
            blank,
            slots,
            language,
        };
        if template.columns().is_empty() {
            return Err(text!("form-no-fields"));
        }
        Ok(template)
    }

    /// Returns the indexes of the table's columns that the form asks for.
    pub fn columns(&self) -> BTreeSet<usize> {
        let parts = self.slots.iter().flat_map(|slot| &slot.parts);
        let columns = parts.filter_map(|part| match part {
            Part::Column(index) => Some(*index),
            Part::Words(_) => None,
        });
        columns.collect()
    }

    /// Returns the form filled for one row.
    pub fn fill_one(&self, row: &[Cell]) -> Result<Vec<u8>, Text> {
        let mut entries = Entries::new();
        for slot in &self.slots {
            slot.enter(&mut entries, slot.place, self.value(slot, row));
        }
        self.blank.write(&entries)
    }

    /// Returns the form filled as a list. A field outside the list's first row, as in a title, must
    /// be the same for all rows.
    pub fn fill_list(&self, rows: &[Vec<Cell>]) -> Result<Vec<u8>, Text> {
        let first_rows = self.first_rows();
        let mut entries = Entries::new();
        for slot in &self.slots {
            let mut values = rows.iter().map(|row| self.value(slot, row));
            let first = values.next().unwrap_or(Value::Empty);
            if first_rows.contains(&(slot.sheet, slot.place.row)) && slot.has_fields() {
                for (below, value) in (1..).zip(values) {
                    let place = slot.place.down(below);
                    self.check_room(slot.sheet, place, rows.len())?;
                    slot.enter(&mut entries, place, value);
                }
            } else if values.any(|value| value != first) {
                let cell = self.blank.name_of(slot.sheet, slot.place);
                return Err(text!("form-field-outside-list", cell));
            }
            slot.enter(&mut entries, slot.place, first);
        }
        self.blank.write(&entries)
    }

    /// Returns sheet and row where a list starts: in a sheet's last row with the most fields. A
    /// single field starts a list only if no sheet has more, since it may be on a cover.
    fn first_rows(&self) -> Vec<(usize, usize)> {
        let mut counts = BTreeMap::<usize, BTreeMap<usize, usize>>::new();
        for slot in self.slots.iter().filter(|slot| slot.has_fields()) {
            *counts
                .entry(slot.sheet)
                .or_default()
                .entry(slot.place.row)
                .or_default() += 1;
        }
        let mut fullest = Vec::new();
        for (sheet, of_rows) in counts {
            let row = of_rows.into_iter().max_by_key(|&(_, count)| count);
            fullest.extend(row.map(|(row, count)| ((sheet, row), count)));
        }
        let has_wide_list = fullest.iter().any(|&(_, count)| count > 1);
        fullest.retain(|&(_, count)| count > 1 || !has_wide_list);
        fullest.into_iter().map(|(start, _)| start).collect()
    }

    fn check_room(&self, sheet: usize, place: Place, rows: usize) -> Result<(), Text> {
        let is_slot = self
            .slots
            .iter()
            .any(|slot| (slot.sheet, slot.place) == (sheet, place));
        if is_slot || !place.is_on_sheet() || !self.blank.pages[sheet].is_free(place) {
            let cell = self
                .blank
                .name_of(sheet, self.blank.pages[sheet].area_at(place).first);
            return Err(text!("form-list-runs-over", cell, rows));
        }
        Ok(())
    }

    /// A field that stands alone keeps its kind. Among words it is written as the user reads it.
    fn value(&self, slot: &Slot<'_>, row: &[Cell]) -> Value {
        if let [Part::Column(index)] = slot.parts[..] {
            match row[index] {
                Cell::Number(number) => return Value::Number(number),
                Cell::Day(day) => return Value::Day(day),
                _ => {}
            }
        }
        let mut words = String::new();
        for part in &slot.parts {
            words += &match *part {
                Part::Words(fixed) => fixed.to_owned(),
                Part::Column(index) => match &row[index] {
                    Cell::Number(number) => decimal(&number.to_string()).render(self.language),
                    Cell::Day(day) => day.to_argument().render(self.language),
                    other => other.text(self.language).into_owned(),
                },
            };
        }
        if words.is_empty() {
            Value::Empty
        } else {
            Value::Words(words)
        }
    }
}

impl Slot<'_> {
    /// It has none if the user has taken away those that the file has.
    fn has_fields(&self) -> bool {
        self.parts
            .iter()
            .any(|part| matches!(part, Part::Column(_)))
    }

    fn enter(&self, entries: &mut Entries, place: Place, value: Value) {
        let entry = Entry {
            value,
            like: self.place,
        };
        entries.entry(self.sheet).or_default().insert(place, entry);
    }
}
