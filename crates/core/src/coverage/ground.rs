//! Distances on the ground around one point.
//!
//! Within a siren's range the WGS84 ellipsoid is as good as flat, so no trigonometry is needed for
//! each of the many cells. Up to 10 km, a distance is within 0.2 m of the geodesic.

use crate::types::Position;

const EQUATORIAL_RADIUS_M: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 0.006_694_379_990_14;

/// Converts between positions near an origin and metres east and north of it.
#[derive(Debug, Clone, Copy)]
pub struct Ground {
    origin: Position,
    /// The metres in a degree of longitude, at the origin.
    east: f64,
    /// The metres in a degree of latitude.
    north: f64,
    /// By how much `east` shrinks with each degree further north.
    narrowing: f64,
}

impl Ground {
    pub fn around(origin: Position) -> Self {
        let (sin, cos) = origin.lat().to_radians().sin_cos();
        let flattening = 1.0 - ECCENTRICITY_SQUARED * sin * sin;
        let across = EQUATORIAL_RADIUS_M / flattening.sqrt();
        let north = (across * (1.0 - ECCENTRICITY_SQUARED) / flattening).to_radians();
        Self {
            origin,
            east: (across * cos).to_radians(),
            north,
            narrowing: (north * sin).to_radians(),
        }
    }

    /// Returns the metres east and north of the origin for a longitude and a latitude.
    pub fn metres(&self, [lon, lat]: [f64; 2]) -> [f64; 2] {
        let (across, up) = (lon - self.origin.lon(), lat - self.origin.lat());
        [across * self.east_halfway_to(up), up * self.north]
    }

    /// The reverse of [`metres`](Self::metres).
    pub fn degrees(&self, [east, north]: [f64; 2]) -> [f64; 2] {
        let up = north / self.north;
        let across = east / self.east_halfway_to(up);
        [self.origin.lon() + across, self.origin.lat() + up]
    }

    pub fn distance_m(&self, to: Position) -> f64 {
        let [east, north] = self.metres(to.lon_lat());
        (east * east + north * north).sqrt()
    }

    fn east_halfway_to(&self, degrees_north: f64) -> f64 {
        self.east - self.narrowing * degrees_north / 2.0
    }
}
