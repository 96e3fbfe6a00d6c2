//! A row of a list of sirens.

mod areas;
mod position;

use std::collections::BTreeSet;

use alarmwart_core::commissioning::Detail;
use alarmwart_core::plan::{
    Ags, GroupUse, Municipality, Plan, Record, RecordKind, Siren, SirenKind, Triggering,
};
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Name, Notation, Note};
pub(super) use areas::{RowArea, address_columns, put_with_areas};

use super::kept::{keep, take_status};
use super::line::Line;
use super::table::Made;
use super::{Refusal, more};
use crate::Column;
use crate::cell::{FromCell, detail_text, is_none, is_read_by_value, number};
use crate::column::{simple_words, simplify};

/// What a word in a siren's type starts with.
const MOTOR_WORDS: &[&str] = &[
    "motor",
    "mech",
    "elektromech",
    "elektromotor",
    "electromechani",
];
const MOTOR_MODELS: &[&str] = &["e57", "l52", "l141", "ds977"];
const ELECTRONIC_WORDS: &[&str] = &["elektron", "electron"];

pub(super) fn read(line: &Line<'_>, id: Name) -> Result<Made, Refusal> {
    let known = line.plan.sirens.get(&id).cloned();
    let known = known.unwrap_or_else(|| Siren::new(id.clone()));
    let mut siren = Siren {
        id,
        ..more::apply(line, known)?
    };
    line.set(Column::Place, &mut siren.name)?;
    line.set(Column::Issi, &mut siren.issi)?;
    line.set(Column::Locality, &mut siren.locality)?;
    take_details(line, &mut siren)?;
    take_analogue_loop(line, &mut siren);
    siren.mowas = line.need(Column::Mowas, Some(siren.mowas))?;
    take_status(line, &mut siren.status, &mut siren.kept_columns);
    if let Some(name) = line.shown(Column::ParameterSet) {
        let kind = RecordKind::ParameterSet;
        siren.parameter_set = Some(line.reference(Column::ParameterSet, kind, name)?);
    }
    if let Some(name) = line.shown(Column::ControllerType) {
        let kind = RecordKind::ControllerType;
        siren.controller_type = Some(line.reference(Column::ControllerType, kind, name)?);
    }
    take_kind(line, &mut siren);
    take_street(line, &mut siren)?;
    let municipality = take_municipality(line, &mut siren)?;
    let areas = areas::read(line, &mut siren, municipality.as_ref())?;
    let note = position::take(line, &mut siren)?;
    keep(line, Column::Kept, &mut siren.kept_columns);

    let mut needs = new_groups(line, &siren, &areas)?;
    needs.extend(municipality.map(Record::from));
    Ok(Made {
        needs,
        areas,
        note,
        ..Made::of(siren)
    })
}

fn take_details(line: &Line<'_>, siren: &mut Siren) -> Result<(), Refusal> {
    for (index, mapped) in line.table.layout.columns.iter().enumerate() {
        let detail = mapped.column.and_then(Column::detail);
        // The street is read together with the house number.
        let Some(detail) =
            detail.filter(|&it| it != Detail::Street && !line.row.cell(index).is_empty())
        else {
            continue;
        };
        let cell = if is_read_by_value(detail) {
            line.row.cell(index)
        } else {
            line.row.shown(index)
        };
        let refuse = |cause| line.refuse_at(&[index], cause);
        let typed = detail_text(detail, cell).map_err(refuse)?;
        if typed.is_empty() {
            continue;
        }
        detail.set(siren, &typed).map_err(refuse)?;
        // An earlier release has kept this list's column, and that copy would go stale.
        if let Some(heading) = &line.table.kept_headings[index]
            && !line.has(Column::More)
            && !line.has(Column::Stamp)
        {
            siren.kept_columns.remove(heading);
        }
    }
    Ok(())
}

/// A sub-address lacks its loop's first digit, so the loop itself is noted for a siren that may be
/// analogue. Of a new one, completing the plan can still say so.
fn take_analogue_loop(line: &Line<'_>, siren: &mut Siren) {
    let is_open = !line.table.before.sirens.contains(&siren.id) && !line.has(Column::Triggering);
    if line.has(Column::AnalogueLoop) || (siren.triggering == Triggering::Digital && !is_open) {
        return;
    }
    let cells = line.cells(Some(Column::FiveTone));
    let mut loops = Vec::from_iter(cells.map(|(index, _)| line.row.shown(index)));
    loops.retain(|cell| cell.contains(|letter: char| letter.is_ascii_digit()));
    if !loops.is_empty() {
        siren.analogue_loop = loops.join(", ").parse().ok();
    }
}

/// A type such as "Elektronische Sirene 1200 Watt" says more than the kind, so it is kept as well.
fn take_kind(line: &Line<'_>, siren: &mut Siren) {
    let Some(cell) = line.text(Column::Kind).filter(|cell| !is_none(cell)) else {
        return;
    };
    if let Ok(kind) = SirenKind::from_cell(cell) {
        siren.kind = Some(kind);
        return;
    }
    keep(line, Column::Kind, &mut siren.kept_columns);
    match kind_in(cell) {
        Some(kind) => siren.kind = Some(kind),
        None => line.remark(text!("import-kind-unclear")),
    }
}

