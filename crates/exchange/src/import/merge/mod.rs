//! Takes back one of our own exports as a three-way merge.
//!
//! Each exported row has a [`Stamp`] of what it held. A cell that still says so was not edited, and
//! changes nothing. An edited cell counts, unless the district has changed that field too: then it
//! is a [`Conflict`] for the user. Edited cells are read by the code that reads any list.
//!
//! `columns` finds the field behind each column, `rows` the stamp of each row, and `records` the
//! record of each stamp. `compare` sorts a row's cells, and `apply` makes the edits.

mod apply;
mod cells;
mod columns;
mod compare;
mod records;
mod rows;
mod spreadsheet;

use alarmwart_core::merge::{Lineages, Side};
use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
pub(super) use columns::{Recognised, kind_of};
pub(super) use records::Records;
use serde::Serialize;
use ts_rs::TS;

use self::columns::Columns;
use self::compare::Comparison;
use self::records::Found;
use self::rows::{Claim, Claims};
use super::line::Line;
use super::pagers::LoopIndex;
use super::remarks::in_sheet;
use super::table::{self, Made, Table};
use super::{Past, Refusal, sift};
use crate::Column;
use crate::column::FIRST_DETAILS;
use crate::export::{Field, Stamp};
use crate::sheet::Row;

/// A value that was changed both in the file and in the district.
#[derive(Clone, Debug, Serialize, TS)]
#[ts(rename = "ImportConflict")]
pub struct Conflict {
    /// Names it in a decision, such as `siren/S-1/issi`. It does not depend on the row's place.
    pub id: String,
    /// Where several sheets are imported.
    pub sheet: Option<Box<str>>,
    pub row: usize,
    pub record: RecordKey,
    /// The column's heading.
    pub column: String,
    /// What the district has.
    pub mine: Text,
    /// What the file has.
    pub theirs: Text,
    pub decision: Option<Side>,
}

impl Explain for Conflict {
    fn text(&self) -> Text {
        let conflict = text!(
            "import-conflict",
            row = self.row,
            record = self.record,
            column = self.column,
            mine = self.mine,
            theirs = self.theirs
        );
        in_sheet(self.sheet.as_deref(), conflict)
    }
}

/// A sheet that is one of our exports.
pub(super) struct Export<'a> {
    columns: Columns,
    claims: Claims,
    pub records: Records<'a>,
    past: Past<'a>,
}

/// What is to be done with a row of an export.
pub(super) enum Outcome {
    /// It stands for a record that the district lacks, so it is read like a row of any list.
    New,
    /// The line's remarks say why.
    LeftOut,
    Merged(Box<Merged>),
}

pub(super) struct Merged {
    /// The plan in which the record is renamed, and its emptied fields are empty.
    pub plan: Plan,
    /// The record with the other edits too.
    pub made: Made,
    /// The record's key before the import.
    pub former_key: RecordKey,
}

impl<'a> Export<'a> {
    /// Also tells `table` what an export knows better than a list's headings do.
    pub fn new(recognised: Recognised, table: &mut Table<'a>, lineages: &'a Lineages) -> Self {
        let columns = Columns::new(&recognised, table);
        let claims = Claims::new(recognised.stamps, &columns, table);
        // Stamps say what was edited, so nothing is inferred from the history.
        let past = std::mem::replace(&mut table.past, &|_| Vec::new());
        Self {
            records: Records::new(table.before.clone(), columns.kind, lineages),
            columns,
            claims,
            past,
        }
    }

    /// Whether the file was surely written by this district or by a copy of it.
    pub fn is_from_here(&self) -> bool {
        let mut stamps = self.claims.stamps();
        stamps.any(|stamp| matches!(self.records.find(stamp), Found::Same(_)))
    }

    /// Returns a row that was copied from another siren's, without the unedited cells that are true
    /// of that siren only. Returns `None` for any other row, and if there are no such cells.
    pub fn without_copied_cells(&self, row: &Row) -> Option<Row> {
        if !matches!(self.claims.of(row), Claim::None) {
            return None;
        }
        let stamp = Stamp::decode(row.cell(self.columns.stamp))?;
        let mut copied = Vec::new();
        for cell in self.columns.cells(row) {
            if is_not_copied(&cell.field)
                && !cell.value.is_empty()
                && stamp.held(&cell.field, &cell.value)
            {
                copied.extend(cell.indexes);
            }
        }
        (!copied.is_empty()).then(|| row.with_only(|index| !copied.contains(&index)))
    }

