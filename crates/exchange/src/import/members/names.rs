//! Tells a person's name from the remarks that commanders write in its place.

use alarmwart_core::plan::PagerStatus;
use alarmwart_core::planning::name_words;
use alarmwart_core::text::{simple_words, simplify};

use crate::Column;
use crate::cell::FromCell;
use crate::import::line::Line;

/// They say that somebody has left, and are [simplified](simplify).
const LEAVING: [&str; 12] = [
    "ausgetreten",
    "austritt",
    "ausgeschieden",
    "gestrichen",
    "entlassen",
    "verstorben",
    "verzogen",
    "weggezogen",
    "left",
    "resigned",
    "retired",
    "deceased",
];
const MARKS_OF_A_REMARK: [char; 10] = ['(', '[', '?', '!', ':', ';', '/', '>', '→', '\n'];

/// Whether two names differ only in their spelling or order.
pub(super) fn are_one_person(name: &str, other: &str) -> bool {
    !name.is_empty() && name_words(name) == name_words(other)
}

/// Whether the person in a row is struck out, or is said to have left.
///
/// A single struck cross only takes a loop away.
pub(super) fn has_left(line: &Line<'_>) -> bool {
    let names = [Column::Holder, Column::Id].map(Some).into_iter();
    let mut cells = names.flat_map(|column| line.cells(column));
    cells.any(|(index, _)| line.row.is_struck(index)) || is_said_to_have_left(line)
}

/// In a column of remarks the word has to stand alone, since one can leave a single group too.
pub(super) fn is_said_to_have_left(line: &Line<'_>) -> bool {
    let mut telling = [Column::Holder, Column::Status]
        .into_iter()
        .filter_map(|it| line.shown(it));
    let mut all = line.row.filled().map(|index| line.row.shown(index));
    telling.any(says_left) || all.any(|cell| LEAVING.contains(&simplify(cell).as_str()))
}

fn says_left(words: &str) -> bool {
    simple_words(words)
        .iter()
        .any(|word| LEAVING.contains(&word.as_str()))
}

/// Returns "Erika Muster" for "Erika Muster (ausgetreten 2026)".
pub(super) fn without_leaving(name: &str) -> String {
    let words = name.split_whitespace();
    Vec::from_iter(words.take_while(|word| !says_left(word))).join(" ")
}

/// Whether what was written over the `former` name may be something else than one person's name.
///
/// A name that is struck through in part of a cell is read together with the one behind it.
pub(super) fn is_doubtful(former: &str, written: &str) -> bool {
    let words = |name: &str| Vec::from_iter(name.split_whitespace().map(simplify));
    let (old, new) = (words(former), words(written));
    let is_extended = !old.is_empty() && old.iter().all(|word| new.contains(word));
    let is_lone_word = new.len() == 1
        && (!written.contains(char::is_uppercase) || PagerStatus::from_cell(written).is_ok());
    !are_one_person(former, written)
        && (is_extended || is_lone_word || written.contains(MARKS_OF_A_REMARK))
}
