//! The reference systems in which German offices publish positions.

use std::cell::RefCell;
use std::collections::HashMap;
use std::collections::hash_map::Entry;

use alarmwart_core::text;
use alarmwart_core::text::{Text, simplify};
use alarmwart_core::types::Position;
use proj4rs::Proj;
use proj4rs::transform::transform;

pub(super) const UTM_ZONES: [u8; 2] = [32, 33];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum System {
    /// WGS84 or ETRS89, which differ by less than a metre.
    Degrees,
    Utm(u8),
    WebMercator,
    /// On the DHDN datum, with the number of its strip. It converts to within about three metres.
    GaussKrueger(u8),
    /// Lambert's equal-area projection of Europe, used for statistics.
    EuropeanGrid,
}

impl System {
    pub fn of_epsg(code: u32) -> Result<Self, Text> {
        Ok(match code {
            4326 | 4258 | 4937 | 4979 => Self::Degrees,
            25832 | 32632 | 3044 | 4647 | 5652 => Self::Utm(32),
            25833 | 32633 | 3045 | 5650 | 5653 => Self::Utm(33),
            3857 | 3785 | 102_100 | 102_113 | 900_913 => Self::WebMercator,
            31466 | 5676 | 5682 => Self::GaussKrueger(2),
            31467 | 5677 | 5683 => Self::GaussKrueger(3),
            31468 | 5678 | 5684 => Self::GaussKrueger(4),
            31469 | 5679 | 5685 => Self::GaussKrueger(5),
            3035 => Self::EuropeanGrid,
            _ => return Err(unknown(&format!("EPSG:{code}"))),
        })
    }

    /// From words such as `urn:ogc:def:crs:EPSG::25832`, `32U` or `GK4`.
    pub fn named(words: &str) -> Result<Self, Text> {
        let lower = words.to_lowercase();
        let numbers: Vec<u32> = lower
            .split(|letter: char| !letter.is_ascii_digit())
            .filter_map(|digits| digits.parse().ok())
            .collect();
        let is_code = lower.contains("epsg") || lower.parse().is_ok_and(|code: u32| code >= 1000);
        let is_gauss_krueger = lower.contains("gau") || lower.contains("gk");
        let strip = (2..=5_u8).find(|&strip| numbers.last() == Some(&strip.into()));
        let zone = UTM_ZONES
            .into_iter()
            .find(|&zone| numbers.contains(&zone.into()));
        match (numbers.last(), strip, zone) {
            (Some(&code), ..) if is_code => Self::of_epsg(code),
            (_, Some(strip), _) if is_gauss_krueger => Ok(Self::GaussKrueger(strip)),
            (.., Some(zone)) => Ok(Self::Utm(zone)),
            _ if lower.ends_with("crs84") => Ok(Self::Degrees),
            _ => Err(unknown(words)),
        }
    }

    /// From the well-known text of a `.prj` file or of a GeoPackage.
    ///
    /// Esri's form has no EPSG code, and every program names a system differently. So the datum,
    /// the projection and the central meridian decide.
    pub fn described(text: &str) -> Result<Self, Text> {
        let simple = simplify(text);
        let has = |words: &str| words.split(' ').any(|word| simple.contains(word));
        let is_current = has("etrs wgs84 wgs1984 europeanterrestrial worldgeodeticsystem1984");
        let is_dhdn = has("dhdn hauptdreiecksnetz potsdam");
        let is_transverse = has("transversemercator gausskrueger gausskruger");
        let meridian = parameter(text, &["central_meridian", "longitude of natural origin"]);
        let is_utm = is_transverse && is_current && text.contains("0.9996");
        let system = match meridian {
            _ if !has("projcs projcrs") => is_current.then_some(Self::Degrees),
            _ if is_current && has("pseudomercator auxiliarysphere") => Some(Self::WebMercator),
            _ if is_current && has("lambertazimuthalequalarea") && has("4321000") => {
                Some(Self::EuropeanGrid)
            }
            Some(9) if is_utm => Some(Self::Utm(32)),
            Some(15) if is_utm => Some(Self::Utm(33)),
            Some(meridian @ (6 | 9 | 12 | 15)) if is_transverse && is_dhdn => {
                Some(Self::GaussKrueger(meridian / 3))
            }
            _ => None,
        };
        let name = text.split('"').nth(1).unwrap_or(text);
        system.ok_or_else(|| unknown(&name.chars().take(60).collect::<String>()))
    }

