//! The fields that a form can have beside the columns of an export.

use std::collections::BTreeSet;

use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Address, Day, Programme};

use crate::export::{Cell, Table};
use crate::{Column, TableKind};

/// Adds them as the last columns, so that a kept column keeps its heading for itself.
pub fn add_extras(table: &mut Table, plan: &Plan, today: Day) {
    table.headings.extend([
        text!("form-running-number"),
        text!("kind-district"),
        text!("form-today"),
    ]);
    for (number, row) in (1..).zip(&mut table.rows) {
        row.extend([
            Cell::Number(f64::from(number)),
            Cell::words(Some(&plan.district.name)),
            Cell::Day(today),
        ]);
    }
    if table.kind != TableKind::Sirens {
        return;
    }
    let headings = of_siren(None, plan).into_iter();
    table.headings.extend(headings.map(|(heading, _)| heading));
    for row in &mut table.rows {
        let siren = plan.sirens.get(&*row[0].text(Language::German));
        row.extend(of_siren(siren, plan).into_iter().map(|(_, cell)| cell));
    }
}

/// Returns headings and cells. Without a siren, the cells are empty.
fn of_siren(siren: Option<&Siren>, plan: &Plan) -> Vec<(Text, Cell)> {
    let planned = siren.map_or(Vec::new(), |siren| plan.planned_addresses(siren));
    let all = BTreeSet::from_iter(planned.iter().map(|it| it.address));
    let controller_type = siren.and_then(|siren| siren.controller_type.as_ref());
    let registration = siren.map_or(Cell::Empty, |it| Cell::Label(it.site.registration()));
    let mut fields = vec![
        (Column::ControllerType.label(), Cell::words(controller_type)),
        (text!("field-registration"), registration),
        (Column::Gssi.label(), groups(&all)),
        (Column::Sub.label(), decimal(&all)),
    ];
    for &programme in Programme::ALL {
        let of_programme = planned.iter().filter(|it| it.programme == programme);
        let addresses = BTreeSet::from_iter(of_programme.map(|it| it.address));
        let hex = listed(&addresses, |address| address.sub.hex());
        fields.extend([
            (text!("form-gssi-of", programme), groups(&addresses)),
            (text!("form-sub-of", programme), decimal(&addresses)),
            (text!("form-hex-of", programme), hex),
        ]);
    }
    fields
}

fn groups(addresses: &BTreeSet<Address>) -> Cell {
    let groups = BTreeSet::from_iter(addresses.iter().map(|address| address.gssi));
    match groups.first() {
        Some(only) if groups.len() == 1 => Cell::Number(only.get().into()),
        _ => Cell::Words(Vec::from_iter(groups.iter().map(ToString::to_string)).join(", ")),
    }
}

fn decimal(addresses: &BTreeSet<Address>) -> Cell {
    match addresses.first() {
        Some(only) if addresses.len() == 1 => Cell::Number(only.sub.get().into()),
        _ => listed(addresses, |address| address.sub.to_string()),
    }
}

/// Where the addresses are on several groups, each has its GSSI before it.
fn listed(addresses: &BTreeSet<Address>, sub_of: fn(&Address) -> String) -> Cell {
    let first_group = addresses.first().map(|address| address.gssi);
    let has_one_group = addresses.iter().all(|it| Some(it.gssi) == first_group);
    let written = addresses.iter().map(|address| match has_one_group {
        true => sub_of(address),
        false => format!("{}/{}", address.gssi, sub_of(address)),
    });
    Cell::Words(Vec::from_iter(written).join(", "))
}
