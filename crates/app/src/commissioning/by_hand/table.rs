//! Compares what the maker's tool shows with the plan.

use std::path::PathBuf;

use alarmwart_core::difference::{Edit, Pairing, side_by_side};
use alarmwart_core::proof::Reading;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Notation};
use alarmwart_device::Outcome;
use alarmwart_exchange::makers_table::{MakersColumn, ReadColumn, Reader};
use alarmwart_exchange::sheet::Book;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{makers_file, new_run, note};
use crate::commissioning::guard;
use crate::commissioning::programming::Comparison;
use crate::journal::Method;
use crate::{Error, OpenDistrict, Result, files};

const MAX_BYTES: u64 = files::MIB;
const MAX_ROWS: usize = 2000;

#[derive(Clone, Debug, Default, Deserialize, TS)]
pub struct MakersTable {
    /// It is read in place of `pasted`: by the controller type's layout, or else as a table.
    pub file: Option<PathBuf>,
    pub pasted: String,
    /// Of the sub-addresses, unless their heading says it.
    pub notation: Notation,
    /// What the user says some headings mean.
    pub columns: Vec<(String, MakersColumn)>,
}

#[derive(Debug, Serialize, TS)]
pub struct TableComparison {
    pub columns: Vec<ReadColumn>,
    /// The rows and cells that say nothing about the controller.
    pub left_out: Vec<Text>,
    /// Why the table cannot be read as it is. Nothing is recorded then.
    pub problem: Option<Text>,
    /// Each value that the table has, or lacks in a list that it has.
    pub lines: Vec<Comparison>,
    pub matches: bool,
}

/// [Compares](compare_table) pasted text, and records the result.
pub fn compare(
    district: &OpenDistrict,
    siren: &Name,
    pasted: &str,
    notation: Notation,
) -> Result<Vec<Comparison>> {
    let table = MakersTable {
        pasted: pasted.to_owned(),
        notation,
        ..MakersTable::default()
    };
    Ok(compare_table(district, siren, &table, false)?.lines)
}

/// Records what the table shows, be it the plan or not. A `preview` records nothing.
pub fn compare_table(
    district: &OpenDistrict,
    siren: &Name,
    table: &MakersTable,
    preview: bool,
) -> Result<TableComparison> {
    let wanted = guard::sound_parameters(district, siren)?;
    let mut reader = Reader::new(table.notation, &table.columns);
    let by_layout = table
        .file
        .as_ref()
        .map(|path| makers_file::read(district, siren, path));
    let problem = match by_layout.transpose()?.flatten() {
        Some(file) => {
            (reader.reading, reader.left_out) = (file.reading, file.left_out);
            None
        }
        None => reader.read(&table.book()?).err(),
    };
    let mut lines = side_by_side(&reader.reading.laid_over(&wanted), &wanted);
    lines.retain(|line| problem.is_none() && is_shown(line, &reader.reading));
    let matches = problem.is_none() && lines.iter().all(|line| line.edit() == Edit::Keep);
    if !preview {
        if let Some(problem) = problem {
            return Err(Error::bad_input(problem));
        }
        let mut run = new_run(district, siren, Method::Compared, wanted)?;
        run.table = Some(reader.reading);
        if !matches {
            run.outcome = Outcome::HoldsOther;
        }
        note(district, siren, &run)?;
    }
    Ok(TableComparison {
        columns: reader.columns,
        left_out: reader.left_out,
        problem,
        lines: Comparison::all(lines),
        matches,
    })
}

impl MakersTable {
    fn book(&self) -> Result<Book> {
        let too_long = Error::bad_input(text!("manual-too-long", limit = MAX_ROWS));
        let book = match &self.file {
            Some(path) => Book::read(&files::read(path, MAX_BYTES)?),
            None if self.pasted.len() as u64 > MAX_BYTES => return Err(too_long),
            None => Book::read(self.pasted.as_bytes()),
        };
        let book = book.map_err(Error::bad_input)?;
        let rows: usize = book.sheets.iter().map(|sheet| sheet.rows.len()).sum();
        if rows > MAX_ROWS {
            Err(too_long)
        } else {
            Ok(book)
        }
    }
}

fn is_shown(line: &Pairing, reading: &Reading) -> bool {
    match line {
        Pairing::Address { wanted, .. } => {
            reading.addresses.is_some()
                || wanted.is_some_and(|wanted| reading.signals.contains_key(&wanted.programme))
        }
        Pairing::Sender { .. } => reading.senders.is_some(),
        Pairing::Target { held, wanted } => held.iter().chain(wanted).any(|target| {
            (target.monitoring && reading.status_targets.is_some())
                || (target.feedback && reading.feedback_targets.is_some())
        }),
        Pairing::Timing { timing, .. } => reading.timings.contains_key(timing),
    }
}
