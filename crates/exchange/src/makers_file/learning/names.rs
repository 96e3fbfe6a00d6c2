//! What the names in a file suggest. A name never places a value. It only chooses between places
//! or meanings that fit the examples equally well.

use alarmwart_core::plan::FileList;

fn list_words(list: FileList) -> &'static [&'static str] {
    match list {
        FileList::Addresses => &["adr", "addr", "sub", "schleife", "loop", "ruf", "call"],
        FileList::Senders => &[
            "send", "snd", "geber", "white", "berecht", "auth", "quelle", "source",
        ],
        FileList::Targets => &["ziel", "target", "tgt", "dest"],
        FileList::StatusTargets => &["status", "monitor", "ziel", "target", "tgt", "dest"],
        FileList::FeedbackTargets => {
            &["feedback", "rück", "rueck", "ziel", "target", "tgt", "dest"]
        }
    }
}

/// Returns whether a name has a usual word for this list.
pub(super) fn is_of(list: FileList, name: &str) -> bool {
    let name = name.to_lowercase();
    list_words(list).iter().any(|word| name.contains(word))
}

/// Returns whether a name tells this list from another that has the same numbers.
pub(super) fn is_only_of(list: FileList, name: &str) -> bool {
    let lower = name.to_lowercase();
    let is_feedback = ["feedback", "rück", "rueck"]
        .iter()
        .any(|word| lower.contains(word));
    match list {
        FileList::Addresses | FileList::Targets => false,
        FileList::Senders => is_of(list, name) && !is_of(FileList::StatusTargets, name),
        FileList::StatusTargets => is_of(list, name) && !is_feedback,
        FileList::FeedbackTargets => is_feedback,
    }
}

pub(super) fn is_count(name: &str) -> bool {
    const WORDS: [&str; 14] = [
        "n",
        "anz",
        "cnt",
        "num",
        "len",
        "length",
        "size",
        "used",
        "belegt",
        "total",
        "entries",
        "einträge",
        "eintraege",
        "menge",
    ];
    let lower = name.to_lowercase();
    let is_spelt_out = ["count", "anzahl", "numberof"]
        .iter()
        .any(|word| lower.contains(word));
    is_spelt_out || has_word(name, &WORDS)
}

pub(super) fn is_capacity(name: &str) -> bool {
    has_word(
        name,
        &[
            "max",
            "maximum",
            "slots",
            "plätze",
            "plaetze",
            "capacity",
            "kapazität",
            "version",
        ],
    )
}

pub(super) fn is_running_number(field: &str) -> bool {
    let words = [
        "nr", "no", "index", "idx", "pos", "position", "slot", "platz", "lfdnr", "id", "i", "n",
    ];
    words.contains(&own_name(field).as_str())
}

/// Returns whether a field switches its entry on or off, which no property of a plan does.
pub(super) fn is_switch(field: &str) -> bool {
    let words = [
        "aktiv", "active", "enabled", "enable", "disabled", "gesperrt", "locked", "used", "belegt",
    ];
    words.contains(&own_name(field).as_str())
}

/// Returns the letters of a field's last name, in lower case.
fn own_name(field: &str) -> String {
    let last = field.rsplit(['/', '.', '_']).next().unwrap_or_default();
    last.chars()
        .filter(|c| c.is_alphabetic())
        .flat_map(char::to_lowercase)
        .collect()
}

/// Parts names such as `NumAdr` and `adr_cnt` into their words.
fn has_word(name: &str, words: &[&str]) -> bool {
    let mut spaced = String::new();
    let mut previous = ' ';
    for letter in name.chars() {
        if letter.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase());
        previous = letter;
    }
    spaced
        .split(|c: char| !c.is_alphabetic())
        .any(|word| words.contains(&word))
}
