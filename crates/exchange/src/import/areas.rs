//! A row of a list of warning areas.

use alarmwart_core::plan::{Area, GroupUse};
use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::types::{Name, Notation, Programme};

use super::cell::{FromCell, number};
use super::line::Line;
use super::{Made, Refusal};
use crate::Column;

pub(super) fn read(line: &Line<'_>) -> Result<Made, Refusal> {
    let state = line.plan.state();
    let name: Name = line.need(Column::Name, None)?;
    let known = line.plan.areas.get(&name);
    let (gssi, needs) = line.group(
        known.map(|area| area.gssi),
        if state == State::Bavaria {
            GroupUse::Fire
        } else {
            GroupUse::Sirens
        },
    )?;
    let level = line.need(Column::Level, known.map(|area| area.level))?;
    let address = line.parse(Column::Address, |cell| {
        u16::try_from(number(cell, Notation::Decimal)?).map_err(|_| text!("help-too-large"))
    })?;
    let address = address
        .or(known.map(|area| area.address))
        .ok_or_else(|| line.refuse(Column::Address, text!("import-empty")))?;

    let listed = line
        .names(Column::Programmes, |_| false)
        .into_iter()
        .map(|word| Programme::from_word(word).map_or_else(|| Programme::from_cell(word), Ok));
    let mut programmes = listed
        .collect::<Result<Vec<_>, _>>()
        .map_err(|cause| line.refuse(Column::Programmes, cause))?;
    programmes.dedup();
    if programmes.is_empty() {
        programmes = known
            .map(|area| area.programmes.clone())
            .unwrap_or_default();
    }
    let note = programmes
        .is_empty()
        .then(|| text!("import-no-programmes", name));
    let (municipality, special_signal) = known
        .map(|area| (area.municipality.clone(), area.special_signal))
        .unwrap_or_default();
    let mut area = line.with_more(Area {
        name,
        level,
        gssi,
        address,
        programmes,
        municipality,
        special_signal,
    })?;
    line.set(Column::Municipality, &mut area.municipality)?;
    Ok(Made {
        needs,
        note,
        ..Made::of(area)
    })
}
