//! Imports tables.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use alarmwart_core::merge::Lineages;
use alarmwart_core::plan::{Plan, Record, RecordChange, RecordKey, RecordKind, join_rename};
use alarmwart_core::text::Text;
use alarmwart_core::types::Position;
use alarmwart_core::{coded_enum, text};
use alarmwart_exchange::import::{
    Conflict, Content, History, Imported, Layout, MemberQuestion, Options, Refusal, SheetOutcome,
    UnitChanges, UnknownLoop,
};
use alarmwart_exchange::{TableKind, position};
use serde::Serialize;
use ts_rs::TS;

use super::source::{Source, bad_table};
use crate::history::ChangedRecord;
use crate::{Error, OpenDistrict, Result};

/// A preview names this many changes, refusals and notes; the counts are whole.
const LISTED: usize = 1000;

coded_enum! {
    /// What an import does with what it has read.
    pub enum ImportMode as "import-mode" {
        Preview = "preview",
        AllOrNothing = "all-or-nothing",
        SkipBadRows = "skip-bad-rows",
    }
}

#[derive(Debug, Serialize, TS)]
pub struct ImportSummary {
    pub applied: bool,
    /// Of the first sheet that has a problem, or else the first that was read.
    pub layout: Option<Layout>,
    pub sheets: Vec<SheetOutcome>,
    /// These five count rows.
    pub added: usize,
    pub changed: usize,
    pub unchanged: usize,
    pub predefined: usize,
    pub refused_rows: usize,
    pub refused: Vec<Refusal>,
    /// What the user should look at.
    pub notes: Vec<Text>,
    /// The other sheets, rows and columns that were not taken, and why.
    pub left_out: Vec<Text>,
    /// Some rows name addresses, and neither they nor the plan say on which group.
    pub needs_gssi: bool,
    /// The loops for whose lack pagers are refused.
    pub unknown_loops: Vec<UnknownLoop>,
    /// Values of an export that were changed both there and in the district.
    pub conflicts: Vec<Conflict>,
    /// Nothing is applied while one is not decided.
    pub open_conflicts: usize,
    /// What the lists of units' members change, in plain words.
    pub units: Vec<UnitChanges>,
    /// The people in those lists who are new, have left or have a namesake.
    pub questions: Vec<MemberQuestion>,
    /// Nothing is applied while one about namesakes is not answered.
    pub open_questions: usize,
    /// These two include what the rows need, such as groups, areas and profiles.
    pub totals: Vec<KindTotal>,
    /// What is overwritten comes before what is new.
    pub changes: Vec<ChangedRecord>,
}

#[derive(Debug, Serialize, TS)]
pub struct KindTotal {
    pub kind: RecordKind,
    pub added: usize,
    pub changed: usize,
}

/// Reads a table and applies it as one undoable change, unless the mode, a refusal or an open
/// conflict forbids that.
pub fn import(
    district: &OpenDistrict,
    source: &Source,
    kind: TableKind,
    options: &Options,
    mode: ImportMode,
) -> Result<ImportSummary> {
    ReadTable::read(source, kind)?.import(district, options, mode)
}

/// A table that is parsed and not yet imported.
pub struct ReadTable {
    name: Text,
    kind: TableKind,
    content: Content,
}

impl ReadTable {
    pub fn read(source: &Source, kind: TableKind) -> Result<Self> {
        let (name, content) = source.read(kind)?;
        Ok(Self {
            name,
            kind,
            content,
        })
    }

    /// See [`import`].
    pub fn import(
        self,
        district: &OpenDistrict,
        options: &Options,
        mode: ImportMode,
    ) -> Result<ImportSummary> {
        let (kind, name, has_export) = (self.kind, self.name.clone(), self.content.has_export());
        // Only an export is matched by the records' identities, and reading those takes time.
        let mut lineages = Lineages::default();
        if mode == ImportMode::Preview {
            if has_export {
                lineages = district.read(|store| Ok(store.lineages()?))?;
            }
            let past = |key: &RecordKey| district.read(|store| Ok(store.earlier_versions(key)?));
            let (summary, _) = self.work_out(options, &district.plan()?, &lineages, past)?;
            return Ok(summary);
        }
        district.import(|transaction| {
            if has_export {
                lineages = transaction.lineages()?;
            }
            let past = |key: &RecordKey| Ok(transaction.earlier_versions(key)?);
            let (mut summary, changes) =
                self.work_out(options, transaction.plan(), &lineages, past)?;
            let is_readable = summary.layout.iter().all(|layout| layout.problem.is_none());
            let rows_are_good = summary.refused_rows == 0 || mode == ImportMode::SkipBadRows;
            let is_decided = summary.open_conflicts == 0 && summary.open_questions == 0;
            if is_readable && rows_are_good && is_decided {
                transaction.change(&text!("change-imported", kind, source = name), &changes)?;
                summary.applied = true;
                // Its stamps still say what it held when it was written, not what was just taken.
                if has_export && !changes.is_empty() {
                    summary.notes.push(text!("import-export-used-up"));
                }
            }
            Ok(summary)
        })
    }

