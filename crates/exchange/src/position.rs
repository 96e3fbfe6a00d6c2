//! Positions as people write them: degrees in any notation, or UTM (ETRS89).

use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::Position;
use proj4rs::Proj;

const ZONES: [u8; 2] = [32, 33];

/// Whether a position lies in the box around a state, or around Germany.
pub(crate) fn is_within(state: State, position: Position) -> bool {
    let (lat, lon) = match state {
        State::Bavaria => (47.2..50.6, 8.9..13.9),
        State::BadenWuerttemberg => (47.5..49.8, 7.4..10.6),
        State::NorthRhineWestphalia => (50.3..52.6, 5.8..9.5),
        State::Other => (47.2..55.1, 5.8..15.1),
    };
    lat.contains(&position.lat()) && lon.contains(&position.lon())
}

/// A position, and whether its two numbers came in the wrong order.
pub struct Located {
    pub position: Position,
    pub swapped: bool,
}

/// Latitude and longitude, or easting and northing. In Germany no two of the four can be mistaken for each other.
pub fn from_pair(
    first: &str,
    second: &str,
    zone: Option<u8>,
    state: State,
) -> Result<Located, Text> {
    let unreadable = || text!("position-unreadable");
    let [(zone_a, a), (zone_b, b)] = [first, second].map(metres);
    if let (Some(a @ 10_000.0..), Some(b @ 10_000.0..)) = (a, b) {
        let swapped = (5e6..6.2e6).contains(&a) && !(5e6..6.2e6).contains(&b);
        let (east, north) = if swapped { (b, a) } else { (a, b) };
        return Ok(Located {
            position: from_utm(east, north, zone_a.or(zone_b).or(zone), state)?,
            swapped,
        });
    }
    let (lat, lon) = (
        degrees(first).ok_or_else(unreadable)?,
        degrees(second).ok_or_else(unreadable)?,
    );
    match Position::new(lon, lat) {
        Ok(position) if is_within(State::Other, position) => Ok(Located {
            position,
            swapped: true,
        }),
        _ => Ok(Located {
            position: Position::new(lat, lon).map_err(|error| error.text())?,
            swapped: false,
        }),
    }
}

/// Both numbers in one piece of text.
pub fn from_words(typed: &str, zone: Option<u8>, state: State) -> Result<Located, Text> {
    let halves = |separator: &str| {
        typed
            .rsplit_once(separator)
            .filter(|(first, _)| !first.contains(separator))
    };
    let after_north = typed
        .find('N')
        .filter(|&at| at > 0)
        .map(|at| typed.split_at(at + 1));
    let pairs = [";", "|", "/", ", ", " ", ","]
        .into_iter()
        .filter_map(halves)
        .chain(after_north)
        .chain(typed.rsplit_once(' '));
    let mut readings = pairs.map(|(first, second)| {
        from_pair(first, second.trim_start_matches([',', ' ']), zone, state)
    });
    let first = readings
        .next()
        .unwrap_or_else(|| Err(text!("position-unreadable")));
    first.or_else(|error| readings.flatten().next().ok_or(error))
}

pub(crate) fn from_utm(
    east: f64,
    north: f64,
    zone: Option<u8>,
    state: State,
) -> Result<Position, Text> {
    let prefixed = ZONES
        .into_iter()
        .find(|&zone| (0.0..1e6).contains(&(east - f64::from(zone) * 1e6)));
    let east = east - prefixed.map_or(0.0, |zone| f64::from(zone) * 1e6);
    let zones = prefixed.or(zone).map_or(ZONES.to_vec(), |zone| vec![zone]);
    let candidates: Vec<Position> = zones
        .into_iter()
        .filter_map(|zone| unproject(east, north, zone))
        .collect();
    let only_one_within = |state| match candidates
        .iter()
        .filter(|&&position| is_within(state, position))
        .collect::<Vec<_>>()[..]
    {
        [] => None,
        [position] => Some(Ok(*position)),
        _ => Some(Err(text!("position-zone-unknown"))),
    };
    only_one_within(state)
        .or_else(|| only_one_within(State::Other))
        .unwrap_or_else(|| Err(text!("position-not-utm")))
}

fn unproject(east: f64, north: f64, zone: u8) -> Option<Position> {
    let utm = Proj::from_proj_string(&format!("+proj=utm +zone={zone} +ellps=GRS80")).ok()?;
    let geographic = Proj::from_proj_string("+proj=longlat +ellps=GRS80").ok()?;
    let mut point = (east, north, 0.0);
    proj4rs::transform::transform(&utm, &geographic, &mut point).ok()?;
    // Seven places are a centimetre.
    let rounded = |radians: f64| (radians.to_degrees() * 1e7).round() / 1e7;
    Position::new(rounded(point.1), rounded(point.0)).ok()
}

/// A UTM coordinate, with a zone such as `32U` in front or without.
fn metres(typed: &str) -> (Option<u8>, Option<f64>) {
    let compact: String = typed.chars().filter(|c| !c.is_whitespace()).collect();
    let zoned = ZONES.into_iter().find_map(|zone| {
        Some((
            zone,
            compact
                .strip_prefix(&zone.to_string())?
                .strip_prefix(['U', 'T', 'N'])?,
        ))
    });
    let digits = zoned.map_or(compact.as_str(), |(_, rest)| rest);
    // `691.234` is no distance within a zone, unless its dot parts thousands.
    let thousands = digits
        .split_once('.')
        .is_some_and(|(whole, rest)| whole.len() == 3 && rest.len() == 3);
    (
        zoned.map(|(zone, _)| zone),
        if thousands {
            number(&digits.replace('.', ""))
        } else {
            number(digits)
        },
    )
}

/// The last of several different marks is the decimal one; a mark that repeats parts thousands.
fn number(typed: &str) -> Option<f64> {
    let decimal = typed
        .rfind(['.', ','])
        .filter(|&at| typed.matches(&typed[at..=at]).count() == 1);
    let (whole, fraction) = decimal.map_or((typed, "0"), |at| (&typed[..at], &typed[at + 1..]));
    let is_grouped = whole
        .split(['.', ','])
        .skip(1)
        .all(|group| group.len() == 3);
    let written = format!("{}.{fraction}", whole.replace(['.', ','], ""));
    written
        .parse()
        .ok()
        .filter(|value: &f64| is_grouped && value.is_finite())
}

/// Decimal degrees, or degrees, minutes and seconds, with a compass letter before or after.
fn degrees(typed: &str) -> Option<f64> {
    let typed = typed.trim().to_uppercase();
    let bare = typed.trim_matches(|c: char| "NSEOW".contains(c) || c.is_whitespace());
    let negative = typed.contains(['S', 'W']) || bare.starts_with('-');
    let parts = bare
        .trim_start_matches(['-', '+'])
        .split(|c: char| c.is_whitespace() || "°º'′’´`\"″”:".contains(c))
        .filter(|part| !part.is_empty());
    let parts: Vec<f64> = parts.map(number).collect::<Option<_>>()?;
    let sixtieths = |part: f64| (0.0..60.0).contains(&part);
    let value = match parts[..] {
        [degrees] => degrees,
        [degrees, minutes] if degrees.fract() == 0.0 && sixtieths(minutes) => {
            degrees + minutes / 60.0
        }
        [degrees, minutes, seconds]
            if degrees.fract() + minutes.fract() == 0.0
                && sixtieths(minutes)
                && sixtieths(seconds) =>
        {
            degrees + minutes / 60.0 + seconds / 3600.0
        }
        _ => return None,
    };
    Some(if negative { -value } else { value })
}
