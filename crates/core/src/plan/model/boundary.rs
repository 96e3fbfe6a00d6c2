use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::plan::Keyed;
use crate::types::Name;

/// A municipality's outline, for the map.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct Boundary {
    pub name: Name,
    /// As in a GeoJSON MultiPolygon: polygons of rings of longitude and latitude.
    pub polygons: Vec<Vec<Vec<[f64; 2]>>>,
}

impl Boundary {
    /// The corners of all its rings.
    pub fn points(&self) -> impl Iterator<Item = [f64; 2]> {
        self.polygons.iter().flatten().flatten().copied()
    }
}

impl Keyed for Boundary {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }
}
