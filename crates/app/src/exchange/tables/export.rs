//! Exports tables.

use std::path::Path;

use alarmwart_core::plan::RecordKind;
use alarmwart_core::text;
use alarmwart_core::text::Language;
use alarmwart_exchange::export::{self, Cell, Format, Stamping, Table};
use alarmwart_exchange::{Column, TableKind};

use super::work_list;
use crate::journal::next_service;
use crate::pagers::work_list::WorkFilter;
use crate::{Error, OpenDistrict, Result, files};

/// Writes a table in the format that the file's ending names, and returns the number of rows.
///
/// The district is let go before the writing, which can then reuse its memory.
pub fn export(
    district: OpenDistrict,
    kind: TableKind,
    target: &Path,
    template: bool,
    language: Language,
) -> Result<usize> {
    let format = Format::of(target)
        .ok_or_else(|| Error::bad_input(text!("export-unknown-format", path = target)))?;
    if kind == TableKind::Boundaries && format == Format::GeoJson {
        let plan = district.plan()?;
        files::write(target, export::boundaries(&plan).to_string().as_bytes())?;
        return Ok(plan.boundaries.len());
    }
    let purpose = if template {
        Purpose::Template
    } else {
        Purpose::Export(format)
    };
    let mut table = table_of(&district, kind, purpose)?;
    drop(district);
    if template {
        table.rows.clear();
    }
    files::write(
        target,
        &table.write(format, language).map_err(Error::bad_input)?,
    )?;
    Ok(table.rows.len())
}

#[derive(Clone, Copy)]
pub(in crate::exchange) enum Purpose {
    /// The rows have stamps, so that they can be edited and come back.
    Export(Format),
    Template,
    Form,
}

/// Returns the table of any kind that can be exported.
pub(in crate::exchange) fn table_of(
    district: &OpenDistrict,
    kind: TableKind,
    purpose: Purpose,
) -> Result<Table> {
    let plan = district.plan()?;
    let mut table = match (kind, purpose) {
        (TableKind::All, _) => return Err(Error::bad_input(text!("export-one-kind"))),
        (TableKind::Population, _) => return Err(Error::bad_input(text!("population-no-table"))),
        (TableKind::Replies | TableKind::StatusLog | TableKind::PagerUpdates, _) => {
            return Err(Error::bad_input(text!("import-own-command", kind)));
        }
        (TableKind::Boundaries, _) => return Err(Error::bad_input(text!("export-only-geojson"))),
        (TableKind::WorkList, _) => work_list::table(district, &WorkFilter::default())?,
        (_, Purpose::Template) => return Ok(export::template(kind, &plan)),
        (_, Purpose::Form) => export::table(kind, &plan),
        (_, Purpose::Export(format)) => Stamping {
            plan: &plan,
            lineages: &district.read(|store| Ok(store.lineages()?))?,
            format,
        }
        .table(kind),
    };
    if kind == TableKind::Sirens {
        add_worked_out(district, &mut table)?;
    }
    Ok(table)
}

/// Adds to a table of sirens what follows from the journal.
fn add_worked_out(district: &OpenDistrict, table: &mut Table) -> Result<()> {
    let checked = district.checked()?;
    table.add_worked_out(Column::Readiness, |id| {
        let readiness = checked.all_readiness().get(id);
        readiness.map_or(Cell::Empty, |readiness| {
            Cell::Label(readiness.label.clone())
        })
    });
    let days = district.read(|store| next_service::of_all(store, RecordKind::Siren))?;
    table.add_worked_out(Column::NextService, |id| {
        days.get(id).copied().map_or(Cell::Empty, Cell::Day)
    });
    Ok(())
}
