//! What a heading means in one kind of table.

use std::collections::HashMap;

use alarmwart_core::plan::Plan;
use alarmwart_core::state::AreaNaming;
use alarmwart_core::text::Language;

use crate::column::simplify;
use crate::import::pagers::LoopIndex;
use crate::{Column, TableKind};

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

pub(in crate::import) struct Vocabulary<'a> {
    pub kind: TableKind,
    /// Those of the kind that have a use in the district's state.
    pub(super) columns: Vec<Column>,
    words: HashMap<String, Meaning>,
    loops: &'a LoopIndex,
}

impl<'a> Vocabulary<'a> {
    pub fn new(kind: TableKind, plan: &Plan, loops: &'a LoopIndex) -> Self {
        let mut columns = Vec::new();
        let mut words = HashMap::new();
        for &(column, synonyms) in kind.headings() {
            if kind == TableKind::Sirens && !suits_sirens(column, plan) {
                continue;
            }
            columns.push(column);
            // Lists have makers' names under such a heading, which are no types of the district.
            if column == Column::ControllerType {
                continue;
            }
            let labels = Language::ALL
                .iter()
                .map(|&language| simplify(&column.label().render(language)));
            let headings = labels.chain(synonyms.split_whitespace().map(str::to_owned));
            for (rank, heading) in headings.enumerate() {
                words.entry(heading).or_insert(Meaning { column, rank });
            }
        }
        Self {
            kind,
            columns,
            words,
            loops,
        }
    }

    /// Only a heading as it is listed.
    pub(super) fn exact(&self, heading: &str) -> Option<Meaning> {
        self.words.get(&simplify(heading)).copied()
    }

    pub(super) fn recognise(&self, heading: &str) -> Option<Meaning> {
        if heading.is_empty() {
            return None;
        }
        self.exact(heading)
            .or_else(|| self.without_brackets(heading))
            .or_else(|| self.naming_a_loop(heading))
            .or_else(|| self.numbered(heading))
    }

    /// `Breite (Grad)`. The brackets of `Sub (…)` say which notation it is, so they must be known.
    fn without_brackets(&self, heading: &str) -> Option<Meaning> {
        let (before, _) = heading.split_once(['(', '['])?;
        self.exact(before)
            .filter(|meaning| meaning.column != Column::Sub)
    }

    fn naming_a_loop(&self, heading: &str) -> Option<Meaning> {
        let is_loop = self.kind == TableKind::Pagers && self.loops.in_heading(heading).is_ok();
        is_loop.then_some(Meaning::sure(Column::Cross))
    }

    /// `Schleife 2`, or `2. Schleife`.
    fn numbered(&self, heading: &str) -> Option<Meaning> {
        let unnumbered = simplify(heading);
        self.exact(unnumbered.trim_matches(|letter: char| letter.is_ascii_digit()))
            .filter(|meaning| self.kind.allows_several(meaning.column))
    }
}

/// Each state names a siren's area in its own way. A column of another state's way is just kept.
fn suits_sirens(column: Column, plan: &Plan) -> bool {
    let naming = plan.regulation().area_naming;
    match column {
        Column::FiveTone => naming == AreaNaming::FiveToneLoop,
        Column::MunicipalityNumber => naming == AreaNaming::MunicipalityAndArea,
        Column::SirenAddress => naming == AreaNaming::Address && plan.addressing().has_scheme(),
        _ => true,
    }
}
