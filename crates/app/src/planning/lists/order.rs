//! The records of a kind in the order of one column. It outlives filters and small edits, which keeps both quick.

use std::cell::OnceCell;

use alarmwart_core::plan::{Plan, Record, RecordChange, RecordKind};
use alarmwart_core::text::{Language, Natural, natural};

use super::Query;
use super::matching::{Filter, Words};

/// Past this many changes, sorting anew is quicker.
const MOST_PATCHED: usize = 50;

pub(super) struct Order {
    plan: Plan,
    by: (RecordKind, usize, Language),
    pub entries: Vec<Sorted>,
}

pub(super) struct Sorted {
    pub record: Record,
    key: Natural,
    /// What a filter searches, made when one first does.
    haystack: OnceCell<Box<str>>,
}

impl Order {
    /// `earlier` is brought up to date, if that is less work.
    pub fn new(plan: &Plan, query: &Query, earlier: Option<Self>) -> Self {
        let (by, mut words) = (
            (query.kind, query.sort, query.language),
            Words::new(query.language),
        );
        let mut sorted = |record: Record| Sorted {
            key: natural(&words.cell(plan, &record, query.sort)),
            record,
            haystack: OnceCell::new(),
        };
        if let Some(Self {
            plan: earlier,
            mut entries,
            ..
        }) = earlier.filter(|earlier| earlier.by == by)
        {
            let changes = earlier.changes_to(plan);
            // A record's cells may show others, such as a loop its group's name.
            if changes.len() <= MOST_PATCHED
                && changes
                    .iter()
                    .all(|change| change.key().is_some_and(|key| key.kind() == query.kind))
            {
                for RecordChange { before, after } in changes {
                    if let Some(Ok(at)) = before.map(|record| sorted(record).place_in(&entries)) {
                        entries.remove(at);
                    }
                    if let Some(entry) = after.map(&mut sorted) {
                        let (Ok(at) | Err(at)) = entry.place_in(&entries);
                        entries.insert(at, entry);
                    }
                }
                return Self {
                    plan: plan.clone(),
                    by,
                    entries,
                };
            }
        }
        // The records come by their keys, and the sort is stable.
        let mut entries: Vec<_> = plan.records_of(query.kind).map(sorted).collect();
        entries.sort_by(|a, b| a.key.cmp(&b.key));
        Self {
            plan: plan.clone(),
            by,
            entries,
        }
    }
}

impl Sorted {
    pub fn matches(&self, filter: &Filter, plan: &Plan, words: &mut Words) -> bool {
        let haystack = || words.haystack(plan, &self.record).to_lowercase().into();
        filter.is_empty() || filter.matches_lowercase(self.haystack.get_or_init(haystack))
    }

    fn place_in(&self, entries: &[Self]) -> Result<usize, usize> {
        entries.binary_search_by(|other| {
            other
                .key
                .cmp(&self.key)
                .then_with(|| other.record.key().cmp(&self.record.key()))
        })
    }
}
