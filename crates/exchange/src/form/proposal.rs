//! Shows a blank form to the user, and proposes fields for the headings that we know.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::FormCell;
use alarmwart_core::text::{Language, Text};
use serde::Serialize;
use ts_rs::TS;

use super::fields::Names;
use super::{Blank, Page, Place};
use crate::export::Table;
use crate::sheet::column_name;

/// The user sees a sheet up to this cell, and at least up to the next.
const LAST_SHOWN: Place = Place {
    row: 149,
    column: 77,
};
const LEAST_SHOWN: Place = Place { row: 7, column: 3 };
const LONGEST_SHOWN: usize = 200;

#[derive(Debug, Serialize, TS)]
pub struct ShownSheet {
    pub name: String,
    /// The columns' letters.
    pub columns: Vec<String>,
    /// Without the cells that lie under merged ones.
    pub rows: Vec<Vec<ShownCell>>,
}

#[derive(Debug, Serialize, TS)]
pub struct ShownCell {
    pub name: String,
    pub column: usize,
    /// How many rows and columns it covers.
    pub span: (usize, usize),
    pub text: String,
    pub has_field: bool,
    /// The cell that a field goes into if the user picks this one: itself, or the one that it heads.
    pub target: Option<String>,
}

/// A cell whose text names a column of the table.
struct Heading {
    sheet: usize,
    place: Place,
    column: usize,
}

impl Blank {
    /// Returns the sheets that are not hidden, with the `placed` fields in them.
    pub fn show(&self, placed: &[FormCell], each: bool) -> Result<Vec<ShownSheet>, Text> {
        let fields = self.texts_with_fields(placed)?;
        let mut sheets = Vec::new();
        for (sheet, page) in self
            .pages
            .iter()
            .enumerate()
            .filter(|(_, page)| !page.is_hidden)
        {
            let end = Place {
                row: page.end.row + 2,
                column: page.end.column + 1,
            }
            .extended_to(LEAST_SHOWN);
            let end = Place {
                row: end.row.min(LAST_SHOWN.row),
                column: end.column.min(LAST_SHOWN.column),
            };
            let mut rows = Vec::new();
            for row in 0..=end.row {
                let places = (0..=end.column).map(|column| Place { row, column });
                let cells =
                    places.filter_map(|place| self.show_cell(sheet, place, end, &fields, each));
                rows.push(cells.collect());
            }
            let columns = (0..=end.column).map(column_name).collect();
            sheets.push(ShownSheet {
                name: page.name.clone(),
                columns,
                rows,
            });
        }
        Ok(sheets)
    }

    fn show_cell(
        &self,
        sheet: usize,
        place: Place,
        end: Place,
        fields: &BTreeMap<(usize, Place), &str>,
        each: bool,
    ) -> Option<ShownCell> {
        let page = &self.pages[sheet];
        let area = Some(page.area_at(place)).filter(|area| area.first == place)?;
        let field = fields.get(&(sheet, place)).copied();
        let text = field.or(page.cells.get(&place).map(|content| content.text.as_str()));
        let is_open = |place| page.is_free(place) || fields.contains_key(&(sheet, place));
        let target = Some(place).filter(|&place| is_open(place));
        let target = target.or_else(|| page.headed_by(place, each).find(|&it| is_open(it)));
        Some(ShownCell {
            name: self.name_of(sheet, place),
            column: place.column,
            span: (
                area.last.row.min(end.row) - place.row + 1,
                area.last.column.min(end.column) - place.column + 1,
            ),
            text: text
                .unwrap_or_default()
                .chars()
                .take(LONGEST_SHOWN)
                .collect(),
            has_field: field.is_some_and(|text| !text.is_empty()),
            target: target.map(|target| self.name_of(sheet, target)),
        })
    }

    /// Returns whether the form seems to be for one record: its fields, or else the headings that
    /// we know, stand below each other rather than side by side.
    pub fn seems_for_each(&self, table: &Table) -> bool {
        let mut places =
            Vec::from_iter(self.texts_with_fields(&[]).unwrap_or_default().into_keys());
        if places.is_empty() {
            places.extend(self.headings(table).iter().map(|it| (it.sheet, it.place)));
        }
        let rows = places.chunk_by(|left, right| (left.0, left.1.row) == (right.0, right.1.row));
        rows.clone().count() > rows.map(<[_]>::len).max().unwrap_or_default()
    }

    /// Returns a field for each heading that we know, unless the file has fields of its own.
    pub fn propose(&self, table: &Table, each: bool, language: Language) -> Vec<FormCell> {
        if self
            .texts_with_fields(&[])
            .is_ok_and(|fields| !fields.is_empty())
        {
            return Vec::new();
        }
        let headings = self.headings(table);
        let rows = headings
            .chunk_by(|left, right| (left.sheet, left.place.row) == (right.sheet, right.place.row));
        let wanted = if each {
            &headings
        } else {
            rows.rev().max_by_key(|row| row.len()).unwrap_or_default()
        };
        let (mut proposed, mut taken) = (Vec::new(), BTreeSet::new());
        for heading in wanted {
            let page = &self.pages[heading.sheet];
            let target = page
                .headed_by(heading.place, each)
                .find(|&it| page.is_free(it));
            if let Some(target) = target.filter(|&target| taken.insert((heading.sheet, target)))
                && let Ok(cell) = self.name_of(heading.sheet, target).parse()
                && let Ok(text) =
                    format!("{{{}}}", table.headings[heading.column].render(language)).parse()
            {
                proposed.push(FormCell { cell, text });
            }
        }
        proposed
    }

    fn headings(&self, table: &Table) -> Vec<Heading> {
        let names = Names::with_synonyms(table);
        let mut headings = Vec::new();
        for (sheet, page) in self
            .pages
            .iter()
            .enumerate()
            .filter(|(_, page)| !page.is_hidden)
        {
            // A single letter is more likely a cross or a numbering than a coordinate's name.
            for (&place, content) in page
                .cells
                .iter()
                .filter(|(_, it)| !it.is_formula && it.text.len() > 1)
            {
                headings.extend(names.get(&content.text).map(|column| Heading {
                    sheet,
                    place,
                    column,
                }));
            }
        }
        headings
    }
}

impl Page {
    /// Returns the cells that a heading may stand for, the likeliest first. A list's heading may
    /// have a second line, such as a unit, below it.
    fn headed_by(&self, heading: Place, each: bool) -> impl Iterator<Item = Place> {
        let area = self.area_at(heading);
        let places = if each {
            [area.beside(), area.below()]
        } else {
            [area.below(), self.area_at(area.below()).below()]
        };
        places.into_iter().filter(|place| place.is_on_sheet())
    }
}
