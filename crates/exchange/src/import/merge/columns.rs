//! Recognises an export by its stamps, and finds the field behind each of its columns.
//!
//! Users move, delete and add columns, and a kept column may have any heading, even one of ours. So
//! a column is known by its heading and by what the stamps say, and never by its place.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{Plan, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Notation};

use crate::column::WORKED_OUT;
use crate::export::{Field, Stamp, exported_columns, is_label, kept_columns, plain};
use crate::import::Layout;
use crate::import::table::Table;
use crate::sheet::{Row, Sheet};
use crate::{Column, TableKind};

/// New rows may stand above the exported ones, but hardly more than these.
const ROWS_SEARCHED: usize = 200;

/// The kind of table that a sheet was exported as.
pub(in crate::import) fn kind_of(sheet: &Sheet) -> Option<TableKind> {
    let (_, stamp) = first_stamp(sheet.rows.iter())?;
    match stamp.key.kind() {
        // A unit's workbook has the unit's stamp beside its title.
        RecordKind::Unit => Some(TableKind::Pagers),
        kind => TableKind::of_records(kind),
    }
}

/// Returns the stamp with the index of its column.
fn first_stamp<'a>(rows: impl Iterator<Item = &'a Row>) -> Option<(usize, Stamp)> {
    for row in rows.take(ROWS_SEARCHED) {
        // An earlier release may have kept the stamps of an older export, which stand before ours.
        for index in (0..row.width()).rev() {
            if let Some(stamp) = Stamp::decode(row.cell(index)) {
                return Some((index, stamp));
            }
        }
    }
    None
}

/// The stamps of a sheet, and the columns that they vouch for.
pub(in crate::import) struct Recognised {
    kind: RecordKind,
    stamp_column: usize,
    /// One for each row.
    pub(super) stamps: Vec<Option<Stamp>>,
    /// The columns that were exported, by their indexes. One that was worked out has no field.
    exported: BTreeMap<usize, Option<Field>>,
}

impl Recognised {
    /// Returns nothing for a sheet without stamps, or if the user has corrected their column.
    pub fn find(
        table_kind: TableKind,
        layout: &Layout,
        rows: &[&Row],
        corrections: &[(usize, Column)],
        plan: &Plan,
    ) -> Result<Option<Self>, Text> {
        let by_value = first_stamp(rows.iter().copied()).map(|(index, _)| index);
        let by_heading = layout.index_of(Column::Stamp);
        let by_heading = by_heading.filter(|&index| !layout.columns[index].sample.is_empty());
        let (Some(stamp_column), Some(kind)) = (by_value.or(by_heading), table_kind.record_kind())
        else {
            return Ok(None);
        };
        let mut corrected = corrections.iter();
        if corrected.any(|&(index, column)| index == stamp_column && column != Column::Stamp) {
            return Ok(None);
        }
        let cells = rows.iter().map(|row| row.cell(stamp_column));
        let stamps: Vec<Option<Stamp>> = cells.map(Stamp::decode).collect();
        if let Some(other) = stamps.iter().flatten().find(|it| it.key.kind() != kind) {
            let exported = TableKind::of_records(other.key.kind());
            return Err(text!(
                "import-export-other-kind",
                exported,
                kind = table_kind
            ));
        }
        let mut recognised = Self {
            kind,
            stamp_column,
            stamps,
            exported: BTreeMap::new(),
        };
        recognised.find_columns(table_kind, layout, rows, plan);
        Ok(Some(recognised))
    }

    /// What the exported columns hold, followed by the user's own corrections.
    pub fn corrections(&self, of_user: &[(usize, Column)]) -> Vec<(usize, Column)> {
        let mut corrections = vec![(self.stamp_column, Column::Stamp)];
        for (&index, field) in &self.exported {
            let column = match field {
                Some(Field::Column(column)) => *column,
                Some(Field::Kept(_)) => Column::Kept,
                Some(Field::More(_)) | None => Column::Ignored,
            };
            corrections.push((index, column));
        }
        corrections.extend(of_user);
        corrections
    }

