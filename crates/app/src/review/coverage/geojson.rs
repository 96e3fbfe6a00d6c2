//! Sirens and their ranges for a GIS.

use alarmwart_core::coverage::{Ground, Hearing};
use alarmwart_core::types::Position;
use serde_json::{Value, json};

use super::Estimate;

const CORNERS: u16 = 72;

/// Each siren gives a point and, if its range is known, a polygon with the same properties.
pub(super) fn features(estimate: &Estimate) -> Value {
    let checked = &estimate.checked;
    let mut features = Vec::new();
    for (siren, record) in estimate
        .coverage
        .sirens
        .iter()
        .zip(checked.plan.sirens.iter())
    {
        let is_known = estimate.has_population && siren.circle().is_some();
        let mut properties = json!({
            "feature": "siren",
            "id": siren.id,
            "name": siren.name,
            "municipality": checked.plan.municipality_of(record),
            "readiness": checked.all_readiness()[&siren.id].state,
            "counts": siren.hearing == Hearing::Sure,
            "range_m": siren.range_m,
            "in_range": is_known.then_some(siren.in_range),
            "only_reached": is_known.then_some(siren.only_reached),
        });
        if let Some(sounding) = estimate.scenario.sounding(&siren.id) {
            properties["alarm"] = sounding.code().into();
        }
        let point = siren.position.map(Position::lon_lat);
        let point = point.map(|point| json!({ "type": "Point", "coordinates": point }));
        features.push(json!({ "type": "Feature", "properties": properties, "geometry": point }));
        if let Some((centre, range_m)) = siren.circle() {
            properties["feature"] = "range".into();
            let ring = json!({ "type": "Polygon", "coordinates": [circle(centre, range_m)] });
            features.push(json!({ "type": "Feature", "properties": properties, "geometry": ring }));
        }
    }
    json!({ "type": "FeatureCollection", "features": features })
}

/// Closed and counter-clockwise, as RFC 7946 asks.
fn circle(centre: Position, range_m: f64) -> Vec<[f64; 2]> {
    let ground = Ground::around(centre);
    let mut ring = Vec::new();
    for corner in (0..CORNERS).chain([0]) {
        let angle = std::f64::consts::TAU * f64::from(corner) / f64::from(CORNERS);
        let point = ground.degrees([range_m * angle.cos(), range_m * angle.sin()]);
        ring.push(point.map(|degrees| (degrees * 1e7).round() / 1e7));
    }
    ring
}
