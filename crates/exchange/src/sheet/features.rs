//! Lays out a list of things on a map as a table, whichever format it came in.

use std::collections::HashMap;

use alarmwart_core::coverage::Extent;
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::{MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES, Row, Sheet, too_large};

/// Two coordinates in the file's own system: across, then up.
pub(crate) type Point = [f64; 2];
/// The outer ring, then the holes.
pub(crate) type Polygon = Vec<Vec<Point>>;

/// The features of one layer. Most formats have only one.
pub(crate) struct Features {
    /// Empty if the layer has none.
    pub name: String,
    pub list: Vec<Feature>,
    /// The service that gave the list says that it has more.
    pub is_cut_short: bool,
}

impl Features {
    pub fn named(name: &str, list: Vec<Feature>) -> Self {
        Self {
            name: name.to_owned(),
            list,
            is_cut_short: false,
        }
    }

    pub fn note(&self) -> Option<Text> {
        self.is_cut_short.then(|| text!("sheet-cut-short"))
    }
}

#[derive(Debug, Default)]
pub(crate) struct Feature {
    /// Each property's name and value, in the file's order.
    pub properties: Vec<(String, String)>,
    pub geometry: Geometry,
    /// The reference system that the file declares, such as `EPSG:25832`.
    pub system: Option<String>,
    /// Where the format has no column of ids: what its record should be called.
    pub label: Option<String>,
    /// The id that OpenStreetMap gave it, such as `node/101`.
    pub osm_id: Option<String>,
    /// If it comes from OpenStreetMap: whether it is tagged as a siren.
    pub is_osm_siren: Option<bool>,
}

/// Counts what a file's layers have taken in memory, and refuses more than a table may have.
#[derive(Default)]
pub(super) struct Allowance {
    features: usize,
    cells: usize,
    bytes: usize,
}

impl Allowance {
    /// For a layer whose size is known before it is read.
    pub fn check_size(rows: usize, columns: usize) -> Result<(), Text> {
        if rows > MAX_ROWS || columns > MAX_COLUMNS || rows * columns > MAX_CELLS {
            return Err(too_large());
        }
        Ok(())
    }

    pub fn take(&mut self, feature: &Feature) -> Result<(), Text> {
        self.features += 1;
        self.cells += feature.properties.len();
        for (name, value) in &feature.properties {
            self.bytes += size_of::<(String, String)>() + name.len() + value.len();
        }
        if let Geometry::Polygons(polygons) = &feature.geometry {
            let rings = polygons.iter().flatten();
            self.bytes += rings.map(|ring| size_of_val(&ring[..])).sum::<usize>();
        }
        if self.features > MAX_ROWS
            || self.cells > MAX_CELLS
            || self.bytes as u64 > MAX_UNPACKED_BYTES
        {
            return Err(too_large());
        }
        Ok(())
    }
}

#[derive(Debug, Default)]
pub(crate) enum Geometry {
    #[default]
    Missing,
    Point(Point),
    Polygons(Vec<Polygon>),
    /// A line, several points, or coordinates that are no numbers.
    Unusable,
}

impl Geometry {
    pub fn of_points(points: &[Point]) -> Self {
        match points {
            [] => Self::Missing,
            [point] if is_finite(point) => Self::Point(*point),
            _ => Self::Unusable,
        }
    }

    pub fn of_polygons(polygons: Vec<Polygon>) -> Self {
        let mut points = polygons.iter().flatten().flatten().peekable();
        if points.peek().is_some() && points.all(is_finite) {
            Self::Polygons(polygons)
        } else {
            Self::Unusable
        }
    }

    /// Esri lists all rings together, and a hole runs the other way round than an outer ring.
    /// It belongs to the smallest one whose box it lies in.
    pub fn of_rings(rings: Polygon) -> Self {
        let largest = rings.iter().map(|ring| signed_area(ring));
        let largest = largest.max_by(|a, b| a.abs().total_cmp(&b.abs()));
        let is_outer = |ring: &Vec<Point>| signed_area(ring) * largest.unwrap_or(0.0) >= 0.0;
        let (outer, holes): (Polygon, Polygon) = rings.into_iter().partition(is_outer);
        if outer.len().saturating_mul(holes.len()) > MAX_CELLS {
            return Self::Unusable;
        }
        let extents = Vec::from_iter(outer.iter().map(|ring| Extent::of(ring.iter().copied())));
        let mut polygons = Vec::from_iter(outer.into_iter().map(|ring| vec![ring]));
        for hole in holes {
            let around = extents.iter().enumerate();
            let around = around.filter_map(|(index, extent)| Some((index, (*extent)?)));
            let around = around.filter(|(_, extent)| hole.iter().all(|&at| extent.contains(at)));
            match around.min_by(|(_, a), (_, b)| a.area().total_cmp(&b.area())) {
                Some((index, _)) => polygons[index].push(hole),
                None => polygons.push(vec![hole]),
            }
        }
        Self::of_polygons(polygons)
    }
}

fn is_finite(point: &Point) -> bool {
    point.iter().all(|coordinate| coordinate.is_finite())
}

/// Twice a ring's area, with a sign that says which way round it runs.
fn signed_area(ring: &[Point]) -> f64 {
    let edges = ring.iter().zip(ring.iter().cycle().skip(1));
    edges
        .map(|(from, to)| (to[0] - from[0]) * (to[1] + from[1]))
        .sum()
}

