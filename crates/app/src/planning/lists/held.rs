//! The window's table, whose rows keep their places while the user works.
//!
//! The window asks for an [`Order`] when the user sorts or filters, and holds on to it. All else
//! names records by their keys and columns by their ids. So an edit reaches the records that the
//! user saw, whatever it or a colleague does to the order meanwhile.

use std::collections::HashSet;

use alarmwart_core::plan::{PlanError, Record, RecordKey};
use alarmwart_core::text;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::table::Column;
use super::{CellRange, GroupStart, Listing, Page, Query, save_paste, set_cells};
use crate::planning::snapshot::Snapshot;
use crate::{Error, OpenDistrict, Result};

/// The records of a query, as it sorts them now.
#[derive(Debug, Serialize, TS)]
#[ts(rename = "ListOrder")]
pub struct Order {
    pub keys: Vec<RecordKey>,
    /// The other records of the kind. They tell a row that no longer matches from a deleted one.
    pub filtered_out: Vec<RecordKey>,
    /// From the top down. Empty unless the query groups.
    pub groups: Vec<GroupStart>,
}

/// Some columns of some records, in the order in which the user sees them.
#[derive(Debug, Deserialize, TS)]
#[ts(rename = "ListBlock")]
pub struct Block {
    pub keys: Vec<RecordKey>,
    pub columns: Vec<String>,
}

/// Waits for the check only if the query filters or sorts by its results.
pub fn order(district: &OpenDistrict, query: Query) -> Result<Order> {
    let arranging = query.sort_by.iter().chain(&query.group_by);
    let columns = arranging.chain(query.column_filters.keys());
    let snapshot = if query.with_findings || any_from_check(&query, columns) {
        Snapshot::checked(district)?
    } else {
        Snapshot::at_once(district)?
    };
    let listing = Listing::arranged(snapshot, query);
    let keys: Vec<RecordKey> = listing.records().map(Record::key).collect();
    let shown: HashSet<&RecordKey> = keys.iter().collect();
    let all = listing.snapshot.plan.records_of(listing.query.kind);
    let all = all.map(|record| record.key());
    let filtered_out = all.filter(|key| !shown.contains(key)).collect();
    Ok(Order {
        keys,
        filtered_out,
        groups: listing.groups.into_values().collect(),
    })
}

/// Returns the rows of those of `keys` that still exist. It never waits for the check.
pub fn rows(district: &OpenDistrict, query: Query, keys: &[RecordKey]) -> Result<Page> {
    let snapshot = Snapshot::at_once(district)?;
    let records = keys.iter().filter_map(|key| snapshot.plan.get(key));
    let records = records.collect();
    Ok(Listing::of(snapshot, query, records).page(0, keys.len()))
}

/// Returns the block as spreadsheets put it on the clipboard.
pub fn copy(district: &OpenDistrict, query: Query, block: &Block) -> Result<String> {
    // The clipboard cannot mark a result as being checked again.
    let snapshot = if any_from_check(&query, block.columns.iter()) {
        Snapshot::checked(district)?
    } else {
        Snapshot::at_once(district)?
    };
    Ok(block.listing(snapshot, query)?.copy(block.whole()))
}

/// Pastes into `range` of the block, and returns the keys of the rows that it reached, as they are
/// afterwards. With `adds_rows` the block ends where the table does, and further rows become records.
pub fn paste(
    district: &OpenDistrict,
    query: Query,
    block: &Block,
    range: CellRange,
    clipboard: &str,
    adds_rows: bool,
) -> Result<Vec<RecordKey>> {
    let language = query.language;
    let listing = block.listing(Snapshot::at_once(district)?, query)?;
    let paste = if adds_rows {
        listing.paste(range, clipboard)?
    } else {
        listing.paste_within(range, clipboard)?
    };
    save_paste(district, &paste, language)
}

/// Copies the block's first row into the others, and returns their keys afterwards.
pub fn fill_down(district: &OpenDistrict, query: Query, block: &Block) -> Result<Vec<RecordKey>> {
    let language = query.language;
    let listing = block.listing(Snapshot::at_once(district)?, query)?;
    set_cells(district, &listing.fill_down(block.whole())?, language)
}

fn any_from_check<'a>(query: &Query, ids: impl Iterator<Item = &'a String>) -> bool {
    let mut columns = ids.filter_map(|id| Column::with_id(query.kind, id));
    columns.any(|column| column.is_from_check())
}

impl Block {
    fn whole(&self) -> CellRange {
        CellRange {
            row: 0,
            column: 0,
            rows: self.keys.len(),
            columns: self.columns.len(),
        }
    }

    /// Refuses a record that has gone, since leaving it out would shift the rows below.
    fn listing(&self, snapshot: Snapshot, query: Query) -> Result<Listing> {
        let mut records = Vec::new();
        for key in &self.keys {
            let record = snapshot.plan.get(key);
            records.push(record.ok_or_else(|| PlanError::Missing(key.clone()))?);
        }
        let mut columns = Vec::new();
        for id in &self.columns {
            let unknown = || Error::bad_input(text!("table-no-column", column = id));
            columns.push(Column::with_id(query.kind, id).ok_or_else(unknown)?);
        }
        Ok(Listing {
            columns,
            ..Listing::of(snapshot, query, records)
        })
    }
}
