//! Finds the sheet, the header and the meaning of each column.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::iter;

use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use serde::Serialize;
use ts_rs::TS;

use super::Options;
use super::pager_loops::LoopIndex;
use crate::column::simplify;
use crate::sheet::{Book, Row, Sheet};
use crate::{Column, TableKind};

const ROWS_SEARCHED: usize = 50;

#[derive(Debug, Serialize, TS)]
#[ts(rename = "TableLayout")]
pub struct Layout {
    pub format: String,
    pub sheets: Vec<String>,
    pub sheet: String,
    pub header_row: usize,
    pub columns: Vec<MappedColumn>,
    /// What a column of this kind of table can be.
    pub offered: Vec<Column>,
    /// Why no row can be read until the columns are corrected.
    pub problem: Option<Text>,
}

#[derive(Debug, Serialize, TS)]
pub struct MappedColumn {
    pub heading: String,
    /// Absent if the heading is unknown.
    pub column: Option<Column>,
    /// Its first value.
    pub sample: String,
}

/// A column and how sure a heading is to mean it; less is surer.
type Match = (Column, usize);

struct Vocabulary<'a> {
    kind: TableKind,
    words: HashMap<String, Match>,
    loops: &'a LoopIndex,
}

/// The layout and the rows below its header.
pub(super) fn detect<'a>(
    book: &'a Book,
    kind: TableKind,
    options: &Options,
    loops: &LoopIndex,
) -> Result<(Layout, Vec<&'a Row>), Text> {
    let vocabulary = Vocabulary::new(kind, loops);
    let sheets = book.sheets.iter().filter(|sheet| {
        options
            .sheet
            .as_ref()
            .is_none_or(|name| *name == sheet.name)
    });
    let candidates = sheets
        .flat_map(|sheet| (0..sheet.rows.len().min(ROWS_SEARCHED)).map(move |at| (sheet, at)));
    let score = |&(sheet, at): &(&Sheet, usize)| {
        let found: BTreeSet<Column> = vocabulary
            .header(sheet, at)
            .into_iter()
            .filter_map(|(_, found)| Some(found?.0))
            .collect();
        Reverse((
            kind.keys().iter().any(|key| found.contains(key)),
            found.len(),
            !found.is_empty() || sheet.rows[at].width() > 1,
        ))
    };
    let (sheet, at) = candidates
        .min_by_key(score)
        .ok_or_else(|| text!("import-no-rows"))?;

    let (above, below) = sheet.rows.split_at(at + 1);
    let rows: Vec<&Row> = below
        .iter()
        .filter(|row| !above.iter().any(|header| header.same_cells(row)))
        .collect();
    let mut header = vocabulary.header(sheet, at);
    header.resize(
        rows.iter()
            .map(|row| row.width())
            .fold(header.len(), usize::max),
        Default::default(),
    );
    let is_surest = |(column, rank): Match| {
        column.repeats()
            || header
                .iter()
                .all(|(_, other)| other.is_none_or(|other| other.0 != column || other.1 >= rank))
    };
    let mut columns: Vec<MappedColumn> = header
        .iter()
        .enumerate()
        .map(|(index, (heading, found))| MappedColumn {
            heading: heading.clone(),
            column: found
                .filter(|&found| is_surest(found))
                .map(|(column, _)| column),
            sample: rows
                .iter()
                .map(|row| row.cell(index))
                .find(|cell| !cell.is_empty())
                .unwrap_or_default()
                .to_owned(),
        })
        .collect();

    // Lists of loops often leave the names at their right edge without a heading.
    if kind == TableKind::Loops
        && !columns
            .iter()
            .any(|mapped| mapped.column == Some(Column::Name))
    {
        let last = columns
            .iter_mut()
            .enumerate()
            .rfind(|(_, mapped)| !mapped.sample.is_empty());
        if let Some((_, mapped)) = last.filter(|(index, mapped)| {
            mapped.column.is_none() && sheet.rows[at].cell(*index).is_empty()
        }) {
            mapped.column = Some(Column::Name);
        }
    }
    for &(index, column) in &options.columns {
        let twins = columns
            .iter_mut()
            .filter(|mapped| mapped.column == Some(column) && !column.repeats());
        twins.for_each(|mapped| mapped.column = None);
        columns
            .get_mut(index)
            .ok_or_else(|| text!("import-no-such-column", column = index + 1))?
            .column = Some(column);
    }

    let layout = Layout {
        format: book.format.clone(),
        sheets: book.sheets.iter().map(|sheet| sheet.name.clone()).collect(),
        sheet: sheet.name.clone(),
        header_row: sheet.rows[at].number,
        problem: problem(kind, &columns),
        offered: iter::once(Column::Ignored).chain(kind.columns()).collect(),
        columns,
    };
    Ok((layout, rows))
}

