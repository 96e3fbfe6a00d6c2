//! Our own exports, edited in a spreadsheet and imported again.

mod cells;
mod model;
mod released;
mod rows;
mod workbooks;

use alarmwart_core::merge::Side;
use alarmwart_core::text::Language;
use alarmwart_exchange::export::{Format, Stamping};
use alarmwart_exchange::import::Options;
use alarmwart_exchange::sheet::Book;

use crate::district::District;

/// An export that is open in a spreadsheet. Row 0 has the headings.
#[derive(Clone, Debug)]
struct Grid(Vec<Vec<String>>);

impl District {
    /// In German.
    fn export(&self, kind: &str, format: Format) -> Vec<u8> {
        let (plan, lineages) = (&self.plan, &self.lineages);
        let stamping = Stamping {
            plan,
            lineages,
            format,
        };
        let table = stamping.table(kind.parse().unwrap());
        table.write(format, Language::German).unwrap()
    }

    fn grid(&self, kind: &str) -> Grid {
        Grid::open(&self.export(kind, Format::Csv))
    }
}

impl Grid {
    fn open(bytes: &[u8]) -> Self {
        let rows = &Book::read(bytes).unwrap().sheets[0].rows;
        let mut grid = Vec::new();
        for row in rows {
            let cells = (0..rows[0].width()).map(|index| row.cell(index).to_owned());
            grid.push(cells.collect());
        }
        Self(grid)
    }

    fn column(&self, heading: &str) -> usize {
        self.0[0].iter().position(|it| it == heading).unwrap()
    }

    fn get(&self, row: usize, heading: &str) -> &str {
        &self.0[row][self.column(heading)]
    }

    fn set(&mut self, row: usize, heading: &str, cell: &str) {
        let column = self.column(heading);
        cell.clone_into(&mut self.0[row][column]);
    }

    /// The grid with these cells of one row edited.
    fn with(mut self, row: usize, cells: &[(&str, &str)]) -> Self {
        for (heading, cell) in cells {
            self.set(row, heading, cell);
        }
        self
    }

    fn add_column(&mut self, heading: &str) {
        self.0[0].push(heading.to_owned());
        for row in &mut self.0[1..] {
            row.push(String::new());
        }
    }

    fn delete_column(&mut self, heading: &str) {
        let column = self.column(heading);
        for row in &mut self.0 {
            row.remove(column);
        }
    }

    fn csv(&self) -> Vec<u8> {
        let mut writer = csv::WriterBuilder::new()
            .delimiter(b';')
            .from_writer(Vec::new());
        for row in &self.0 {
            writer.write_record(row).unwrap();
        }
        writer.into_inner().unwrap()
    }

    fn xlsx(&self) -> Vec<u8> {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        let sheet = workbook.add_worksheet();
        sheet.write_row_matrix(0, 0, &self.0).unwrap();
        workbook.save_to_buffer().unwrap()
    }
}

fn preferring(side: Side) -> Options {
    Options {
        prefer: Some(side),
        ..Options::default()
    }
}
