//! What a dispatch centre can send (BY 2.4.1).

use crate::receiver::Callout;
use crate::rules::Severity;
use crate::text;
use crate::text::Text;

/// Sub-addresses and characters in a message of several parts, and in a single one.
const MULTIPART: (usize, usize) = (49, 420);
const SINGLE: (usize, usize) = (5, 94);

/// Why `callout` could not be sent as it is, or only in parts.
pub fn problems(callout: &Callout) -> Vec<(Severity, Text)> {
    let (subs, characters) = (callout.subs.len(), callout.text.chars().count());
    let exceeds = |(most_subs, most_characters)| {
        (subs > most_subs || characters > most_characters).then(|| {
            text!(
                "rehearsal-size",
                subs,
                characters,
                most_subs,
                most_characters
            )
        })
    };
    let size = (exceeds(MULTIPART)
        .map(|size| (Severity::Error, text!("rehearsal-too-long", size))))
    .or_else(|| {
        exceeds(SINGLE).map(|size| (Severity::Warning, text!("rehearsal-multipart", size)))
    });
    let foreign = callout.text.chars().find(|c| {
        encoding_rs::ISO_8859_15
            .encode(c.encode_utf8(&mut [0; 4]))
            .2
    });
    size.into_iter()
        .chain(foreign.map(|character| (Severity::Error, text!("loop-name-character", character))))
        .collect()
}
