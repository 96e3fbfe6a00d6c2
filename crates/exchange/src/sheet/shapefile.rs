//! Esri's shapefile, whose geometries, properties and reference system are files of their own.

use std::io::Cursor;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use encoding_rs::WINDOWS_1252;
use shapefile::dbase::encoding::EncodingRs;
use shapefile::dbase::{self, FieldIndex, FieldValue};
use shapefile::record::traits::HasXY;
use shapefile::{PolygonRing, Shape, ShapeReader};

use super::damaged;
use super::encoding::Decoder;
use super::features::{Allowance, Feature, Features, Geometry, Point};
use crate::position::System;

/// The contents of its files, by their endings.
pub(super) struct Shapefile {
    pub shp: Vec<u8>,
    pub dbf: Vec<u8>,
    pub shx: Option<Vec<u8>>,
    pub prj: Option<Vec<u8>>,
    pub cpg: Option<Vec<u8>>,
}

impl Shapefile {
    pub fn read(&self, name: &str, allowance: &mut Allowance) -> Result<Features, Text> {
        let system = self.system()?;
        let decoder = Decoder::of_table(&self.dbf, self.cpg.as_deref());
        // This encoding loses no byte, so the texts can be decoded rightly afterwards.
        let lossless = EncodingRs::from(WINDOWS_1252);
        let table = dbase::File::open_with_encoding(Cursor::new(&self.dbf), lossless);
        let mut table = table.map_err(damaged)?;
        let fields = table.fields().iter();
        let headings = Vec::from_iter(fields.map(|field| decoder.again(field.name())));
        Allowance::check_size(table.num_records(), headings.len())?;
        let shapes = match &self.shx {
            Some(index) => ShapeReader::with_shx(Cursor::new(&self.shp), Cursor::new(index)),
            None => ShapeReader::new(Cursor::new(&self.shp)),
        };
        let mut shapes = shapes.map_err(damaged)?;
        let mut shapes = shapes.iter_shapes();
        let mut list = Vec::new();
        let mut records = table.records();
        loop {
            let (shape, mut record) = match (shapes.next(), records.next()) {
                (Some(shape), Some(record)) => (shape.map_err(damaged)?, record),
                (None, None) => return Ok(Features::named(name, list)),
                _ => return Err(text!("shapefile-mismatch", name)),
            };
            let mut feature = Feature {
                geometry: geometry(&shape),
                system: system.clone(),
                ..Feature::default()
            };
            for (index, heading) in headings.iter().enumerate() {
                let value = record.read_field(FieldIndex(index)).map_err(damaged)?;
                feature.add(heading, decoder.again(&written(value)));
            }
            allowance.take(&feature)?;
            // A deleted record keeps its shape until the file is packed.
            if !record.is_deleted().map_err(damaged)? {
                list.push(feature);
            }
        }
    }

    fn system(&self) -> Result<Option<String>, Text> {
        let described = String::from_utf8_lossy(self.prj.as_deref().unwrap_or_default());
        if described.trim().is_empty() {
            return Ok(None);
        }
        Ok(Some(System::described(&described)?.code()))
    }
}

fn written(value: FieldValue) -> String {
    match value {
        FieldValue::Character(Some(words)) | FieldValue::Memo(words) => words,
        FieldValue::Numeric(Some(number))
        | FieldValue::Currency(number)
        | FieldValue::Double(number) => number.to_string(),
        FieldValue::Float(Some(number)) => number.to_string(),
        FieldValue::Integer(number) => number.to_string(),
        FieldValue::Logical(Some(flag)) => flag.to_string(),
        FieldValue::Date(Some(day)) => written_day(day),
        FieldValue::DateTime(moment) => written_day(moment.date()),
        FieldValue::Character(None)
        | FieldValue::Numeric(None)
        | FieldValue::Float(None)
        | FieldValue::Logical(None)
        | FieldValue::Date(None) => String::new(),
    }
}

/// GDAL writes a missing date as zeros.
fn written_day(day: dbase::Date) -> String {
    match day.year() {
        0 => String::new(),
        year => format!("{year:04}-{:02}-{:02}", day.month(), day.day()),
    }
}

/// Heights and measures are left out.
fn geometry(shape: &Shape) -> Geometry {
    match shape {
        Shape::NullShape => Geometry::Missing,
        Shape::Point(point) => Geometry::of_points(&[xy(point)]),
        Shape::PointM(point) => Geometry::of_points(&[xy(point)]),
        Shape::PointZ(point) => Geometry::of_points(&[xy(point)]),
        Shape::Multipoint(many) => Geometry::of_points(&points(many.points())),
        Shape::MultipointM(many) => Geometry::of_points(&points(many.points())),
        Shape::MultipointZ(many) => Geometry::of_points(&points(many.points())),
        Shape::Polygon(polygon) => polygons(polygon.rings()),
        Shape::PolygonM(polygon) => polygons(polygon.rings()),
        Shape::PolygonZ(polygon) => polygons(polygon.rings()),
        _ => Geometry::Unusable,
    }
}

fn polygons(rings: &[PolygonRing<impl HasXY>]) -> Geometry {
    Geometry::of_rings(rings.iter().map(|ring| points(ring.points())).collect())
}

fn points(points: &[impl HasXY]) -> Vec<Point> {
    points.iter().map(xy).collect()
}

fn xy(point: &impl HasXY) -> Point {
    [point.x(), point.y()]
}
