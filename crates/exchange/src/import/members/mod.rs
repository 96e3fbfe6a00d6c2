//! Reads who in a unit is on which loop: from a unit's workbook, or from a commander's own list
//! that has nothing but units and names.
//!
//! Such a list is about people, not devices. It makes no pager and deletes none: a new member can
//! be given a spare one, and the pager of one who left is offered for return.
//!
//! `exported` merges a row that has a stamp, and `by_name` finds the pager of any other row.
//! `crosses` reads the loops of both, `names` their names, and `report` puts the result into words.

mod by_name;
mod crosses;
mod exported;
mod names;
mod report;

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::merge::Lineages;
use alarmwart_core::plan::{Pager, PagerStatus, Plan, RecordKey, RecordKind, Unit};
use alarmwart_core::planning::{LoopEdit, Units, with_similar_units};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
pub use report::{MemberCase, MemberQuestion, OfferedPager, UnitChange, UnitChanges};

use self::by_name::Names;
use self::crosses::CrossColumn;
use self::report::{Event, Report};
use super::line::Line;
use super::merge::{Export, Records};
use super::pagers::LoopIndex;
use super::remarks::{Remarks, in_sheet};
use super::table::Table;
use super::{Imported, Layout, Origin, Refusal, kept};
use crate::export::{Stamp, address_in_heading};
use crate::sheet::Sheet;
use crate::{Column, TableKind};

/// A sheet that lists the members of units.
pub(super) struct Roster {
    /// The unit that a workbook was written for. A list names the unit in each row.
    unit: Option<Name>,
    /// The stamp beside a workbook's title, which says who had a row.
    title_stamp: Option<Stamp>,
    crosses: Vec<CrossColumn>,
}

impl Roster {
    /// Returns nothing for any other table of pagers.
    ///
    /// The columns of crosses are taken out of the table's layout until [`read`](Self::read) ends,
    /// so that the code for other lists passes over them.
    pub fn recognise(sheet: &Sheet, table: &mut Table<'_>, lineages: &Lineages) -> Option<Self> {
        if table.kind != TableKind::Pagers {
            return None;
        }
        let title_stamp = title_stamp(sheet);
        let mut headings = table.layout.columns.iter().map(|mapped| &mapped.heading);
        let is_workbook = title_stamp.is_some()
            || (table.layout.index_of(Column::Unit).is_none()
                && headings.any(|heading| address_in_heading(heading).is_some()));
        let mut unit = None;
        if is_workbook {
            let units = Records::new(table.before.clone(), RecordKind::Unit, lineages);
            let stamped = title_stamp.as_ref().and_then(|stamp| units.name_of(stamp));
            unit = stamped.or_else(|| unit_of_first_pager(table));
        } else if !by_name::claim_list(table) {
            return None;
        }
        Some(Self {
            unit,
            title_stamp,
            crosses: crosses::take_columns(sheet, table),
        })
    }

    /// Whether the sheet is one that we wrote, whose title and hidden stamps need no remark.
    pub fn is_workbook(&self) -> bool {
        self.unit.is_some()
    }

    /// Says which columns were not read. A workbook's own column of remarks needs no mention.
    pub fn left_out(&self, layout: &Layout) -> Vec<Text> {
        let mut layout = layout.clone();
        if self.is_workbook() {
            layout.columns.retain(|mapped| mapped.column.is_none());
        }
        kept::left_out(&layout, TableKind::Pagers)
    }

    /// Returns the remarks about the rows.
    pub fn read(
        &self,
        table: &mut Table<'_>,
        export: Option<&Export<'_>>,
        loops: LoopIndex,
        sheet: usize,
        imported: &mut Imported,
    ) -> Remarks {
        let mut reader = Reader {
            roster: self,
            table,
            export,
            units: Units::of(&table.before),
            names: Names::of(self, table),
            sheet,
            loops,
            exported: BTreeMap::new(),
            listed: BTreeSet::new(),
            displaced: BTreeSet::new(),
            matched: BTreeMap::new(),
            report: Report::default(),
            imported,
        };
        let remarks = reader.read_rows();
        crosses::return_columns(&self.crosses, table);
        remarks
    }
}

fn title_stamp(sheet: &Sheet) -> Option<Stamp> {
    const ROWS_SEARCHED: usize = 10;
    let rows = sheet.rows.iter().take(ROWS_SEARCHED);
    let cells = rows.flat_map(|row| row.filled().map(|index| row.cell(index)));
    let mut stamps = cells.filter_map(Stamp::decode);
    stamps.find(|stamp| stamp.key.kind() == RecordKind::Unit)
}

/// For a workbook that has lost its title.
fn unit_of_first_pager(table: &Table<'_>) -> Option<Name> {
    let index = table.layout.index_of(Column::Id)?;
    let mut ids = table.rows.iter().map(|row| row.shown(index));
    ids.find_map(|id| table.before.pagers.get(id)?.unit.as_ref()?.to_name())
}

