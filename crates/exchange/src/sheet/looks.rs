//! What a workbook shows beyond its values: hidden rows and columns, and merged cells.
//!
//! calamine reads the values of all three formats but little of this, so [`xlsx`](super::xlsx),
//! [`xls`](super::xls) and [`ods`](super::ods) each find it in their format. Rows and columns count
//! from 0 here.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::rc::Rc;

use alarmwart_core::text::Text;

use super::{MAX_CELLS, MAX_COLUMNS, MAX_UNPACKED_BYTES, Row, Sheet, too_large};

#[derive(Debug, Default)]
pub(super) struct SheetLooks {
    pub hidden_rows: Vec<Range<usize>>,
    pub hidden_columns: Vec<Range<usize>>,
    pub merged: Vec<Merged>,
    /// By row and column. Empty for xlsx, whose styles come with the values.
    pub cells: HashMap<(usize, usize), CellLook>,
    /// For xlsx, the cells that have a formula, counted in the order of the file.
    pub formulas: Vec<usize>,
    /// For ods, the rows and columns of the formulas that have no result.
    pub without_result: Vec<(usize, usize)>,
}

/// Cells that show one value. Only their first column counts: a title may span the whole table.
#[derive(Debug)]
pub(super) struct Merged {
    pub rows: Range<usize>,
    pub column: usize,
}

#[derive(Debug, Default, Clone)]
pub(super) struct CellLook {
    pub struck: bool,
    /// A number format, as Excel writes it.
    pub format: Option<Rc<str>>,
}

impl SheetLooks {
    pub fn apply_to(mut self, sheet: &mut Sheet) -> Result<(), Text> {
        self.hidden_rows.sort_by_key(|rows| rows.start);
        for row in &mut sheet.rows {
            let index = row.number - 1;
            let begun = self.hidden_rows.partition_point(|rows| rows.start <= index);
            row.hidden = self.hidden_rows[..begun]
                .last()
                .is_some_and(|rows| rows.contains(&index));
        }
        let width = sheet.rows.iter().map(Row::width).max().unwrap_or(0);
        self.hidden_columns.truncate(MAX_COLUMNS);
        sheet.hidden_columns = (0..width)
            .filter(|column| self.hidden_columns.iter().any(|run| run.contains(column)))
            .collect();
        fill_merged(sheet, &self.merged)
    }
}

/// A file has a merged cell's value only in its top row. This gives it to the rows below.
fn fill_merged(sheet: &mut Sheet, merged: &[Merged]) -> Result<(), Text> {
    // For each row to fill: the row from which each column is taken.
    let mut sources = BTreeMap::<usize, BTreeMap<usize, usize>>::new();
    let mut bytes = 0;
    for block in merged {
        let top = sheet
            .rows
            .partition_point(|row| row.number <= block.rows.start);
        let value = match sheet.rows.get(top) {
            Some(row) if row.number - 1 == block.rows.start => row.shown(block.column),
            _ => "",
        };
        if value.is_empty() {
            continue;
        }
        let end = sheet
            .rows
            .partition_point(|row| row.number <= block.rows.end);
        for below in top + 1..end {
            sheet.cells += block.column + 1;
            bytes += value.len() as u64;
            if sheet.cells > MAX_CELLS || bytes > MAX_UNPACKED_BYTES {
                return Err(too_large());
            }
            sources.entry(below).or_default().insert(block.column, top);
        }
    }
    for (index, source_rows) in sources {
        sheet.rows[index] = filled_row(&sheet.rows, index, &source_rows);
    }
    Ok(())
}

fn filled_row(rows: &[Row], index: usize, source_rows: &BTreeMap<usize, usize>) -> Row {
    let row = &rows[index];
    let last_merged = source_rows.keys().last().copied().unwrap_or(0);
    let mut filled = Row::empty(row.number);
    filled.hidden = row.hidden;
    for column in 0..row.width().max(last_merged + 1) {
        let source = source_rows.get(&column).map_or(row, |&top| &rows[top]);
        filled.put(column, source.cell(column));
        filled.dress(column, Some(source.shown(column)), source.is_struck(column));
    }
    filled
}