    fn find_columns(&mut self, kind: TableKind, layout: &Layout, rows: &[&Row], plan: &Plan) {
        let mut kept_in_plan = BTreeSet::new();
        for record in plan.records_of(self.kind) {
            kept_in_plan.extend(
                kept_columns(&record)
                    .into_iter()
                    .flat_map(|it| it.keys().cloned()),
            );
        }
        for (index, mapped) in layout.columns.iter().enumerate() {
            if index == self.stamp_column {
                continue;
            }
            if is_label(&mapped.heading, Column::Stamp) {
                self.exported.insert(index, None);
            } else if let Some(kept) = self.kept_field(&mapped.heading) {
                self.exported.insert(index, Some(kept));
            } else if self.any(|stamp| stamp.has_heading(&mapped.heading)) {
                let mut kept = kept_in_plan.iter().cloned().map(Field::Kept);
                let meant = kept.find(|field| self.means(&mapped.heading, field));
                self.exported.insert(index, meant);
            }
        }
        for column in fields_of(kind, plan) {
            if let Some(index) = self.index_of(column, layout, rows) {
                self.exported.insert(index, Some(Field::Column(column)));
            }
        }
    }

    /// Of the columns headed like `column`, returns the one whose cells are most its own, and not
    /// those of a kept column with that heading.
    fn index_of(&self, column: Column, layout: &Layout, rows: &[&Row]) -> Option<usize> {
        let field = Field::Column(column);
        let mut candidates = Vec::new();
        for (index, mapped) in layout.columns.iter().enumerate() {
            let is_labelled = column != Column::ControllerType && is_label(&mapped.heading, column);
            if !is_labelled && !self.means(&mapped.heading, &field) {
                continue;
            }
            let lead = match self.kept_field(&mapped.heading) {
                Some(kept) => {
                    let as_kept = self.unedited(&kept, index, rows);
                    self.unedited(&field, index, rows).checked_sub(as_kept)
                }
                None => Some(0),
            };
            candidates.extend(lead.map(|lead| (Reverse(lead), index)));
        }
        let (_, index) = candidates.into_iter().min()?;
        Some(index)
    }

    /// How many filled cells of a column are what their stamps have for this field.
    fn unedited(&self, field: &Field, index: usize, rows: &[&Row]) -> usize {
        let mut count = 0;
        for (row, stamp) in rows.iter().zip(&self.stamps) {
            let value = plain(self.kind, field, row.shown(index), Notation::Decimal);
            let is_held = stamp.as_ref().is_some_and(|it| it.held(field, &value));
            count += usize::from(is_held && !value.is_empty());
        }
        count
    }

    fn kept_field(&self, heading: &str) -> Option<Field> {
        // A CSV file that is saved as a workbook keeps the apostrophe before a `=` or a `#`.
        let spellings = [heading, heading.strip_prefix('\'').unwrap_or(heading)];
        let mut fields = spellings.into_iter().flat_map(str::parse).map(Field::Kept);
        fields.find(|field| self.any(|stamp| stamp.has(field)))
    }

    /// All stamps of one table have the same headings.
    fn means(&self, heading: &str, field: &Field) -> bool {
        let first = self.stamps.iter().flatten().next();
        first.is_some_and(|stamp| stamp.heading_means(heading, field))
    }

    fn any(&self, is_such: impl Fn(&Stamp) -> bool) -> bool {
        self.stamps.iter().flatten().any(is_such)
    }
}

/// The columns that an export or the window's table of this kind can have.
fn fields_of(kind: TableKind, plan: &Plan) -> Vec<Column> {
    let mut columns = exported_columns(kind, plan);
    if kind == TableKind::Sirens {
        columns.push(Column::ControllerType);
        columns.extend(WORKED_OUT);
    }
    columns
}

/// The columns of an export, as the user's corrections have left them.
pub(super) struct Columns {
    pub kind: RecordKind,
    pub stamp: usize,
    /// The JSON column.
    pub more: Option<usize>,
    worked_out: Vec<usize>,
    /// The columns that are compared with the stamps. The others were added by the user.
    pub compared: Vec<Compared>,
    /// The file is a workbook, and not text.
    pub is_workbook: bool,
    pub area_notation: Notation,
}

