//! The words for yes, no and nothing, in every table and form.

/// Reads yes or no, also as a cross, a number or the position of a switch.
pub fn parse_flag(word: &str) -> Option<bool> {
    match word.trim().to_lowercase().as_str() {
        "ja" | "j" | "yes" | "y" | "wahr" | "true" | "1" | "x" | "×" | "✓" | "✔" | "☑" | "☒"
        | "ein" | "an" | "on" | "aktiv" => Some(true),
        "nein" | "n" | "no" | "falsch" | "false" | "0" | "-" | "–" | "☐" | "aus" | "off"
        | "inaktiv" => Some(false),
        _ => None,
    }
}

/// Whether a cell says that there is no such thing.
pub fn is_none(cell: &str) -> bool {
    let words = ["-", "--", "–", "—", "keine", "ohne", "entfällt", "none"];
    words.iter().any(|word| cell.eq_ignore_ascii_case(word))
}
