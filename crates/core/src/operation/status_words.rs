//! A siren's status as a dispatch centre's log writes it.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::message::StatusCode;
use crate::text::{Language, simple_words};
use crate::types::{Notation, parse_number};

/// NW table 2 numbers its statuses from 0 to this, beside their 16-bit codes.
const LAST_SHORT_CODE: u16 = 14;
/// The first status that a radio's user can send.
const FIRST_LONG_CODE: u16 = 0x8000;

/// The wordings of NW table 2, whole and in parts. Those of the catalogues count too.
const WORDINGS: &[(&str, u16)] = &[
    ("erfolgreich ausgelöst", 0xE000),
    ("gespeichert", 0xE002),
    ("abgelehnt", 0xE003),
    (
        "Besetzt und abgelehnt, Speicher voll oder nicht erlaubt",
        0xE003,
    ),
    ("Speicher voll oder nicht erlaubt", 0xE003),
    ("Technischer Status OK", 0xE004),
    ("Sirene für Alarmierung verfügbar", 0xE004),
    (
        "Technischer Status OK, Sirene für Alarmierung verfügbar",
        0xE004,
    ),
    ("Technischer Status Fehler", 0xE005),
    ("Sirene nicht für Alarmierung verfügbar", 0xE005),
    (
        "Technischer Status Fehler – Sirene nicht für Alarmierung verfügbar",
        0xE005,
    ),
    ("Technischer Status Fehler, nicht verfügbar", 0xE005),
    ("Sabotage", 0xE007),
    ("Türkontakt offen", 0xE007),
    ("Übertemperatur (Überhitzung, Brand)", 0xE00A),
    ("Sabotage (Türkontakt offen aufgehoben)", 0xE00B),
    ("Sabotage aufgehoben", 0xE00B),
    ("Stromnetz ok", 0xE00C),
    ("Stromnetzfehler aufgehoben", 0xE00C),
    ("Stromnetz ok (Stromnetzfehler aufgehoben)", 0xE00C),
    ("Batterie Status ok", 0xE00D),
    ("Batteriefehler aufgehoben", 0xE00D),
    ("Batterie Status ok (Batteriefehler aufgehoben)", 0xE00D),
    ("Übertemperatur (Überhitzung, Brand) aufgehoben", 0xE00E),
];

/// Words that a wording may have or lack without meaning something else.
const FILLERS: &str = "sirene siren tse alarm rueckmeldung meldung status hat ist wurde has was";

const NEGATIONS: &str = "nicht kein keine nein nie not no never nok";
const FAILURE_STEMS: &str = "fehl ausfall ausgefallen stoerung gestoert stoerfall stoermeld defekt blockier abbruch abgebrochen \
    abgelehnt erfolglos stumm timeout fail error fault abort refus";

/// Reads `E001`, `0xE001`, `57345`, NW table 2's `1`, `nicht ausgelöst`, or a code followed by words.
///
/// Returns nothing where those words cast doubt on a success, as in `E000 nicht gelaufen`.
pub fn read_status(cell: &str) -> Option<StatusCode> {
    if let Some(status) = status_number(cell).or_else(|| status_words(cell)) {
        return Some(status);
    }
    let (first_word, rest) = cell.split_once([' ', ':', '('])?;
    let status = status_number(first_word).filter(|status| status.0 >= FIRST_LONG_CODE)?;
    let is_confirmed = status_words(rest) == Some(status);
    // A small number before other words may count anything.
    let is_doubtful =
        first_word.len() <= 2 || (status == StatusCode::TRIGGERED && may_report_failure(rest));
    (is_confirmed || !is_doubtful).then_some(status)
}

/// Whether a free text has a negation, or a word for something that went wrong.
pub fn may_report_failure(text: &str) -> bool {
    simple_words(text).iter().any(|word| {
        NEGATIONS.split(' ').any(|negation| negation == word)
            || FAILURE_STEMS.split(' ').any(|stem| word.contains(stem))
    })
}

fn status_number(cell: &str) -> Option<StatusCode> {
    let cell = cell.trim_end_matches("hex").trim_end();
    let is_hex = cell.len() == 4 && cell.starts_with(['E', 'e', '8']);
    let notation = if is_hex {
        Notation::Hex
    } else {
        Notation::Decimal
    };
    let number = u16::try_from(parse_number(cell, notation).ok()?).ok()?;
    if number <= LAST_SHORT_CODE && cell.len() <= 2 {
        return Some(StatusCode(StatusCode::TRIGGERED.0 + number));
    }
    Some(StatusCode(number))
}

/// The whole wording must match, because “nicht ausgelöst” contains “ausgelöst”.
fn status_words(cell: &str) -> Option<StatusCode> {
    static KNOWN: LazyLock<HashMap<String, StatusCode>> = LazyLock::new(wordings);
    // A question is no answer.
    if cell.contains('?') {
        return None;
    }
    KNOWN.get(&essence(cell)).copied()
}

fn wordings() -> HashMap<String, StatusCode> {
    let mut known = HashMap::new();
    for &(wording, code) in WORDINGS {
        known.insert(essence(wording), StatusCode(code));
    }
    for short_code in 0..=LAST_SHORT_CODE {
        let status = StatusCode(StatusCode::TRIGGERED.0 + short_code);
        for &language in Language::ALL {
            known.insert(essence(&status.meaning().render(language)), status);
        }
    }
    known
}

/// Returns the simplified words without fillers. A word that repeats counts once, as where the
/// type of message stands before its meaning: "Sabotage Sabotage (Türkontakt offen)".
fn essence(wording: &str) -> String {
    let mut words = simple_words(wording);
    words.retain(|word| FILLERS.split(' ').all(|filler| filler != word));
    words.dedup();
    words.concat()
}
