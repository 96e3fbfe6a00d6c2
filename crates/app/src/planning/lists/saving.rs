//! A table as it is shown, as a file to work on or to print.

use std::path::Path;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_exchange::Column as Exported;
use alarmwart_exchange::export::{Field, Format, Stamping, ViewColumn};
use alarmwart_report::{Block, Cell, Document, Marked};

use super::table::Column;
use super::{CellRange, Listing};
use crate::{Error, Result, clock, files};

/// More than this is not legible across a page.
const MOST_COLUMNS_ON_A_PAGE: usize = 14;
/// More than this is not quick to typeset.
const MOST_PRINTED_COLUMNS: usize = 100;
const MOST_PRINTED_ROWS: usize = 2000;
/// In letters.
const MARK_WIDTH: u8 = 2;

impl Listing {
    /// The file's ending says whether it is a spreadsheet or a PDF.
    pub fn save(&self, target: &Path) -> Result<()> {
        let is_pdf = target
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("pdf"));
        let bytes = match Format::of(target) {
            _ if is_pdf => self.pdf().map_err(Error::bad_input)?,
            Some(format) if format != Format::GeoJson => self.spreadsheet(format)?,
            _ => {
                return Err(Error::bad_input(text!(
                    "export-unknown-format",
                    path = target
                )));
            }
        };
        files::write(target, &bytes)
    }

    fn all_texts(&self) -> Vec<Vec<String>> {
        self.texts(CellRange {
            row: 0,
            column: 0,
            rows: self.shown.len(),
            columns: self.columns.len(),
        })
    }

    fn labels(&self) -> impl Iterator<Item = String> {
        let columns = self.columns.iter();
        let labels = columns.map(|column| column.distinct_label(self.query.kind));
        labels.map(|label| label.render(self.query.language))
    }

    fn spreadsheet(&self, format: Format) -> Result<Vec<u8>> {
        let mut columns = Vec::new();
        for (column, heading) in self.columns.iter().zip(self.labels()) {
            let field = imported_field(column);
            columns.push(ViewColumn { heading, field });
        }
        let stamping = Stamping {
            plan: &self.snapshot.plan,
            lineages: &self.snapshot.district.read(|store| Ok(store.lineages()?))?,
            format,
        };
        let rows = self.records().zip(self.all_texts());
        let table = stamping.view(self.query.kind, &columns, rows);
        let written = table.write(format, self.query.language);
        written.map_err(Error::bad_input)
    }

    fn pdf(&self) -> Result<Vec<u8>, Text> {
        if self.columns.len() > MOST_PRINTED_COLUMNS || self.shown.len() > MOST_PRINTED_ROWS {
            let (columns, rows) = (MOST_PRINTED_COLUMNS, MOST_PRINTED_ROWS);
            return Err(text!("table-too-large-to-print", columns, rows));
        }
        let (plan, language) = (&self.snapshot.plan, self.query.language);
        let (shown, all) = (self.shown.len(), plan.count(self.query.kind));
        let (name, state) = (&plan.district.name, plan.state());
        let (version, at) = (env!("CARGO_PKG_VERSION"), clock::local(clock::now()));
        let document = Document {
            language,
            title: Text::new(format!("tab-{}", self.query.kind)).render(language),
            subtitle: text!("ui-count", shown, all).render(language),
            issuer: text!("pdf-issuer", name, state).render(language),
            footer: text!("pdf-footer", version, at).render(language),
            blocks: self.printed_tables(),
        };
        document.to_pdf()
    }

    /// Columns that do not fit on a page go into further tables, each of which starts with the key.
    fn printed_tables(&self) -> Vec<Block> {
        let rows = self.all_texts();
        let others = Vec::from_iter(1..self.columns.len());
        if self.columns.len() <= MOST_COLUMNS_ON_A_PAGE {
            return vec![self.printed_table(&rows, &others)];
        }
        let tables = others.len().div_ceil(MOST_COLUMNS_ON_A_PAGE - 1);
        let parts = others.chunks(others.len().div_ceil(tables));
        parts.map(|part| self.printed_table(&rows, part)).collect()
    }

    /// Returns the table of the first column and those at the positions `others`.
    fn printed_table(&self, rows: &[Vec<String>], others: &[usize]) -> Block {
        let mut columns = Vec::new();
        let mut printed: Vec<Vec<_>> = rows.iter().map(|_| Vec::new()).collect();
        for (position, label) in self.labels().enumerate() {
            if position > 0 && !others.contains(&position) {
                continue;
            }
            let mut share = width_of(&label);
            let column = &self.columns[position];
            for ((printed, row), record) in printed.iter_mut().zip(rows).zip(self.records()) {
                let words = row[position].clone();
                let width = width_of(&words);
                if let Some(readiness) = column.readiness(&self.snapshot, record) {
                    share = share.max(width + MARK_WIDTH);
                    printed.push(Cell::Readiness(Marked::new(readiness.state, words)));
                } else {
                    share = share.max(width);
                    printed.push(Cell::Words(words));
                }
            }
            columns.push((label, share));
        }
        Block::Table {
            columns,
            rows: printed,
        }
    }
}

/// The field that an edit in this column changes when the saved table is imported.
fn imported_field(column: &Column) -> Option<Field> {
    let exported = match column {
        Column::Kept(heading) => return Some(Field::Kept(heading.clone())),
        Column::Detail(detail) => Exported::from(*detail),
        Column::Field("next_service") => return None,
        Column::Field("site_name") => Exported::Place,
        Column::Field("security_card") => Exported::Card,
        Column::Field("sub") => Exported::Dec,
        Column::Field("group") => Exported::Gssi,
        // The others are named alike. An export has no column for what is worked out.
        Column::Field(name) => name.replace('_', "-").parse().ok()?,
    };
    Some(Field::Column(exported))
}

/// In letters. A cell wraps between words, so its longest word counts most.
fn width_of(cell: &str) -> u8 {
    const GAP: usize = 2;
    const WIDEST: u8 = 30;
    let words = cell.split([' ', '-']).map(|word| word.chars().count());
    let longest = words.max().unwrap_or_default();
    let width = GAP + longest + (cell.chars().count() - longest) / 6;
    u8::try_from(width).map_or(WIDEST, |width| width.min(WIDEST))
}
