//! Reads where people live: from the census's grid, or from a list of places.
//!
//! The census has three million rows, so unlike every other file it is read as a stream. Whatever
//! does not begin like it is read whole, as a table of any format.

mod census;
mod places;

use std::io::{BufRead, BufReader, Read, Seek};

use alarmwart_core::coverage::{Cell, Cells, Population};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::{Text, io_cause};
use alarmwart_core::types::{is_none, plain_number};
use zip::ZipArchive;

use crate::import::{Options, quote};
use crate::sheet::{self, Book, ZIP_SIGNATURE, damaged};

/// Of the census, packed or not.
pub const MAX_BYTES: u64 = 2 << 30;
/// The largest district has about a twentieth of this.
const MAX_CELLS: usize = 1_000_000;
/// No city has more.
const MAX_PEOPLE: u32 = 10_000_000;
/// Cells wait until so many can be tested against the boundaries together.
const BATCH: usize = 200_000;
const BUFFER_BYTES: usize = 1 << 16;

pub struct Request<'a> {
    pub plan: &'a Plan,
    pub options: &'a Options,
    /// The file's name, which a list of places is credited by.
    pub name: String,
    pub skips_bad_rows: bool,
    /// Hears how many bytes of how many are read. Its error ends the reading.
    pub announce: &'a dyn Fn(u64, u64) -> Result<(), Text>,
}

/// Returns the people within the plan's boundaries, and what was left out. `size` is the file's.
pub fn read(
    file: impl Read + Seek,
    size: u64,
    request: &Request<'_>,
) -> Result<(Population, Vec<Text>), Text> {
    let mut file = BufReader::with_capacity(BUFFER_BYTES, file);
    let start = file.fill_buf().map_err(|error| io_cause(&error))?;
    if let Some(delimiter) = census::delimiter_in(start) {
        return census::read(file, delimiter, size, request);
    }
    if start.starts_with(ZIP_SIGNATURE) {
        if let Some(found) = read_packed_census(&mut file, request)? {
            return Ok(found);
        }
        file.rewind().map_err(|error| io_cause(&error))?;
    } else if census::is_coarser(start) {
        return Err(text!("population-coarse"));
    }
    let too_large = text!("population-no-census", limit = sheet::MAX_BYTES >> 20);
    if size > sheet::MAX_BYTES {
        return Err(too_large);
    }
    let mut bytes = Vec::new();
    let outcome = file.take(sheet::MAX_BYTES + 1).read_to_end(&mut bytes);
    if outcome.map_err(|error| io_cause(&error))? as u64 > sheet::MAX_BYTES {
        return Err(too_large);
    }
    places::read(&Book::read(&bytes)?, request)
}

/// The census's archive has the coarser grids beside it, and they are told apart by their headings.
fn read_packed_census(
    file: impl Read + Seek,
    request: &Request<'_>,
) -> Result<Option<(Population, Vec<Text>)>, Text> {
    let mut archive = ZipArchive::new(file).map_err(damaged)?;
    let mut has_coarser = false;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if !part.name_raw().to_ascii_lowercase().ends_with(b".csv") {
            continue;
        }
        let size = part.size();
        let mut part = BufReader::with_capacity(BUFFER_BYTES, part);
        let start = part.fill_buf().map_err(damaged)?;
        if let Some(delimiter) = census::delimiter_in(start) {
            return census::read(part, delimiter, size, request).map(Some);
        }
        has_coarser |= census::is_coarser(start);
    }
    if has_coarser {
        return Err(text!("population-coarse"));
    }
    Ok(None)
}

/// Takes the rows' cells, and keeps those within the boundaries.
struct Gatherer<'a> {
    request: &'a Request<'a>,
    waiting: Vec<Cell>,
    kept: Vec<Cell>,
    outside: usize,
    skipped: usize,
    first_skipped: Option<Text>,
}

impl<'a> Gatherer<'a> {
    fn new(request: &'a Request<'a>) -> Self {
        Self {
            request,
            waiting: Vec::new(),
            kept: Vec::new(),
            outside: 0,
            skipped: 0,
            first_skipped: None,
        }
    }

    /// Takes what a row gave: a cell, nothing, or the cause for which it cannot be read.
    fn take(&mut self, row: u64, read: Result<Option<Cell>, Text>) -> Result<(), Text> {
        match read {
            Ok(cell) => self.waiting.extend(cell.filter(|cell| cell.people > 0)),
            Err(cause) if self.request.skips_bad_rows => {
                self.skipped += 1;
                self.first_skipped
                    .get_or_insert_with(|| text!("population-at-row", row, cause));
            }
            Err(cause) => return Err(text!("population-at-row", row, cause)),
        }
        if self.waiting.len() >= BATCH {
            self.sort_out()?;
        }
        Ok(())
    }

    fn sort_out(&mut self) -> Result<(), Text> {
        let boundaries = &self.request.plan.boundaries;
        let mut cells = std::mem::take(&mut self.waiting);
        if !boundaries.is_empty() {
            let offered = cells.len();
            cells = Cells::new(cells).within(boundaries.iter());
            self.outside += offered - cells.len();
        }
        self.kept.append(&mut cells);
        if self.kept.len() > MAX_CELLS {
            return Err(text!("population-too-many", limit = MAX_CELLS));
        }
        Ok(())
    }

    fn finish(mut self, is_grid: bool) -> Result<(Population, Vec<Text>), Text> {
        self.sort_out()?;
        if self.kept.is_empty() {
            return Err(self.first_skipped.unwrap_or(text!("population-nobody")));
        }
        let mut notes = Vec::new();
        if let Some(first) = self.first_skipped {
            notes.push(text!("population-skipped", count = self.skipped, first));
        }
        let credit = if is_grid {
            census::check_unique(&mut self.kept)?;
            text!("credit-census")
        } else {
            notes.extend(
                (self.outside > 0).then(|| text!("population-outside", count = self.outside)),
            );
            text!("credit-places", name = self.request.name)
        };
        let cells = Cells::new(self.kept);
        Ok((
            Population {
                cells,
                is_grid,
                credit,
            },
            notes,
        ))
    }
}

/// A dash means none. An empty cell does not: it may be where the file was cut off.
fn people_in(cell: &str) -> Result<u32, Text> {
    let number = plain_number(cell).ok().and_then(|plain| plain.parse().ok());
    match number {
        Some(people) if people <= MAX_PEOPLE => Ok(people),
        None if !cell.is_empty() && !cell.contains(char::is_alphanumeric) && is_none(cell) => Ok(0),
        _ => Err(text!("population-not-a-count", value = quote(cell))),
    }
}