impl Feature {
    pub fn add(&mut self, name: &str, value: impl ToString) {
        self.properties.push((name.to_owned(), value.to_string()));
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.properties
            .iter()
            .find(|(known, value)| known == name && !value.is_empty())
            .map(|(_, value)| value.as_str())
    }

    /// Puts the geometry among the properties, under headings that an import knows.
    fn add_position(&mut self) {
        let [across, up] = match &self.geometry {
            Geometry::Point(point) => *point,
            Geometry::Polygons(polygons) => centre(polygons),
            Geometry::Missing | Geometry::Unusable => return,
        };
        let is_in_metres = across.abs() > 360.0;
        if let Geometry::Polygons(_) = self.geometry {
            // This heading counts last, so that a position among the properties wins.
            let centre = if is_in_metres {
                format!("{across:.2}; {up:.2}")
            } else {
                format!("{up:.7}; {across:.7}")
            };
            self.add("Koordinaten", centre);
        } else if is_in_metres {
            self.add("UTM East", across);
            self.add("UTM North", up);
        } else {
            self.add("Länge", across);
            self.add("Breite", up);
        }
        if let Some(system) = self.system.take() {
            self.add("UTM-Zone", system);
        }
    }
}

/// The middle of the box around the polygons. For a siren's range that is where it stands.
fn centre(polygons: &[Polygon]) -> Point {
    [0, 1].map(|axis| {
        let values = polygons.iter().flatten().flatten().map(|point| point[axis]);
        let least = values.clone().fold(f64::INFINITY, f64::min);
        least.midpoint(values.fold(f64::NEG_INFINITY, f64::max))
    })
}

/// Row 0 has the headings, so that a feature's row is its number in the file.
pub(super) fn table(mut features: Vec<Feature>) -> Result<Sheet, Text> {
    if features.len() > MAX_ROWS {
        return Err(too_large());
    }
    // Where OpenStreetMap marks the sirens, its other features are none.
    let has_osm_sirens = features.iter().any(|it| it.is_osm_siren == Some(true));
    let is_no_siren = |feature: &Feature| has_osm_sirens && feature.is_osm_siren == Some(false);
    let ids = unique_ids(&features);
    let mut sheet = Sheet {
        has_named_columns: true,
        ..Sheet::default()
    };
    let count = features.iter().filter(|it| is_no_siren(it)).count();
    if count > 0 {
        sheet.notes.push(text!("sheet-osm-no-sirens", count));
    }
    let mut headings = Headings::default();
    if ids.iter().any(Option::is_some) {
        // The least sure heading for ids, so that a property such as "Nr." wins.
        headings.column_of("ref".to_owned())?;
    }
    for (index, (feature, id)) in features.iter_mut().zip(ids).enumerate() {
        let number = index + 1;
        if is_no_siren(feature) {
            continue;
        }
        match feature.geometry {
            Geometry::Polygons(_) => sheet.polygons.push(number),
            Geometry::Unusable => sheet.unusable_geometries.push(number),
            Geometry::Missing | Geometry::Point(_) => {}
        }
        feature.add_position();
        // OpenStreetMap's id is the value, since earlier imports have made records under it.
        let mut cells = Vec::from_iter(feature.osm_id.take().or_else(|| id.clone()));
        for (name, value) in feature.properties.drain(..) {
            let column = headings.column_of(name)?;
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = value;
        }
        let mut row = Row::new(number, cells);
        row.dress(0, id.as_deref(), false);
        sheet.push(row)?;
    }
    if !headings.names.is_empty() {
        sheet.rows.insert(0, Row::new(0, headings.names));
    }
    Ok(sheet)
}

/// Each feature's label. On a map many things may be called "Sirene", so where a label repeats,
/// OpenStreetMap's id or the position tells them apart.
fn unique_ids(features: &[Feature]) -> Vec<Option<String>> {
    let mut uses = HashMap::<&str, usize>::new();
    for label in features.iter().filter_map(|feature| feature.label.as_ref()) {
        *uses.entry(label).or_default() += 1;
    }
    let mut ids = Vec::new();
    for feature in features {
        ids.push(match (&feature.label, &feature.osm_id, &feature.geometry) {
            (None, osm_id, _) => osm_id.clone(),
            (Some(label), ..) if !label.is_empty() && uses[label.as_str()] == 1 => {
                Some(label.clone())
            }
            (_, Some(osm_id), _) => Some(osm_id.clone()),
            (Some(label), _, Geometry::Point([lon, lat])) => {
                Some(format!("{label} {lat:.5} {lon:.5}"))
            }
            (label, ..) => label.clone(),
        });
    }
    ids
}

#[derive(Default)]
struct Headings {
    names: Vec<String>,
    columns: HashMap<String, usize>,
}

impl Headings {
    fn column_of(&mut self, name: String) -> Result<usize, Text> {
        if let Some(&column) = self.columns.get(&name) {
            return Ok(column);
        }
        let column = self.names.len();
        if column >= MAX_COLUMNS {
            return Err(too_large());
        }
        self.names.push(name.clone());
        self.columns.insert(name, column);
        Ok(column)
    }
}
