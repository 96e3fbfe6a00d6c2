//! OGC's GeoPackage: an SQLite file with a table for each layer.

use std::io::Read;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use geozero::GeomProcessor;
use geozero::error::GeozeroError;
use rusqlite::types::ValueRef;
use rusqlite::{Connection, MAIN_DB, OptionalExtension};

use super::damaged;
use super::features::{Allowance, Feature, Features, Geometry, Point, Polygon};
use crate::position::System;

/// Enough to read the largest table that is allowed, in steps of SQLite's machine.
const MOST_STEPS: i32 = 100_000_000;
/// Where SQLite's header says whether the file has a write-ahead log.
const JOURNAL_MODE: std::ops::Range<usize> = 18..20;

/// Makes a connection to a foreign file give up a query that does not end, as a view's may not.
pub fn limit_queries(sql: &mut Connection) -> rusqlite::Result<()> {
    sql.progress_handler(MOST_STEPS, Some(|| true))
}

/// A table of features.
struct Layer {
    name: String,
    geometry_column: String,
    system_id: i64,
}

pub(super) fn read(bytes: &[u8], allowance: &mut Allowance) -> Result<Vec<Features>, Text> {
    let sql = open(bytes).map_err(damaged)?;
    let mut all = Vec::new();
    for layer in layers(&sql).map_err(damaged)? {
        all.push(layer.read(&sql, allowance)?);
    }
    if all.is_empty() {
        return Err(text!("geopackage-no-features"));
    }
    Ok(all)
}

/// QGIS leaves a file marked as having a write-ahead log, which a copy in memory cannot have.
fn open(bytes: &[u8]) -> rusqlite::Result<Connection> {
    let before = bytes.get(..JOURNAL_MODE.start).unwrap_or_default();
    let after = bytes.get(JOURNAL_MODE.end..).unwrap_or_default();
    let without_log = before.chain(&[1, 1][..]).chain(after);
    let mut sql = Connection::open_in_memory()?;
    sql.deserialize_read_exact(MAIN_DB, without_log, bytes.len(), true)?;
    limit_queries(&mut sql)?;
    Ok(sql)
}

fn layers(sql: &Connection) -> rusqlite::Result<Vec<Layer>> {
    let is_listed = "SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name = ?";
    if !sql.prepare(is_listed)?.exists(["gpkg_geometry_columns"])? {
        return Ok(Vec::new());
    }
    let mut select =
        sql.prepare("SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns")?;
    let layers = select.query_map([], |row| {
        Ok(Layer {
            name: row.get(0)?,
            geometry_column: row.get(1)?,
            system_id: row.get(2)?,
        })
    })?;
    layers.collect()
}

impl Layer {
    fn read(&self, sql: &Connection, allowance: &mut Allowance) -> Result<Features, Text> {
        let system = self.system(sql)?;
        let headings = self.headings(sql).map_err(damaged)?;
        let columns = [&self.geometry_column].into_iter().chain(&headings);
        let columns = Vec::from_iter(columns.map(|name| quoted(name))).join(", ");
        let select = format!("SELECT {columns} FROM {}", quoted(&self.name));
        let mut select = sql.prepare(&select).map_err(damaged)?;
        let mut rows = select.query([]).map_err(damaged)?;
        let mut list = Vec::new();
        while let Some(row) = rows.next().map_err(damaged)? {
            let mut feature = Feature {
                geometry: geometry(row.get_ref(0).map_err(damaged)?),
                system: system.clone(),
                ..Feature::default()
            };
            for (column, heading) in (1..).zip(&headings) {
                feature.add(heading, written(row.get_ref(column).map_err(damaged)?));
            }
            allowance.take(&feature)?;
            list.push(feature);
        }
        Ok(Features::named(&self.name, list))
    }

    /// Without the running number that every such table has as its key.
    fn headings(&self, sql: &Connection) -> rusqlite::Result<Vec<String>> {
        let mut select = sql.prepare(
            "SELECT name FROM pragma_table_info(?)
            WHERE name <> ? COLLATE NOCASE AND NOT (pk AND type LIKE 'integer') ORDER BY cid",
        )?;
        let names = select.query_map([&self.name, &self.geometry_column], |row| row.get(0))?;
        names.collect()
    }

    /// The ids 0 and -1 stand for no system.
    fn system(&self, sql: &Connection) -> Result<Option<String>, Text> {
        let select = "SELECT iif(organization LIKE 'epsg', organization_coordsys_id, 0), definition
            FROM gpkg_spatial_ref_sys WHERE srs_id = ? AND srs_id > 0";
        let listed = sql.query_row(select, [self.system_id], |row| row.try_into());
        let Some((code, described)): Option<(u32, String)> = listed.optional().map_err(damaged)?
        else {
            return Ok(None);
        };
        let system = System::of_epsg(code).or_else(|_| System::described(&described))?;
        Ok(Some(system.code()))
    }
}

/// Within double quotes, SQLite would take an unknown name for a text.
fn quoted(name: &str) -> String {
    format!("`{}`", name.replace('`', "``"))
}

fn written(value: ValueRef<'_>) -> String {
    match value {
        ValueRef::Null | ValueRef::Blob(_) => String::new(),
        ValueRef::Integer(number) => number.to_string(),
        ValueRef::Real(number) => number.to_string(),
        ValueRef::Text(words) => String::from_utf8_lossy(words).into_owned(),
    }
}

fn geometry(value: ValueRef<'_>) -> Geometry {
    let ValueRef::Blob(mut encoded) = value else {
        return Geometry::Missing;
    };
    let mut parts = Parts::default();
    match geozero::wkb::process_gpkg_geom(&mut encoded, &mut parts) {
        Err(_) => Geometry::Unusable,
        Ok(()) if parts.polygons.is_empty() => Geometry::of_points(&parts.points),
        Ok(()) => Geometry::of_polygons(parts.polygons),
    }
}

/// Gathers a geometry's points or polygons, and refuses lines, curves and collections.
#[derive(Default)]
struct Parts {
    points: Vec<Point>,
    polygons: Vec<Polygon>,
}

type Outcome = geozero::error::Result<()>;

impl GeomProcessor for Parts {
    fn xy(&mut self, x: f64, y: f64, _: usize) -> Outcome {
        let ring = self.polygons.last_mut().and_then(|rings| rings.last_mut());
        ring.unwrap_or(&mut self.points).push([x, y]);
        Ok(())
    }

    fn empty_point(&mut self, _: usize) -> Outcome {
        Ok(())
    }

    fn polygon_begin(&mut self, _: bool, _: usize, _: usize) -> Outcome {
        self.polygons.push(Vec::new());
        Ok(())
    }

    fn linestring_begin(&mut self, _: bool, _: usize, _: usize) -> Outcome {
        let rings = self.polygons.last_mut();
        rings.ok_or(GeozeroError::GeometryFormat)?.push(Vec::new());
        Ok(())
    }

    fn curvepolygon_begin(&mut self, _: usize, _: usize) -> Outcome {
        self.polygons.push(Vec::new());
        Ok(())
    }

    fn circularstring_begin(&mut self, _: usize, _: usize) -> Outcome {
        Err(GeozeroError::GeometryFormat)
    }

    fn compoundcurve_begin(&mut self, _: usize, _: usize) -> Outcome {
        Err(GeozeroError::GeometryFormat)
    }

    fn geometrycollection_begin(&mut self, _: usize, _: usize) -> Outcome {
        Err(GeozeroError::GeometryFormat)
    }
}
