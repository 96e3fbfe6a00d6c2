//! Positions as people write them: degrees in any notation, or metres in a reference system.
//!
//! Within Germany, latitude, longitude, easting and northing cannot be mistaken for each other, so
//! a pair is understood in either order. Metres are read as UTM (ETRS89) unless another system is
//! declared, and are refused where another system is the likelier reading.

mod notation;
mod system;
mod utmref;

use std::ops::Range;

use alarmwart_core::state::{Bounds, State};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::Position;
pub(crate) use system::System;

use self::notation::{degrees, metres};
use self::system::UTM_ZONES;

/// Smaller numbers are degrees.
const LEAST_METRES: f64 = 10_000.0;
/// Germany's northings, in UTM and Gauss-Krüger.
const NORTHINGS: Range<f64> = 5e6..6.2e6;

/// A position, and whether its two numbers came in the wrong order.
pub struct Located {
    pub position: Position,
    pub swapped: bool,
}

/// Latitude and longitude, or easting and northing.
pub fn from_pair(
    first: &str,
    second: &str,
    zone: Option<u8>,
    state: State,
) -> Result<Located, Text> {
    Locator::new(zone.map(System::Utm), state).pair(first, second)
}

/// Both numbers in one piece of text.
pub fn from_words(typed: &str, zone: Option<u8>, state: State) -> Result<Located, Text> {
    Locator::new(zone.map(System::Utm), state).words(typed)
}

/// Reads positions, knowing what the file or the user has declared and where the district lies.
pub(crate) struct Locator {
    declared: Option<System>,
    region: &'static Bounds,
}

impl Locator {
    pub fn new(declared: Option<System>, state: State) -> Self {
        Self {
            declared,
            region: &state.regulation().bounds,
        }
    }

    pub fn pair(&self, first: &str, second: &str) -> Result<Located, Text> {
        if let (Some(first), Some(second)) = (metres(first), metres(second))
            && first.value.min(second.value) >= LEAST_METRES
        {
            let swapped = NORTHINGS.contains(&first.value) && !NORTHINGS.contains(&second.value);
            let (east, north) = if swapped {
                (second, first)
            } else {
                (first, second)
            };
            let locator = Self {
                declared: east.zone.or(north.zone).map(System::Utm).or(self.declared),
                region: self.region,
            };
            let position = locator.metres(east.value, north.value)?;
            return Ok(Located { position, swapped });
        }
        let (Some(lat), Some(lon)) = (degrees(first), degrees(second)) else {
            return Err(text!("position-unreadable"));
        };
        match Position::new(lon, lat) {
            Ok(position) if Bounds::GERMANY.contains(position) => Ok(Located {
                position,
                swapped: true,
            }),
            _ => Ok(Located {
                position: Position::new(lat, lon).map_err(|error| error.text())?,
                swapped: false,
            }),
        }
    }

    /// Reads degrees whose decimal point a German Excel has taken for a mark of thousands, so that
    /// 48.137154 has become 48.137.154. Within Germany the point can have stood in one place only.
    ///
    /// Returns nothing if both numbers are degrees as they stand, or could be metres.
    pub fn with_points_restored(&self, lat: &str, lon: &str) -> Option<Located> {
        let (lat_lost, lon_lost) = (without_point(lat), without_point(lon));
        let is_northing = |lost: Option<f64>| lost.is_some_and(|value| NORTHINGS.contains(&value));
        let is_easting = lat_lost.is_some_and(|value| value < 1e6);
        let could_be_metres = is_northing(lat_lost) || (is_northing(lon_lost) && is_easting);
        if could_be_metres || lat_lost.or(lon_lost).is_none() {
            return None;
        }
        let lat = lat_lost.map_or_else(|| degrees(lat), |lost| Some(with_point(lost, 100.0)))?;
        let lon = lon_lost.map_or_else(|| degrees(lon), |lost| Some(with_point(lost, 20.0)))?;
        let position = Position::new(lat, lon).ok()?;
        let swapped = false;
        self.region
            .contains(position)
            .then_some(Located { position, swapped })
    }

    /// Tries each way to halve the text. If none works, the likeliest one's error is told.
    pub fn words(&self, typed: &str) -> Result<Located, Text> {
        if let Some((across, up)) = notation::well_known_text(typed) {
            let position = self.pair(across, up)?.position;
            let swapped = false;
            return Ok(Located { position, swapped });
        }
        if let Some((zone, east, north)) = utmref::parse(typed) {
            let position = in_germany(System::Utm(zone), east, north)?;
            let swapped = false;
            return Ok(Located { position, swapped });
        }
        let mut first_error = None;
        for (first, second) in notation::halves(typed) {
            match self.pair(first, second.trim_start_matches([',', ' '])) {
                Ok(located) => return Ok(located),
                Err(error) => _ = first_error.get_or_insert(error),
            }
        }
        Err(first_error.unwrap_or_else(|| text!("position-unreadable")))
    }

    /// A point of a geometry, which always has its longitude or easting first.
    pub fn point(&self, [across, up]: [f64; 2]) -> Result<Position, Text> {
        if across.abs() > 360.0 {
            self.metres(across, up)
        } else {
            Position::new(up, across).map_err(|error| error.text())
        }
    }

    fn metres(&self, east: f64, north: f64) -> Result<Position, Text> {
        // An easting such as 32691234 has its zone in front.
        for zone in UTM_ZONES {
            let within_zone = east - f64::from(zone) * 1e6;
            if (0.0..1e6).contains(&within_zone) {
                return in_germany(System::Utm(zone), within_zone, north);
            }
        }
        match self.declared {
            None | Some(System::Degrees) => self.undeclared_metres(east, north),
            Some(system) => in_germany(system, east, north),
        }
    }

    fn undeclared_metres(&self, east: f64, north: f64) -> Result<Position, Text> {
        let readings = UTM_ZONES.map(|zone| System::Utm(zone).unproject(east, north));
        for bounds in [self.region, &Bounds::GERMANY] {
            let mut fitting = readings
                .into_iter()
                .flatten()
                .filter(|&position| bounds.contains(position));
            match (fitting.next(), fitting.next()) {
                (Some(position), None) => return Ok(position),
                (Some(_), Some(_)) => return Err(text!("position-zone-unknown")),
                (None, _) => {}
            }
            // Read as UTM, Web Mercator from the south-west would land in the Baltic.
            for system in [System::gauss_krueger_for(east), System::WebMercator] {
                let position = system.unproject(east, north);
                if position.is_some_and(|position| bounds.contains(position)) {
                    let (system, epsg) = (system.name(), system.epsg().to_string());
                    return Err(text!("position-undeclared", system, epsg));
                }
            }
        }
        Err(text!("position-not-utm"))
    }
}

/// The whole number in a cell, if it is too large for degrees.
fn without_point(cell: &str) -> Option<f64> {
    let number = metres(cell).filter(|number| number.zone.is_none())?.value;
    (number.fract() == 0.0 && number > 360.0 && !cell.contains(' ')).then_some(number)
}

/// Moves the decimal point to the left until the number is below `limit`.
fn with_point(number: f64, limit: f64) -> f64 {
    let mut divisor = 1.0;
    while number / divisor >= limit {
        divisor *= 10.0;
    }
    number / divisor
}

fn in_germany(system: System, east: f64, north: f64) -> Result<Position, Text> {
    system
        .unproject(east, north)
        .filter(|&position| Bounds::GERMANY.contains(position))
        .ok_or_else(|| text!("position-not-in-system", system = system.name()))
}
