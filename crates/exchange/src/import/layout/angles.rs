//! Degrees, minutes and seconds in columns of their own. Whole degrees alone can be 100 km off.
//!
//! "Min" does not say of what, so it belongs to the latitude or longitude on its left.

use super::header::Heading;
use super::vocabulary::{Meaning, Vocabulary};
use crate::Column;
use crate::column::simple_words;

const LATITUDE: [Column; 3] = [
    Column::Latitude,
    Column::LatitudeMinutes,
    Column::LatitudeSeconds,
];
const LONGITUDE: [Column; 3] = [
    Column::Longitude,
    Column::LongitudeMinutes,
    Column::LongitudeSeconds,
];

/// Indexes into [`LATITUDE`] and [`LONGITUDE`].
const DEGREES: usize = 0;
const MINUTES: usize = 1;
const SECONDS: usize = 2;

/// Whether a heading says nothing but which part of an angle its column holds.
pub(super) fn is_part(heading: &str) -> bool {
    split(heading).is_some_and(|(_, rest)| rest.is_empty())
}

pub(super) fn mark(headings: &mut [Heading], vocabulary: &Vocabulary<'_>) {
    let mut axis_on_left = None;
    let mut has_latitude = false;
    for index in 0..headings.len() {
        let precedes_minutes = headings
            .get(index + 1)
            .and_then(|next| split(&next.words))
            .is_some_and(|(part, _)| part == MINUTES);
        let heading = &mut headings[index];
        let Some((part, rest)) = split(&heading.words) else {
            axis_on_left = axis_of(heading.meaning);
            has_latitude |= axis_on_left == Some(LATITUDE);
            continue;
        };
        let axis = match axis_of(vocabulary.exact(&rest)) {
            Some(named) => Some(named),
            None if part != DEGREES => axis_on_left,
            // If this order is wrong, the values show it and are swapped.
            None if precedes_minutes && has_latitude => Some(LONGITUDE),
            None if precedes_minutes => Some(LATITUDE),
            None => None,
        };
        if let Some(axis) = axis {
            heading.meaning = Some(Meaning::sure(axis[part]));
        }
        axis_on_left = axis.filter(|_| part != SECONDS);
        has_latitude |= axis == Some(LATITUDE);
    }
}

/// One heading over three columns, as merged cells leave it: `Breite;;;Länge;;`.
pub(super) fn mark_unheaded(headings: &mut [Heading]) {
    let mut axis_and_part = None;
    for heading in headings {
        axis_and_part = match (axis_of(heading.meaning), axis_and_part) {
            (Some(axis), _) => Some((axis, DEGREES)),
            (None, Some((axis, part @ (DEGREES | MINUTES)))) if heading.words.is_empty() => {
                heading.meaning = Some(Meaning::sure(axis[part + 1]));
                Some((axis, part + 1))
            }
            (None, _) => None,
        };
    }
}

/// The part that a heading names, and its other words.
fn split(heading: &str) -> Option<(usize, String)> {
    let mut words = simple_words(heading);
    let by_word = words
        .iter()
        .enumerate()
        .find_map(|(at, word)| Some((at, part_named(word)?)));
    let part = match by_word {
        Some((at, part)) => {
            words.remove(at);
            part
        }
        None => part_marked(heading.trim_end_matches([')', ']']))?,
    };
    Some((part, words.concat()))
}

fn part_named(word: &str) -> Option<usize> {
    match word {
        "grad" | "deg" | "degrees" => Some(DEGREES),
        "min" | "minute" | "minuten" | "minutes" => Some(MINUTES),
        "sek" | "sec" | "sekunde" | "sekunden" | "seconds" => Some(SECONDS),
        _ => None,
    }
}

fn part_marked(heading: &str) -> Option<usize> {
    if heading.ends_with(['"', '″']) || heading.ends_with("''") {
        Some(SECONDS)
    } else if heading.ends_with(['\'', '′']) {
        Some(MINUTES)
    } else {
        heading.ends_with('°').then_some(DEGREES)
    }
}

fn axis_of(meaning: Option<Meaning>) -> Option<[Column; 3]> {
    match meaning?.column {
        Column::Latitude | Column::North => Some(LATITUDE),
        Column::Longitude | Column::East => Some(LONGITUDE),
        _ => None,
    }
}
