//! KML placemarks and GPX waypoints. Other markup is refused, so that it never becomes a record.

use std::collections::HashSet;
use std::mem;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::features::{self, Feature, Geometry, Point, Polygon};
use super::{Book, MAX_ROWS, too_large};

/// The elements that become properties, and the heading of each.
const PROPERTIES: [(&str, &str); 5] = [
    ("name", "Name"),
    ("description", "Beschreibung"),
    ("desc", "Beschreibung"),
    ("cmt", "Kommentar"),
    ("address", "Anschrift"),
];
const MAX_DEPTH: usize = 100;

/// A heading such as `<Nr.>` is no markup, and a file that ends as it began is.
pub(super) fn is_markup(content: &str) -> bool {
    let content = content.trim();
    let declares_itself = ["<?", "<!", "<kml", "<gpx", "<html"]
        .iter()
        .any(|start| content.starts_with(start));
    declares_itself
        || (content.starts_with('<') && content.ends_with('>') && content.contains("</"))
}

pub(super) fn read(content: &str) -> Result<Book, Text> {
    let (format, mut features) = read_features(content)?;
    label_unless_names_differ(&mut features);
    Ok(Book::of_one(format, features::table(features)?))
}

/// Names serve as ids, unless one is missing or repeats.
fn label_unless_names_differ(features: &mut [Feature]) {
    let names: HashSet<&str> = features
        .iter()
        .filter_map(|feature| feature.get("Name"))
        .collect();
    if names.len() < features.len() {
        for feature in features {
            feature.label = Some(feature.get("Name").unwrap_or_default().to_owned());
        }
    }
}

/// The name of the format, and the features.
pub(super) fn read_features(content: &str) -> Result<(&'static str, Vec<Feature>), Text> {
    let mut reader = Reader::from_str(content);
    reader.config_mut().expand_empty_elements = true;
    let mut walk = Walk::default();
    loop {
        let event = reader
            .read_event()
            .map_err(|error| malformed(content, reader.error_position(), error))?;
        match event {
            Event::Start(tag) => walk.open(&tag)?,
            Event::End(_) => walk.close(),
            Event::Text(words) => walk.text.push_str(&words),
            Event::CData(words) => walk.text.push_str(&words),
            Event::GeneralRef(reference) => walk.text.push_str(&resolved(&reference)),
            Event::Eof => break,
            _ => {}
        }
    }
    if let Some(name) = walk.path.last() {
        let missing = format!("</{name}>");
        return Err(malformed(content, reader.buffer_position(), missing));
    }
    let format = walk.format.ok_or_else(|| text!("sheet-other-markup"))?;
    Ok((format, walk.features))
}

/// By its name without a prefix.
pub(crate) fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let found = tag
        .attributes()
        .with_checks(false)
        .flatten()
        .find(|attribute| attribute.key.local_name().as_ref() == name)?;
    let value = found.normalized_value(XmlVersion::Implicit1_0).ok()?;
    Some(value.into_owned())
}

fn resolved(reference: &BytesRef<'_>) -> String {
    if let Ok(Some(letter)) = reference.resolve_char_ref() {
        return letter.to_string();
    }
    let name: &str = reference;
    resolve_predefined_entity(name).map_or_else(|| format!("&{name};"), str::to_owned)
}

fn malformed(content: &str, position: u64, detail: impl ToString) -> Text {
    let before = content
        .bytes()
        .take(usize::try_from(position).unwrap_or(usize::MAX));
    let line = before.filter(|&byte| byte == b'\n').count() + 1;
    text!("sheet-bad-markup", line, detail = detail.to_string())
}

#[derive(Default)]
struct Walk {
    format: Option<&'static str>,
    /// The names of the open elements, outermost first.
    path: Vec<String>,
    /// Since the last tag.
    text: String,
    /// The `name` of KML's open `Data` or `SimpleData`.
    data_name: String,
    place: Option<Place>,
    features: Vec<Feature>,
}

/// A placemark or waypoint that is being read.
#[derive(Default)]
struct Place {
    feature: Feature,
    points: Vec<Point>,
    polygons: Vec<Polygon>,
    has_other_geometry: bool,
}