/// Nothing if the words name neither kind, or both, or deny one.
fn kind_in(cell: &str) -> Option<SirenKind> {
    let words = simple_words(cell);
    let pairs = words.windows(2).map(<[String]>::concat);
    let mut models = words.iter().cloned().chain(pairs);
    let is_motor = starts_a_word(MOTOR_WORDS, &words)
        || models.any(|model| MOTOR_MODELS.contains(&model.as_str()));
    let is_electronic = starts_a_word(ELECTRONIC_WORDS, &words)
        || words.iter().any(|word| word == "hochleistungssirene");
    let is_denied = starts_a_word(&["kein", "nicht"], &words);
    match (is_motor, is_electronic, is_denied) {
        (true, false, false) => Some(SirenKind::Motor),
        (false, true, false) => Some(SirenKind::Electronic),
        _ => None,
    }
}

fn starts_a_word(starts: &[&str], words: &[String]) -> bool {
    words
        .iter()
        .any(|word| starts.iter().any(|start| word.starts_with(start)))
}

fn take_street(line: &Line<'_>, siren: &mut Siren) -> Result<(), Refusal> {
    let house_number = line
        .shown(Column::HouseNumber)
        .filter(|cell| !is_none(cell));
    match (line.shown(Column::Street), house_number) {
        (Some(street), Some(number)) if !street.ends_with(&format!(" {number}")) => {
            let address = Note::from_cell(&format!("{street} {number}"));
            let columns = [Column::Street, Column::HouseNumber];
            siren.site.address = Some(address.map_err(|cause| line.refuse_any(&columns, cause))?);
        }
        (None, Some(_)) => keep(line, Column::HouseNumber, &mut siren.kept_columns),
        _ => line.set(Column::Street, &mut siren.site.address)?,
    }
    Ok(())
}

/// The siren's municipality, with the official key and the number that the row gives it.
fn take_municipality(line: &Line<'_>, siren: &mut Siren) -> Result<Option<Municipality>, Refusal> {
    line.set(Column::Municipality, &mut siren.municipality)?;
    let name = siren.municipality.as_deref().map(Name::from_cell);
    let Some(Ok(name)) = name else {
        keep(line, Column::Ags, &mut siren.kept_columns);
        keep(line, Column::MunicipalityNumber, &mut siren.kept_columns);
        return Ok(None);
    };
    let name = as_listed(line.plan, name);
    let mut municipality = line.plan.municipality_for(&name, ags(line, siren));
    if let Some(number) = municipality_number(line)? {
        if let Some(known) = municipality.number.filter(|&known| known != number) {
            let cause = text!("import-other-number", name, number = format!("{known:02}"));
            return Err(line.refuse(Column::MunicipalityNumber, cause));
        }
        municipality.number = Some(number);
    }
    siren.municipality = Some(municipality.name.clone().into());
    Ok(Some(municipality))
}

/// "MUSTERSTADT" in one row is no new municipality.
fn as_listed(plan: &Plan, name: Name) -> Name {
    if plan.municipalities.contains(&name) {
        return name;
    }
    let simple = simplify(&name);
    let mut listed = plan.municipalities.keys();
    let alike = listed.find(|listed| !simple.is_empty() && simplify(listed) == simple);
    alike.cloned().unwrap_or(name)
}

/// Many lists have it under "Gemeindenummer". A key of another kind is kept as it is.
fn ags(line: &Line<'_>, siren: &mut Siren) -> Option<Ags> {
    let in_own_column = line.get(Column::Ags).unwrap_or_else(|_| {
        keep(line, Column::Ags, &mut siren.kept_columns);
        None
    });
    in_own_column.or_else(|| line.get(Column::MunicipalityNumber).ok()?)
}

fn municipality_number(line: &Line<'_>) -> Result<Option<u8>, Refusal> {
    let column = Column::MunicipalityNumber;
    let cell = line.text(column);
    let Some(cell) = cell.filter(|cell| !is_none(cell) && Ags::from_cell(cell).is_err()) else {
        return Ok(None);
    };
    match number(cell, Notation::Decimal).map(u8::try_from) {
        // 00 is the whole district.
        Ok(Ok(number @ 1..=99)) => Ok(Some(number)),
        _ => Err(line.refuse(column, text!("import-not-a-municipality-number"))),
    }
}

fn new_groups(line: &Line<'_>, siren: &Siren, areas: &[RowArea]) -> Result<Vec<Record>, Refusal> {
    let of_areas: BTreeSet<Gssi> = areas.iter().filter_map(|area| area.gssi).collect();
    let mut all = of_areas.clone();
    all.extend(siren.extra_addresses.iter().map(|extra| extra.gssi));
    let mut groups = Vec::new();
    for gssi in all {
        let usage = if of_areas.contains(&gssi) {
            line.plan.regulation().siren_group_use
        } else {
            GroupUse::Sirens
        };
        groups.extend(line.new_group(gssi, usage)?);
    }
    Ok(groups)
}
