//! The map's background: a raster MBTiles file on this computer.
//!
//! It may have gigabytes, so it stays where it is. The user's settings name it for each district.

use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_exchange::sheet::{limit_queries, without_markup};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use image::ImageFormat;
use rusqlite::{Connection, OpenFlags, OptionalExtension};
use serde::Serialize;
use ts_rs::TS;

use crate::settings::Settings;
use crate::{Error, OpenDistrict, Result, files};

const MAX_TILE_BYTES: u32 = 4 << 20;
const MAX_ZOOM: u8 = 24;

#[derive(Debug, Serialize, TS)]
#[ts(rename = "MapBackground")]
pub struct Background {
    pub path: PathBuf,
    /// As plain text. QGIS leaves it empty unless the user gives one.
    pub attribution: Option<String>,
    pub min_zoom: u8,
    pub max_zoom: u8,
    /// West, south, east and north, in degrees.
    pub bounds: Option<[f64; 4]>,
}

/// Takes a file as the district's background, or with `None` goes without.
pub fn choose(district: &OpenDistrict, path: Option<&Path>) -> Result<()> {
    let uid = uid(district)?;
    let background = path.map(describe).transpose()?;
    Settings::update(|settings| match background {
        Some(background) => _ = settings.map_backgrounds.insert(uid, background.path),
        None => _ = settings.map_backgrounds.remove(&uid),
    })?;
    Ok(())
}

/// Fails if the chosen file can no longer be read.
pub fn chosen(district: &OpenDistrict) -> Result<Option<Background>> {
    chosen_path(district)?.as_deref().map(describe).transpose()
}

/// Returns a tile as a data URL, or `None` where the background has none. Rows count from the
/// north, as on the web.
pub fn tile(district: &OpenDistrict, zoom: u8, column: u32, row: u32) -> Result<Option<String>> {
    let Some(path) = chosen_path(district)?.filter(|_| zoom <= MAX_ZOOM) else {
        return Ok(None);
    };
    let from_south = (1_i64 << zoom) - 1 - i64::from(row);
    let select = "SELECT tile_data FROM tiles
        WHERE zoom_level = ? AND tile_column = ? AND tile_row = ? AND length(tile_data) <= ?";
    let place = (zoom, column, from_south, MAX_TILE_BYTES);
    let tile: Option<Vec<u8>> = query(&path, |sql| {
        sql.query_row(select, place, |row| row.get(0)).optional()
    })?;
    let url = |tile: Vec<u8>| {
        let kind = raster_format(&tile)?.to_mime_type();
        Some(format!("data:{kind};base64,{}", STANDARD.encode(tile)))
    };
    Ok(tile.and_then(url))
}

fn uid(district: &OpenDistrict) -> Result<String> {
    district.read(|store| Ok(store.uid()?))
}

fn chosen_path(district: &OpenDistrict) -> Result<Option<PathBuf>> {
    Ok(Settings::load().map_backgrounds.remove(&uid(district)?))
}

fn describe(path: &Path) -> Result<Background> {
    let start: Option<Vec<u8>> = query(path, |sql| {
        let select = "SELECT substr(tile_data, 1, 32) FROM tiles LIMIT 1";
        sql.query_row(select, [], |row| row.get(0)).optional()
    })?;
    if start.as_deref().and_then(raster_format).is_none() {
        return Err(Error::in_file(path, text!("background-not-raster")));
    }
    query(path, |sql| {
        // Asked apart, each is one look into the index.
        let zooms =
            "SELECT (SELECT min(zoom_level) FROM tiles), (SELECT max(zoom_level) FROM tiles)";
        let (min_zoom, max_zoom) = sql.query_row(zooms, [], |row| row.try_into())?;
        let attribution = metadata(sql, "attribution")?.map(|html| without_markup(&html));
        Ok(Background {
            path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()),
            attribution: attribution.filter(|words| !words.is_empty()),
            min_zoom,
            max_zoom,
            bounds: metadata(sql, "bounds")?.as_deref().and_then(bounds),
        })
    })
}

fn metadata(sql: &Connection, name: &str) -> rusqlite::Result<Option<String>> {
    let select = "SELECT substr(value, 1, 2000) FROM metadata WHERE name = ? AND value NOT NULL";
    sql.query_row(select, [name], |row| row.get(0)).optional()
}

fn bounds(listed: &str) -> Option<[f64; 4]> {
    let numbers = listed.split(',').map(|number| number.trim().parse().ok());
    let numbers: Vec<f64> = numbers.collect::<Option<_>>()?;
    let are_degrees = numbers.iter().all(|number| number.abs() <= 180.0);
    numbers.try_into().ok().filter(|_| are_degrees)
}

fn raster_format(tile: &[u8]) -> Option<ImageFormat> {
    let known = [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::WebP];
    let format = image::guess_format(tile).ok();
    format.filter(|format| known.contains(format))
}

fn query<T>(path: &Path, ask: impl FnOnce(&Connection) -> rusqlite::Result<T>) -> Result<T> {
    // SQLite does not say why a file cannot be opened.
    if !path.is_file() {
        files::open(path)?;
    }
    let answer =
        Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY).and_then(|mut sql| {
            limit_queries(&mut sql)?;
            ask(&sql)
        });
    answer.map_err(|error| Error::in_file(path, not_mbtiles(&error)))
}

fn not_mbtiles(error: &rusqlite::Error) -> Text {
    text!("background-not-mbtiles", detail = error.to_string())
}
