//! Lists of records: filtered and sorted here, and handed out a page at a time.

mod cells;
mod choices;
mod excerpt;
pub mod held;
mod matching;
mod order;
mod ranges;
mod saving;
mod search;
mod table;
mod typing;
pub mod views;

use std::collections::{BTreeMap, HashMap, HashSet};

use alarmwart_core::plan::{Plan, Record, RecordKey, RecordKind};
use alarmwart_core::rules::Severity;
use alarmwart_core::text::{Argument, Language, natural};
pub use cells::columns;
pub(crate) use choices::MOST_OFFERED;
pub use choices::{Choice, choices, chosen, menu};
pub use excerpt::Excerpt;
pub(crate) use matching::Filter;
use matching::Words;
pub use ranges::CellRange;
pub use search::{Hit, search};
use serde::{Deserialize, Serialize};
use table::Column;
pub use table::Heading;
use ts_rs::TS;
pub use typing::{Paste, TypedCell, TypedRow, save_paste, set_cells, set_for_all};

use super::snapshot::Snapshot;
use crate::{OpenDistrict, Result};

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
    /// With these ids, even none, the table's usual columns are shown but for them. Without, the rows have
    /// the few [`columns`] of the kind's list.
    #[serde(default)]
    pub hidden: Option<Vec<String>>,
    /// If there are any, the ids of the columns that are shown, in their order. The key stays first.
    #[serde(default)]
    pub columns: Vec<String>,
    /// The id of a column, in place of `sort`.
    #[serde(default)]
    pub sort_by: Option<String>,
    /// The id of a column whose equal cells are to stand together.
    #[serde(default)]
    pub group_by: Option<String>,
    /// Like `filter`, each for the column with that id.
    #[serde(default)]
    pub column_filters: BTreeMap<String, String>,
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
            hidden: None,
            columns: Vec::new(),
            sort_by: None,
            group_by: None,
            column_filters: BTreeMap::new(),
        }
    }
}

#[derive(Debug, Serialize, TS)]
#[ts(rename = "ListRow")]
pub struct Row {
    pub key: RecordKey,
    pub cells: Vec<Argument>,
    pub severity: Option<Severity>,
    /// On the first row of a group.
    pub group: Option<GroupStart>,
}

#[derive(Debug, Clone, Serialize, TS)]
pub struct GroupStart {
    pub name: String,
    pub rows: usize,
}

#[derive(Debug, Serialize, TS)]
#[ts(rename = "ListPage")]
pub struct Page {
    /// The kind's [`columns`]; each has the label `field-<name>`.
    pub columns: Vec<&'static str>,
    /// One for each cell of a row.
    pub headings: Vec<Heading>,
    /// Every column that the table has, hidden or not.
    pub offered: Vec<Heading>,
    /// How many rows the query has, and how many records of this kind there are.
    pub total: usize,
    pub unfiltered: usize,
    pub offset: usize,
    pub rows: Vec<Row>,
    /// The last group that starts above the first of the rows.
    pub group_above: Option<GroupStart>,
    /// The district's revision that the cells are from.
    pub revision: u64,
    /// The severities, and the cells that come from the check, are from an earlier revision.
    pub rechecking: bool,
}

/// The answer to a query.
pub struct Listing {
    snapshot: Snapshot,
    query: Query,
    /// Every column that the table has, hidden or not.
    offered: Vec<Column>,
    columns: Vec<Column>,
    /// By the row that each starts in.
    groups: BTreeMap<usize, GroupStart>,
    shown: Vec<Record>,
}

impl Listing {
    /// Waits for the check. Nothing of an earlier listing is needed.
    pub fn new(district: &OpenDistrict, query: Query, _earlier: Option<Self>) -> Result<Self> {
        Ok(Self::arranged(Snapshot::checked(district)?, query))
    }

    /// Filters, sorts and groups as `query` says.
    fn arranged(snapshot: Snapshot, query: Query) -> Self {
        let mut shown = wanted_records(&snapshot, &query);
        order::sort(&mut shown, &snapshot, &query);
        let mut listing = Self::of(snapshot, query, shown);
        listing.group();
        listing
    }

    /// Lists exactly these records, in the columns that `query` does not hide.
    fn of(snapshot: Snapshot, query: Query, shown: Vec<Record>) -> Self {
        let offered = Column::all(&snapshot.plan, query.kind);
        let columns = match &query.hidden {
            _ if !query.columns.is_empty() => chosen_columns(&offered, &query.columns),
            Some(hidden) => {
                let shown = offered.iter().filter(|column| {
                    column.is_usual(&snapshot.plan, query.kind) && !hidden.contains(&column.id())
                });
                shown.cloned().collect()
            }
            None => Vec::from_iter(columns(query.kind).iter().copied().map(Column::Field)),
        };
        Self {
            snapshot,
            query,
            offered,
            columns,
            groups: BTreeMap::new(),
            shown,
        }
    }