    /// The stamp that a row was exported with. A copy of a row has none.
    pub fn own_stamp(&self, line: &Line<'_>) -> Result<Option<&Stamp>, Refusal> {
        match self.claims.of(line.row) {
            Claim::Own(index) => Ok(self.claims.stamp(*index)),
            Claim::None | Claim::Damaged | Claim::Cleared => Ok(None),
            Claim::Refused(cause) => Err(line.refuse_keys(cause.clone())),
        }
    }

    /// Adds the row's conflicts to `conflicts`, decided or not.
    pub fn merge(
        &self,
        line: &Line<'_>,
        loops: &LoopIndex,
        conflicts: &mut Vec<Conflict>,
    ) -> Result<Outcome, Refusal> {
        let claim = self.claims.of(line.row);
        let stamp = match claim {
            Claim::Own(index) => self.claims.stamp(*index),
            Claim::None | Claim::Damaged => None,
            Claim::Refused(cause) => return Err(line.refuse_keys(cause.clone())),
            Claim::Cleared => {
                line.remark(text!("import-export-cleared"));
                return Ok(Outcome::LeftOut);
            }
        };
        let Some(stamp) = stamp else {
            let is_damaged = matches!(claim, Claim::Damaged);
            return self.merge_by_key(line, is_damaged, loops, conflicts);
        };
        if line.row.filled().any(|index| line.row.is_struck(index))
            && let Some(reason) = sift::reason_to_leave_out(line)
        {
            line.remark(reason);
            return Ok(Outcome::LeftOut);
        }
        sift::check_cells(line)?;
        match self.records.find(stamp) {
            Found::Same(key) => self
                .compare(line, key, Some(stamp))?
                .merge(loops, conflicts),
            Found::Namesake(key) if self.records.is_unlike(&key, stamp) => {
                line.remark(text!("import-export-other-record"));
                self.compare(line, key, None)?.merge(loops, conflicts)
            }
            Found::Namesake(key) => self
                .compare(line, key, Some(stamp))?
                .merge(loops, conflicts),
            Found::Deleted => self.of_deleted(line, stamp, conflicts),
            Found::Unknown => self.merge_by_key(line, false, loops, conflicts),
        }
    }

    /// Merges a row that has no stamp of a known record. If the district has its key, both sides
    /// have added that record, and whatever they disagree on is a conflict.
    fn merge_by_key(
        &self,
        line: &Line<'_>,
        is_damaged: bool,
        loops: &LoopIndex,
        conflicts: &mut Vec<Conflict>,
    ) -> Result<Outcome, Refusal> {
        let as_listed = table::make(&line.table.line(line.row, line.plan), loops)?;
        let key = as_listed.and_then(|made| made.record).map(|it| it.key());
        let Some(key) = key.filter(|key| line.table.before.contains(key)) else {
            return Ok(Outcome::New);
        };
        if let Some(row) = self.claims.other_row_of(&key, line.row) {
            return Err(line.refuse_keys(text!("import-export-key-of-row", row)));
        }
        if is_damaged {
            line.remark(text!("import-export-stamp-damaged"));
            return self.compare(line, key, None)?.merge(loops, conflicts);
        }
        let blank = Stamp::blank(key.clone());
        let comparison = self.compare(line, key, Some(&blank))?;
        comparison.without_device_details().merge(loops, conflicts)
    }

    /// A record that was deleted since the export stays so, unless its row was edited and the user
    /// decides for the file.
    fn of_deleted(
        &self,
        line: &Line<'_>,
        stamp: &Stamp,
        conflicts: &mut Vec<Conflict>,
    ) -> Result<Outcome, Refusal> {
        let comparison = self.compare(line, stamp.key.clone(), Some(stamp))?;
        if let Some(conflict) = comparison.conflict_with_deletion() {
            let decision = conflict.decision;
            conflicts.push(conflict);
            if decision == Some(Side::Theirs) {
                return Ok(Outcome::New);
            }
        } else {
            line.remark(text!("import-export-deleted"));
        }
        Ok(Outcome::LeftOut)
    }

    fn compare<'c>(
        &'c self,
        line: &'c Line<'c>,
        key: RecordKey,
        stamp: Option<&'c Stamp>,
    ) -> Result<Comparison<'c>, Refusal> {
        Comparison::new(line, &self.columns, key, stamp, self.past)
    }
}

/// The official key is among them, since it would outweigh another municipality's name.
fn is_not_copied(field: &Field) -> bool {
    let Field::Column(column) = field else {
        return false;
    };
    let detail = column.detail();
    *column == Column::Ags
        || detail.is_some_and(|it| !it.is_common() && !FIRST_DETAILS.contains(&it))
}
