//! Imports where people live: the census, or a list of places.

use std::path::Path;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_exchange::population::{self, MAX_BYTES, Request};
use serde::Serialize;
use ts_rs::TS;

use super::tables::Options;
use crate::{Error, Job, OpenDistrict, Result, files};

/// How much of the file has been read.
#[derive(Debug, Clone, Copy, Serialize, TS)]
pub struct BytesRead {
    pub done: u64,
    pub total: u64,
}

#[derive(Debug, Serialize, TS)]
pub struct PopulationSummary {
    pub applied: bool,
    /// The inhabited cells or places that were kept.
    pub cells: usize,
    pub population: u64,
    /// What was left out, and what the user should look at.
    pub notes: Vec<Text>,
}

/// Replaces the district's population with that of a file. It is no step in the history.
pub fn import(
    district: &OpenDistrict,
    path: &Path,
    options: &Options,
    preview: bool,
    skips_bad_rows: bool,
    job: &Job<BytesRead>,
) -> Result<PopulationSummary> {
    let file = files::open_within(path, MAX_BYTES)?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    let request = Request {
        plan: &district.plan()?,
        options,
        name: path.file_name().unwrap_or_default().display().to_string(),
        skips_bad_rows,
        announce: &|done, total| {
            job.announce(BytesRead { done, total });
            job.go_on().map_err(|cancelled| cancelled.text)
        },
    };
    let outcome = population::read(file, size, &request);
    job.go_on()?;
    let (population, mut notes) = outcome.map_err(|cause| Error::in_file(path, cause))?;
    if let Some(earlier) = district.population()? {
        notes.push(text!(
            "population-replaced",
            before = earlier.cells.people()
        ));
    }
    let applied = !preview;
    if applied {
        district.write(|transaction| Ok(transaction.replace_population(&population)?))?;
    }
    notes.push(population.credit);
    Ok(PopulationSummary {
        applied,
        cells: population.cells.all().len(),
        population: population.cells.people(),
        notes,
    })
}