    /// Has the kept columns shown after the others.
    #[must_use]
    pub fn with_all_kept_columns(mut self) -> Self {
        for column in &self.offered {
            if matches!(column, Column::Kept(_)) && !self.columns.contains(column) {
                self.columns.push(column.clone());
            }
        }
        self
    }

    /// Within a group the rows keep their order.
    fn group(&mut self) {
        let id = self.query.group_by.as_ref();
        let Some(column) = id.and_then(|id| Column::with_id(self.query.kind, id)) else {
            return;
        };
        let mut words = Words::new(self.query.language);
        let mut members = HashMap::<String, Vec<Record>>::new();
        for record in self.shown.drain(..) {
            let name = words.cell(&self.snapshot, &record, &column);
            members.entry(name).or_default().push(record);
        }
        let mut groups = Vec::from_iter(members);
        groups.sort_by_cached_key(|(name, _)| (natural(name), name.clone()));
        for (name, records) in groups {
            let rows = records.len();
            self.groups
                .insert(self.shown.len(), GroupStart { name, rows });
            self.shown.extend(records);
        }
    }

    pub fn records(&self) -> impl ExactSizeIterator<Item = &Record> + Clone {
        self.shown.iter()
    }

    pub fn keys(&self, offset: usize, limit: usize) -> Vec<RecordKey> {
        self.records()
            .skip(offset)
            .take(limit)
            .map(Record::key)
            .collect()
    }

    pub fn page(&self, offset: usize, limit: usize) -> Page {
        let (plan, kind) = (&self.snapshot.plan, self.query.kind);
        let records = self.records().skip(offset).take(limit);
        let rows = records.zip(offset..);
        Page {
            columns: columns(kind).to_vec(),
            headings: Vec::from_iter(self.columns.iter().map(|column| column.heading(plan, kind))),
            offered: Vec::from_iter(self.offered.iter().map(|column| column.heading(plan, kind))),
            total: self.shown.len(),
            unfiltered: self.snapshot.plan.count(kind),
            offset,
            rows: rows.map(|(record, row)| self.row(row, record)).collect(),
            group_above: self
                .groups
                .range(..offset)
                .next_back()
                .map(|(_, group)| group.clone()),
            revision: self.snapshot.revision,
            rechecking: self.snapshot.is_rechecking(),
        }
    }

    fn row(&self, row: usize, record: &Record) -> Row {
        let columns = self.columns.iter();
        Row {
            key: record.key(),
            cells: columns
                .map(|column| column.cell(&self.snapshot, record))
                .collect(),
            severity: self.snapshot.worst_affecting(&record.key()),
            group: self.groups.get(&row).cloned(),
        }
    }
}

/// Returns the key's column and then those with these ids. A view may name one that has gone.
fn chosen_columns(offered: &[Column], ids: &[String]) -> Vec<Column> {
    let mut chosen = Vec::from_iter(offered.first().cloned());
    for id in ids {
        let column = offered.iter().find(|column| column.id() == *id);
        chosen.extend(column.filter(|column| !chosen.contains(column)).cloned());
    }
    chosen
}

/// Every column that the table of this kind can show.
pub fn headings(district: &OpenDistrict, kind: RecordKind) -> Result<Vec<Heading>> {
    let plan = district.plan()?;
    let columns = Column::all(&plan, kind).into_iter();
    Ok(columns.map(|column| column.heading(&plan, kind)).collect())
}

/// The records that `query` asks for, in the order of their keys.
fn wanted_records(snapshot: &Snapshot, query: &Query) -> Vec<Record> {
    let plan = &snapshot.plan;
    let filter = Filter::for_records(&query.filter, plan);
    let mut words = Words::new(query.language);
    let allowed = allowed_keys(plan, query);
    let mut column_filters = Vec::new();
    for (id, typed) in &query.column_filters {
        let column = Column::with_id(query.kind, id);
        column_filters.extend(column.map(|column| (column, Filter::new(typed))));
    }
    column_filters.retain(|(_, filter)| !filter.is_empty());
    let mut wanted = Vec::new();
    for record in plan.records_of(query.kind) {
        let is_wanted = allowed
            .as_ref()
            .is_none_or(|allowed| allowed.contains(&record.key()))
            && (filter.is_empty() || filter.matches_spellings(&words.haystack(plan, &record)))
            && column_filters
                .iter()
                .all(|(column, filter)| filter.matches(&words.cell(snapshot, &record, column)))
            && (!query.with_findings || snapshot.worst_affecting(&record.key()).is_some());
        if is_wanted {
            wanted.push(record);
        }
    }
    wanted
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
