//! Municipal boundaries from GeoJSON, ArcGIS's JSON or KML.
//!
//! Features of one municipality are joined. Names repeat, so the official key tells them apart.

use std::collections::BTreeMap;

use alarmwart_core::plan::{Ags, Boundary, Plan, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

use super::line::quote;
use super::{Imported, Options, Origin, Refusal};
use crate::Column;
use crate::cell::{FromCell, is_digits};
use crate::column::simplify;
use crate::position::{Locator, System};
use crate::sheet::{self, Feature, Geometry, Polygon};

/// The surest first. `GEN` is the name in the federal and state surveys' data.
const NAME_PROPERTIES: &[&str] = &[
    "name",
    "gen",
    "gemeinde",
    "gemeindename",
    "gemname",
    "gn",
    "municipality",
    "bezeichnung",
    "gmdname",
    "bezgem",
    "kommune",
];
const KEY_PROPERTIES: &[&str] = &[
    "ags",
    "ags0",
    "gemeindeschluessel",
    "deamtlichergemeindeschluessel",
    "rs",
    "ars",
    "regionalschluessel",
    "deregionalschluessel",
    "gkz",
    "kn",
    "sch",
    "schluessel",
    "gemeinde",
];
const PROPERTIES_QUOTED: usize = 30;

struct Outline {
    name: Name,
    /// As the file has it. A district's key is shorter than an AGS.
    key: Option<String>,
    polygons: Vec<Polygon>,
}

pub(super) fn read(
    features: Vec<Feature>,
    options: &Options,
    imported: &mut Imported,
) -> Result<(), Text> {
    let mut boundaries = BTreeMap::<Name, Outline>::new();
    for (index, feature) in features.into_iter().enumerate() {
        let row = index + 1;
        let mut outline = match outline(feature, row, options, &imported.plan) {
            Ok(outline) => outline,
            Err(refusal) => {
                imported.refused.push(refusal);
                continue;
            }
        };
        outline.name = record_name(&outline, &boundaries, &mut imported.plan)?;
        let key = RecordKey::Boundary(outline.name.clone());
        imported.origins.insert(key, Origin { sheet: 0, row });
        match boundaries.get_mut(&outline.name) {
            Some(earlier) => earlier.polygons.extend(outline.polygons),
            None => _ = boundaries.insert(outline.name.clone(), outline),
        }
    }
    imported.accepted = boundaries.len();
    for (name, Outline { key, polygons, .. }) in boundaries {
        // The first release took some keys for names.
        if let Some(misnamed) = key.and_then(|key| key.parse::<Name>().ok()) {
            imported.plan.boundaries.remove(&misnamed);
        }
        imported.plan.put(Boundary { name, polygons });
    }
    Ok(())
}

/// The name of the outline's municipality, which is listed in the plan if it has an AGS.
fn record_name(
    outline: &Outline,
    earlier: &BTreeMap<Name, Outline>,
    plan: &mut Plan,
) -> Result<Name, Text> {
    let Some(key) = &outline.key else {
        return Ok(outline.name.clone());
    };
    if let Ok(ags) = key.parse::<Ags>() {
        let municipality = plan.municipality_for(&outline.name, Some(ags));
        let name = municipality.name.clone();
        plan.put(municipality);
        return Ok(name);
    }
    match earlier.get(&outline.name) {
        Some(namesake) if namesake.key != outline.key => {
            Name::from_cell(&format!("{} ({key})", outline.name))
        }
        _ => Ok(outline.name.clone()),
    }
}

fn outline(
    feature: Feature,
    row: usize,
    options: &Options,
    plan: &Plan,
) -> Result<Outline, Refusal> {
    let written = written_name(&feature, options).unwrap_or_default();
    let refusal = Refusal {
        sheet: None,
        row,
        column: "name".to_owned(),
        value: quote(written),
        cause: text!("import-no-name", found = numbered_properties(&feature)),
    };
    if written.is_empty() {
        return Err(refusal);
    }
    let name = match Name::from_cell(&sheet::normalised(written).collect::<String>()) {
        Ok(name) => name,
        Err(cause) => return Err(Refusal { cause, ..refusal }),
    };
    let key = first_of(&feature, KEY_PROPERTIES, is_digits).map(str::to_owned);
    match polygons_in_degrees(feature, options, plan) {
        Ok(polygons) => Ok(Outline {
            name,
            key,
            polygons,
        }),
        Err(cause) => Err(Refusal {
            column: "geometry".to_owned(),
            cause,
            ..refusal
        }),
    }
}

fn written_name<'a>(feature: &'a Feature, options: &Options) -> Option<&'a str> {
    let mut corrections = options.columns.iter();
    match corrections.find(|(_, column)| *column == Column::Name) {
        Some(&(index, _)) => Some(&feature.properties.get(index)?.1),
        // A key is no name.
        None => first_of(feature, NAME_PROPERTIES, |value| {
            value.contains(char::is_alphabetic)
        }),
    }
}

fn first_of<'a>(feature: &'a Feature, wanted: &[&str], fits: fn(&str) -> bool) -> Option<&'a str> {
    let mut found = Vec::new();
    for (name, value) in &feature.properties {
        let name = simplify(name);
        let rank = wanted.iter().position(|wanted| *wanted == name);
        found.extend(rank.filter(|_| fits(value)).map(|rank| (rank, value)));
    }
    let (_, surest) = found.into_iter().min()?;
    Some(surest)
}

fn numbered_properties(feature: &Feature) -> Vec<String> {
    let properties = feature.properties.iter().take(PROPERTIES_QUOTED);
    (1..)
        .zip(properties)
        .map(|(number, (name, _))| format!("{number} {}", quote(name)))
        .collect()
}

fn polygons_in_degrees(
    feature: Feature,
    options: &Options,
    plan: &Plan,
) -> Result<Vec<Polygon>, Text> {
    let Geometry::Polygons(mut polygons) = feature.geometry else {
        return Err(text!("import-no-polygon"));
    };
    let declared = feature.system.as_deref().map(System::named).transpose()?;
    let locator = Locator::new(declared.or(options.system()?), plan.state());
    for point in polygons.iter_mut().flatten().flatten() {
        let position = locator.point(*point)?;
        *point = [position.lon(), position.lat()];
    }
    Ok(polygons)
}