pub(super) struct Compared {
    pub field: Field,
    /// A position has two.
    pub indexes: Vec<usize>,
    /// It has the heading that it was exported with. Under another one it may be a new column, in
    /// which an empty cell says nothing.
    pub is_exported: bool,
}

impl Columns {
    pub fn new(recognised: &Recognised, table: &mut Table<'_>) -> Self {
        if recognised.any(|stamp| stamp.is_view) {
            table.area_notation = table.before.addressing().notation();
        }
        let layout = &mut table.layout;
        let mut keys = table.kind.keys().iter();
        if keys.all(|&key| layout.index_of(key).is_none()) {
            // The stamps name the records.
            (layout.problem, layout.advice) = (None, None);
        }
        let mut columns = Self {
            kind: recognised.kind,
            stamp: recognised.stamp_column,
            more: layout.index_of(Column::More),
            worked_out: Vec::new(),
            compared: Vec::new(),
            is_workbook: ["xlsx", "xls", "ods"].contains(&layout.format.as_str()),
            area_notation: table.area_notation,
        };
        columns.compare_fields(recognised, table);
        columns.compare_kept(recognised, table);
        columns
    }

    fn compare_fields(&mut self, recognised: &Recognised, table: &mut Table<'_>) {
        let layout = &mut table.layout;
        let mut position = Vec::new();
        for column in fields_of(table.kind, &table.before) {
            let field = Field::Column(column);
            let mut exported = recognised.exported.iter();
            let exported = exported.find(|&(&index, meant)| {
                meant.as_ref() == Some(&field) && layout.columns[index].column == Some(column)
            });
            let exported = exported.map(|(&index, _)| index);
            let Some(index) = exported.or(layout.index_of(column)) else {
                continue;
            };
            let compared = Compared {
                field,
                indexes: vec![index],
                is_exported: exported.is_some(),
            };
            match column {
                Column::More => {}
                _ if WORKED_OUT.contains(&column) => self.worked_out.push(index),
                Column::Latitude | Column::Longitude => position.push(compared),
                _ => self.compared.push(compared),
            }
        }
        match &position[..] {
            [latitude, longitude] => self.compared.push(Compared {
                field: Field::Column(Column::Position),
                indexes: vec![latitude.indexes[0], longitude.indexes[0]],
                is_exported: latitude.is_exported && longitude.is_exported,
            }),
            [half] => layout.columns[half.indexes[0]].column = Some(Column::Ignored),
            _ => {}
        }
    }

    fn compare_kept(&mut self, recognised: &Recognised, table: &mut Table<'_>) {
        let mut taken = BTreeSet::<Name>::new();
        for (index, mapped) in table.layout.columns.iter().enumerate() {
            if mapped.column != Some(Column::Kept) {
                continue;
            }
            let exported = match recognised.exported.get(&index) {
                Some(Some(Field::Kept(name))) if !taken.contains(name) => Some(name.clone()),
                _ => None,
            };
            let is_exported = exported.is_some();
            let Some(name) = exported.or_else(|| table.kept_headings[index].clone()) else {
                continue;
            };
            taken.insert(name.clone());
            table.kept_headings[index] = Some(name.clone());
            self.compared.push(Compared {
                field: Field::Kept(name),
                indexes: vec![index],
                is_exported,
            });
        }
    }

    /// Whether the field is a record's key, or a part of it.
    pub fn is_key(&self, field: &Field) -> bool {
        let keys: &[Column] = match self.kind {
            RecordKind::Loop => &[Column::Gssi, Column::Dec, Column::Hex],
            RecordKind::Sender => &[Column::Issi],
            RecordKind::Area => &[Column::Name],
            _ => &[Column::Id],
        };
        matches!(field, Field::Column(column) if keys.contains(column))
    }

    /// Whether the user has added this column.
    pub fn is_added(&self, index: usize) -> bool {
        let mut compared = self.compared.iter();
        index != self.stamp
            && Some(index) != self.more
            && !self.worked_out.contains(&index)
            && !compared.any(|column| column.indexes.contains(&index))
    }
}
