//! Decides which stamp belongs to which row.
//!
//! Mostly it is the one in the row. But a copied row has its original's stamp, and sorting only
//! some columns leaves every stamp in another record's row.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use alarmwart_core::plan::RecordKey;
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::cells::Cell;
use super::columns::Columns;
use super::spreadsheet::is_reformatted;
use crate::Column;
use crate::export::Stamp;
use crate::import::table::Table;
use crate::sheet::Row;

pub(super) enum Claim {
    /// The row was exported with the stamp of this index.
    Own(usize),
    /// The row was typed in, or is a copy of another.
    None,
    /// The row has something that is no longer a stamp.
    Damaged,
    /// The row has nothing left but its stamp.
    Cleared,
    Refused(Text),
}

pub(super) struct Claims {
    /// As they stand in the rows.
    stamps: Vec<Option<Stamp>>,
    /// By the row's number. A row without an entry has no stamp of its own.
    claims: HashMap<usize, Claim>,
    /// The number of the row that was exported for each key.
    rows: HashMap<RecordKey, usize>,
}

/// A row, and the index of a stamp that it may have been exported with.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    row: &'a Row,
    index: usize,
    stamp: &'a Stamp,
    has_its_key: bool,
}

impl Claims {
    pub fn new(stamps: Vec<Option<Stamp>>, columns: &Columns, table: &Table<'_>) -> Self {
        let mut by_key_cell = HashMap::<String, Vec<(usize, &Stamp)>>::new();
        for (index, stamp) in stamps.iter().enumerate() {
            if let Some(stamp) = stamp {
                let same = by_key_cell.entry(key_cell(&stamp.key)).or_default();
                // Copies of a row need not be tried again.
                if same.iter().all(|(_, known)| known.key != stamp.key) {
                    same.push((index, stamp));
                }
            }
        }
        let mut claims = HashMap::new();
        let mut rivals = BTreeMap::<&RecordKey, Vec<Candidate<'_>>>::new();
        for (index, (&row, own)) in table.rows.iter().zip(&stamps).enumerate() {
            let own = own
                .as_ref()
                .map(|it| Candidate::new(columns, row, index, it));
            if row.filled().all(|column| column == columns.stamp) {
                claims.insert(row.number, Claim::Cleared);
            } else if let Some(best) = best_stamp(columns, row, own, &by_key_cell) {
                rivals.entry(&best.stamp.key).or_default().push(best);
            } else if !row.cell(columns.stamp).is_empty() {
                claims.insert(row.number, Claim::Damaged);
            }
        }
        let mut rows = HashMap::new();
        for (key, candidates) in rivals {
            for (row, claim) in settle(columns, candidates) {
                if matches!(claim, Claim::Own(_)) {
                    rows.insert(key.clone(), row);
                }
                claims.insert(row, claim);
            }
        }
        Self {
            stamps,
            claims,
            rows,
        }
    }

    pub fn of(&self, row: &Row) -> &Claim {
        self.claims.get(&row.number).unwrap_or(&Claim::None)
    }

    pub fn stamp(&self, index: usize) -> Option<&Stamp> {
        self.stamps.get(index)?.as_ref()
    }

    pub fn stamps(&self) -> impl Iterator<Item = &Stamp> {
        self.stamps.iter().flatten()
    }

    /// The number of the row that was exported for this key, unless that is `row`.
    pub fn other_row_of(&self, key: &RecordKey, row: &Row) -> Option<usize> {
        self.rows.get(key).copied().filter(|&it| it != row.number)
    }
}

impl<'a> Candidate<'a> {
    fn new(columns: &Columns, row: &'a Row, index: usize, stamp: &'a Stamp) -> Self {
        let mut keys = columns.key_cells(row);
        Self {
            row,
            index,
            stamp,
            has_its_key: keys.all(|cell| is_exported_key(columns, &cell, stamp)),
        }
    }

    /// How many filled cells beside the key are as the stamp has them.
    fn likeness(&self, columns: &Columns) -> usize {
        let cells = columns.cells(self.row);
        cells
            .filter(|cell| !cell.value.is_empty() && !columns.is_key(&cell.field))
            .filter(|cell| self.stamp.held(&cell.field, &cell.value))
            .count()
    }
}

/// Whether a cell of the key is as it was exported, but for what a spreadsheet does to it.
pub(super) fn is_exported_key(columns: &Columns, cell: &Cell, stamp: &Stamp) -> bool {
    let exported = match &stamp.key {
        RecordKey::Loop(address) if cell.is(Column::Hex) => address.sub.hex(),
        RecordKey::Loop(address) if cell.is(Column::Gssi) => address.gssi.to_string(),
        key => key_cell(key),
    };
    let is_text_safe = stamp.is_workbook && columns.is_workbook;
    cell.value == exported
        || (!cell.value.is_empty() && stamp.held(&cell.field, &cell.value))
        || (!is_text_safe && is_reformatted(&exported, &cell.shown))
}

/// The cell by which the stamp of a key is looked up. For a loop that is its decimal sub-address.
fn key_cell(key: &RecordKey) -> String {
    match key {
        RecordKey::Loop(address) => address.sub.to_string(),
        _ => key.to_string(),
    }
}

/// The row's own stamp, unless the sheet has one for the row's key that fits at least as well.
fn best_stamp<'a>(
    columns: &Columns,
    row: &'a Row,
    own: Option<Candidate<'a>>,
    by_key_cell: &HashMap<String, Vec<(usize, &'a Stamp)>>,
) -> Option<Candidate<'a>> {
    if own.is_some_and(|own| own.has_its_key) {
        return own;
    }
    let keys = columns.key_cells(row);
    let of_key = keys
        .filter_map(|cell| by_key_cell.get(&cell.value))
        .flatten()
        .map(|&(index, stamp)| Candidate::new(columns, row, index, stamp))
        .find(|candidate| candidate.has_its_key);
    of_key
        .filter(|other| own.is_none_or(|own| other.likeness(columns) >= own.likeness(columns)))
        .or(own)
}

/// Of rows with one stamp, the original is the one that kept its key, or else the one that is most
/// like the stamp. The others are copies. Returns claims by the rows' numbers.
fn settle(columns: &Columns, mut rivals: Vec<Candidate<'_>>) -> Vec<(usize, Claim)> {
    let mut claims = Vec::new();
    if let Some(&first) = rivals.iter().find(|rival| rival.has_its_key) {
        claims.push((first.row.number, Claim::Own(first.index)));
        for rival in rivals {
            if rival.has_its_key && !rival.row.same_cells(first.row) {
                let cause = text!("import-repeated", row = first.row.number);
                claims.push((rival.row.number, Claim::Refused(cause)));
            } else if rival.has_its_key {
                claims.push((rival.row.number, Claim::Own(rival.index)));
            }
        }
        return claims;
    }
    rivals.sort_by_cached_key(|rival| Reverse(rival.likeness(columns)));
    let most = rivals.first().map(|best| best.likeness(columns));
    rivals.retain(|rival| Some(rival.likeness(columns)) == most);
    if let [only] = rivals[..] {
        return vec![(only.row.number, Claim::Own(only.index))];
    }
    for rival in rivals {
        let cause = text!("import-export-which-copy", record = rival.stamp.key);
        claims.push((rival.row.number, Claim::Refused(cause)));
    }
    claims
}
