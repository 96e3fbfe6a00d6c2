//! Where a siren stands.

use serde::{Deserialize, Deserializer, Serialize};
use ts_rs::TS;

use super::ValueError;
use crate::text::to_serde_error;

/// WGS84, in degrees.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, TS)]
pub struct Position {
    lat: f64,
    lon: f64,
}

impl Position {
    pub fn new(lat: f64, lon: f64) -> Result<Self, ValueError> {
        let on_earth = lat.abs() <= 90.0 && lon.abs() <= 180.0;
        if on_earth {
            Ok(Self { lat, lon })
        } else {
            Err(ValueError::Position { lat, lon })
        }
    }

    pub fn lat(self) -> f64 {
        self.lat
    }

    pub fn lon(self) -> f64 {
        self.lon
    }

    /// In the order of GeoJSON and of boundaries.
    pub fn lon_lat(self) -> [f64; 2] {
        [self.lon, self.lat]
    }
}

impl<'de> Deserialize<'de> for Position {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Unchecked {
            lat: f64,
            lon: f64,
        }
        let Unchecked { lat, lon } = Unchecked::deserialize(deserializer)?;
        Self::new(lat, lon).map_err(|error| to_serde_error(&error))
    }
}
