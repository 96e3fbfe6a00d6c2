//! Finds the columns that could switch a row off, although nobody has said what they mean.
//!
//! An address beside a `0` under "Freigabe" is in the table and yet does nothing. Comparing the
//! table without that column would confirm a controller that stays silent.

use std::collections::BTreeMap;

use alarmwart_core::types::is_none;

use crate::switch::{is_switch, state};

/// The cells that were not compared, by their columns' headings.
#[derive(Default)]
pub(super) struct PassedOver(BTreeMap<String, PassedColumn>);

struct PassedColumn {
    /// The heading is that of a number or a remark, or there is none.
    may_count_rows: bool,
    cells: Vec<String>,
}

impl PassedOver {
    pub fn add(&mut self, heading: &str, cell: &str, may_count_rows: bool) {
        let column = self.0.entry(heading.to_owned()).or_insert(PassedColumn {
            may_count_rows,
            cells: Vec::new(),
        });
        column.cells.push(cell.to_owned());
    }

    /// The heading and the distinct values of the first column that is like on and off.
    pub fn find_switch(&self) -> Option<(&str, Vec<&String>)> {
        let (heading, column) = self.0.iter().find(|(_, column)| column.is_like_switch())?;
        let mut values = Vec::from_iter(&column.cells);
        values.retain(|cell| is_switch(cell) || is_bit(cell));
        values.sort();
        values.dedup();
        Some((heading, values))
    }
}

impl PassedColumn {
    fn is_like_switch(&self) -> bool {
        let cells = &self.cells;
        if cells.iter().any(|cell| state(cell) == Some(false)) {
            return true;
        }
        let counts_rows = self.may_count_rows && (*cells == ["1"] || *cells == ["0", "1"]);
        let mut said = cells.iter().filter(|cell| !is_none(cell)).peekable();
        !counts_rows && said.peek().is_some() && said.all(|cell| is_switch(cell) || is_bit(cell))
    }
}

/// Some tools write true as -1, or whole numbers as fractions.
fn is_bit(cell: &str) -> bool {
    let number = cell.replace(',', ".").parse::<f64>();
    number.is_ok_and(|number| [-1.0, 0.0, 1.0].contains(&number))
}
