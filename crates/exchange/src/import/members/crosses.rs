//! Reads the crosses of a row as an edit of the pager's loops.

use std::collections::BTreeSet;

use alarmwart_core::plan::Unit;
use alarmwart_core::planning::LoopEdit;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Address;

use super::Reader;
use crate::Column;
use crate::cell::FromCell;
use crate::export::{Stamp, address_in_heading};
use crate::import::line::Line;
use crate::import::table::Table;
use crate::import::{Refusal, sift};
use crate::sheet::Sheet;

pub(super) struct CrossColumn {
    index: usize,
    /// The loop that a workbook had in this column.
    exported: Option<Address>,
    /// Of its heading.
    is_struck: bool,
}

/// What a row's crosses are compared with.
pub(super) enum Base<'a> {
    /// Only a cross that was set or taken away since the export counts. Both sides can change a
    /// cross in one way only, so they never disagree.
    Exported(&'a Stamp),
    /// Every cell counts, so the pager gets the crossed loops and loses those of the empty cells.
    Carried(&'a BTreeSet<Address>),
}

/// Finds the columns of crosses, and marks them as ignored.
///
/// An unknown heading may be what one unit calls its loop, such as "Tagalarm".
pub(super) fn take_columns(sheet: &Sheet, table: &mut Table<'_>) -> Vec<CrossColumn> {
    let first_row = table.rows.first().map_or(0, |row| row.number);
    let header = sheet.rows.iter().rfind(|row| row.number < first_row);
    let mut columns = Vec::new();
    for (index, mapped) in table.layout.columns.iter_mut().enumerate() {
        let mut cells = table.rows.iter().map(|row| row.cell(index));
        let may_name_a_loop = mapped.column.is_none()
            && (mapped.sample.is_empty() || cells.any(|cell| cell.eq_ignore_ascii_case("x")));
        if mapped.column == Some(Column::Cross) || may_name_a_loop {
            mapped.column = Some(Column::Ignored);
            let exported = address_in_heading(&mapped.heading);
            let is_struck = header.is_some_and(|header| header.is_struck(index));
            columns.push(CrossColumn {
                index,
                exported,
                is_struck,
            });
        }
    }
    columns
}

/// Shows the columns as what they were read as.
pub(super) fn return_columns(columns: &[CrossColumn], table: &mut Table<'_>) {
    for column in columns {
        table.layout.columns[column.index].column = Some(Column::Cross);
    }
}

impl CrossColumn {
    fn is_crossed(&self, line: &Line<'_>) -> Result<bool, Refusal> {
        let cell = line.row.cell(self.index);
        if cell.is_empty() || line.row.is_struck(self.index) {
            return Ok(false);
        }
        bool::from_cell(cell).map_err(|cause| line.refuse_at(&[self.index], cause))
    }
}

impl Reader<'_> {
    pub(super) fn crosses(
        &self,
        line: &Line<'_>,
        unit: &Unit,
        base: &Base<'_>,
    ) -> Result<LoopEdit, Refusal> {
        let mut edit = LoopEdit::default();
        for column in &self.roster.crosses {
            let is_crossed = column.is_crossed(line)?;
            let found = self.loop_of(column, unit);
            let was_crossed = match (base, &found) {
                (Base::Exported(stamp), _) => column.exported.is_some_and(|it| stamp.had_cross(it)),
                (Base::Carried(loops), Ok(Some(address))) => loops.contains(address),
                (Base::Carried(_), _) => false,
            };
            match found {
                _ if is_crossed == was_crossed => {}
                Ok(Some(address)) => edit.cross(address, is_crossed),
                Err(cause) if is_crossed => return Err(line.refuse_at(&[column.index], cause)),
                // Every pager has this address anyway, or the loop is gone.
                Ok(None) | Err(_) => {}
            }
        }
        // Where a loop has two columns, one cross is enough.
        edit.remove.retain(|address| !edit.add.contains(address));
        Ok(edit)
    }

    /// Whether a row has something in any column of crosses.
    pub(super) fn has_crosses(&self, line: &Line<'_>) -> bool {
        let mut columns = self.roster.crosses.iter();
        columns.any(|column| !line.row.cell(column.index).is_empty())
    }

    fn loop_of(&self, column: &CrossColumn, unit: &Unit) -> Result<Option<Address>, Text> {
        let heading = &self.table.layout.columns[column.index].heading;
        self.loops.in_heading(heading).or_else(|cause| {
            let of_unit = self.loops.of_unit(heading, &unit.name, &self.table.before);
            of_unit.map(Some).ok_or(cause)
        })
    }

    /// Whether a row has a cross, and nothing else.
    pub(super) fn is_lone_cross(&self, line: &Line<'_>) -> bool {
        let mut columns = self.roster.crosses.iter();
        sift::is_lone_cell(line) && columns.any(|it| it.is_crossed(line).unwrap_or(false))
    }

    /// Says that a heading which is struck through, or a deleted column, takes no loop away.
    pub(super) fn note_columns(&mut self, unit: Option<&Unit>) {
        for column in self.roster.crosses.iter().filter(|column| column.is_struck) {
            let heading = &self.table.layout.columns[column.index].heading;
            let name = heading.lines().next().unwrap_or_default();
            self.note(text!("members-heading-struck", name));
        }
        let Some(unit) = unit else {
            return;
        };
        let columns = self.roster.crosses.iter();
        let present = Vec::from_iter(columns.filter_map(|it| self.loop_of(it, unit).ok()?));
        for known in self.units.loops(&unit.name) {
            let address = known.address();
            if !present.contains(&address)
                && self.exported.values().any(|stamp| stamp.had_cross(address))
            {
                let name = self.units.label(&unit.name, known);
                self.note(text!("members-column-gone", name));
            }
        }
    }
}