    fn work_out(
        self,
        options: &Options,
        plan: &Plan,
        lineages: &Lineages,
        earlier_versions: impl Fn(&RecordKey) -> Result<Vec<Record>>,
    ) -> Result<(ImportSummary, Vec<RecordChange>)> {
        // A history that cannot be read must not pass for an empty one.
        let failure = OnceCell::new();
        let past = &|key: &RecordKey| {
            earlier_versions(key).unwrap_or_else(|error| {
                _ = failure.set(error);
                Vec::new()
            })
        };
        let history = History { past, lineages };
        let imported = self.content.import_with_history(options, plan, history);
        if let Some(error) = failure.into_inner() {
            return Err(error);
        }
        let mut imported = imported.map_err(|cause| bad_table(&self.name, cause))?;
        for id in options.members.keys() {
            if imported.questions.iter().all(|asked| asked.id != *id) {
                imported.notes.push(text!("members-not-asked", id));
            }
        }
        let mut changes = plan.changes_to(&imported.plan);
        for (from, to) in &imported.renames {
            join_rename(&mut changes, from, to);
        }
        Ok((summarise(imported, &changes), changes))
    }
}

fn summarise(mut imported: Imported, changes: &[RecordChange]) -> ImportSummary {
    let mut totals = BTreeMap::new();
    for change in changes {
        let Some(kind) = change.after.as_ref().map(Record::kind) else {
            continue;
        };
        let total = totals.entry(kind).or_insert(KindTotal {
            kind,
            added: 0,
            changed: 0,
        });
        if change.before.is_none() {
            total.added += 1;
        } else {
            total.changed += 1;
        }
    }
    let added = count_rows(&imported, changes, |change| change.before.is_none());
    let changed = count_rows(&imported, changes, |change| change.before.is_some());
    let refused_rows = imported.refused.len();
    imported.refused.truncate(LISTED);
    for (from, to) in &imported.renames {
        imported.notes.push(text!("import-renamed", from, to));
    }
    imported.notes.truncate(LISTED);
    let conflicts = &mut imported.conflicts;
    let open_conflicts = conflicts.iter().filter(|it| it.decision.is_none()).count();
    if conflicts.len() > LISTED {
        conflicts.sort_by_key(|conflict| conflict.decision.is_some());
        conflicts.truncate(LISTED);
    }
    let mut unknown_loops = imported.unknown_loops.into_list();
    unknown_loops.truncate(LISTED);
    let overwritten = changes.iter().filter(|change| change.before.is_some());
    let new = changes.iter().filter(|change| change.before.is_none());
    let listed_changes = overwritten.chain(new).take(LISTED);
    ImportSummary {
        applied: false,
        layout: imported.layout,
        sheets: imported.sheets,
        added,
        changed,
        unchanged: imported.accepted.saturating_sub(added + changed),
        predefined: imported.predefined,
        refused_rows,
        refused: imported.refused,
        notes: imported.notes,
        left_out: imported.left_out,
        needs_gssi: imported.needs_gssi,
        unknown_loops,
        conflicts: imported.conflicts,
        open_conflicts,
        open_questions: imported.questions.iter().filter(|it| it.is_open).count(),
        units: imported.units,
        questions: imported.questions,
        totals: totals.into_values().collect(),
        changes: listed_changes.filter_map(ChangedRecord::of).collect(),
    }
}

/// How many such changes are of a record that a row stands for.
fn count_rows(
    imported: &Imported,
    changes: &[RecordChange],
    is_such: fn(&RecordChange) -> bool,
) -> usize {
    let such = changes.iter().filter(|change| is_such(change));
    let records = such.filter_map(|change| change.after.as_ref());
    records
        .filter(|record| imported.has_row_for(&record.key()))
        .count()
}

/// A position in any notation that an import takes.
pub fn read_position(district: &OpenDistrict, typed: &str) -> Result<Position> {
    let located = position::from_words(typed, None, district.plan()?.state());
    Ok(located.map_err(Error::bad_input)?.position)
}
