//! Filtering by what the user sees.

use std::collections::HashMap;

use alarmwart_core::plan::{Plan, Record};
use alarmwart_core::text::{Argument, Language};
use alarmwart_core::types::{Notation, SubAddress, parse_number};

use super::cells;
use super::table::Column;
use crate::planning::snapshot::Snapshot;

/// Words that must all occur, in any case and however an umlaut is spelled.
pub(crate) struct Filter {
    words: Vec<String>,
    /// The number that the whole text may stand for, as records write it.
    number: Option<String>,
}

impl Filter {
    pub fn new(typed: &str) -> Self {
        Self {
            words: typed.split_whitespace().map(spelled_out).collect(),
            number: None,
        }
    }

    /// Also finds a number that is typed in another form than the records have it.
    pub(super) fn for_records(typed: &str, plan: &Plan) -> Self {
        Self {
            number: number_in_records(&typed.trim().to_lowercase(), plan),
            ..Self::new(typed)
        }
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn matches(&self, haystack: &str) -> bool {
        self.matches_spellings(&spellings(haystack))
    }

    /// `haystack` is one of [`Words::haystack`].
    pub(super) fn matches_spellings(&self, haystack: &str) -> bool {
        self.words.iter().all(|word| haystack.contains(word)) || self.finds_number(haystack)
    }

    /// Returns whether `haystack` has all that was typed in one piece, and not within longer words.
    pub(super) fn matches_exactly(&self, haystack: &str) -> bool {
        has_whole_word(haystack, &self.words.join(" ")) || self.finds_number(haystack)
    }

    fn finds_number(&self, haystack: &str) -> bool {
        let number = self.number.as_ref();
        number.is_some_and(|number| has_whole_word(haystack, number))
    }
}

/// Returns `1.111.111` without its dots, and `fffh` or a five-tone code as its sub-address in hex.
fn number_in_records(typed: &str, plan: &Plan) -> Option<String> {
    let in_hex = |sub: SubAddress| format!("0x{:04x}", sub.get());
    if let Ok(code) = typed.parse()
        && let Ok(sub) = plan.addressing().convert_five_tone(code)
    {
        return Some(in_hex(sub));
    }
    let number = parse_number(typed, Notation::Decimal).ok()?;
    if !typed.starts_with("0x") && !typed.ends_with('h') {
        return Some(number.to_string());
    }
    // "Bach" is a place, though it reads as a hex number.
    let has_digit = typed.contains(|letter: char| letter.is_ascii_digit());
    SubAddress::try_from(number)
        .ok()
        .filter(|_| has_digit)
        .map(in_hex)
}

fn has_whole_word(haystack: &str, word: &str) -> bool {
    haystack.match_indices(word).any(|(at, _)| {
        let (before, after) = (&haystack[..at], &haystack[at + word.len()..]);
        (!before.ends_with(char::is_alphanumeric) || before.ends_with("0x"))
            && !after.starts_with(char::is_alphanumeric)
    })
}

/// Returns the text in lower case, with `ae`, `oe`, `ue` and `ss` for the German letters.
fn spelled_out(text: &str) -> String {
    let mut spelled = String::with_capacity(text.len());
    for letter in text.chars().flat_map(char::to_lowercase) {
        match letter {
            'ä' => spelled.push_str("ae"),
            'ö' => spelled.push_str("oe"),
            'ü' => spelled.push_str("ue"),
            'ß' => spelled.push_str("ss"),
            _ => spelled.push(letter),
        }
    }
    spelled
}

/// Returns the text spelled out, and again without its umlauts' dots: "muller" finds Müller too.
fn spellings(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let undotted = text
        .to_lowercase()
        .replace('ä', "a")
        .replace('ö', "o")
        .replace('ü', "u");
    format!("{}\n{}", spelled_out(text), spelled_out(&undotted))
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

    pub fn cell(&mut self, snapshot: &Snapshot, record: &Record, column: &Column) -> String {
        self.render(column.cell(snapshot, record))
    }

    /// Everything that a record is found by, in the spellings that a filter looks for and one item a line.
    pub fn haystack(&mut self, plan: &Plan, record: &Record) -> String {
        let mut haystack = String::new();
        let (shown, keywords) = (cells::cells(plan, record), cells::keywords(plan, record));
        for item in shown.into_iter().chain(keywords) {
            haystack += &spellings(&self.render(item));
            haystack.push('\n');
        }
        haystack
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
