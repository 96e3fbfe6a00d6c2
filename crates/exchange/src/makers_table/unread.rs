//! One row's cells, which are taken out as they are understood. What remains is refused.

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Notation, Programme, Signal, SubAddress};

use super::columns::without_unit;
use super::{MakersColumn as Column, ReadColumn, cells};
use crate::cell::sub_address;
use crate::switch;

/// A cell that is not empty, with its heading.
#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub column: Column,
    pub heading: &'a str,
    pub text: &'a str,
}

/// The cells of a row that are not read yet.
pub(super) struct UnreadCells<'a> {
    pub cells: Vec<Cell<'a>>,
    pub section: &'a [ReadColumn],
}

impl<'a> Cell<'a> {
    /// For a table without headings.
    pub fn bare(column: Column, text: &'a str) -> Self {
        Self {
            column,
            heading: "",
            text,
        }
    }
}

impl<'a> UnreadCells<'a> {
    pub fn take(&mut self, column: Column) -> Option<Cell<'a>> {
        let place = self.cells.iter().position(|cell| cell.column == column)?;
        Some(self.cells.remove(place))
    }

    /// An empty cell means no. Without the column, nothing is known.
    pub fn flag(&mut self, column: Column) -> Result<Option<bool>, Text> {
        let has_cell = self.cells.iter().any(|cell| cell.column == column);
        if !has_cell && !self.section.iter().any(|read| read.column == Some(column)) {
            return Ok(None);
        }
        cells::yes_or_no(self.take(column).map_or("", |cell| cell.text)).map(Some)
    }

    /// Whether the row is in use. A word such as "gesperrt" says so under either heading.
    pub fn is_active(&mut self) -> Result<bool, Text> {
        let mut is_active = true;
        for (column, yes_means) in [(Column::Active, true), (Column::Blocked, false)] {
            let cell = self.cells.iter().find(|cell| cell.column == column);
            if let Some(state) = cell.and_then(|cell| switch::state(cell.text)) {
                self.take(column);
                is_active &= state;
            } else if let Some(flag) = self.flag(column)? {
                is_active &= flag == yes_means;
            }
        }
        Ok(is_active)
    }

    /// Where a row has it in both notations, they must agree.
    pub fn sub(&mut self, notation: Notation) -> Result<Option<SubAddress>, Text> {
        let mut found = None;
        for (column, notation) in [
            (Column::Sub, notation),
            (Column::SubDecimal, Notation::Decimal),
            (Column::SubHex, Notation::Hex),
        ] {
            let Some(cell) = self.take(column) else {
                continue;
            };
            let sub = sub_address(cell.text, notation)?;
            if found.replace(sub).is_some_and(|other| other != sub) {
                return Err(text!("manual-subs-differ"));
            }
        }
        Ok(found)
    }

    pub fn signal(&mut self) -> Result<Option<Signal>, Text> {
        if let Some(cell) = self.take(Column::Signal) {
            return cells::signal(cell.text).map(Some);
        }
        match (
            self.seconds(Column::Tone)?,
            self.seconds(Column::Pause)?,
            self.seconds(Column::Cycles)?,
        ) {
            (None, None, None) => Ok(None),
            (Some(on_s), Some(off_s), Some(cycles)) => Ok(Some(Signal {
                on_s,
                off_s,
                cycles,
            })),
            (Some(on_s), None, Some(1)) => Ok(Some(Signal {
                on_s,
                off_s: 0,
                cycles: 1,
            })),
            _ => Err(text!("manual-half-signal")),
        }
    }

    /// Many tools call the programme "signal".
    pub fn take_programme(&mut self) -> Option<Cell<'a>> {
        if let Some(programme) = self.take(Column::Programme) {
            return Some(programme);
        }
        let signal = self
            .cells
            .iter()
            .find(|cell| cell.column == Column::Signal)?;
        Programme::from_word(signal.text)?;
        self.take(Column::Signal)
    }

    fn seconds(&mut self, column: Column) -> Result<Option<u16>, Text> {
        let cell = self.take(column);
        cell.map(|cell| cells::duration(cell.text, without_unit(cell.heading).1, 1))
            .transpose()
    }
}
