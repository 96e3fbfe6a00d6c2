//! The 100 m grid of the census of 2022.
//!
//! ```text
//! GITTER_ID_100m;x_mp_100m;y_mp_100m;Einwohner
//! CRS3035RES100mN2830000E4390000;4390050;2830050;12
//! ```

use std::borrow::Cow;
use std::io::Read;

use alarmwart_core::coverage::{Cell, Extent, Population};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::plain_number;
use csv::ByteRecord;
use encoding_rs::WINDOWS_1252;

use super::{Gatherer, MAX_BYTES, Request, people_in};
use crate::column::simplify;
use crate::import::quote;
use crate::position::System;
use crate::sheet::damaged;

/// The easting, the northing and the people, as [`simplify`] leaves their headings.
const HEADINGS: [&str; 3] = ["xmp100m", "ymp100m", "einwohner"];
/// The parser holds a whole row.
const MAX_ROW_BYTES: u64 = 1 << 20;
const BYTES_BETWEEN_ANNOUNCEMENTS: u64 = 2 << 20;
/// An edge that is straight in degrees is bent in the grid, and may leave its ends' box by this.
const MARGIN_M: f64 = 2000.0;

/// Returns the delimiter of a file that begins with the census's headings.
pub(super) fn delimiter_in(start: &[u8]) -> Option<u8> {
    let line = first_line(start);
    let fits = |&delimiter: &u8| Grid::columns(line.split(char::from(delimiter))).is_some();
    b";,\t".iter().copied().find(fits)
}

/// Returns whether a file begins like the grid of 1 km or of 10 km.
pub(super) fn is_coarser(start: &[u8]) -> bool {
    let headings = simplify(&first_line(start));
    headings.contains("xmp1km") || headings.contains("xmp10km")
}

fn first_line(start: &[u8]) -> Cow<'_, str> {
    let mut lines = start.split(|byte| b"\r\n".contains(byte));
    String::from_utf8_lossy(lines.next().unwrap_or_default())
}

/// Makes cells of the census's rows.
pub(super) struct Grid {
    columns: [usize; 3],
    /// The box around the district in the grid's metres. Nearly all rows lie outside it, and those
    /// need no projecting.
    near: Extent,
}

impl Grid {
    /// Returns where the easting, the northing and the people stand, if these are the headings.
    pub fn columns(headings: impl Iterator<Item: AsRef<str>>) -> Option<[usize; 3]> {
        let headings = Vec::from_iter(headings.map(|heading| simplify(heading.as_ref())));
        let [east, north, people] = HEADINGS.map(|it| headings.iter().position(|at| at == it));
        Some([east?, north?, people?])
    }

    pub fn new(columns: [usize; 3], plan: &Plan) -> Result<Self, Text> {
        let corners = plan.boundaries.iter().flat_map(|it| it.points());
        let corners = corners.filter_map(|corner| System::EuropeanGrid.project(corner));
        let extent = Extent::of(corners).ok_or_else(|| text!("population-no-boundaries"))?;
        let near = Extent {
            west: extent.west - MARGIN_M,
            south: extent.south - MARGIN_M,
            east: extent.east + MARGIN_M,
            north: extent.north + MARGIN_M,
        };
        Ok(Self { columns, near })
    }

    /// Reads the row whose cells `cell_at` gives. Returns `None` for one far from the district.
    pub fn cell<'a>(&self, cell_at: impl Fn(usize) -> Cow<'a, str>) -> Result<Option<Cell>, Text> {
        let [east, north, people] = self.columns.map(cell_at);
        let (east, north) = (metres_in(&east)?, metres_in(&north)?);
        let people = people_in(people.trim())?;
        if !self.near.contains([east, north]) {
            return Ok(None);
        }
        let centre = System::EuropeanGrid.unproject(east, north);
        Ok(centre.map(|centre| Cell { centre, people }))
    }
}

/// All of Europe has seven digits in this grid.
fn metres_in(cell: &str) -> Result<f64, Text> {
    let plain = plain_number(cell).ok();
    match plain.and_then(|plain| plain.parse::<u32>().ok()) {
        Some(metres @ 1_000_000..10_000_000) => Ok(metres.into()),
        _ => Err(text!("population-not-in-grid", value = quote(cell))),
    }
}

/// `size` is the number of bytes that the file is said to have.
pub(super) fn read(
    file: impl Read,
    delimiter: u8,
    size: u64,
    request: &Request<'_>,
) -> Result<(Population, Vec<Text>), Text> {
    let too_large = || text!("sheet-unpacks-too-large", limit = MAX_BYTES >> 20);
    if size > MAX_BYTES {
        return Err(too_large());
    }
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .flexible(true)
        .from_reader(file.take(MAX_ROW_BYTES));
    let headings = reader.byte_headers().map_err(damaged)?.iter().map(decoded);
    let columns = Grid::columns(headings).ok_or_else(|| text!("population-no-columns"))?;
    let grid = Grid::new(columns, request.plan)?;
    let mut gatherer = Gatherer::new(request);
    let mut record = ByteRecord::new();
    let mut next_announcement = 0;
    // Counted here, because the parser's count of lines is off by one after a carriage return.
    for row in 2.. {
        let has_row = reader.read_byte_record(&mut record).map_err(damaged)?;
        if reader.get_ref().limit() == 0 {
            let limit = MAX_ROW_BYTES >> 20;
            return Err(text!("sheet-row-too-long", line = row, limit));
        }
        if !has_row {
            break;
        }
        reader.get_mut().set_limit(MAX_ROW_BYTES);
        let done = reader.position().byte();
        if done > MAX_BYTES {
            return Err(too_large());
        }
        if done >= next_announcement {
            (request.announce)(done, size)?;
            next_announcement = done + BYTES_BETWEEN_ANNOUNCEMENTS;
        }
        if !record.as_slice().trim_ascii().is_empty() {
            let cell = grid.cell(|column| decoded(record.get(column).unwrap_or_default()));
            gatherer.take(row, cell)?;
        }
    }
    gatherer.finish(true)
}

/// Only a dash depends on the encoding.
fn decoded(cell: &[u8]) -> Cow<'_, str> {
    str::from_utf8(cell).map_or_else(|_| WINDOWS_1252.decode(cell).0, Cow::from)
}

/// A cell that stands twice, as in two files that were joined, would count its people twice.
pub(super) fn check_unique(cells: &mut [Cell]) -> Result<(), Text> {
    cells.sort_unstable_by_key(|cell| cell.centre.lon_lat().map(f64::to_bits));
    match cells
        .windows(2)
        .find(|pair| pair[0].centre == pair[1].centre)
    {
        Some(pair) => {
            let [lon, lat] = pair[0].centre.lon_lat().map(|at| format!("{at:.5}"));
            Err(text!("population-cell-twice", lat, lon))
        }
        None => Ok(()),
    }
}
