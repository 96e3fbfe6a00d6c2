//! What a heading means in one kind of table.

use std::collections::BTreeMap;

use alarmwart_core::plan::Plan;
use alarmwart_core::state::AreaNaming;
use alarmwart_core::text::Language;

use super::records::RecordValues;
use super::values::{Values, is_not_current};
use crate::column::{WORKED_OUT, mentions, simplify};
use crate::export::address_in_heading;
use crate::import::pagers::LoopIndex;
use crate::sheet::Row;
use crate::{Column, TableKind};

/// A shortened heading ranks behind every heading that is spelled out.
const RANK_OF_SHORTENED: usize = 1000;
const SHORTEST_ABBREVIATION: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Meaning {
    pub column: Column,
    /// Of several headings for one column, the one with the lowest rank gets it.
    pub rank: usize,
}

impl Meaning {
    pub fn sure(column: Column) -> Self {
        Self { column, rank: 0 }
    }
}

pub(crate) struct Vocabulary<'a> {
    pub kind: TableKind,
    /// Those of the kind that have a use in the district's state.
    pub(super) columns: Vec<Column>,
    pub(super) values: Box<dyn Values + 'a>,
    words: BTreeMap<String, Meaning>,
    loops: Option<&'a LoopIndex>,
}

impl<'a> Vocabulary<'a> {
    /// For a table whose rows become records.
    pub(in crate::import) fn new(kind: TableKind, plan: &Plan, loops: &'a LoopIndex) -> Self {
        let values = RecordValues {
            kind,
            plan: plan.clone(),
            loops,
        };
        let mut vocabulary = Self::empty(kind, values);
        vocabulary.loops = Some(loops);
        for (column, synonyms) in kind.headings() {
            if column == Column::ControllerType || WORKED_OUT.contains(&column) {
                // Lists have other things under such headings, such as makers' names.
                vocabulary.add(column, listed(""));
            } else if kind != TableKind::Sirens || suits_sirens(column, plan) {
                vocabulary.add(column, labels(column).chain(listed(synonyms)));
            } else if column == Column::SirenAddress && plan.addressing().has_scheme() {
                // Its headings count only where the cells agree.
                vocabulary.add(column, listed(""));
            }
        }
        vocabulary
    }

    /// For another system's list. Our own labels mean no more there than any other heading.
    pub fn of_list(kind: TableKind, values: impl Values + 'a) -> Self {
        let mut vocabulary = Self::empty(kind, values);
        for (column, synonyms) in kind.headings() {
            vocabulary.add(column, listed(synonyms).chain(labels(column)));
        }
        vocabulary
    }

    fn empty(kind: TableKind, values: impl Values + 'a) -> Self {
        Self {
            kind,
            columns: Vec::new(),
            values: Box::new(values),
            words: BTreeMap::new(),
            loops: None,
        }
    }

    fn add(&mut self, column: Column, headings: impl Iterator<Item = String>) {
        let known = self.words.values();
        let ranks = known.filter(|meaning| meaning.column == column);
        let first_rank = ranks.map(|meaning| meaning.rank + 1).max().unwrap_or(0);
        for (heading, rank) in headings.zip(first_rank..) {
            self.words
                .entry(heading)
                .or_insert(Meaning { column, rank });
        }
        if !self.columns.contains(&column) {
            self.columns.push(column);
        }
    }

    /// Whether a row is certainly data, and so neither the header nor a footer.
    pub fn is_data(&self, row: &Row) -> bool {
        self.values.is_data(row)
    }

    /// Only a heading as it is listed.
    pub(super) fn exact(&self, heading: &str) -> Option<Meaning> {
        self.words.get(&simplify(heading)).copied()
    }

    pub(super) fn recognise(&self, heading: &str) -> Option<Meaning> {
        if heading.is_empty() {
            return None;
        }
        if self.kind == TableKind::Pagers && address_in_heading(heading).is_some() {
            return Some(Meaning::sure(Column::Cross));
        }
        self.exact(heading)
            .or_else(|| self.without_brackets(heading))
            .or_else(|| self.naming_a_loop(heading))
            .or_else(|| self.numbered(heading))
            .or_else(|| self.shortened(heading))
    }

    /// `Inv.-Nr.` or `Bez.`: the start of a heading, and perhaps its last word. If it fits the
    /// headings of several columns, the shortest must be the start of all others.
    fn shortened(&self, heading: &str) -> Option<Meaning> {
        let simple = simplify(heading);
        let (start, end) = match simple.strip_suffix("nr") {
            Some(start) => (start, "nr"),
            None if heading.ends_with('.') => (simple.as_str(), ""),
            None => return None,
        };
        if start.len() < SHORTEST_ABBREVIATION {
            return None;
        }
        let from_start = self.words.range(start.to_owned()..);
        let mut fitting = from_start
            .take_while(|(known, _)| known.starts_with(start))
            .filter(|(known, _)| known.ends_with(end));
        let (shortest, meaning) = fitting.next()?;
        let is_clear = fitting
            .all(|(known, other)| other.column == meaning.column || known.starts_with(shortest));
        is_clear.then_some(Meaning {
            column: meaning.column,
            rank: meaning.rank + RANK_OF_SHORTENED,
        })
    }

    /// `Breite (Grad)`. The brackets of `Sub (…)` say which notation it is, so they must be known.
    /// Those of `Schleife (alt)` say that these are not the device's loops.
    fn without_brackets(&self, heading: &str) -> Option<Meaning> {
        let (before, remark) = heading.split_once(['(', '['])?;
        self.exact(before)
            .filter(|meaning| match (self.kind, meaning.column) {
                (_, Column::Sub) => false,
                (_, Column::RangeM) => simplify(remark).trim_start_matches("in") == "m",
                (TableKind::Sirens, Column::FiveTone | Column::SirenAddress) => {
                    !is_not_current(remark) && !mentions(remark, "pager melder")
                }
                (TableKind::Pagers, Column::Loops) => !is_not_current(remark),
                (_, column) if column.detail().is_some() => !is_not_current(remark),
                _ => true,
            })
    }

    fn naming_a_loop(&self, heading: &str) -> Option<Meaning> {
        let is_loop = self.kind == TableKind::Pagers && self.loops?.in_heading(heading).is_ok();
        is_loop.then_some(Meaning::sure(Column::Cross))
    }

    /// `Schleife 2`, or `2. Schleife`.
    fn numbered(&self, heading: &str) -> Option<Meaning> {
        let unnumbered = simplify(heading);
        self.exact(unnumbered.trim_matches(|letter: char| letter.is_ascii_digit()))
            .filter(|meaning| self.kind.allows_several(meaning.column))
    }
}

fn labels(column: Column) -> impl Iterator<Item = String> {
    let languages = Language::ALL.iter();
    languages.map(move |&language| simplify(&column.label().render(language)))
}

fn listed(synonyms: &str) -> impl Iterator<Item = String> {
    synonyms.split_whitespace().map(str::to_owned)
}

/// Each state names a siren's area in its own way. A heading of another state's way is not enough.
fn suits_sirens(column: Column, plan: &Plan) -> bool {
    let naming = plan.regulation().area_naming;
    match column {
        Column::FiveTone => naming == AreaNaming::FiveToneLoop,
        Column::MunicipalityNumber => naming == AreaNaming::MunicipalityAndArea,
        Column::SirenAddress => naming == AreaNaming::Address && plan.addressing().has_scheme(),
        _ => true,
    }
}
