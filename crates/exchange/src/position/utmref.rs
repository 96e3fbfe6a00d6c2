//! UTMREF, also called MGRS, as the fire services write a position: `32U PU 91607 34760`.
//!
//! It is UTM with the hundreds of kilometres written as two letters.

use super::system::UTM_ZONES;

/// The columns of zone 32 and of zone 33, from 100 km east.
const COLUMNS: [&str; 2] = ["JKLMNPQR", "STUVWXYZ"];
/// The rows repeat every 2,000 km. An even zone starts five letters on.
const ROWS: [&str; 2] = ["FGHJKLMNPQRSTUVABCDE", "ABCDEFGHJKLMNPQRSTUV"];
const SQUARE_M: f64 = 100_000.0;
const REPEAT_M: f64 = 2_000_000.0;

/// Returns the zone, the easting and the northing. Fewer than five digits each name a square, and
/// give its middle.
pub(super) fn parse(typed: &str) -> Option<(u8, f64, f64)> {
    let packed = typed.split_whitespace().collect::<String>().to_uppercase();
    let (zone, rest) = packed.split_at_checked(2)?;
    let (letters, digits) = rest.split_at_checked(3)?;
    let zone: u8 = zone.parse().ok()?;
    let table = UTM_ZONES.iter().position(|&known| known == zone)?;
    let &[band, column, row] = letters.as_bytes() else {
        return None;
    };
    // The northings of the bands from 40° to 48° and from 48° to 56°.
    let band = match band {
        b'T' => 4_400_000.0..5_400_000.0,
        b'U' => 5_300_000.0..6_300_000.0,
        _ => return None,
    };
    let (across, up) = within_square(digits)?;
    let east = (COLUMNS[table].find(char::from(column))? + 1) as f64 * SQUARE_M + across;
    let north = ROWS[table].find(char::from(row))? as f64 * SQUARE_M + up;
    let mut northings = [2.0, 3.0].into_iter().map(|times| north + times * REPEAT_M);
    Some((zone, east, northings.find(|north| band.contains(north))?))
}

fn within_square(digits: &str) -> Option<(f64, f64)> {
    let (step, middle) = match digits.len() {
        10 => (1.0, 0.0),
        8 => (10.0, 5.0),
        6 => (100.0, 50.0),
        _ => return None,
    };
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let (across, up) = digits.split_at(digits.len() / 2);
    let [across, up] = [across, up].map(|part| Some(part.parse::<f64>().ok()? * step + middle));
    across.zip(up)
}