    /// A name that [`named`](Self::named) reads.
    pub fn code(self) -> String {
        format!("EPSG:{}", self.epsg())
    }

    /// A Gauss-Krüger easting starts with the number of its strip.
    pub(super) fn gauss_krueger_for(east: f64) -> Self {
        let strip = (2..=5_u8).rfind(|&strip| east >= f64::from(strip) * 1e6);
        Self::GaussKrueger(strip.unwrap_or(2))
    }

    pub(super) fn name(self) -> String {
        match self {
            Self::Degrees => "WGS84".to_owned(),
            Self::Utm(zone) => format!("UTM {zone}"),
            Self::WebMercator => "Web Mercator".to_owned(),
            Self::GaussKrueger(strip) => format!("Gauß-Krüger {strip}"),
            Self::EuropeanGrid => "LAEA Europe".to_owned(),
        }
    }

    pub(super) fn epsg(self) -> u32 {
        match self {
            Self::Degrees => 4326,
            Self::Utm(zone) => 25800 + u32::from(zone),
            Self::WebMercator => 3857,
            Self::GaussKrueger(strip) => 31464 + u32::from(strip),
            Self::EuropeanGrid => 3035,
        }
    }

    pub fn unproject(self, east: f64, north: f64) -> Option<Position> {
        let mut point = (east, north, 0.0);
        self.with_projections(|projected, geographic| {
            transform(projected, geographic, &mut point)
        })?
        .ok()?;
        let (lon, lat, _) = point;
        Position::new(rounded_degrees(lat), rounded_degrees(lon)).ok()
    }

    /// Returns the easting and the northing of a longitude and a latitude.
    pub fn project(self, [lon, lat]: [f64; 2]) -> Option<[f64; 2]> {
        let mut point = (lon.to_radians(), lat.to_radians(), 0.0);
        self.with_projections(|projected, geographic| {
            transform(geographic, projected, &mut point)
        })?
        .ok()?;
        Some([point.0, point.1])
    }

    fn with_projections<T>(self, work: impl FnOnce(&Proj, &Proj) -> T) -> Option<T> {
        thread_local! {
            /// Setting one up costs more than a point does, and an outline has thousands of points.
            static PROJECTIONS: RefCell<HashMap<System, [Proj; 2]>> = RefCell::default();
        }
        PROJECTIONS.with_borrow_mut(|projections| {
            let [projected, geographic] = match projections.entry(self) {
                Entry::Occupied(known) => &*known.into_mut(),
                Entry::Vacant(new) => &*new.insert(self.projections()?),
            };
            Some(work(projected, geographic))
        })
    }

    /// This system's, and that of the degrees it is converted to.
    fn projections(self) -> Option<[Proj; 2]> {
        let (projected, ellipsoid) = match self {
            Self::Degrees => return None,
            Self::Utm(zone) => (
                format!("+proj=utm +zone={zone} +ellps=GRS80"),
                "+ellps=GRS80",
            ),
            // It treats WGS84's degrees as if they lay on a sphere.
            Self::WebMercator => (
                "+proj=merc +a=6378137 +b=6378137".to_owned(),
                "+a=6378137 +b=6378137",
            ),
            // The datum shift is EPSG's transformation 1777.
            Self::GaussKrueger(strip) => (
                format!(
                    "+proj=tmerc +lon_0={} +k=1 +x_0={strip}500000 +ellps=bessel \
                     +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
                    strip * 3
                ),
                "+datum=WGS84",
            ),
            Self::EuropeanGrid => (
                "+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80".to_owned(),
                "+ellps=GRS80",
            ),
        };
        Some([
            Proj::from_proj_string(&projected).ok()?,
            Proj::from_proj_string(&format!("+proj=longlat {ellipsoid}")).ok()?,
        ])
    }
}

/// The whole number that follows one of these names in well-known text.
fn parameter(text: &str, names: &[&str]) -> Option<u8> {
    let text = text.to_lowercase();
    let (_, after) = names.iter().find_map(|name| text.split_once(name))?;
    let number = after.split([',', ']']).nth(1)?.trim();
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let is_whole = fraction.bytes().all(|digit| digit == b'0');
    whole.parse().ok().filter(|_| is_whole)
}

/// Seven places are a centimetre.
fn rounded_degrees(radians: f64) -> f64 {
    (radians.to_degrees() * 1e7).round() / 1e7
}

fn unknown(system: &str) -> Text {
    text!("position-unknown-system", system)
}
