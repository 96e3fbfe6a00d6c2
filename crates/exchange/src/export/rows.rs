//! Where each field of a record goes: into a column of its own, or into the JSON column.
//!
//! Every record is taken apart here without `..`, so a new field does not compile until it has
//! been given a place. A column needs a reader in `import` too, and the JSON column needs none.

use std::collections::BTreeMap;

use alarmwart_core::commissioning::{Detail, DetailValue};
use alarmwart_core::plan::{Area, Loop, Pager, Plan, Record, Sender, Siren, Site};
use alarmwart_core::text;
use alarmwart_core::types::{Address, Gssi, Issi, Position};
use serde::Serialize;
use serde_json::{Map, Value, json};

use super::Cell;
use crate::Column;
use crate::column::FIRST_DETAILS;

/// A record's columns, in their order.
pub(super) type Cells = Vec<(Column, Cell)>;

/// The fields of a record that its row has in the JSON column.
pub(crate) fn more_fields(record: &Record) -> Value {
    let more = match record {
        Record::Siren(siren) => siren_row(siren).more,
        Record::Pager(pager) => pager_row(pager).more,
        Record::Area(area) => area_row(area).more,
        Record::Loop(pager_loop) => loop_row(pager_loop).more,
        _ => More::default(),
    };
    Value::Object(more.0)
}

/// The fields that the exports of earlier releases had in the JSON column: nearly all of a site.
pub(crate) fn released_more_fields(record: &Record) -> Value {
    let mut fields = more_fields(record);
    if let Record::Siren(siren) = record {
        let rest_of_site = Site {
            address: None,
            operator: None,
            commissioned_on: None,
            attachments: BTreeMap::new(),
            ..siren.site.clone()
        };
        if rest_of_site != Site::default() {
            fields["site"] = json!(rest_of_site);
        }
    }
    fields
}

/// `GSSI/SUB`, which means one loop in any district.
pub(crate) fn written_address(address: Address) -> String {
    format!("{}/{}", address.gssi, address.sub)
}

pub(super) struct Row {
    cells: Cells,
    more: More,
}

impl Row {
    /// Adds what can only be looked up in the plan, after the given column.
    pub fn with(mut self, after: Column, looked_up: Cells) -> Self {
        let found = self.cells.iter().position(|(column, _)| *column == after);
        let at = found.map_or(self.cells.len(), |index| index + 1);
        self.cells.splice(at..at, looked_up);
        self
    }

    pub fn into_cells(mut self) -> Cells {
        let more = Some(self.more.0).filter(|fields| !fields.is_empty());
        let cell = Cell::words(more.map(Value::Object));
        self.cells.push((Column::More, cell));
        self.cells
    }
}

/// Fields by their names in the plan file.
#[derive(Default)]
struct More(Map<String, Value>);

impl More {
    /// As in the plan file, a field at its default is left out.
    fn and<T: Default + PartialEq + Serialize>(mut self, name: &str, field: &T) -> Self {
        if *field != T::default() {
            self.0.insert(name.to_owned(), json!(field));
        }
        self
    }
}

pub(super) fn siren_row(siren: &Siren) -> Row {
    let Siren {
        id,
        name,
        issi,
        kind,
        mowas,
        parameter_set,
        areas,
        listed_areas,
        extra_addresses,
        position,
        municipality,
        locality,
        controller_type,
        status,
        // These are details, as is the site but for its losses and attachments.
        triggering: _,
        converted_on: _,
        analogue_loop: _,
        level_db: _,
        range_m: _,
        radio,
        site,
        // They differ from district to district, so the table adds them.
        kept_columns: _,
    } = siren;
    let mut cells = vec![
        (Column::Id, Cell::words(Some(id))),
        (Column::Place, Cell::words(name.as_ref())),
        (Column::Municipality, Cell::words(municipality.as_ref())),
        (Column::Locality, Cell::words(locality.as_ref())),
        (Column::Issi, Cell::number(issi.map(Issi::get))),
        (
            Column::Kind,
            kind.map_or(Cell::Empty, |kind| Cell::Label(kind.label())),
        ),
        (Column::Mowas, Cell::Label((*mowas).into())),
        (Column::ParameterSet, Cell::words(parameter_set.as_ref())),
        (Column::Areas, list(areas)),
        (Column::Status, Cell::Label(status.label())),
        (Column::Latitude, Cell::number(position.map(Position::lat))),
        (Column::Longitude, Cell::number(position.map(Position::lon))),
    ];
    let others = Detail::ALL.iter().filter(|it| !FIRST_DETAILS.contains(it));
    for &detail in FIRST_DETAILS.iter().chain(others) {
        cells.push((detail.into(), detail_cell(detail, siren)));
    }
    // Attachments stay in the district file.
    let rest_of_site = Site {
        losses: site.losses.clone(),
        ..Site::default()
    };
    let more = More::default()
        .and("listed_areas", listed_areas)
        .and("extra_addresses", extra_addresses)
        .and("controller_type", controller_type)
        .and("radio", radio)
        .and("site", &rest_of_site);
    Row { cells, more }
}

