//! A table of places with their inhabitants, or a part of the census that a spreadsheet has saved.

use alarmwart_core::coverage::{Cell, Population};
use alarmwart_core::state::Bounds;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Position;

use super::census::Grid;
use super::{Gatherer, Request, people_in};
use crate::column::{simple_words, simplify};
use crate::import::sift::{is_mostly_struck, reads_as_footer};
use crate::position::{Locator, System};
use crate::sheet::{Book, Row};
use crate::{Column, TableKind};

/// The first word of a heading for the inhabitants, as in "Einwohner (2024)".
const PEOPLE_HEADINGS: &str = "einwohner einwohnerzahl einwohnerinnen einw ew ewz bevoelkerung \
    bevoelkerungszahl personen bewohner population pop inhabitants people residents";
/// Titles may stand above the headings.
const ROWS_SEARCHED: usize = 30;

pub(super) fn read(book: &Book, request: &Request<'_>) -> Result<(Population, Vec<Text>), Text> {
    let is_wanted = |name: &String, hidden: bool| match &request.options.sheet {
        Some(wanted) => wanted == name,
        None => !hidden,
    };
    let sheets = book.sheets.iter();
    let mut sheets = sheets
        .filter(|it| is_wanted(&it.name, it.hidden))
        .peekable();
    sheets.peek().ok_or_else(|| book.lacks_rows())?;
    while let Some(sheet) = sheets.next() {
        for (index, header) in sheet.rows.iter().enumerate().take(ROWS_SEARCHED) {
            let rows = &sheet.rows[index + 1..];
            let headings = (0..header.width()).map(|column| header.cell(column));
            let (population, mut notes) = if let Some(columns) = Grid::columns(headings) {
                read_grid(&Grid::new(columns, request.plan)?, rows, request)?
            } else if let Some(columns) = Columns::of(header) {
                read_places(&columns, rows, request)?
            } else {
                continue;
            };
            notes.extend(sheet.notes.clone());
            let unread = sheets.filter(|other| !other.rows.is_empty());
            notes.extend(unread.map(|other| text!("import-sheet-not-chosen", sheet = other.name)));
            return Ok((population, notes));
        }
    }
    Err(text!("population-no-columns"))
}

fn read_grid(
    grid: &Grid,
    rows: &[Row],
    request: &Request<'_>,
) -> Result<(Population, Vec<Text>), Text> {
    let mut gatherer = Gatherer::new(request);
    for row in rows {
        let cell = grid.cell(|column| row.cell(column).into());
        gatherer.take(row.number as u64, cell)?;
    }
    gatherer.finish(true)
}

fn read_places(
    columns: &Columns,
    rows: &[Row],
    request: &Request<'_>,
) -> Result<(Population, Vec<Text>), Text> {
    let mut gatherer = Gatherer::new(request);
    let mut left_out = Vec::new();
    for row in rows {
        let has_position = columns.position.iter().any(|&at| !row.cell(at).is_empty());
        if is_mostly_struck(row) || (!has_position && reads_as_footer(row, true)) {
            left_out.push(row.number);
        } else {
            gatherer.take(row.number as u64, columns.cell(row, request).map(Some))?;
        }
    }
    let (population, mut notes) = gatherer.finish(false)?;
    if !left_out.is_empty() {
        notes.push(text!("population-no-places", rows = left_out));
    }
    Ok((population, notes))
}

/// Where a list of places has what.
struct Columns {
    people: usize,
    /// One column with both coordinates, or two.
    position: Vec<usize>,
    system: Option<usize>,
    /// What a heading such as "UTM33 Ost" declares.
    headed_system: Option<System>,
}

impl Columns {
    /// A position is headed as in a list of sirens.
    fn of(header: &Row) -> Option<Self> {
        let people = header.filled().find(|&column| {
            let words = simple_words(header.cell(column));
            let first = words.first().map_or("", String::as_str);
            let is_density = header.cell(column).contains("km");
            !is_density && PEOPLE_HEADINGS.split(' ').any(|known| known == first)
        })?;
        let pair = |first, second| Some(vec![find(header, first)?, find(header, second)?]);
        let position = pair(Column::Latitude, Column::Longitude)
            .or_else(|| pair(Column::East, Column::North))
            .or_else(|| Some(vec![find(header, Column::Position)?]))?;
        Some(Self {
            people,
            headed_system: System::named(header.cell(position[0])).ok(),
            position,
            system: find(header, Column::Zone),
        })
    }

    fn cell(&self, row: &Row, request: &Request<'_>) -> Result<Cell, Text> {
        Ok(Cell {
            people: people_in(row.cell(self.people))?,
            centre: self.position(row, request)?,
        })
    }

    fn position(&self, row: &Row, request: &Request<'_>) -> Result<Position, Text> {
        let declared = match self.system.map(|column| row.cell(column)) {
            None | Some("") => self.headed_system.or(request.options.system()?),
            Some(named) => Some(System::named(named)?),
        };
        let locator = Locator::new(declared, request.plan.state());
        let located = match self.position[..] {
            [first, second] => locator.pair(row.cell(first), row.cell(second)),
            _ => locator.words(row.cell(self.position[0])),
        };
        Some(located?.position)
            .filter(|&position| Bounds::GERMANY.contains(position))
            .ok_or_else(|| text!("population-abroad"))
    }
}

fn find(header: &Row, wanted: Column) -> Option<usize> {
    let listed = TableKind::Sirens.headings();
    let listed = listed.filter(|(column, _)| *column == wanted);
    let mut known = listed.flat_map(|(_, headings)| headings.split_whitespace());
    known.find_map(|known| {
        header
            .filled()
            .find(|&at| simplify(header.cell(at)) == known)
    })
}
