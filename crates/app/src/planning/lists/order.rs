//! The records of a kind in the order of one column.
//!
//! An order outlives filters and small edits. That keeps typing and editing quick in a list of a
//! hundred thousand pagers, where sorting anew would be felt.

use std::cell::OnceCell;

use alarmwart_core::plan::{Plan, Record, RecordChange, RecordKind};
use alarmwart_core::text::{Language, Natural, natural};
use alarmwart_core::types::Name;

use super::matching::{Filter, Words};
use super::table::{Column, PROOF};
use super::{Query, cells, columns};
use crate::district::CheckedKind;

/// Past this many changes, sorting anew is quicker.
const MOST_PATCHED: usize = 50;

pub(super) struct Order {
    plan: Plan,
    by: Sorting,
    pub records: Vec<Sorted>,
    /// See [`Column::all`], which goes through all records too.
    pub columns: Vec<Column>,
}

#[derive(PartialEq)]
struct Sorting {
    kind: RecordKind,
    column: Column,
    language: Language,
}

pub(super) struct Sorted {
    pub record: Record,
    key: Natural,
    /// What a filter searches, made when one first does.
    haystack: OnceCell<Box<str>>,
}

impl Order {
    /// `earlier` is brought up to date, if that is less work.
    pub fn new(checked: &CheckedKind, query: &Query, earlier: Option<Self>) -> Self {
        let (plan, by) = (checked.plan(), Sorting::of(query));
        // A proof also changes with the journal, which a comparison of plans would miss.
        if let Some(earlier) = earlier.filter(|earlier| earlier.by == by && by.column != PROOF)
            && let Some(patched) = earlier.patched(checked)
        {
            return patched;
        }
        let mut words = Words::new(by.language);
        let mut records: Vec<Sorted> = plan
            .records_of(by.kind)
            .map(|record| by.sorted(checked, record, &mut words))
            .collect();
        // The records come in the order of their keys, which a stable sort keeps among equals.
        records.sort_by(|a, b| a.key.cmp(&b.key));
        Self {
            plan: plan.clone(),
            columns: Column::all(plan, by.kind),
            by,
            records,
        }
    }

    fn patched(mut self, checked: &CheckedKind) -> Option<Self> {
        let plan = checked.plan();
        let changes = self.plan.changes_to(plan);
        // A record's cells may show other kinds, such as a loop its group's name.
        let only_this_kind = changes
            .iter()
            .all(|change| change.kind() == Some(self.by.kind));
        if changes.len() > MOST_PATCHED || !only_this_kind {
            return None;
        }
        if changes.iter().any(changes_kept_headings) {
            self.columns = Column::all(plan, self.by.kind);
        }
        let mut words = Words::new(self.by.language);
        for RecordChange { before, after } in changes {
            if let Some(before) = before
                && let Ok(place) = self.place_of(&self.by.sorted(checked, before, &mut words))
            {
                self.records.remove(place);
            }
            if let Some(after) = after {
                let after = self.by.sorted(checked, after, &mut words);
                let (Ok(place) | Err(place)) = self.place_of(&after);
                self.records.insert(place, after);
            }
        }
        self.plan = plan.clone();
        Some(self)
    }

    fn place_of(&self, wanted: &Sorted) -> Result<usize, usize> {
        self.records.binary_search_by(|listed| {
            let by_column = listed.key.cmp(&wanted.key);
            by_column.then_with(|| listed.record.key().cmp(&wanted.record.key()))
        })
    }
}

fn changes_kept_headings(change: &RecordChange) -> bool {
    kept_headings(change.before.as_ref()).ne(kept_headings(change.after.as_ref()))
}

fn kept_headings(record: Option<&Record>) -> impl Iterator<Item = &Name> {
    let kept = record.and_then(cells::kept_columns);
    kept.into_iter().flat_map(|kept| kept.keys())
}

impl Sorting {
    fn of(query: &Query) -> Self {
        let fields = columns(query.kind);
        let by_index = fields.get(query.sort).copied().unwrap_or_default();
        let by_id = query.sort_by.as_ref();
        let by_id = by_id.and_then(|id| Column::with_id(query.kind, id));
        let column = match by_id.unwrap_or(Column::Field(by_index)) {
            // Hex digits do not sort as text does.
            Column::Field("hex") => Column::Field("sub"),
            column => column,
        };
        Self {
            kind: query.kind,
            column,
            language: query.language,
        }
    }

    fn sorted(&self, checked: &CheckedKind, record: Record, words: &mut Words) -> Sorted {
        Sorted {
            key: natural(&words.cell(checked, &record, &self.column)),
            record,
            haystack: OnceCell::new(),
        }
    }
}

impl Sorted {
    pub fn matches(&self, filter: &Filter, plan: &Plan, words: &mut Words) -> bool {
        if filter.is_empty() {
            return true;
        }
        let haystack = self
            .haystack
            .get_or_init(|| words.haystack(plan, &self.record).into());
        filter.matches_lowercase(haystack)
    }
}