fn detail_cell(detail: Detail, siren: &Siren) -> Cell {
    match detail.value(siren) {
        None => Cell::Empty,
        Some(DetailValue::Words(words)) => Cell::Words(words),
        Some(DetailValue::Label(label)) => Cell::Label(label),
        Some(DetailValue::Number(number)) => Cell::Number(number),
        Some(DetailValue::Day(day)) => Cell::Day(day),
    }
}

pub(super) fn pager_row(pager: &Pager) -> Row {
    let Pager {
        id,
        issi,
        unit,
        holder,
        whitelist,
        profiles,
        works_brigade,
        works_agreement,
        model,
        serial,
        security_card,
        reply_target,
        status,
        losses,
        // They differ from district to district, so the table adds them.
        kept_columns: _,
    } = pager;
    let cells = vec![
        (Column::Id, Cell::words(Some(id))),
        (Column::Issi, Cell::number(issi.map(Issi::get))),
        (Column::Unit, Cell::words(unit.as_ref())),
        (Column::Holder, Cell::words(holder.as_ref())),
        (Column::Status, Cell::Label(status.label())),
        (Column::Profiles, list(profiles)),
        (Column::Whitelist, Cell::words(whitelist.as_ref())),
        (Column::Model, Cell::words(model.as_ref())),
        (Column::Serial, Cell::words(serial.as_ref())),
        (Column::Card, Cell::words(security_card.as_ref())),
    ];
    let more = More::default()
        .and("works_brigade", works_brigade)
        .and("works_agreement", works_agreement)
        .and("reply_target", reply_target)
        .and("losses", losses);
    Row { cells, more }
}

pub(super) fn area_row(area: &Area) -> Row {
    let Area {
        name,
        level,
        gssi,
        address,
        programmes,
        municipality,
        special_signal,
    } = area;
    let programmes = text!("export-list", items = programmes);
    let cells = vec![
        (Column::Name, Cell::words(Some(name))),
        (Column::Level, Cell::Label(level.label())),
        (Column::Gssi, Cell::Number(gssi.get().into())),
        (Column::Address, Cell::Number((*address).into())),
        (Column::Programmes, Cell::Label(programmes)),
        (Column::Municipality, Cell::words(municipality.as_ref())),
    ];
    let more = More::default().and("special_signal", special_signal);
    Row { cells, more }
}

pub(super) fn loop_row(pager_loop: &Loop) -> Row {
    let Loop {
        gssi,
        sub,
        name,
        description,
        five_tone,
        statewide_reason,
    } = pager_loop;
    let cells = vec![
        (Column::FiveTone, Cell::words(*five_tone)),
        (Column::Gssi, Cell::Number(gssi.get().into())),
        (Column::Dec, Cell::Number(sub.get().into())),
        (Column::Hex, Cell::Words(sub.hex())),
        (Column::Name, Cell::words(name.as_ref())),
        (Column::Description, Cell::words(description.as_ref())),
    ];
    let more = More::default().and("statewide_reason", statewide_reason);
    Row { cells, more }
}

pub(super) fn sender_cells(sender: &Sender) -> Cells {
    let Sender { issi, name, kind } = sender;
    vec![
        (Column::Issi, Cell::Number(issi.get().into())),
        (Column::Name, Cell::words(Some(name))),
        (Column::Kind, Cell::Label(kind.label())),
    ]
}

/// With these an import can make the group again.
pub(super) fn group_cells(plan: &Plan, gssi: Gssi) -> Cells {
    let group = plan.groups.get(&gssi);
    let usage = group.map_or(Cell::Empty, |group| Cell::Label(group.usage.label()));
    vec![
        (
            Column::GroupName,
            Cell::words(group.map(|group| &group.name)),
        ),
        (Column::GroupUse, usage),
    ]
}

pub(super) fn list(items: impl IntoIterator<Item = impl ToString>) -> Cell {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    Cell::Words(items.join(" | "))
}
