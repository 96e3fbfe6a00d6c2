//! Sorts the records of a list by one column.

use alarmwart_core::plan::Record;
use alarmwart_core::text::natural;

use super::matching::Words;
use super::table::Column;
use super::{Query, columns};
use crate::planning::snapshot::Snapshot;

/// The records come in the order of their keys, which a stable sort keeps among equals.
pub(super) fn sort(records: &mut [Record], snapshot: &Snapshot, query: &Query) {
    let column = sorting_column(query);
    let mut words = Words::new(query.language);
    records.sort_by_cached_key(|record| {
        let key = column.sort_key(snapshot, record);
        natural(&key.unwrap_or_else(|| words.cell(snapshot, record, &column)))
    });
    if query.descending {
        records.reverse();
    }
}

fn sorting_column(query: &Query) -> Column {
    let fields = columns(query.kind);
    let by_index = fields.get(query.sort).copied().unwrap_or_default();
    let by_id = query.sort_by.as_ref();
    let by_id = by_id.and_then(|id| Column::with_id(query.kind, id));
    match by_id.unwrap_or(Column::Field(by_index)) {
        // Hex digits do not sort as text does.
        Column::Field("hex") => Column::Field("sub"),
        column => column,
    }
}
