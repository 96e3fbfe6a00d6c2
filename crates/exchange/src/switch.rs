//! The words with which a list says that a row is switched on or off.

use alarmwart_core::text::simplify;
use alarmwart_core::types::{is_none, parse_flag};

const ON: &str = "frei freigegeben aktiv aktiviert eingeschaltet erlaubt zugelassen entsperrt \
    scharf active enabled allowed unlocked";
const OFF: &str = "gesperrt inaktiv deaktiviert abgeschaltet ausgeschaltet blockiert verboten \
    unscharf nichtaktiv nichtfreigegeben ausserbetrieb geloescht inactive disabled blocked locked";

/// Reads a word that says by itself whether a row is in use, unlike yes and no.
pub(crate) fn state(cell: &str) -> Option<bool> {
    let word = simplify(cell);
    let is_among = |words: &str| words.split_whitespace().any(|known| known == word);
    (is_among(ON) || is_among(OFF)).then(|| is_among(ON))
}

/// Whether a cell is a word or a mark for on or off. One number alone is neither.
pub(crate) fn is_switch(cell: &str) -> bool {
    let is_flag = parse_flag(cell).is_some() && cell.parse::<u8>().is_err() && !is_none(cell);
    is_flag || state(cell).is_some() || matches!(cell, "✗" | "✘")
}
