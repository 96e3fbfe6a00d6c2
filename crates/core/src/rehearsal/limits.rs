//! What a dispatch centre can send (BY 2.4.1). No other state gives figures.

use crate::receiver::Callout;
use crate::terms::Severity;
use crate::text;
use crate::text::Text;

struct Size {
    subs: usize,
    characters: usize,
}

/// Of a message in several parts.
const MULTIPART: Size = Size {
    subs: 49,
    characters: 420,
};
const SINGLE: Size = Size {
    subs: 5,
    characters: 94,
};

/// Why `callout` could not be sent as it is, or only in parts.
pub fn problems(callout: &Callout) -> Vec<(Severity, Text)> {
    let mut problems = Vec::new();
    if let Some(size) = excess(callout, &MULTIPART) {
        problems.push((Severity::Error, text!("rehearsal-too-long", size)));
    } else if let Some(size) = excess(callout, &SINGLE) {
        problems.push((Severity::Warning, text!("rehearsal-multipart", size)));
    }
    if let Some(character) = callout.text.chars().find(|&c| !can_be_sent(c)) {
        problems.push((Severity::Error, text!("loop-name-character", character)));
    }
    problems
}

/// The callout's size beside the limit, if it is over that.
fn excess(callout: &Callout, limit: &Size) -> Option<Text> {
    let subs = callout.subs.len();
    let characters = callout.text.chars().count();
    if subs <= limit.subs && characters <= limit.characters {
        return None;
    }
    Some(text!(
        "rehearsal-size",
        subs,
        characters,
        most_subs = limit.subs,
        most_characters = limit.characters
    ))
}

fn can_be_sent(character: char) -> bool {
    let mut buffer = [0; 4];
    let (_, _, is_unmappable) = encoding_rs::ISO_8859_15.encode(character.encode_utf8(&mut buffer));
    !is_unmappable
}
