//! Municipal boundaries from GeoJSON.

use std::collections::BTreeMap;

use alarmwart_core::plan::Boundary;
use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::{Name, Position};
use serde::Deserialize;
use serde_json::Value;

use super::{Imported, Options, Refusal};
use crate::column::simplify;
use crate::position::from_utm;
use crate::sheet;
use crate::sheet::json::{declared_zone, items};

/// `GEN` is the name in the federal and state surveys' data.
const NAMES: [&str; 8] = [
    "name",
    "gen",
    "gemeinde",
    "gemeindename",
    "gemname",
    "gn",
    "municipality",
    "bezeichnung",
];

type Polygon = Vec<Vec<[f64; 2]>>;

pub(super) fn read(bytes: &[u8], options: &Options, imported: &mut Imported) -> Result<(), Text> {
    let (content, _) = sheet::decode(bytes)?;
    let document: Value = alarmwart_core::text::from_json(&content)?;
    let (zone, state) = (
        declared_zone(&document).or(options.utm_zone),
        imported.plan.state(),
    );
    let mut boundaries = BTreeMap::<Name, Vec<Polygon>>::new();
    for (index, feature) in items(&document)?.iter().enumerate() {
        let properties = || feature["properties"].as_object().into_iter().flatten();
        let written = NAMES
            .iter()
            .find_map(|wanted| {
                properties()
                    .find(|(key, _)| simplify(key) == *wanted)?
                    .1
                    .as_str()
            })
            .unwrap_or_default();
        let refuse = |column: &str, cause| Refusal {
            row: index + 1,
            column: column.to_owned(),
            value: written.to_owned(),
            cause,
        };
        let name = sheet::normalised(written)
            .collect::<String>()
            .parse::<Name>()
            .map_err(|error| refuse("name", error.text()));
        match name.and_then(|name| {
            Ok((
                name,
                polygons(&feature["geometry"], zone, state)
                    .map_err(|cause| refuse("geometry", cause))?,
            ))
        }) {
            Ok((name, polygons)) => boundaries.entry(name).or_default().extend(polygons),
            Err(refusal) => imported.refused.push(refusal),
        }
    }
    imported.accepted = boundaries.len();
    boundaries
        .into_iter()
        .for_each(|(name, polygons)| imported.plan.put(Boundary { name, polygons }));
    Ok(())
}

fn polygons(geometry: &Value, zone: Option<u8>, state: State) -> Result<Vec<Polygon>, Text> {
    let coordinates = &geometry["coordinates"];
    let polygons: Option<Vec<Vec<Vec<Vec<f64>>>>> = match geometry["type"].as_str() {
        Some("Polygon") => Deserialize::deserialize(coordinates)
            .ok()
            .map(|polygon| vec![polygon]),
        Some("MultiPolygon") => Deserialize::deserialize(coordinates).ok(),
        _ => None,
    };
    let point = |point: Vec<f64>| {
        let position = match point[..] {
            [east, north, ..] if east.abs() > 360.0 => from_utm(east, north, zone, state),
            [lon, lat, ..] => Position::new(lat, lon).map_err(|error| error.text()),
            _ => Err(text!("position-half")),
        };
        position.map(|position| [position.lon(), position.lat()])
    };
    let rings = |rings: Vec<Vec<Vec<f64>>>| {
        rings
            .into_iter()
            .map(|ring| ring.into_iter().map(point).collect())
            .collect()
    };
    polygons
        .ok_or_else(|| text!("import-no-polygon"))?
        .into_iter()
        .map(rings)
        .collect()
}
