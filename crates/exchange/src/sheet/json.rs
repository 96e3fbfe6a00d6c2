//! GeoJSON, ArcGIS's and Overpass's JSON, plain lists of objects, and JSON Lines.

use std::slice;

use alarmwart_core::text;
use alarmwart_core::text::{Text, from_json};

use serde_json::Value;

use super::features::{self, Feature, Features, Geometry, Point, Polygon};
use super::{MAX_ROWS, Sheet, too_large};

/// OpenStreetMap's own members, which say nothing about a siren.
const OSM_BOOKKEEPING: [&str; 3] = ["id", "@id", "emergency"];
const LONGEST_SYSTEM_NAME: usize = 60;

pub(super) fn is_json(content: &str) -> bool {
    content
        .trim_start()
        .strip_prefix(['{', '['])
        .is_some_and(|rest| rest.trim_start().starts_with(['{', '"', ']', '}']))
}

pub(super) fn read(content: &str) -> Result<Sheet, Text> {
    let features = read_features(content)?;
    let cut_short = features.note();
    let mut sheet = features::table(features.list)?;
    sheet.notes.extend(cut_short);
    Ok(sheet)
}

pub(super) fn read_features(content: &str) -> Result<Features, Text> {
    let document = document(content)?;
    if document["type"] == "Topology" {
        return Err(text!("sheet-topojson"));
    }
    let list = features_in(&document)?;
    Ok(Features {
        is_cut_short: is_cut_short(&document, list.len()),
        ..Features::named(document["name"].as_str().unwrap_or_default(), list)
    })
}

/// Objects that follow each other, as in JSON Lines, become a list. So does one plain object.
fn document(content: &str) -> Result<Value, Text> {
    let mut values = serde_json::Deserializer::from_str(content).into_iter::<Value>();
    let Some(Ok(first)) = values.next() else {
        return from_json(content);
    };
    let is_plain = |members: &serde_json::Map<String, Value>| {
        let mut values = members.values();
        !members.is_empty() && values.all(|value| !value.is_array() && !value.is_object())
    };
    let is_alone = content[values.byte_offset()..].trim().is_empty();
    if is_alone && !first.as_object().is_some_and(is_plain) {
        return Ok(first);
    }
    let mut list = vec![first];
    for value in values.take(MAX_ROWS) {
        list.push(value.map_err(|error| {
            let (line, column) = (error.line().to_string(), error.column().to_string());
            text!(
                "json-at-line",
                line,
                column,
                cause = text!("sheet-bad-json-line")
            )
        })?);
    }
    Ok(Value::Array(list))
}

/// ArcGIS sets a flag, Overpass adds a remark, and a WFS counts more features than it gives.
fn is_cut_short(document: &Value, count: usize) -> bool {
    let mut places = [document, &document["properties"]].into_iter();
    let remark = document["remark"].as_str().unwrap_or_default();
    let mut totals = ["numberMatched", "totalFeatures"].into_iter();
    places.any(|place| place["exceededTransferLimit"] == true)
        || remark.to_lowercase().contains("error")
        || totals.any(|name| document[name].as_u64() > Some(count as u64))
}

fn features_in(document: &Value) -> Result<Vec<Feature>, Text> {
    let items = items(document).ok_or_else(|| text!("sheet-no-list"))?;
    if items.len() > MAX_ROWS {
        return Err(too_large());
    }
    let is_overpass = document.get("elements").is_some() && items.iter().all(is_osm_element);
    if is_overpass {
        return Ok(overpass_features(items));
    }
    let system = declared_system(document);
    let mut features = Vec::new();
    for item in items {
        let mut feature = feature(item);
        feature.system = declared_system(&item["geometry"]).or_else(|| system.clone());
        features.push(feature);
    }
    Ok(features)
}

