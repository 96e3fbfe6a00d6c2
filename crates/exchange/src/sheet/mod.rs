//! Reads any supported file into rows of text.
//!
//! Every format ends as the same [`Book`], so that headings, numbers and positions are understood
//! in one place. A list of features (GeoJSON, ArcGIS, Overpass, KML, GPX, shapefile, GeoPackage)
//! becomes a table whose headings are the names of its properties. What a workbook shows beyond its
//! values, such as a struck-through row or `007` for the number 7, stays on the [`Row`].

mod delimited;
mod encoding;
mod features;
mod geopackage;
mod json;
mod layers;
mod looks;
mod number_format;
mod ods;
mod row;
mod shapefile;
mod workbook;
mod xls;
mod xlsx;
mod xml;

use alarmwart_core::text;
use alarmwart_core::text::Text;
pub(crate) use delimited::delimiter_of;
pub use delimited::guard;
use encoding::decode;
pub(crate) use features::{Feature, Features, Geometry, Polygon};
pub use geopackage::limit_queries;
pub use row::Row;
pub(crate) use row::{NO_RESULT, column_name, is_error_value, normalised};

pub(crate) use xml::attribute;
pub use xml::without_markup;

pub const MAX_BYTES: u64 = 64 << 20;
pub const MAX_UNPACKED_BYTES: u64 = 256 << 20;
pub const MAX_ROWS: usize = 500_000;
pub const MAX_COLUMNS: usize = 4000;
pub const MAX_CELLS: usize = 20_000_000;
/// What a cell of an xls or ods sheet takes in memory, empty or not.
const CELL_BYTES: u64 = 32;

pub(crate) const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";

/// The sheets of a file.
#[derive(Debug)]
pub struct Book {
    /// The file format, or a text's encoding.
    pub format: String,
    pub sheets: Vec<Sheet>,
}

#[derive(Debug, Default)]
pub struct Sheet {
    pub name: String,
    /// Without the empty ones and the comments.
    pub rows: Vec<Row>,
    pub hidden: bool,
    pub(crate) hidden_columns: Vec<usize>,
    /// The numbers of the rows that start with `#`.
    pub(crate) comments: Vec<usize>,
    /// The first row holds the names of properties, and no other row can be the header.
    pub(crate) has_named_columns: bool,
    /// The numbers of the rows whose position is the centre of a polygon.
    pub(crate) polygons: Vec<usize>,
    /// The numbers of the rows whose geometry gives no position, such as a line.
    pub(crate) unusable_geometries: Vec<usize>,
    /// Say what of the list was left out, by the service that gave it or in reading.
    pub(crate) notes: Vec<Text>,
    /// Of this sheet and those before it, since the limit is for the whole book.
    cells: usize,
}

impl Book {
    /// The content decides the format, not the file's name.
    pub fn read(bytes: &[u8]) -> Result<Self, Text> {
        if let Some((format, layers)) = layers::read(bytes)? {
            return Self::of_layers(format, layers);
        }
        if bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(XLS_SIGNATURE) {
            return workbook::read(bytes);
        }
        let (content, encoding) = decode(bytes)?;
        if json::is_json(&content) {
            Ok(Self::of_one("JSON", json::read(&content)?))
        } else if xml::is_markup(&content) {
            xml::read(&content)
        } else {
            Ok(Self::of_one(encoding, delimited::read(&content)?))
        }
    }

    /// Says that the sheet to read is empty or missing.
    pub(crate) fn lacks_rows(&self) -> Text {
        let sheets: Vec<&String> = self.sheets.iter().map(|sheet| &sheet.name).collect();
        if sheets.iter().all(|name| name.is_empty()) {
            text!("import-no-rows")
        } else {
            text!("import-no-such-sheet", sheets)
        }
    }

    fn of_layers(format: &str, layers: Vec<Features>) -> Result<Self, Text> {
        let mut sheets = Vec::new();
        for Features { name, list, .. } in layers {
            let sheet = features::table(list)?;
            sheets.push(Sheet { name, ..sheet });
        }
        let format = format.to_owned();
        Ok(Self { format, sheets })
    }

    fn of_one(format: &str, sheet: Sheet) -> Self {
        Self {
            format: format.to_owned(),
            sheets: vec![sheet],
        }
    }
}

impl Sheet {
    fn push(&mut self, row: Row) -> Result<(), Text> {
        if row.width() == 0 {
            return Ok(());
        }
        self.cells += row.width();
        if self.rows.len() >= MAX_ROWS || row.width() > MAX_COLUMNS || self.cells > MAX_CELLS {
            return Err(too_large());
        }
        self.rows.push(row);
        Ok(())
    }
}

/// The layers of a file that must have geometries, for outlines, which do not fit into cells.
pub(crate) fn read_layers(bytes: &[u8]) -> Result<Vec<Features>, Text> {
    if let Some((_, layers)) = layers::read(bytes)? {
        return Ok(layers);
    }
    let unpacked = workbook::kml_in(bytes)?;
    let (content, _) = decode(unpacked.as_deref().unwrap_or(bytes))?;
    if xml::is_markup(&content) {
        let (_, list) = xml::read_features(&content)?;
        Ok(vec![Features::named("", list)])
    } else {
        Ok(vec![json::read_features(&content)?])
    }
}

fn too_large() -> Text {
    text!(
        "sheet-too-large",
        rows = MAX_ROWS,
        columns = MAX_COLUMNS,
        cells = MAX_CELLS
    )
}

pub(crate) fn damaged(detail: impl ToString) -> Text {
    text!("sheet-damaged", detail = detail.to_string())
}
