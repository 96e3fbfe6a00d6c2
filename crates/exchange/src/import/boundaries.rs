//! Municipal boundaries from any format that has polygons.
//!
//! Features of one municipality are joined. Names repeat, so the official key tells them apart.

use std::collections::BTreeMap;

use alarmwart_core::plan::{Ags, Boundary, Plan, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

use super::choosing_boundaries::DistrictFilter;
use super::line::quote;
use super::{Imported, Options, Origin, Refusal};
use crate::Column;
use crate::cell::{FromCell, is_digits};
use crate::column::simplify;
use crate::position::{Locator, System};
use crate::sheet::{self, Feature, Features, Geometry, Polygon};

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
    features: Features,
    options: &Options,
    imported: &mut Imported,
) -> Result<(), Text> {
    let mut boundaries = BTreeMap::<Name, Outline>::new();
    let mut filter = DistrictFilter::new(options)?;
    let credit = features.list.first().and_then(credit_for);
    for (index, mut feature) in features.list.into_iter().enumerate() {
        let row = index + 1;
        if !filter.admits(key_of(&feature)) {
            continue;
        }
        name_after_layer(&mut feature, &features.name);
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
    filter.report(imported)?;
    if let Some(credit) = credit.filter(|_| !boundaries.is_empty()) {
        let district = &mut imported.plan.district;
        district.boundary_credit = district.boundary_credit.take().or(credit.parse().ok());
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

/// The credit that the licence of a well-known source asks for. Its own properties give it away.
fn credit_for(feature: &Feature) -> Option<&'static str> {
    let has = |wanted: &str| first_of(feature, &[wanted], |_| true).is_some();
    if has("gen") && has("ade") && has("snl") {
        Some("© GeoBasis-DE / BKG, dl-de/by-2-0")
    } else if has("adminlevel") && has("boundary") {
        Some("© OpenStreetMap contributors, ODbL")
    } else {
        None
    }
}

/// An outline that was drawn by hand has no properties, and only its layer has a name.
fn name_after_layer(feature: &mut Feature, layer: &str) {
    let is_blank = |(name, value): &(String, String)| {
        value.is_empty()
            || ["ref", "id", "fid"].contains(&simplify(name).as_str()) && is_digits(value)
    };
    if !layer.is_empty() && feature.properties.iter().all(is_blank) {
        feature.add("name", layer);
    }
}

fn key_of(feature: &Feature) -> Option<&str> {
    first_of(feature, KEY_PROPERTIES, is_digits)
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
        cause: if feature.properties.is_empty() {
            text!("boundaries-no-properties")
        } else {
            text!("import-no-name", found = numbered_properties(&feature))
        },
    };
    if written.is_empty() {
        return Err(refusal);
    }
    let name = match Name::from_cell(&sheet::normalised(written).collect::<String>()) {
        Ok(name) => name,
        Err(cause) => return Err(Refusal { cause, ..refusal }),
    };
    let key = key_of(&feature).map(str::to_owned);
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
