//! Finds the row that holds a sheet's headings.

use std::collections::BTreeSet;

use super::angles;
use super::vocabulary::{Meaning, Vocabulary};
use crate::sheet::{Row, Sheet};
use crate::{Column, TableKind};

const ROWS_SEARCHED: usize = 50;

pub(in crate::import) struct Header {
    /// Into the sheet's rows.
    pub index: usize,
    /// Whether the row above has some of the headings.
    pub(super) has_upper_row: bool,
    pub(super) headings: Vec<Heading>,
    pub fit: Fit,
}

#[derive(Clone, Default)]
pub(super) struct Heading {
    pub words: String,
    pub meaning: Option<Meaning>,
}

/// How much a row looks like a header. Earlier fields weigh more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::import) struct Fit {
    pub has_key: bool,
    pub known_columns: usize,
    /// A title has a single cell.
    is_wide: bool,
}

impl Header {
    /// The first of the rows that fit best. Absent if the sheet is empty, or has only data.
    pub fn find(sheet: &Sheet, vocabulary: &Vocabulary<'_>) -> Option<Self> {
        let searched = if sheet.has_named_columns {
            1
        } else {
            ROWS_SEARCHED
        };
        let mut best: Option<Self> = None;
        for (index, row) in sheet.rows.iter().enumerate().take(searched) {
            if vocabulary.is_data(row) && !sheet.has_named_columns
                || best
                    .as_ref()
                    .is_some_and(|header| header.has_as_data(row, vocabulary))
            {
                continue;
            }
            let candidate = Self::at(sheet, index, vocabulary);
            if best.as_ref().is_none_or(|best| candidate.fit > best.fit) {
                best = Some(candidate);
            }
        }
        // Words below the first data that are no known headings are a footer.
        best.filter(|header| {
            let mut above = sheet.rows[..header.index].iter();
            header.fit.known_columns > 0 || !above.any(|row| vocabulary.is_data(row))
        })
    }

    /// The index of the first column with such a heading.
    pub fn index_of(&self, column: Column) -> Option<usize> {
        let mut meanings = self.headings.iter().map(|heading| heading.meaning);
        meanings.position(|meaning| meaning.is_some_and(|meaning| meaning.column == column))
    }

    /// See [`are_much_alike`].
    pub fn is_much_like(&self, other: &Self) -> bool {
        are_much_alike(
            known_columns(&self.headings),
            known_columns(&other.headings),
        )
    }

    /// Values such as "Pager" and "Feuerwehr" are headings too, but a number under a key is none.
    fn has_as_data(&self, row: &Row, vocabulary: &Vocabulary<'_>) -> bool {
        self.headings.iter().enumerate().any(|(column, heading)| {
            let cell = row.cell(column);
            let is_key = heading
                .meaning
                .is_some_and(|meaning| vocabulary.kind.keys().contains(&meaning.column));
            is_key
                && cell.contains(|letter: char| letter.is_ascii_digit())
                && vocabulary.recognise(cell).is_none()
        })
    }

    /// A row read as headings, together with the row above, whose cells may span several columns.
    fn at(sheet: &Sheet, index: usize, vocabulary: &Vocabulary<'_>) -> Self {
        let no_row = Row::default();
        let row = &sheet.rows[index];
        let upper = match index.checked_sub(1) {
            Some(above) if has_headings(row, vocabulary) => &sheet.rows[above],
            _ => &no_row,
        };
        let mut headings = Vec::new();
        let mut spanning = "";
        for column in 0..row.width().max(upper.width()) {
            let (above, own) = (upper.cell(column), row.cell(column));
            if !above.is_empty() {
                spanning = above;
            }
            let joined = format!("{spanning} {own}").trim().to_owned();
            let words = if own.is_empty() {
                // A single cell above is a title.
                if upper.width() > 1 { above } else { "" }
            } else if vocabulary.exact(&joined).is_some() || angles::is_part(own) {
                &joined
            } else {
                own
            };
            headings.push(Heading {
                words: words.to_owned(),
                meaning: vocabulary.recognise(words),
            });
        }
        if vocabulary.kind == TableKind::Sirens {
            angles::mark(&mut headings, vocabulary);
        }
        let has_upper_row = headings
            .iter()
            .enumerate()
            .any(|(column, heading)| heading.words != row.cell(column));
        let known = known_columns(&headings);
        let fit = Fit {
            has_key: vocabulary.kind.keys().iter().any(|key| known.contains(key)),
            known_columns: known.len(),
            is_wide: !known.is_empty() || row.filled().count() > 1,
        };
        Self {
            index,
            has_upper_row,
            headings,
            fit,
        }
    }
}

/// Whether two sheets share most of their known columns, in any order and words.
///
/// A number and a name alone are not enough, since a list of maintenance has those too.
pub(super) fn are_much_alike(mut first: BTreeSet<Column>, mut second: BTreeSet<Column>) -> bool {
    for columns in [&mut first, &mut second] {
        columns.retain(|column| !matches!(column, Column::Id | Column::Ignored | Column::Kept));
    }
    let shared = first.intersection(&second).count();
    shared > 1 && 2 * shared > first.len().max(second.len())
}

fn known_columns(headings: &[Heading]) -> BTreeSet<Column> {
    let meanings = headings.iter().filter_map(|heading| heading.meaning);
    meanings.map(|meaning| meaning.column).collect()
}

fn has_headings(row: &Row, vocabulary: &Vocabulary<'_>) -> bool {
    row.filled().any(|column| {
        let cell = row.cell(column);
        let meaning = vocabulary.recognise(cell);
        angles::is_part(cell) || meaning.is_some_and(|meaning| meaning.column != Column::Cross)
    })
}
