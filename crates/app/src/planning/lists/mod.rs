//! Lists of records: filtered and sorted here, and handed out a page at a time.

mod cells;
mod choices;
mod excerpt;
mod matching;
mod order;
mod search;

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use alarmwart_core::plan::{Plan, Record, RecordKey, RecordKind};
use alarmwart_core::rules::Severity;
use alarmwart_core::text::{Argument, Language};
use alarmwart_core::types::Name;
pub use cells::columns;
pub(crate) use choices::MOST_OFFERED;
pub use choices::{Choice, choices, chosen, menu};
pub use excerpt::Excerpt;
pub(crate) use matching::Filter;
use matching::Words;
use order::Order;
pub use search::{Hit, search};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Checked, OpenDistrict, Result};

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
#[ts(rename = "ListQuery")]
pub struct Query {
    pub kind: RecordKind,
    /// Each word of it must occur in a row.
    pub filter: String,
    /// The index of a column.
    pub sort: usize,
    pub descending: bool,
    pub with_findings: bool,
    pub using: Option<RecordKey>,
    pub only: Option<Vec<RecordKey>>,
    /// In which labels are filtered and sorted.
    pub language: Language,
    /// The headings of the kept columns that are shown after the kind's own.
    #[serde(default)]
    pub kept_columns: Vec<Name>,
}

impl Query {
    pub fn all(kind: RecordKind, language: Language) -> Self {
        Self {
            kind,
            filter: String::new(),
            sort: 0,
            descending: false,
            with_findings: false,
            using: None,
            only: None,
            language,
            kept_columns: Vec::new(),
        }
    }
}

#[derive(Debug, Serialize, TS)]
#[ts(rename = "ListRow")]
pub struct Row {
    pub key: RecordKey,
    pub cells: Vec<Argument>,
    pub severity: Option<Severity>,
}

#[derive(Debug, Serialize, TS)]
#[ts(rename = "ListPage")]
pub struct Page {
    /// Names of fields; each has the label `field-<name>`.
    pub columns: Vec<&'static str>,
    /// The headings of the cells after those, and all that the query could have named.
    pub kept_columns: Vec<Name>,
    pub kept_headings: Vec<Name>,
    /// How many rows the query has, and how many records of this kind there are.
    pub total: usize,
    pub unfiltered: usize,
    pub offset: usize,
    pub rows: Vec<Row>,
}

/// The answer to a query.
pub struct Listing {
    checked: Arc<Checked>,
    query: Query,
    order: Order,
    kept_headings: Vec<Name>,
    /// Positions in `order`.
    shown: Vec<usize>,
}

impl Listing {
    /// Whatever still holds of an `earlier` listing is kept, so scrolling costs nothing and an edit
    /// little.
    pub fn new(district: &OpenDistrict, query: Query, earlier: Option<Self>) -> Result<Self> {
        let checked = district.checked()?;
        let earlier_order = match earlier {
            Some(same) if same.query == query && Arc::ptr_eq(&same.checked, &checked) => {
                return Ok(same);
            }
            Some(outdated) => Some(outdated.order),
            None => None,
        };
        let order = Order::new(&checked.plan, &query, earlier_order);
        Ok(Self {
            shown: shown(&checked, &query, &order),
            kept_headings: kept_headings(&order),
            checked,
            query,
            order,
        })
    }

    /// Has every kept column shown, whichever the query named.
    #[must_use]
    pub fn with_all_kept_columns(mut self) -> Self {
        self.query.kept_columns = self.kept_headings.clone();
        self
    }

    pub fn records(&self) -> impl ExactSizeIterator<Item = &Record> + Clone {
        self.shown.iter().map(|&at| &self.order.records[at].record)
    }

    pub fn keys(&self, offset: usize, limit: usize) -> Vec<RecordKey> {
        self.records()
            .skip(offset)
            .take(limit)
            .map(Record::key)
            .collect()
    }

    pub fn position(&self, key: &RecordKey) -> Option<usize> {
        self.records().position(|record| record.key() == *key)
    }

    pub fn page(&self, offset: usize, limit: usize) -> Page {
        let records = self.records().skip(offset).take(limit);
        Page {
            columns: columns(self.query.kind).to_vec(),
            kept_columns: self.query.kept_columns.clone(),
            kept_headings: self.kept_headings.clone(),
            total: self.shown.len(),
            unfiltered: self.checked.plan.count(self.query.kind),
            offset,
            rows: records.map(|record| self.row(record)).collect(),
        }
    }

    fn row(&self, record: &Record) -> Row {
        let Checked { plan, findings, .. } = &*self.checked;
        let mut cells = cells::cells(plan, record);
        for heading in &self.query.kept_columns {
            cells.push(cells::kept_cell(record, heading));
        }
        Row {
            key: record.key(),
            cells,
            severity: findings.worst_affecting(plan, &record.key()),
        }
    }
}

/// The positions in `order` of the records that `query` asks for.
fn shown(checked: &Checked, query: &Query, order: &Order) -> Vec<usize> {
    let Checked { plan, findings, .. } = checked;
    let filter = Filter::new(&query.filter);
    let mut words = Words::new(query.language);
    let allowed = allowed_keys(plan, query);
    let mut shown = Vec::new();
    for (position, sorted) in order.records.iter().enumerate() {
        let record = &sorted.record;
        let is_wanted = allowed
            .as_ref()
            .is_none_or(|allowed| allowed.contains(&record.key()))
            && sorted.matches(&filter, plan, &mut words)
            && (!query.with_findings || findings.worst_affecting(plan, &record.key()).is_some());
        if is_wanted {
            shown.push(position);
        }
    }
    if query.descending {
        shown.reverse();
    }
    shown
}

/// None if the query is not narrowed to certain records.
fn allowed_keys(plan: &Plan, query: &Query) -> Option<HashSet<RecordKey>> {
    let only: Option<HashSet<RecordKey>> = query.only.clone().map(HashSet::from_iter);
    let Some(used) = &query.using else {
        return only;
    };
    let mut users: HashSet<RecordKey> = plan.users_of(used).into_iter().collect();
    if let Some(only) = only {
        users.retain(|user| only.contains(user));
    }
    Some(users)
}

fn kept_headings(order: &Order) -> Vec<Name> {
    let mut headings = BTreeSet::new();
    for sorted in &order.records {
        if let Some(kept) = cells::kept_columns(&sorted.record) {
            headings.extend(kept.keys());
        }
    }
    headings.into_iter().cloned().collect()
}