/// Goes through the rows of a roster.
struct Reader<'a> {
    roster: &'a Roster,
    table: &'a Table<'a>,
    export: Option<&'a Export<'a>>,
    /// As they were before this sheet, like the next.
    units: Units<'a>,
    names: Names<'a>,
    /// An index into [`Imported::sheets`].
    sheet: usize,
    loops: LoopIndex,
    /// The pagers whose exported rows are still in the sheet, with their stamps.
    exported: BTreeMap<Name, &'a Stamp>,
    /// Those of them whose row is about their present holder.
    listed: BTreeSet<Name>,
    /// The pagers whose holder's name was written into another pager's row.
    displaced: BTreeSet<Name>,
    /// The pagers that other rows were matched with, and the numbers of those rows.
    matched: BTreeMap<Name, usize>,
    report: Report,
    imported: &'a mut Imported,
}

impl<'a> Reader<'a> {
    fn read_rows(&mut self) -> Remarks {
        let table = self.table;
        for row in &table.rows {
            self.survey(&table.line(row, &table.before));
        }
        if self.lacks_stamps() {
            self.note(text!("members-no-stamps"));
        }
        let unit = self.roster.unit.as_ref().and_then(|it| self.names.unit(it));
        self.note_columns(unit);
        let mut remarks = Remarks::default();
        for row in &table.rows {
            let plan = self.imported.plan.clone();
            let line = table.line(row, &plan);
            if let Err(refusal) = self.read_row(&line) {
                self.imported.refused.push(refusal);
                self.imported.sheets[self.sheet].refused += 1;
                continue;
            }
            for cause in line.remarks.into_inner() {
                remarks.add(cause, [row.number]);
            }
        }
        if let Some(unit) = unit {
            self.offer_deleted_rows(unit);
        }
        let report = std::mem::take(&mut self.report);
        let units = report.into_units(self.roster.unit.as_ref());
        self.imported.units.extend(units);
        remarks
    }

    fn read_row(&mut self, line: &Line<'_>) -> Result<(), Refusal> {
        if names::is_said_to_have_left(line) {
            line.remark(text!("members-said-to-have-left"));
        }
        match self.exported_row(line)? {
            Some(exported) => self.merge_row(line, &exported),
            None => self.match_row(line),
        }
    }

    /// Whether a workbook has lost its hidden column, as when its cells are copied into another.
    fn lacks_stamps(&self) -> bool {
        self.roster.is_workbook() && self.roster.title_stamp.is_none() && self.exported.is_empty()
    }

    fn note(&mut self, note: Text) {
        self.imported
            .notes
            .push(in_sheet(self.table.sheet_name(), note));
    }

    /// The unit that a row is about.
    fn unit_of(&self, line: &Line<'_>) -> Result<&'a Unit, Refusal> {
        let written = self.roster.unit.as_deref();
        let Some(name) = written.or(line.shown(Column::Unit)) else {
            let cause = if line.has(Column::Unit) {
                text!("import-empty")
            } else {
                text!("members-unit-gone")
            };
            return Err(line.refuse(Column::Unit, cause));
        };
        self.names.unit(name).ok_or_else(|| {
            let kind = RecordKind::Unit;
            let cause = text!("import-unknown", kind, name);
            line.refuse(Column::Unit, with_similar_units(cause, line.plan, name))
        })
    }

    /// Takes a row: `plan` has all that it changes but for the `edit` of the pager's loops.
    fn take(&mut self, line: &Line<'_>, unit: &Unit, mut plan: Plan, id: &Name, edit: &LoopEdit) {
        if let Some(pager) = plan.pagers.get(id).cloned() {
            self.loops.profiles.set_loops(&mut plan, pager, edit);
        }
        self.report.compare(&self.units, unit, id, line.plan, &plan);
        self.imported.plan = plan;
        self.count_row(id, line.row.number);
    }

    fn count_row(&mut self, id: &Name, row: usize) {
        let (key, sheet) = (RecordKey::Pager(id.clone()), self.sheet);
        let origins = &mut self.imported.origins;
        origins.entry(key).or_insert(Origin { sheet, row });
        self.imported.accepted += 1;
        self.imported.sheets[sheet].accepted += 1;
    }

    /// Offers the pager of somebody who has left for return, and takes it back if the user agrees.
    fn offer_return(&mut self, unit: &Unit, pager: &Pager, row: usize) {
        self.count_row(&pager.id, row);
        if pager.is_lost() {
            self.report.add(unit, Event::StruckOut, report::who(pager));
            return;
        }
        let answers = &self.table.options.members;
        let answer = answers.get(pager.id.as_str()).cloned().flatten();
        let answer = answer.filter(|chosen| *chosen == pager.id);
        let event = if answer.is_some() {
            let status = match pager.status {
                PagerStatus::InUse => PagerStatus::Spare,
                other => other,
            };
            let pagers = &mut self.imported.plan.pagers;
            pagers.update(&pager.id, |returned| returned.take_back(status));
            Event::Returned
        } else {
            Event::StruckOut
        };
        self.report.add(unit, event, report::who(pager));
        self.imported.questions.push(MemberQuestion {
            id: pager.id.to_string(),
            case: MemberCase::Left,
            unit: unit.name.clone(),
            holder: pager.holder.clone(),
            row: None,
            pagers: vec![OfferedPager::of(pager)],
            spares: Vec::new(),
            answer,
            is_open: false,
        });
    }
}
