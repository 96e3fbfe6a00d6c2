//! The ways to write a coordinate.

use super::system::UTM_ZONES;

const ANGLE_MARKS: &str = "°º˚'′’‘´`\"″”“:";

#[derive(Clone, Copy)]
pub(super) struct Metres {
    pub value: f64,
    pub zone: Option<u8>,
}

/// A projected coordinate, with a zone such as `32U` in front or without.
pub(super) fn metres(typed: &str) -> Option<Metres> {
    let packed: String = typed.split_whitespace().collect();
    let (zone, digits) = match split_zone(&packed) {
        Some((zone, digits)) => (Some(zone), digits),
        None => (None, packed.as_str()),
    };
    // `691.234` is no distance within a zone, unless its mark parts thousands.
    let value = match digits.split_once(['.', ',']) {
        Some((whole, rest)) if whole.len() == 3 && rest.len() == 3 => {
            number(&format!("{whole}{rest}"))?
        }
        _ => number(digits)?,
    };
    Some(Metres { value, zone })
}

fn split_zone(packed: &str) -> Option<(u8, &str)> {
    let (zone, rest) = packed.split_once(['U', 'T', 'N'])?;
    let zone = zone.parse().ok().filter(|zone| UTM_ZONES.contains(zone))?;
    Some((zone, rest))
}

/// The last of several different marks is the decimal one; a mark that repeats parts thousands.
fn number(typed: &str) -> Option<f64> {
    let decimal_mark = typed
        .rfind(['.', ','])
        .filter(|&at| typed.matches(&typed[at..=at]).count() == 1);
    let (whole, fraction) = match decimal_mark {
        Some(at) => (&typed[..at], &typed[at + 1..]),
        None => (typed, "0"),
    };
    let mut later_groups = whole.split(['.', ',']).skip(1);
    if later_groups.any(|group| group.len() != 3) {
        return None;
    }
    let plain = format!("{}.{fraction}", whole.replace(['.', ','], ""));
    plain.parse().ok().filter(|value: &f64| value.is_finite())
}

/// Decimal degrees, or degrees, minutes and seconds, with a compass letter before or after.
pub(super) fn degrees(typed: &str) -> Option<f64> {
    let typed = typed.trim().to_uppercase();
    let bare = typed.trim_matches(|c: char| "NSEOW".contains(c) || c.is_whitespace());
    let is_negative = typed.contains(['S', 'W']) || bare.starts_with('-');
    let parts: Vec<f64> = bare
        .trim_start_matches(['-', '+'])
        .split(|c: char| c.is_whitespace() || ANGLE_MARKS.contains(c))
        .filter(|part| !part.is_empty())
        .map(number)
        .collect::<Option<_>>()?;
    let (_, all_but_last) = parts.split_last()?;
    let only_last_has_fraction = all_but_last.iter().all(|part| part.fract() == 0.0);
    let are_sixtieths = parts[1..].iter().all(|part| (0.0..60.0).contains(part));
    if !only_last_has_fraction || !are_sixtieths {
        return None;
    }
    let value = match parts[..] {
        [degrees] => degrees,
        [degrees, minutes] => degrees + minutes / 60.0,
        [degrees, minutes, seconds] => degrees + minutes / 60.0 + seconds / 3600.0,
        _ => return None,
    };
    Some(if is_negative { -value } else { value })
}

/// The two numbers of `POINT (7.51 51.41)`, as GIS programs write a geometry into a cell.
pub(super) fn well_known_text(typed: &str) -> Option<(&str, &str)> {
    let (shape, rest) = typed.split_once('(')?;
    if !shape.to_uppercase().contains("POINT") || rest.contains(',') {
        return None;
    }
    let mut numbers = rest.trim_matches(['(', ')', ' ']).split_whitespace();
    numbers.next().zip(numbers.next())
}

/// The ways to part two coordinates in one piece of text, the likeliest first.
pub(super) fn halves(typed: &str) -> Vec<(&str, &str)> {
    let mut halves = Vec::new();
    for separator in [";", "|", "/", "\n", ", ", " ", ","] {
        if typed.matches(separator).count() == 1 {
            halves.extend(typed.split_once(separator));
        }
    }
    // `48°08'N 11°34'E`, and then `N 48°08' E 11°34'`.
    match typed.find('N') {
        Some(0) => halves.extend(typed.find(['E', 'O']).map(|at| typed.split_at(at))),
        Some(at) => halves.push(typed.split_at(at + 1)),
        None => {}
    }
    halves.extend(typed.rsplit_once(' '));
    halves
}
