//! GeoJSON features and plain JSON lists, laid out as a table whose headings are the property names.

use std::iter;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use serde_json::Value;

use super::{MAX_COLUMNS, Row, Sheet, too_large};

pub(super) fn read(content: &str) -> Result<Sheet, Text> {
    let document: Value = alarmwart_core::text::from_json(content)?;
    let zone = declared_zone(&document);
    let (mut headings, mut rows) = (Vec::<String>::new(), Vec::new());
    for item in items(&document)? {
        let mut cells = Vec::new();
        for (heading, value) in fields(item, zone) {
            let column = headings
                .iter()
                .position(|known| *known == heading)
                .unwrap_or_else(|| {
                    headings.push(heading);
                    headings.len() - 1
                });
            if column >= MAX_COLUMNS {
                return Err(too_large());
            }
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = value;
        }
        rows.push(Row::new(rows.len() + 1, cells));
    }
    let mut sheet = Sheet::default();
    iter::once(Row::new(0, headings))
        .chain(rows)
        .try_for_each(|row| sheet.push(row))?;
    Ok(sheet)
}

/// A list, a single feature, or an object with one list of objects in it.
pub(crate) fn items(document: &Value) -> Result<&[Value], Text> {
    let is_list = |value: &&Value| {
        value
            .as_array()
            .is_some_and(|items| items.iter().all(Value::is_object))
    };
    let mut lists = document
        .as_object()
        .into_iter()
        .flat_map(|object| object.values())
        .filter(is_list);
    let only = lists.next().filter(|_| lists.next().is_none());
    let list = [
        Some(document),
        document.get("features"),
        document.get("sirens"),
        only,
    ]
    .into_iter()
    .flatten()
    .find(is_list);
    let feature = (document["type"] == "Feature").then_some(std::slice::from_ref(document));
    feature
        .or(list.and_then(Value::as_array).map(Vec::as_slice))
        .ok_or_else(|| text!("sheet-no-list"))
}

/// The UTM zone of an old-style `crs` member.
pub(crate) fn declared_zone(document: &Value) -> Option<u8> {
    let name = document["crs"]["properties"]["name"].as_str()?;
    [("25832", 32), ("32632", 32), ("25833", 33), ("32633", 33)]
        .into_iter()
        .find(|(code, _)| name.ends_with(code))
        .map(|(_, zone)| zone)
}

fn fields(item: &Value, zone: Option<u8>) -> Vec<(String, String)> {
    let mut fields = Vec::new();
    let is_feature = item.get("geometry").is_some() && item.get("properties").is_some();
    // A feature's own id is often a mere running number, so it comes under the least sure heading.
    fields.extend(
        item.get("id")
            .filter(|_| is_feature)
            .map(|id| ("ref".to_owned(), written(id))),
    );
    flatten(
        if is_feature {
            &item["properties"]
        } else {
            item
        },
        &mut fields,
    );
    let coordinates = &item["geometry"]["coordinates"];
    let point = if item["geometry"]["type"] == "MultiPoint" && coordinates.get(1).is_none() {
        &coordinates[0]
    } else {
        coordinates
    };
    if let (Some(x), Some(y)) = (point[0].as_f64(), point[1].as_f64()) {
        let (across, up) = if x.abs() > 360.0 {
            ("UTM East", "UTM North")
        } else {
            ("Länge", "Breite")
        };
        fields.extend([
            (across.to_owned(), x.to_string()),
            (up.to_owned(), y.to_string()),
        ]);
        fields.extend(zone.map(|zone| ("UTM-Zone".to_owned(), zone.to_string())));
    }
    fields
}

fn flatten(object: &Value, fields: &mut Vec<(String, String)>) {
    for (name, value) in object.as_object().into_iter().flatten() {
        match value {
            Value::Object(_) if name != "geometry" => {
                let mut inner = Vec::new();
                flatten(value, &mut inner);
                inner.retain(|(name, _)| object.get(name).is_none());
                fields.append(&mut inner);
            }
            Value::Object(_) => {}
            _ => fields.push((name.clone(), written(value))),
        }
    }
}

fn written(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(words) => words.clone(),
        Value::Array(items) => items.iter().map(written).collect::<Vec<_>>().join(" | "),
        Value::Number(number) if number.is_f64() => number.as_f64().unwrap_or_default().to_string(),
        other => other.to_string(),
    }
}