/// A list, a single feature, or an object with one list of objects in it.
fn items(document: &Value) -> Option<&[Value]> {
    if document["type"] == "Feature" {
        return Some(slice::from_ref(document));
    }
    let usual_places = [
        document,
        &document["features"],
        &document["sirens"],
        &document["elements"],
    ];
    if let Some(items) = usual_places.into_iter().find_map(as_objects) {
        return Some(items);
    }
    let mut lists = document.as_object()?.values().filter_map(as_objects);
    lists.next().filter(|_| lists.next().is_none())
}

fn as_objects(value: &Value) -> Option<&[Value]> {
    let items = value.as_array()?;
    items.iter().all(Value::is_object).then_some(items)
}

/// GeoJSON's old `crs` member, or ArcGIS's `spatialReference`.
fn declared_system(object: &Value) -> Option<String> {
    let (crs, reference) = (&object["crs"]["properties"], &object["spatialReference"]);
    let codes = [&reference["latestWkid"], &reference["wkid"], &crs["code"]];
    if let Some(code) = codes.into_iter().find(|code| !code.is_null()) {
        return Some(format!("EPSG:{}", written(code)));
    }
    let name = [&crs["name"], &crs["href"], &reference["wkt"]]
        .into_iter()
        .find_map(Value::as_str)?;
    Some(name.chars().take(LONGEST_SYSTEM_NAME).collect())
}

fn feature(item: &Value) -> Feature {
    let mut feature = Feature {
        geometry: geometry(&item["geometry"]),
        ..Feature::default()
    };
    let properties = item.get("properties").or_else(|| item.get("attributes"));
    let Some(properties) = properties.filter(|_| item.get("geometry").is_some()) else {
        add_properties(&mut feature, item);
        return feature;
    };
    add_properties(&mut feature, properties);
    let own_id = item.get("id").map(written);
    let listed_id = feature.get("@id").or(feature.get("id")).map(str::to_owned);
    let id = listed_id.as_deref().or(own_id.as_deref());
    if has_siren_tag(&feature) || id.is_some_and(is_osm_id) {
        read_osm_tags(&mut feature);
    }
    if has_siren_tag(&feature) {
        label_osm_feature(&mut feature, listed_id.or(own_id));
    } else if let Some(id) = own_id {
        // A feature's own id is often a mere running number, so it gets the least sure heading.
        feature.properties.insert(0, ("ref".to_owned(), id));
    }
    feature
}

fn has_siren_tag(feature: &Feature) -> bool {
    feature.get("emergency") == Some("siren") || feature.get("siren:type").is_some()
}

fn is_osm_id(id: &str) -> bool {
    matches!(id.split_once('/'), Some(("node" | "way" | "relation", _)))
}

/// In OpenStreetMap, `area` says that a way is a surface. It names no warning area.
fn read_osm_tags(feature: &mut Feature) {
    feature.is_osm_siren = Some(has_siren_tag(feature));
    let properties = &mut feature.properties;
    properties.retain(|(name, value)| name != "area" || !["yes", "no"].contains(&value.as_str()));
}

fn is_osm_element(item: &Value) -> bool {
    matches!(item["type"].as_str(), Some("node" | "way" | "relation"))
}

fn overpass_features(elements: &[Value]) -> Vec<Feature> {
    // Beside elements with tags, those without are only the corners of buildings.
    let some_have_tags = elements.iter().any(|element| element["tags"].is_object());
    let mut features = Vec::new();
    for element in elements {
        if some_have_tags && !element["tags"].is_object() {
            continue;
        }
        let mut feature = Feature {
            geometry: overpass_geometry(element),
            ..Feature::default()
        };
        add_properties(&mut feature, &element["tags"]);
        read_osm_tags(&mut feature);
        let id = format!("{}/{}", written(&element["type"]), written(&element["id"]));
        label_osm_feature(&mut feature, Some(id));
        features.push(feature);
    }
    features
}

