//! Goes through the rows of one sheet.

use std::cell::{OnceCell, RefCell};

use alarmwart_core::plan::{Plan, Record};
use alarmwart_core::planning::AddressColumn;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Notation, Note};
use rustc_hash::FxHashSet;

use super::identity::{self, Devices};
use super::layout::Vocabulary;
use super::line::Line;
use super::members::Roster;
use super::merge::{Export, Merged, Outcome, Recognised};
use super::more::KnownDetails;
use super::pagers::{LoopIndex, UnknownLoops};
use super::remarks::{Remarks, in_sheet};
use super::sirens::RowArea;
use super::{
    History, Imported, Layout, Options, Origin, Past, Refusal, areas, kept, loops, pagers, senders,
    sift, sirens,
};
use crate::sheet::{Book, Row, Sheet};
use crate::{Column, TableKind};

/// A sheet that is to be read, and as what.
pub(super) struct Assignment<'a> {
    /// An index into the book's sheets.
    pub sheet: usize,
    pub kind: TableKind,
    corrections: &'a [(usize, Column)],
    /// Then messages have to name the sheet.
    pub is_one_of_several: bool,
    /// It is read alone, and an earlier sheet of the same list counts from 1 too.
    pub is_later_part: bool,
}

impl<'a> Assignment<'a> {
    pub fn new(sheet: usize, kind: TableKind, corrections: &'a [(usize, Column)]) -> Self {
        Self {
            sheet,
            kind,
            corrections,
            is_one_of_several: false,
            is_later_part: false,
        }
    }
}

/// What all rows of a sheet share.
pub(super) struct Table<'a> {
    pub kind: TableKind,
    pub layout: Layout,
    pub rows: Vec<&'a Row>,
    pub options: &'a Options,
    pub past: Past<'a>,
    /// The plan as it was before this sheet.
    pub before: Plan,
    /// The user has said which column holds the ids, so it is not doubted.
    pub trusts_ids: bool,
    /// The devices that earlier sheets with the same headings have rows for.
    pub on_earlier_sheets: FxHashSet<Name>,
    /// This sheet's numbers are those of an earlier one, so they are ids only behind its name.
    pub qualifies_ids: bool,
    /// See [`Assignment::is_later_part`].
    pub is_later_part: bool,
    pub kept_headings: Vec<Option<Name>>,
    /// Of areas' addresses under a heading that names none. An export has decimal in every state.
    pub area_notation: Notation,
    pub address_columns: Vec<(usize, AddressColumn)>,
    /// Built when a row first needs it, as is the next.
    pub devices: OnceCell<Devices>,
    pub device_details: OnceCell<KnownDetails>,
    /// See [`Line::set_shared`].
    pub shared_texts: RefCell<FxHashSet<Note>>,
    sheet_name: Option<&'a str>,
}

/// What one row makes.
#[derive(Default)]
pub(super) struct Made {
    /// Absent for an address that every device has anyway.
    pub record: Option<Record>,
    /// Other records that it needs, such as its group.
    pub needs: Vec<Record>,
    /// The areas that a siren is to join.
    pub areas: Vec<RowArea>,
    pub note: Option<Text>,
}

impl Made {
    pub fn of(record: impl Into<Record>) -> Self {
        Self {
            record: Some(record.into()),
            ..Self::default()
        }
    }

    pub fn put_into(self, plan: &mut Plan) {
        for needed in self.needs {
            plan.put(needed);
        }
        match self.record {
            Some(Record::Siren(siren)) if !self.areas.is_empty() => {
                sirens::put_with_areas(plan, (*siren).clone(), self.areas);
            }
            Some(record) => plan.put(record),
            None => {}
        }
    }
}

impl Table<'_> {
    pub fn line<'a>(&'a self, row: &'a Row, plan: &'a Plan) -> Line<'a> {
        Line {
            row,
            table: self,
            plan,
            remarks: RefCell::default(),
        }
    }

    pub fn sheet_name(&self) -> Option<&str> {
        self.sheet_name
    }
}

