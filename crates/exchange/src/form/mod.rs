//! Fills somebody else's form, an xlsx, xlsm or CSV file, with the rows of an export.
//!
//! No library reads a workbook and writes it back whole, with its macros and validations. So the
//! file is never rebuilt: `workbook` copies its parts, and `worksheet` splices the filled cells into
//! the text of their sheet. `csv` does the same for text. Both show a [`Blank`] as plain cells, on
//! which `template` finds the fields, and `proposal` suggests some.

mod csv;
mod extras;
mod fields;
mod place;
mod proposal;
mod styles;
mod template;
mod workbook;
mod worksheet;
mod xml;

use std::collections::BTreeMap;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Day;
pub use extras::add_extras;
use place::{Area, Place};
pub use proposal::{ShownCell, ShownSheet};
pub use template::Template;

use crate::sheet::ZIP_SIGNATURE;

/// The size of the largest blank form.
pub const MAX_BYTES: u64 = 16 << 20;
/// The most that a form may take in memory.
const MAX_UNPACKED_BYTES: usize = 64 << 20;
/// What a cell takes beside its text.
const CELL_BYTES: usize = 64;

/// A form before it is filled.
pub struct Blank {
    pages: Vec<Page>,
    file: File,
}

enum File {
    Workbook(workbook::Workbook),
    Csv(csv::Csv),
}

/// What a user sees of one sheet.
#[derive(Default)]
struct Page {
    name: String,
    is_hidden: bool,
    /// The cells that are not empty. A formula starts with `=`.
    cells: BTreeMap<Place, Content>,
    merged: Vec<Area>,
    /// The lowest row and the rightmost column that have anything, be it only a format.
    end: Place,
    /// What the cells of this sheet and those before it take. Many can refer to one long text.
    bytes: usize,
}

struct Content {
    text: String,
    is_formula: bool,
}

/// What goes into one cell.
#[derive(PartialEq)]
enum Value {
    Empty,
    Words(String),
    Number(f64),
    Day(Day),
}

struct Entry {
    value: Value,
    /// The cell whose format it takes if it has none: the first of its list's column.
    like: Place,
}

/// The entries of each sheet that has any, by the sheet's index.
type Entries = BTreeMap<usize, BTreeMap<Place, Entry>>;

impl Blank {
    pub fn read(bytes: &[u8]) -> Result<Self, Text> {
        let (file, pages) = if bytes.starts_with(ZIP_SIGNATURE) {
            let (workbook, pages) = workbook::Workbook::read(bytes)?;
            (File::Workbook(workbook), pages)
        } else {
            let (csv, page) = csv::Csv::read(bytes)?;
            (File::Csv(csv), vec![page])
        };
        Ok(Self { pages, file })
    }

    pub fn is_workbook(&self) -> bool {
        matches!(self.file, File::Workbook(_))
    }

    fn write(&self, entries: &Entries) -> Result<Vec<u8>, Text> {
        match &self.file {
            File::Workbook(workbook) => workbook.write(entries),
            File::Csv(csv) => csv.write(entries.get(&0).unwrap_or(&BTreeMap::new())),
        }
    }

    /// Returns a cell's name, with its sheet's in front if there are several.
    fn name_of(&self, sheet: usize, place: Place) -> String {
        match self.pages.len() {
            1 => place.to_string(),
            _ => format!("{}!{place}", self.pages[sheet].name),
        }
    }

    /// The reverse of [`name_of`](Self::name_of). Without a sheet's name, the first is meant.
    fn cell_named(&self, cell: &str) -> Result<(usize, Place), Text> {
        let (sheet, place) = match cell.rsplit_once('!') {
            Some((name, place)) => (self.pages.iter().position(|it| it.name == name), place),
            None => (Some(0), cell),
        };
        let found = sheet.zip(Place::parse(place));
        found.ok_or_else(|| text!("form-no-such-cell", cell))
    }
}

impl Page {
    /// Returns the cells that are merged with this one, or else the cell alone.
    fn area_at(&self, place: Place) -> Area {
        let merged = self.merged.iter().find(|area| area.contains(place));
        merged.copied().unwrap_or(Area::of(place))
    }

    /// Returns whether the cell is empty, and not hidden under one that it is merged with.
    fn is_free(&self, place: Place) -> bool {
        !self.cells.contains_key(&place) && self.area_at(place).first == place
    }

    fn add(&mut self, place: Place, content: Content) -> Result<(), Text> {
        self.bytes += CELL_BYTES + content.text.len();
        if self.bytes > MAX_UNPACKED_BYTES {
            return Err(too_large());
        }
        self.end = self.end.extended_to(place);
        if !content.text.trim().is_empty() {
            self.cells.insert(place, content);
        }
        Ok(())
    }
}

fn too_large() -> Text {
    text!("form-too-large", limit = MAX_UNPACKED_BYTES >> 20)
}