fn problem(kind: TableKind, columns: &[MappedColumn]) -> Option<Text> {
    let count = |column: Column| {
        columns
            .iter()
            .filter(|mapped| mapped.column == Some(column))
            .count()
    };
    if kind.keys().iter().all(|&key| count(key) == 0) {
        let found: Vec<String> = columns
            .iter()
            .take(20)
            .map(|mapped| mapped.heading.chars().take(40).collect())
            .collect();
        return Some(text!("import-no-key", wanted = kind.keys().to_vec(), found));
    }
    kind.columns()
        .find(|&column| !column.repeats() && count(column) > 1)
        .map(|column| text!("import-column-twice", column))
}

impl<'a> Vocabulary<'a> {
    fn new(kind: TableKind, loops: &'a LoopIndex) -> Self {
        let mut words = HashMap::new();
        for &(column, synonyms) in kind.headings() {
            let labels = Language::ALL
                .iter()
                .map(|&language| simplify(&column.label().render(language)));
            for (rank, word) in labels
                .chain(synonyms.split_whitespace().map(str::to_owned))
                .enumerate()
            {
                words.entry(word).or_insert((column, rank));
            }
        }
        Self { kind, words, loops }
    }

    fn recognise(&self, heading: &str) -> Option<Match> {
        let simple = simplify(heading);
        let numbered = || {
            self.words
                .get(simple.trim_end_matches(|c: char| c.is_ascii_digit()))
                .filter(|(column, _)| column.repeats())
        };
        let without_unit = || {
            self.words
                .get(&simplify(heading.split_once(['(', '['])?.0))
                .filter(|(column, _)| *column != Column::Sub)
        };
        let cross = || {
            (self.kind == TableKind::Pagers && self.loops.in_heading(heading).is_ok())
                .then_some((Column::Cross, 0))
        };
        self.words
            .get(&simple)
            .or_else(without_unit)
            .copied()
            .or_else(cross)
            .or_else(|| numbered().copied())
    }

    /// A row read as headings, together with the row above it, whose cells may span several columns.
    fn header(&self, sheet: &Sheet, at: usize) -> Vec<(String, Option<Match>)> {
        let none = Row::default();
        let (upper, lower) = (
            at.checked_sub(1).map_or(&none, |above| &sheet.rows[above]),
            &sheet.rows[at],
        );
        let continues_header = (0..lower.width()).any(|column| {
            self.recognise(lower.cell(column))
                .is_some_and(|found| found.0 != Column::Cross)
        });
        let mut spanning = "";
        (0..lower.width().max(upper.width()))
            .map(|column| {
                let (above, own) = (upper.cell(column), lower.cell(column));
                spanning = if above.is_empty() { spanning } else { above };
                let joined = format!("{spanning} {own}");
                let readings = if own.is_empty() {
                    vec![above]
                        .into_iter()
                        .filter(|_| continues_header && upper.width() > 1)
                        .collect()
                } else if continues_header && self.words.contains_key(&simplify(&joined)) {
                    vec![joined.trim(), own]
                } else {
                    vec![own]
                };
                let found = readings
                    .into_iter()
                    .find_map(|heading| Some((heading.to_owned(), Some(self.recognise(heading)?))));
                found.unwrap_or_else(|| (own.to_owned(), None))
            })
            .collect()
    }
}
