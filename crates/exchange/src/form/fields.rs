//! The names by which a form can ask for the columns of an export.

use std::collections::HashMap;

use alarmwart_core::text;
use alarmwart_core::text::{Language, Text, simplify};

use crate::Column;
use crate::export::Table;

/// A part of a cell's text.
pub(super) enum Piece<'a> {
    Words(&'a str),
    /// What stands between braces.
    Field(&'a str),
}

/// Splits `Gemeinde {Gemeinde}` into its words and its fields. Braces around no word are words.
pub(super) fn pieces(mut text: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    while let Some(end) = text.find('}') {
        let start = text[..end].rfind('{');
        match start.filter(|&start| text[start..end].contains(char::is_alphanumeric)) {
            Some(start) => pieces.extend([
                Piece::Words(&text[..start]),
                Piece::Field(&text[start + 1..end]),
            ]),
            None => pieces.push(Piece::Words(&text[..=end])),
        }
        text = &text[end + 1..];
    }
    pieces.push(Piece::Words(text));
    pieces.retain(|piece| !matches!(piece, Piece::Words("")));
    pieces
}

pub(super) fn has_field(text: &str) -> bool {
    pieces(text)
        .iter()
        .any(|piece| matches!(piece, Piece::Field(_)))
}

/// The indexes of a table's columns, by their simplified names.
pub(super) struct Names(HashMap<String, usize>);

impl Names {
    /// Knows each heading in both languages, and each column's code. Of namesakes, the first counts.
    pub fn of(table: &Table) -> Self {
        let mut names = Self(HashMap::new());
        for &language in Language::ALL {
            for (index, heading) in table.headings.iter().enumerate() {
                names.add(&heading.render(language), index);
            }
        }
        for &column in Column::ALL {
            names.add_for(table, &column.label(), column.code());
        }
        names
    }

    /// Also knows the headings that are usual on forms, and those that an import takes for a column.
    pub fn with_synonyms(table: &Table) -> Self {
        let mut names = Self::of(table);
        let on_forms = [
            (
                text!("form-running-number"),
                "laufendenummer laufendenr lfdnummer",
            ),
            (text!("kind-district"), "landkreis"),
            (Column::Remarks.label(), "bemerkung anmerkung anmerkungen"),
        ];
        let in_lists = table
            .kind
            .headings()
            .map(|(column, synonyms)| (column.label(), synonyms));
        for (heading, synonyms) in on_forms.into_iter().chain(in_lists) {
            for synonym in synonyms.split_whitespace() {
                names.add_for(table, &heading, synonym);
            }
        }
        names
    }

    pub fn get(&self, name: &str) -> Option<usize> {
        self.0.get(&simplify(name)).copied()
    }

    fn add_for(&mut self, table: &Table, heading: &Text, name: &str) {
        if let Some(index) = table.headings.iter().position(|it| it == heading) {
            self.add(name, index);
        }
    }

    fn add(&mut self, name: &str, index: usize) {
        let simple = simplify(name);
        if !simple.is_empty() {
            self.0.entry(simple).or_insert(index);
        }
    }
}
