//! Why a table cannot be read with the columns it has, and a correction that would work.

use std::collections::HashSet;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{FiveTone, Notation};

use super::MappedColumn;
use crate::cell::{compact, is_full_issi, sub_address};
use crate::sheet::Row;
use crate::{Column, TableKind};

const HEADINGS_QUOTED: usize = 20;
const LONGEST_QUOTE: usize = 40;
const ROWS_SAMPLED: usize = 200;

pub(super) struct Problem {
    pub cause: Text,
    pub advice: Option<Text>,
}

pub(super) fn find(kind: TableKind, columns: &[MappedColumn], rows: &[&Row]) -> Option<Problem> {
    for wanted in [kind.keys(), kind.contents()] {
        let mut present = wanted.iter().flat_map(|&key| indexes_of(key, columns));
        if wanted.is_empty() || present.next().is_some() {
            continue;
        }
        let found: Vec<String> = columns
            .iter()
            .take(HEADINGS_QUOTED)
            .map(|mapped| mapped.heading.chars().take(LONGEST_QUOTE).collect())
            .collect();
        return Some(Problem {
            cause: text!("import-no-key", wanted = wanted.to_vec(), found),
            advice: advise_key(kind, columns, rows).filter(|_| wanted == kind.keys()),
        });
    }
    for column in kind.columns() {
        if let [first, _, ..] = indexes_of(column, columns)[..]
            && !kind.allows_several(column)
        {
            return Some(Problem {
                cause: text!("import-column-twice", column),
                advice: Some(advise(first, column)),
            });
        }
    }
    None
}

fn indexes_of(column: Column, columns: &[MappedColumn]) -> Vec<usize> {
    (0..columns.len())
        .filter(|&index| columns[index].column == Some(column))
        .collect()
}

/// Names a column whose values could be a key.
fn advise_key(kind: TableKind, columns: &[MappedColumn], rows: &[&Row]) -> Option<Text> {
    let keys: &[Column] = match kind {
        // An ISSI is the more telling reading of a column of numbers.
        TableKind::Pagers => &[Column::Issi, Column::Id],
        _ => kind.keys(),
    };
    for &key in keys {
        for (index, mapped) in columns.iter().enumerate() {
            let is_free = matches!(mapped.column, None | Some(Column::Kept));
            let mut seen = HashSet::new();
            let mut cells = rows.iter().take(ROWS_SAMPLED).map(|row| row.shown(index));
            if is_free && cells.all(|cell| could_be(key, cell) && seen.insert(cell)) {
                return Some(advise(index, key));
            }
        }
    }
    None
}

fn could_be(key: Column, cell: &str) -> bool {
    match key {
        Column::FiveTone => compact(cell).is_ok_and(|code| code.parse::<FiveTone>().is_ok()),
        Column::Dec => sub_address(cell, Notation::Decimal).is_ok(),
        Column::Hex => sub_address(cell, Notation::Hex).is_ok(),
        Column::Issi => is_full_issi(cell),
        Column::Sub => false,
        _ => !cell.is_empty(),
    }
}

fn advise(index: usize, column: Column) -> Text {
    let mapping = format!("{}={}", index + 1, column.code());
    text!("import-column-advice", mapping)
}
