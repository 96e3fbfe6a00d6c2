//! Exports the work list, or a part of it, for the state's update system.

use std::path::Path;

use alarmwart_core::plan::Plan;
use alarmwart_core::planning::carried_loops;
use alarmwart_core::text;
use alarmwart_core::text::Language;
use alarmwart_core::types::Issi;
use alarmwart_exchange::export::{self, Cell, Format, Table};
use alarmwart_exchange::{Column, TableKind};

use crate::pagers::work_list::{self, PagerWork, WorkFilter};
use crate::{Error, OpenDistrict, Result, files};

/// Writes the pagers that need an update and that the filter admits, and returns the number of rows.
///
/// `kind` is the work list itself, or the pagers' loops. Those are what the update system
/// programs, so a pager with errors is left out of them.
pub fn export_work(
    district: &OpenDistrict,
    filter: &WorkFilter,
    kind: TableKind,
    target: &Path,
    language: Language,
) -> Result<usize> {
    let format = Format::of(target)
        .ok_or_else(|| Error::bad_input(text!("export-unknown-format", path = target)))?;
    let table = match kind {
        TableKind::WorkList => table(district, filter)?,
        TableKind::PagerLoops => loops_table(district, filter)?,
        _ => return Err(Error::bad_input(text!("work-export-kinds"))),
    };
    files::write(
        target,
        &table.write(format, language).map_err(Error::bad_input)?,
    )?;
    Ok(table.rows.len())
}

pub(super) fn table(district: &OpenDistrict, filter: &WorkFilter) -> Result<Table> {
    let (pending, plan) = (work_list::pending_in(district, filter)?, district.plan()?);
    let headings = vec![
        Column::Id.label(),
        Column::Issi.label(),
        Column::Unit.label(),
        text!("work-route"),
        text!("tab-changes"),
        Column::Loops.label(),
    ];
    Ok(Table {
        kind: TableKind::WorkList,
        headings,
        rows: pending.into_iter().map(|work| row(work, &plan)).collect(),
    })
}

fn loops_table(district: &OpenDistrict, filter: &WorkFilter) -> Result<Table> {
    let (pending, mut plan) = (work_list::pending_in(district, filter)?, district.plan()?);
    let ready = pending.iter().filter(|work| !work.blocked);
    let pagers = ready.filter_map(|work| plan.pagers.get(&work.id));
    plan.pagers = pagers.cloned().collect();
    Ok(export::table(TableKind::PagerLoops, &plan))
}

fn row(work: PagerWork, plan: &Plan) -> Vec<Cell> {
    let changes = Cell::Label(text!("export-list", items = work.remarks()));
    let pager = plan.pagers.get(&work.id).into_iter();
    let mut loops = Vec::new();
    for address in pager.flat_map(|pager| carried_loops(plan, pager)) {
        let name = plan.loops.get(&address).and_then(|known| known.label());
        loops.push(name.map_or_else(|| address.to_string(), |name| format!("{address} {name}")));
    }
    vec![
        Cell::words(Some(work.id)),
        Cell::number(work.issi.map(Issi::get)),
        Cell::words(work.unit),
        Cell::Label(work.update.route.label()),
        changes,
        Cell::Words(loops.join(" | ")),
    ]
}
