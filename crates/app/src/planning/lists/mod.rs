//! Lists of records: filtered and sorted here, and handed out a page at a time.

mod cells;
mod choices;
mod excerpt;
mod matching;
mod order;
mod ranges;
mod saving;
mod search;
mod table;
mod typing;

use std::collections::{BTreeMap, HashMap, HashSet};

use alarmwart_core::plan::{Plan, Record, RecordKey, RecordKind};
use alarmwart_core::rules::{Findings, Severity};
use alarmwart_core::text::{Argument, Language, natural};
pub use cells::columns;
pub(crate) use choices::MOST_OFFERED;
pub use choices::{Choice, choices, chosen, menu};
pub use excerpt::Excerpt;
pub(crate) use matching::Filter;
use matching::Words;
use order::Order;
pub use ranges::CellRange;
pub use search::{Hit, search};
use serde::{Deserialize, Serialize};
use table::Column;
pub use table::Heading;
use ts_rs::TS;
pub use typing::{Paste, TypedCell, TypedRow, save_paste, set_cells};

use crate::district::CheckedKind;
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
    /// With these ids, even none, the whole table is shown but for them. Without, the rows have
    /// the few [`columns`] of the kind's list.
    #[serde(default)]
    pub hidden: Option<Vec<String>>,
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
            sort_by: None,
            group_by: None,
            column_filters: BTreeMap::new(),
        }
    }

    /// Whether its rows or their order depend on every siren's findings or proof.
    fn judges_all_sirens(&self) -> bool {
        let arranging = self.sort_by.iter().chain(&self.group_by);
        let mut columns = arranging.chain(self.column_filters.keys());
        self.kind == RecordKind::Siren
            && (self.with_findings || columns.any(|id| *id == table::PROOF.id()))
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
}

/// The answer to a query.
pub struct Listing {
    checked: CheckedKind,
    query: Query,
    order: Order,
    columns: Vec<Column>,
    /// By the row that each starts in.
    groups: BTreeMap<usize, GroupStart>,
    /// Positions in `order`.
    shown: Vec<usize>,
}

impl Listing {
    /// Whatever still holds of an `earlier` listing is kept, so scrolling costs nothing and an edit
    /// little.
    pub fn new(district: &OpenDistrict, query: Query, earlier: Option<Self>) -> Result<Self> {
        let checked = if query.judges_all_sirens() {
            CheckedKind::Whole(district.checked()?)
        } else {
            district.checked_for(query.kind)?
        };
        let earlier_order = match earlier {
            Some(same) if same.query == query && same.checked.is_same(&checked) => {
                return Ok(same);
            }
            Some(outdated) => Some(outdated.order),
            None => None,
        };
        let order = Order::new(&checked, &query, earlier_order);
        let columns = match &query.hidden {
            Some(hidden) => {
                let shown = order
                    .columns
                    .iter()
                    .filter(|column| !hidden.contains(&column.id()));
                shown.cloned().collect()
            }
            None => Vec::from_iter(columns(query.kind).iter().copied().map(Column::Field)),
        };
        let mut listing = Self {
            shown: shown(&checked, &query, &order),
            groups: BTreeMap::new(),
            columns,
            checked,
            query,
            order,
        };
        listing.group();
        Ok(listing)
    }

    /// Has the kept columns shown after the others.
    #[must_use]
    pub fn with_all_kept_columns(mut self) -> Self {
        for column in &self.order.columns {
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
        let mut members = HashMap::<String, Vec<usize>>::new();
        for position in self.shown.drain(..) {
            let record = &self.order.records[position].record;
            let name = words.cell(&self.checked, record, &column);
            members.entry(name).or_default().push(position);
        }
        let mut groups = Vec::from_iter(members);
        groups.sort_by_cached_key(|(name, _)| (natural(name), name.clone()));
        for (name, positions) in groups {
            let rows = positions.len();
            self.groups
                .insert(self.shown.len(), GroupStart { name, rows });
            self.shown.extend(positions);
        }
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
        let kind = self.query.kind;
        let records = self.records().skip(offset).take(limit);
        let findings = self.checked.findings_for(records.clone());
        let rows = records.zip(offset..);
        Page {
            columns: columns(kind).to_vec(),
            headings: Vec::from_iter(self.columns.iter().map(|column| column.heading(kind))),
            offered: Vec::from_iter(self.order.columns.iter().map(|column| column.heading(kind))),
            total: self.shown.len(),
            unfiltered: self.checked.plan().count(kind),
            offset,
            rows: rows
                .map(|(record, row)| self.row(row, record, &findings))
                .collect(),
            group_above: self
                .groups
                .range(..offset)
                .next_back()
                .map(|(_, group)| group.clone()),
        }
    }

    /// Those of `keys` that the query does not hide.
    pub fn among(&self, mut keys: Vec<RecordKey>) -> Vec<RecordKey> {
        let shown: HashSet<RecordKey> = self.records().map(Record::key).collect();
        keys.retain(|key| shown.contains(key));
        keys
    }

    fn row(&self, row: usize, record: &Record, findings: &Findings) -> Row {
        let plan = self.checked.plan();
        let columns = self.columns.iter();
        Row {
            key: record.key(),
            cells: columns
                .map(|column| column.cell(&self.checked, record))
                .collect(),
            severity: findings.worst_affecting(plan, &record.key()),
            group: self.groups.get(&row).cloned(),
        }
    }
}

/// The positions in `order` of the records that `query` asks for.
fn shown(checked: &CheckedKind, query: &Query, order: &Order) -> Vec<usize> {
    let plan = checked.plan();
    let records = order.records.iter().map(|sorted| &sorted.record);
    let findings = query.with_findings.then(|| checked.findings_for(records));
    let filter = Filter::new(&query.filter);
    let mut words = Words::new(query.language);
    let allowed = allowed_keys(plan, query);
    let mut column_filters = Vec::new();
    for (id, typed) in &query.column_filters {
        let column = Column::with_id(query.kind, id);
        column_filters.extend(column.map(|column| (column, Filter::new(typed))));
    }
    column_filters.retain(|(_, filter)| !filter.is_empty());
    let mut shown = Vec::new();
    for (position, sorted) in order.records.iter().enumerate() {
        let record = &sorted.record;
        let is_wanted = allowed
            .as_ref()
            .is_none_or(|allowed| allowed.contains(&record.key()))
            && sorted.matches(&filter, plan, &mut words)
            && column_filters
                .iter()
                .all(|(column, filter)| filter.matches(&words.cell(checked, record, column)))
            && findings
                .as_ref()
                .is_none_or(|findings| findings.worst_affecting(plan, &record.key()).is_some());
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
