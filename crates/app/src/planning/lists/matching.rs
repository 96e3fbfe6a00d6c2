//! Filtering by what the user sees.

use std::collections::HashMap;

use alarmwart_core::plan::{Plan, Record};
use alarmwart_core::text::{Argument, Language};

use super::cells;
use super::table::Column;
use crate::Checked;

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
        self.matches_lowercase(&haystack.to_lowercase())
    }

    pub fn matches_lowercase(&self, haystack: &str) -> bool {
        self.0.iter().all(|word| haystack.contains(word))
    }
}

/// Turns cells into text. The few labels that thousands of rows share are translated once.
pub(super) struct Words {
    language: Language,
    labels: HashMap<String, String>,
}

impl Words {
    pub fn new(language: Language) -> Self {
        Self {
            language,
            labels: HashMap::new(),
        }
    }

    pub fn cell(&mut self, checked: &Checked, record: &Record, column: &Column) -> String {
        self.render(column.cell(checked, record))
    }

    /// Everything that a record is found by, in lower case and one item a line.
    pub fn haystack(&mut self, plan: &Plan, record: &Record) -> String {
        let mut haystack = String::new();
        let (shown, keywords) = (cells::cells(plan, record), cells::keywords(plan, record));
        for item in shown.into_iter().chain(keywords) {
            haystack += &self.render(item);
            haystack.push('\n');
        }
        haystack.to_lowercase()
    }

    fn render(&mut self, cell: Argument) -> String {
        match cell {
            Argument::Words(words) => words,
            Argument::Text(label) if label.args.is_empty() => self
                .labels
                .entry(label.id.to_string())
                .or_insert_with(|| label.render(self.language))
                .clone(),
            other => other.render(self.language),
        }
    }
}
