//! Lists of records: filtered and sorted here, and handed out a page at a time.

mod cells;
mod choices;
mod excerpt;
mod matching;
mod order;
mod search;

use std::collections::HashSet;
use std::sync::Arc;

use alarmwart_core::plan::{Record, RecordKey, RecordKind};
use alarmwart_core::rules::Severity;
use alarmwart_core::text::{Argument, Language};
pub use cells::columns;
pub(crate) use choices::MOST_OFFERED;
pub use choices::{Choice, choices, chosen, menu};
pub use excerpt::Excerpt;
pub(crate) use matching::Filter;
use matching::Words;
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
}

impl Query {
    pub fn all(kind: RecordKind, language: Language) -> Self {
        let filter = String::new();
        Self {
            kind,
            filter,
            sort: 0,
            descending: false,
            with_findings: false,
            using: None,
            only: None,
            language,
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
    order: order::Order,
    /// Positions in `order`.
    shown: Vec<usize>,
}

impl Listing {
    /// Whatever still holds of an `earlier` listing is kept, so scrolling costs nothing and an edit little.
    pub fn new(district: &OpenDistrict, query: Query, earlier: Option<Self>) -> Result<Self> {
        let checked = district.checked()?;
        let earlier = match earlier {
            Some(same) if same.query == query && Arc::ptr_eq(&same.checked, &checked) => {
                return Ok(same);
            }
            other => other.map(|other| other.order),
        };
        let (plan, filter, mut words) = (
            &checked.plan,
            Filter::new(&query.filter),
            Words::new(query.language),
        );
        let only: Option<HashSet<&RecordKey>> =
            query.only.as_ref().map(|keys| keys.iter().collect());
        let users: Option<HashSet<RecordKey>> = query
            .using
            .as_ref()
            .map(|key| plan.users_of(key).into_iter().collect());
        let order = order::Order::new(plan, &query, earlier);
        let mut wanted = |entry: &order::Sorted| {
            let key = || entry.record.key();
            only.as_ref().is_none_or(|only| only.contains(&key()))
                && users.as_ref().is_none_or(|users| users.contains(&key()))
                && entry.matches(&filter, plan, &mut words)
                && (!query.with_findings
                    || checked.findings.worst_affecting(plan, &key()).is_some())
        };
        let mut shown: Vec<usize> = (0..order.entries.len())
            .filter(|&at| wanted(&order.entries[at]))
            .collect();
        if query.descending {
            shown.reverse();
        }
        Ok(Self {
            checked,
            query,
            order,
            shown,
        })
    }

    pub fn records(&self) -> impl ExactSizeIterator<Item = &Record> + Clone {
        self.shown.iter().map(|&at| &self.order.entries[at].record)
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
        let Checked { plan, findings, .. } = &*self.checked;
        let columns = columns(self.query.kind);
        let row = |record: &Record| Row {
            key: record.key(),
            cells: columns
                .iter()
                .map(|column| cells::cell(plan, record, column))
                .collect(),
            severity: findings.worst_affecting(plan, &record.key()),
        };
        Page {
            columns: columns.to_vec(),
            total: self.shown.len(),
            unfiltered: plan.count(self.query.kind),
            offset,
            rows: self.records().skip(offset).take(limit).map(row).collect(),
        }
    }
}