pub(super) fn read(
    book: &Book,
    assignment: &Assignment<'_>,
    loops: LoopIndex,
    options: &Options,
    history: History<'_>,
    imported: &mut Imported,
) -> Result<(), Text> {
    let (sheet, kind) = (&book.sheets[assignment.sheet], assignment.kind);
    let vocabulary = Vocabulary::new(kind, &imported.plan, &loops);
    let (mut layout, mut parts) = Layout::detect(book, sheet, &vocabulary, assignment.corrections)?;
    let corrections = assignment.corrections;
    let recognised = Recognised::find(kind, &layout, &parts.data, corrections, &imported.plan)?;
    if let Some(recognised) = &recognised {
        (layout, parts) = Layout::detect(
            book,
            sheet,
            &vocabulary,
            &recognised.corrections(corrections),
        )?;
    }
    drop(vocabulary);
    kept::choose(&mut layout, kind, options, &imported.plan);
    let mut left_out = parts.rows_without_data(sheet);
    let mut table = Table {
        kind,
        kept_headings: kept::headings(&layout),
        on_earlier_sheets: identity::on_sheets_like(&layout, imported),
        address_columns: sirens::address_columns(&layout),
        layout,
        rows: parts.data,
        options,
        past: history.past,
        area_notation: Notation::Decimal,
        before: imported.plan.clone(),
        trusts_ids: assignment
            .corrections
            .iter()
            .any(|&(_, column)| column == Column::Id),
        qualifies_ids: false,
        is_later_part: assignment.is_later_part,
        devices: OnceCell::new(),
        device_details: OnceCell::new(),
        shared_texts: RefCell::default(),
        sheet_name: assignment.is_one_of_several.then_some(&sheet.name),
    };
    let mut export = recognised.map(|found| Export::new(found, &mut table, history.lineages));
    let is_from_here = export.as_ref().is_some_and(Export::is_from_here);
    // In what this district wrote, an unknown loop may be one that it has deleted since.
    let unknown = (kind == TableKind::Pagers && !is_from_here)
        .then(|| UnknownLoops::in_table(&table, &loops));
    let roster = Roster::recognise(sheet, &mut table, history.lineages);
    let is_workbook = roster.as_ref().is_some_and(Roster::is_workbook);
    if let Some(unknown) = unknown.filter(|_| !is_workbook && table.layout.problem.is_none()) {
        if options.create_loops && unknown.create(options, imported) {
            // The new loops give headings a meaning, so the sheet is read from its start.
            let loops = LoopIndex::of(&imported.plan);
            return read(book, assignment, loops, options, history, imported);
        }
        imported
            .unknown_loops
            .append(unknown, |sheet| sheet.map(Box::from));
    }

    let mut notes = parts.notes;
    let mut remarks = Remarks::default();
    if is_workbook {
        left_out.clear();
    } else {
        notes.extend(hidden_columns(sheet, &table.layout));
    }
    if let (None, Some(roster)) = (&table.layout.problem, &roster) {
        remarks = roster.read(
            &mut table,
            export.as_ref(),
            loops,
            assignment.sheet,
            imported,
        );
        left_out.extend(roster.left_out(&table.layout));
    } else if table.layout.problem.is_none() {
        left_out.extend(kept::left_out(&table.layout, kind));
        // Another district's export may count its rows as this one does.
        if !is_from_here && let Some(note) = identity::drop_running_numbers(&mut table) {
            notes.push(note);
            export = None;
        }
        let mut reader = Reader {
            sheet: assignment.sheet,
            loops,
            notes: &mut notes,
            remarks: &mut remarks,
            imported,
        };
        reader.read_rows(&table, sheet, export.as_ref());
    }
    // What is said of many rows comes first, because a long list of notes is cut off.
    for note in remarks.into_texts().chain(notes) {
        imported.notes.push(in_sheet(table.sheet_name, note));
    }
    for cause in left_out {
        imported.left_out.push(in_sheet(table.sheet_name, cause));
    }
    let outcome = &mut imported.sheets[assignment.sheet];
    outcome.kind = Some(kind);
    outcome.layout = Some(table.layout);
    Ok(())
}

fn hidden_columns(sheet: &Sheet, layout: &Layout) -> Vec<Text> {
    let mut notes = Vec::new();
    for &index in &sheet.hidden_columns {
        if let Some(mapped) = layout.columns.get(index)
            && !matches!(mapped.column, None | Some(Column::Ignored))
            && !mapped.sample.is_empty()
        {
            notes.push(text!("import-hidden-column", column = layout.label(index)));
        }
    }
    notes
}

/// What changes from row to row.
struct Reader<'a> {
    sheet: usize,
    loops: LoopIndex,
    notes: &'a mut Vec<Text>,
    remarks: &'a mut Remarks,
    imported: &'a mut Imported,
}

