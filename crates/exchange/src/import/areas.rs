//! A row of a list of warning areas.

use alarmwart_core::plan::Area;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Notation};

use super::line::Line;
use super::table::Made;
use super::{Refusal, more};
use crate::Column;
use crate::cell::{number, programmes};
use crate::column::simplify;

pub(super) fn read(line: &Line<'_>) -> Result<Made, Refusal> {
    update(line, line.need(Column::Name, None)?)
}

/// The area of this name as the row has it, whether the plan knows it or not.
pub(super) fn update(line: &Line<'_>, name: Name) -> Result<Made, Refusal> {
    let known = line.plan.areas.get(&name);
    let gssi = line.gssi(known.map(|area| area.gssi))?;
    let group = line.new_group(gssi, line.plan.regulation().siren_group_use)?;
    let level = line.need(Column::Level, known.map(|area| area.level))?;
    let notation = line.heading(Column::Address).and_then(notation_in);
    let address = line
        .parse(Column::Address, |cell| {
            address(cell, notation.unwrap_or(line.table.area_notation))
        })?
        .or(known.map(|area| area.address))
        .ok_or_else(|| line.refuse(Column::Address, text!("import-empty")))?;
    let programmes = line
        .parse(Column::Programmes, programmes)?
        .or_else(|| known.map(|area| area.programmes.clone()))
        .unwrap_or_default();

    let note = programmes
        .is_empty()
        .then(|| text!("import-no-programmes", name));
    let area = Area {
        name,
        level,
        gssi,
        address,
        programmes,
        municipality: known.and_then(|area| area.municipality.clone()),
        special_signal: known.and_then(|area| area.special_signal),
    };
    let mut area = more::apply(line, area)?;
    line.set(Column::Municipality, &mut area.municipality)?;
    Ok(Made {
        needs: Vec::from_iter(group),
        note,
        ..Made::of(area)
    })
}

pub(super) fn address(cell: &str, notation: Notation) -> Result<u16, Text> {
    u16::try_from(number(cell, notation)?).map_err(|_| text!("help-too-large"))
}

/// The notation that a heading such as "Adresse (hex)" names.
fn notation_in(heading: &str) -> Option<Notation> {
    let words = simplify(heading);
    if words.contains("hex") {
        Some(Notation::Hex)
    } else if words.contains("dez") || words.contains("dec") {
        Some(Notation::Decimal)
    } else {
        None
    }
}
