//! Recognises the binary formats of a GIS, which hold several layers of features.

use std::io::{Cursor, Read};
use std::panic::catch_unwind;

use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::features::{Allowance, Features};
use super::shapefile::Shapefile;
use super::workbook::check_unpacked_size;
use super::xlsx::Archive;
use super::{ZIP_SIGNATURE, damaged, geopackage};

const SQLITE_SIGNATURE: &[u8] = b"SQLite format 3\0";
const SHP_SIGNATURE: &[u8] = b"\0\0\x27\x0A\0\0\0\0";

/// Returns the format's name and the layers, or `None` for a file of another format.
pub(super) fn read(bytes: &[u8]) -> Result<Option<(&'static str, Vec<Features>)>, Text> {
    if bytes.starts_with(SHP_SIGNATURE) {
        return Err(text!("shapefile-not-zipped"));
    }
    if bytes.starts_with(SQLITE_SIGNATURE) {
        let layers = geopackage::read(bytes, &mut Allowance::default())?;
        return Ok(Some(("GeoPackage", layers)));
    }
    if !bytes.starts_with(ZIP_SIGNATURE) {
        return Ok(None);
    }
    // The shapefile's readers index by numbers from the file.
    catch_unwind(|| read_archive(bytes)).unwrap_or_else(|_| Err(text!("sheet-not-a-table")))
}

fn read_archive(bytes: &[u8]) -> Result<Option<(&'static str, Vec<Features>)>, Text> {
    let mut archive = Archive::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = part_names(&mut archive);
    let [shapefiles, packages] = [".shp", ".gpkg"].map(|ending| with_ending(&names, ending));
    if shapefiles.is_empty() && packages.is_empty() {
        return Ok(None);
    }
    check_unpacked_size(&mut archive)?;
    let mut allowance = Allowance::default();
    let mut layers = Vec::new();
    for &(index, stem) in &shapefiles {
        let [dbf, shx, prj, cpg] = [".dbf", ".shx", ".prj", ".cpg"].map(|ending| {
            let wanted = format!("{stem}{ending}");
            let index = names
                .iter()
                .position(|name| name.eq_ignore_ascii_case(&wanted));
            index.map(|index| unpack(&mut archive, index)).transpose()
        });
        let name = stem.rsplit(['/', '\\']).next().unwrap_or(stem);
        let shapefile = Shapefile {
            shp: unpack(&mut archive, index)?,
            dbf: dbf?.ok_or_else(|| text!("shapefile-no-table", name))?,
            shx: shx?,
            prj: prj?,
            cpg: cpg?,
        };
        layers.push(shapefile.read(name, &mut allowance)?);
    }
    for &(index, _) in &packages {
        layers.extend(geopackage::read(
            &unpack(&mut archive, index)?,
            &mut allowance,
        )?);
    }
    let format = if shapefiles.is_empty() {
        "GeoPackage"
    } else {
        "Shapefile"
    };
    Ok(Some((format, layers)))
}

/// By index. A part that cannot be looked at has no name.
fn part_names(archive: &mut Archive<'_>) -> Vec<String> {
    let mut names = Vec::new();
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index);
        let name = part.map(|part| String::from_utf8_lossy(part.name_raw()).into_owned());
        names.push(name.unwrap_or_default());
    }
    names
}

/// The index of each such part, and its name without the ending. macOS adds a twin for each file.
fn with_ending<'a>(names: &'a [String], ending: &str) -> Vec<(usize, &'a str)> {
    let mut found = Vec::new();
    for (index, name) in names.iter().enumerate() {
        if name.to_ascii_lowercase().ends_with(ending) && !name.starts_with("__MACOSX") {
            found.push((index, &name[..name.len() - ending.len()]));
        }
    }
    found
}

fn unpack(archive: &mut Archive<'_>, index: usize) -> Result<Vec<u8>, Text> {
    let mut bytes = Vec::new();
    let mut part = archive.by_index(index).map_err(damaged)?;
    part.read_to_end(&mut bytes).map_err(damaged)?;
    Ok(bytes)
}