impl Walk {
    fn open(&mut self, tag: &BytesStart<'_>) -> Result<(), Text> {
        let name = tag.local_name().as_ref().to_owned();
        if self.path.len() > MAX_DEPTH {
            return Err(text!("sheet-other-markup"));
        }
        if self.features.len() > MAX_ROWS {
            return Err(too_large());
        }
        match (self.format, name.as_str()) {
            (None, "kml") => self.format = Some("KML"),
            (None, "gpx") => self.format = Some("GPX"),
            (None, "osm") => return Err(text!("sheet-osm-xml")),
            (None, _) => return Err(text!("sheet-other-markup")),
            (_, "Placemark" | "trk" | "rte") => self.place = Some(Place::default()),
            (_, "wpt") => self.place = Some(Place::of_waypoint(tag)),
            (_, "Data" | "SimpleData") => {
                self.data_name = attribute(tag, "name").unwrap_or_default();
            }
            _ => {}
        }
        self.path.push(name);
        self.text.clear();
        Ok(())
    }

    fn close(&mut self) {
        let name = self.path.pop().unwrap_or_default();
        let text = mem::take(&mut self.text);
        if is_place(&name) {
            self.features.extend(self.place.take().map(Place::finish));
        }
        let Some(place) = &mut self.place else {
            return;
        };
        match name.as_str() {
            "coordinates" => place.take_coordinates(&text, &self.path),
            "value" | "SimpleData" => place.feature.add(&self.data_name, text.trim()),
            "trkpt" | "rtept" => place.has_other_geometry = true,
            _ if self.path.last().is_some_and(|parent| is_place(parent)) => {
                if let Some((_, heading)) = PROPERTIES.iter().find(|(known, _)| *known == name) {
                    place.feature.add(heading, without_markup(&text));
                }
            }
            _ => {}
        }
    }
}

fn is_place(element: &str) -> bool {
    matches!(element, "Placemark" | "wpt" | "trk" | "rte")
}

impl Place {
    fn of_waypoint(tag: &BytesStart<'_>) -> Self {
        let [lon, lat] = ["lon", "lat"].map(|name| degrees(&attribute(tag, name)?));
        let point = lon.zip(lat).map(Point::from);
        Self {
            has_other_geometry: point.is_none(),
            points: Vec::from_iter(point),
            ..Self::default()
        }
    }

    fn take_coordinates(&mut self, text: &str, path: &[String]) {
        let points = kml_points(text).filter(|points| !points.is_empty());
        let names: Vec<&str> = path.iter().map(String::as_str).collect();
        match (points, &names[..], self.polygons.last_mut()) {
            (Some(points), [.., "Point"], _) => self.points.extend(points),
            (Some(ring), [.., "outerBoundaryIs", _], _) => self.polygons.push(vec![ring]),
            (Some(ring), [.., "innerBoundaryIs", _], Some(polygon)) => polygon.push(ring),
            _ => self.has_other_geometry = true,
        }
    }

    fn finish(self) -> Feature {
        let mut feature = self.feature;
        feature.geometry = match self.points[..] {
            [point] => Geometry::Point(point),
            [] if !self.polygons.is_empty() => Geometry::Polygons(self.polygons),
            [] if !self.has_other_geometry => Geometry::Missing,
            _ => Geometry::Unusable,
        };
        feature
    }
}

/// `lon,lat,height lon,lat,height …`, also with spaces after the commas.
fn kml_points(text: &str) -> Option<Vec<Point>> {
    let packed = text.split(',').map(str::trim).collect::<Vec<_>>().join(",");
    let mut points = Vec::new();
    for tuple in packed.split_whitespace() {
        let numbers: Vec<f64> = tuple.split(',').map(degrees).collect::<Option<_>>()?;
        match numbers[..] {
            [lon, lat] | [lon, lat, _] => points.push([lon, lat]),
            _ => return None,
        }
    }
    Some(points)
}

fn degrees(text: &str) -> Option<f64> {
    let number: f64 = text.trim().parse().ok()?;
    number.is_finite().then_some(number)
}

/// Returns the words of a description or an attribution, which are often HTML.
pub fn without_markup(text: &str) -> String {
    let mut pieces = text.split('<');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_tag = piece.starts_with(|c: char| c.is_ascii_alphabetic() || "/!".contains(c));
        match piece.split_once('>').filter(|_| is_tag) {
            Some((_, after_tag)) => plain.extend([" ", after_tag]),
            None => plain.extend(["<", piece]),
        }
    }
    let plain = plain.replace("&copy;", "©").replace("&nbsp;", " ");
    let plain = plain.replace("&amp;", "&");
    plain.split_whitespace().collect::<Vec<_>>().join(" ")
}
