//! Filtering and sorting by what the user sees.

use std::cmp::Ordering;
use std::collections::HashMap;

use alarmwart_core::plan::{Plan, Record};
use alarmwart_core::text::{Argument, Language};

use super::cells;

/// Words that must all occur, in any case.
pub(crate) struct Filter(Vec<String>);

impl Filter {
    pub fn new(typed: &str) -> Self {
        Self(typed.split_whitespace().map(str::to_lowercase).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn matches(&self, haystack: &str) -> bool {
        let haystack = haystack.to_lowercase();
        self.0.iter().all(|word| haystack.contains(word))
    }
}

/// Sorts `P-9` before `P-10`, in any case, and umlauts with their vowels.
#[derive(PartialEq, Eq)]
pub(crate) struct Natural(String);

pub(crate) fn natural(text: &str) -> Natural {
    let plain = |c| match c {
        'ä' => 'a',
        'ö' => 'o',
        'ü' => 'u',
        'ß' => 's',
        other => other,
    };
    Natural(text.chars().flat_map(char::to_lowercase).map(plain).collect())
}

impl Ord for Natural {
    fn cmp(&self, other: &Self) -> Ordering {
        alphanumeric_sort::compare_str(&self.0, &other.0)
    }
}

impl PartialOrd for Natural {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Turns cells into text. The few labels that thousands of rows share are translated once.
pub(super) struct Words {
    language: Language,
    labels: HashMap<String, String>,
}

impl Words {
    pub fn new(language: Language) -> Self {
        Self { language, labels: HashMap::new() }
    }

    /// What a column sorts by. Hex digits do not sort as text does, so that column goes by the decimal one.
    pub fn cell(&mut self, plan: &Plan, record: &Record, column: usize) -> String {
        let column = cells::columns(record.key().kind()).get(column).copied().unwrap_or_default();
        self.render(cells::cell(plan, record, if column == "hex" { "sub" } else { column }))
    }

    /// Everything that a record is found by, one item a line.
    pub fn haystack(&mut self, plan: &Plan, record: &Record) -> String {
        let shown = cells::columns(record.key().kind()).iter().map(|column| cells::cell(plan, record, column));
        shown.chain(cells::keywords(plan, record)).fold(String::new(), |all, cell| all + &self.render(cell) + "\n")
    }

    fn render(&mut self, cell: Argument) -> String {
        match cell {
            Argument::Words(words) => words,
            Argument::Text(label) if label.args.is_empty() => {
                self.labels.entry(label.id.to_string()).or_insert_with(|| label.render(self.language)).clone()
            }
            other => other.render(self.language),
        }
    }
}