fn overpass_geometry(element: &Value) -> Geometry {
    if let Some(point) = lon_lat(element).or_else(|| lon_lat(&element["center"])) {
        return Geometry::Point(point);
    }
    let corners = element["geometry"].as_array().into_iter().flatten();
    Geometry::of_polygons(vec![vec![corners.filter_map(lon_lat).collect()]])
}

fn lon_lat(object: &Value) -> Option<Point> {
    Some([coordinate(&object["lon"])?, coordinate(&object["lat"])?])
}

fn label_osm_feature(feature: &mut Feature, osm_id: Option<String>) {
    let label = feature.get("ref").or(feature.get("name"));
    feature.label = Some(label.unwrap_or_default().to_owned());
    feature.osm_id = osm_id;
    feature
        .properties
        .retain(|(name, _)| name != "ref" && !OSM_BOOKKEEPING.contains(&name.as_str()));
}

fn geometry(geometry: &Value) -> Geometry {
    if geometry
        .as_object()
        .is_none_or(|members| members.is_empty())
    {
        return Geometry::Missing;
    }
    let coordinates = &geometry["coordinates"];
    let found = match geometry["type"].as_str() {
        Some("MultiPoint") => only_point(coordinates),
        Some("Polygon") => polygon(coordinates).map(|polygon| Geometry::of_polygons(vec![polygon])),
        Some("MultiPolygon") => each(coordinates, polygon).map(Geometry::of_polygons),
        Some("GeometryCollection") => collection(&geometry["geometries"]),
        _ if coordinates.is_array() => point(coordinates).map(Geometry::Point),
        _ => arcgis_geometry(geometry),
    };
    found.unwrap_or(Geometry::Unusable)
}

/// A site may come as its point together with its range.
fn collection(geometries: &Value) -> Option<Geometry> {
    let parts = geometries.as_array()?;
    let point = parts.iter().find(|part| part["type"] == "Point");
    point.or(parts.first()).map(geometry)
}

fn arcgis_geometry(geometry: &Value) -> Option<Geometry> {
    if let Some(rings) = polygon(&geometry["rings"]) {
        return Some(Geometry::of_rings(rings));
    }
    match (coordinate(&geometry["x"]), coordinate(&geometry["y"])) {
        (Some(across), Some(up)) => Some(Geometry::Point([across, up])),
        _ => only_point(&geometry["points"]),
    }
}

fn only_point(points: &Value) -> Option<Geometry> {
    match each(points, point)?[..] {
        [point] => Some(Geometry::Point(point)),
        _ => None,
    }
}

fn polygon(rings: &Value) -> Option<Polygon> {
    each(rings, |ring| each(ring, point))
}

fn point(coordinates: &Value) -> Option<Point> {
    Some([coordinate(&coordinates[0])?, coordinate(&coordinates[1])?])
}

fn coordinate(value: &Value) -> Option<f64> {
    match value {
        Value::String(digits) => digits
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite()),
        _ => value.as_f64(),
    }
}

fn each<T>(list: &Value, read: impl Fn(&Value) -> Option<T>) -> Option<Vec<T>> {
    list.as_array()?.iter().map(read).collect()
}

/// The members of inner objects count as properties too, unless the outer one has their name.
fn add_properties(feature: &mut Feature, object: &Value) {
    for (name, value) in object.as_object().into_iter().flatten() {
        if !value.is_object() {
            feature.add(name, written(value));
        } else if name != "geometry" {
            let mut inner = Feature::default();
            add_properties(&mut inner, value);
            let unshadowed = inner.properties.into_iter();
            feature
                .properties
                .extend(unshadowed.filter(|(name, _)| object.get(name).is_none()));
        }
    }
}

fn written(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(words) => words.clone(),
        Value::Array(items) => items.iter().map(written).collect::<Vec<_>>().join(" | "),
        // Without the `.0` of a whole number.
        Value::Number(number) if number.is_f64() => number.as_f64().unwrap_or_default().to_string(),
        _ => value.to_string(),
    }
}