impl Reader<'_> {
    fn read_rows(&mut self, table: &Table<'_>, sheet: &Sheet, export: Option<&Export<'_>>) {
        self.imported.origins.reserve(table.rows.len());
        for row in &table.rows {
            let read = match export {
                Some(export) => self.merge_row(export, table, row),
                None => self.read_row(table, row),
            };
            if let Err(refusal) = read {
                self.imported.needs_gssi |= refusal.lacks_gssi();
                self.imported.refused.push(refusal);
                self.imported.sheets[self.sheet].refused += 1;
            }
        }
        if table.kind == TableKind::Sirens {
            let (polygons, unusable) = (&sheet.polygons, &sheet.unusable_geometries);
            self.remarks
                .add(text!("import-polygon"), polygons.iter().copied());
            self.remarks
                .add(text!("import-no-point"), unusable.iter().copied());
        }
    }

    fn merge_row(
        &mut self,
        export: &Export<'_>,
        table: &Table<'_>,
        row: &Row,
    ) -> Result<(), Refusal> {
        let copy = export.without_copied_cells(row);
        if copy.is_some() {
            self.remarks.add(text!("import-row-copied"), [row.number]);
        }
        let row = copy.as_ref().unwrap_or(row);
        let line = table.line(row, &self.imported.plan);
        let outcome = export.merge(&line, &self.loops, &mut self.imported.conflicts)?;
        if let Outcome::Merged(merged) = &outcome {
            self.check_unique(&line, &merged.made)?;
        }
        for cause in line.remarks.into_inner() {
            self.remarks.add(cause, [row.number]);
        }
        match outcome {
            Outcome::New => self.read_row(table, row)?,
            Outcome::LeftOut => {}
            Outcome::Merged(merged) => {
                let Merged {
                    plan,
                    made,
                    former_key,
                } = *merged;
                let key = made.record.as_ref().map(Record::key);
                if let Some(new_key) = key.filter(|key| *key != former_key) {
                    self.imported.renames.push((former_key, new_key));
                }
                self.imported.plan = plan;
                self.take(made, row);
            }
        }
        Ok(())
    }

    fn read_row(&mut self, table: &Table<'_>, row: &Row) -> Result<(), Refusal> {
        let line = table.line(row, &self.imported.plan);
        let made = make(&line, &self.loops)?;
        if let Some(made) = &made {
            self.check_unique(&line, made)?;
            // It may be a footer, such as a date, that has become a record.
            if sift::is_lone_cell(&line) && table.kind != TableKind::Loops {
                let value = row.filled().map(|index| row.shown(index)).next();
                let note = text!("import-lone-cell", row = row.number, value);
                self.notes.push(note);
            }
            // A filter hides rows that count as much as the others.
            if row.hidden {
                line.remark(text!("import-hidden-row"));
            }
        }
        for cause in line.remarks.into_inner() {
            self.remarks.add(cause, [row.number]);
        }
        if let Some(made) = made {
            self.take(made, row);
        }
        Ok(())
    }

    /// A key may stand twice only if both rows say the same.
    fn check_unique(&self, line: &Line<'_>, made: &Made) -> Result<(), Refusal> {
        let Some(key) = made.record.as_ref().map(Record::key) else {
            return Ok(());
        };
        let Some(origin) = self.imported.origins.get(&key) else {
            return Ok(());
        };
        let mut trial = line.plan.clone();
        let again = Made {
            record: made.record.clone(),
            areas: made.areas.clone(),
            ..Made::default()
        };
        again.put_into(&mut trial);
        if trial.get(&key) == line.plan.get(&key) {
            return Ok(());
        }
        let cause = if origin.sheet == self.sheet {
            text!("import-repeated", row = origin.row)
        } else {
            let sheet = &self.imported.sheets[origin.sheet].name;
            text!("import-repeated-in-sheet", row = origin.row, sheet)
        };
        Err(line.refuse_keys(cause))
    }

    fn take(&mut self, mut made: Made, row: &Row) {
        for needed in &made.needs {
            if let Record::Group(group) = needed {
                let (gssi, usage) = (group.gssi, group.usage);
                self.notes.push(text!("import-new-group", gssi, usage));
            }
        }
        self.loops.learn(&made);
        self.notes.extend(made.note.take());
        let imported = &mut *self.imported;
        let mut waiting = made.areas.iter().filter(|area| area.gssi.is_none());
        imported.needs_gssi |= waiting.any(|area| !area.lacks_number);
        if let Some(record) = &made.record {
            let origin = Origin {
                sheet: self.sheet,
                row: row.number,
            };
            imported.origins.entry(record.key()).or_insert(origin);
            imported.accepted += 1;
            imported.sheets[self.sheet].accepted += 1;
        } else {
            imported.predefined += 1;
        }
        made.put_into(&mut imported.plan);
    }
}

/// Nothing if the row is left out. The line's remarks then say why.
pub(super) fn make(line: &Line<'_>, loop_index: &LoopIndex) -> Result<Option<Made>, Refusal> {
    if let Some(reason) = sift::reason_to_leave_out(line) {
        line.remark(reason);
        return Ok(None);
    }
    sift::check_cells(line)?;
    let made = match line.table.kind {
        TableKind::Loops => loops::read(line)?,
        TableKind::Areas => areas::read(line)?,
        TableKind::Senders => senders::read(line)?,
        kind => match identity::device_id(line)? {
            Some(id) if kind == TableKind::Sirens => sirens::read(line, id)?,
            Some(id) => pagers::read(line, id, loop_index)?,
            None => return Ok(None),
        },
    };
    Ok(Some(made))
}
