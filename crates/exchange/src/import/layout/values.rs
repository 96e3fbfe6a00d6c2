//! Knows a column by its cells, where its heading does not say what it holds.
//!
//! A column gets a meaning this way only if no other is plausible, and a note says that it did.

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::is_none;

use super::{MappedColumn, index_of, label};
use crate::Column;
use crate::column::{mentions, simplify};
use crate::sheet::Row;

/// Enough to tell what a column holds.
const ROWS_SAMPLED: usize = 2000;

/// A heading with one of these is about loops that were in use, or will be.
const OTHER_TIMES: &str = "alt alte alter old bisher frueher ehemal vorher veraltet ungueltig \
    entfall stillgelegt inaktiv gesperrt former obsolete kuenftig geplant future planned";

/// Whether a heading says that its loops are not the ones in use today.
pub(super) fn is_not_current(heading: &str) -> bool {
    let simple = simplify(heading);
    let denials = ["nichtmehr", "nichtgueltig", "nichtaktiv", "ausserbetrieb"];
    mentions(heading, OTHER_TIMES) || denials.iter().any(|denial| simple.contains(denial))
}

/// What one kind of table knows about its cells.
pub(crate) trait Values {
    /// Gives columns a meaning by their cells, or takes one away.
    fn recognise(&self, columns: &mut Columns<'_>);

    /// Whether a row is certainly data, and so neither the header nor a footer.
    fn is_data(&self, _row: &Row) -> bool {
        false
    }
}

/// A sheet's columns as their headings explain them, with their cells.
pub(crate) struct Columns<'a> {
    pub(super) mapped: &'a mut [MappedColumn],
    pub(super) rows: &'a [&'a Row],
    /// What to tell the user, by the index of the column that it is about.
    pub(super) notes: Vec<(usize, Text)>,
}

impl<'a> Columns<'a> {
    /// The index of the first such column.
    pub fn index_of(&self, column: Column) -> Option<usize> {
        index_of(self.mapped, column)
    }

    /// The indexes of the columns that are not empty and have this meaning, or none.
    pub fn with_meaning(&self, column: Option<Column>) -> Vec<usize> {
        let has_it = |mapped: &MappedColumn| mapped.column == column && !mapped.sample.is_empty();
        let indexes = 0..self.mapped.len();
        indexes.filter(|&at| has_it(&self.mapped[at])).collect()
    }

    pub fn heading(&self, index: usize) -> &str {
        &self.mapped[index].heading
    }

    /// Whether the column's heading [`mentions`] one of `stems`.
    pub fn mentions(&self, index: usize, stems: &str) -> bool {
        mentions(self.heading(index), stems)
    }

    /// The column's cells that say something, from rows all over the table.
    pub fn cells(&self, index: usize) -> impl Iterator<Item = &'a str> + use<'a> {
        let rows = self.rows.iter();
        rows.step_by(self.rows.len() / ROWS_SAMPLED + 1)
            .map(move |row| row.shown(index))
            .filter(|cell| !cell.is_empty() && !is_none(cell))
    }

    /// The column's cells in the first rows, without gaps.
    pub fn first_cells(&self, index: usize) -> impl Iterator<Item = &'a str> + use<'a> {
        let rows = self.rows.iter().take(ROWS_SAMPLED);
        rows.map(move |row| row.shown(index))
    }

    fn count(&self, index: usize, fits: impl Fn(&str) -> bool) -> usize {
        self.cells(index).filter(|cell| fits(cell)).count()
    }

    pub fn all_fit(&self, index: usize, fits: impl Fn(&str) -> bool) -> bool {
        self.cells(index).next().is_some() && self.cells(index).all(fits)
    }

    /// Whether at least half of the cells fit. The others may be a footer, or mistakes to refuse.
    pub fn most_fit(&self, index: usize, fits: impl Fn(&str) -> bool) -> bool {
        let fitting = self.count(index, fits);
        fitting > 0 && 2 * fitting >= self.cells(index).count()
    }

    /// Of these columns, the one with the most cells that fit. Of equals it is the first.
    pub fn best_of(&self, indexes: &[usize], fits: impl Fn(&str) -> bool) -> Option<usize> {
        let counted = indexes.iter().rev().map(|&at| (self.count(at, &fits), at));
        let (_, best) = counted
            .filter(|&(count, _)| count > 0)
            .max_by_key(|&(count, _)| count)?;
        Some(best)
    }

    /// Gives a column a meaning that its heading is enough for, or takes its meaning away.
    pub fn set(&mut self, index: usize, column: Option<Column>) {
        self.mapped[index].column = column;
    }

    /// Gives a column the meaning that its cells show, and says so.
    pub fn take(&mut self, index: usize, column: Column) {
        if self.mapped[index].column.replace(column) != Some(column) {
            let heading = label(self.mapped, index);
            let note = text!("import-by-values", heading, column);
            self.notes.push((index, note));
        }
    }

    /// Like [`take`](Self::take), and no other column keeps that meaning.
    pub fn take_alone(&mut self, index: usize, column: Column) {
        for (other, mapped) in self.mapped.iter_mut().enumerate() {
            if other != index && mapped.column == Some(column) {
                mapped.column = None;
            }
        }
        self.take(index, column);
    }

    /// Like [`take_alone`](Self::take_alone), without a note if the heading meant something like it.
    pub fn take_if_unknown(&mut self, index: usize, column: Column) {
        if self.mapped[index].column.is_some() {
            self.set(index, Some(column));
        }
        self.take_alone(index, column);
    }

    /// If the table has none of the `wanted` columns, the one whose cells mostly fit becomes the
    /// first of them.
    pub fn find(&mut self, wanted: &[Column], fits: impl Fn(&str) -> bool) {
        if wanted.iter().any(|&column| self.index_of(column).is_some()) {
            return;
        }
        let mut candidates = self.with_meaning(None);
        candidates.retain(|&index| self.most_fit(index, &fits));
        if let (Some(index), [column, ..]) = (self.best_of(&candidates, fits), wanted) {
            self.take(index, *column);
        }
    }

    /// Says that a column could have this meaning, and is not read so.
    pub fn doubt(&mut self, index: usize, column: Column) {
        let note = text!(
            "import-could-be",
            heading = label(self.mapped, index),
            number = index + 1,
            column,
            code = column.code()
        );
        self.notes.push((index, note));
    }

    pub fn note(&mut self, index: usize, note: Text) {
        self.notes.push((index, note));
    }
}
