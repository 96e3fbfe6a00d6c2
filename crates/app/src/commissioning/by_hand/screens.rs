//! Lays the values to enter out as the screens of a maker's tool ask for them.

use std::collections::BTreeSet;

use alarmwart_core::difference::{Edit, Pairing};
use alarmwart_core::parameters::SirenAddress;
use alarmwart_core::plan::{ControllerTable, ControllerType};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Notation, Programme, Target};
use serde::Serialize;
use serde_json::json;
use ts_rs::TS;

use crate::commissioning::programming::Comparison;

#[derive(Debug, Serialize, TS)]
pub struct SheetScreen {
    pub table: ControllerTable,
    /// The maker's word for it, if the siren's controller type has one.
    pub label: Text,
    pub rows: Vec<SheetRow>,
}

#[derive(Debug, Serialize, TS)]
pub struct SheetRow {
    /// Made of the row's values, so that a tick does not outlast a change to them.
    pub id: String,
    pub edit: Edit,
    /// What is to be done with it, in a word or two.
    pub task: Text,
    pub subject: Text,
    /// What is typed into the tool.
    pub cells: Vec<String>,
    pub meaning: Option<Text>,
    pub programme: Option<Programme>,
}

/// The type's screens in their order, and then the tables that it names no screen for. A screen
/// with nothing to enter is left out.
pub(super) fn screens(
    lines: &[Comparison],
    controller_type: Option<&ControllerType>,
    notation: Notation,
) -> Vec<SheetScreen> {
    let named = controller_type.iter().flat_map(|kind| &kind.screens);
    let named = named.map(|screen| (screen.table, Text::verbatim(&screen.label)));
    let usual = ControllerTable::ALL
        .iter()
        .map(|&table| (table, table.label()));

    let mut screens: Vec<SheetScreen> = Vec::new();
    for (table, label) in named.chain(usual) {
        let rows = rows_of(table, lines, notation);
        if !rows.is_empty() && screens.iter().all(|screen| screen.table != table) {
            screens.push(SheetScreen { table, label, rows });
        }
    }
    screens
}

fn rows_of(table: ControllerTable, lines: &[Comparison], notation: Notation) -> Vec<SheetRow> {
    if table == ControllerTable::Programmes {
        return programme_rows(lines);
    }
    let lines = lines.iter().filter(|line| table_of(line.values) == table);
    lines.map(|line| row(line, notation)).collect()
}

fn table_of(values: Pairing) -> ControllerTable {
    match values {
        Pairing::Address { .. } => ControllerTable::Addresses,
        Pairing::Sender { .. } => ControllerTable::Senders,
        Pairing::Target { .. } => ControllerTable::Targets,
        Pairing::Timing { .. } => ControllerTable::Timings,
    }
}

/// A row that is to be removed shows the numbers by which it is found.
fn row(line: &Comparison, notation: Notation) -> SheetRow {
    let mut cells = Vec::new();
    let mut programme = None;
    let values = match line.values {
        Pairing::Address { held, wanted } => {
            if let Some(address) = wanted.or(held) {
                cells = vec![address.gssi.to_string(), sub_address(address, notation)];
                programme = Some(address.programme);
            }
            json!(wanted.or(held))
        }
        Pairing::Sender { held, wanted } => {
            cells.extend(wanted.or(held).map(|sender| sender.issi.to_string()));
            json!(wanted.or(held))
        }
        Pairing::Target { held, wanted } => {
            cells.extend(wanted.or(held).map(|target| identity(target.target)));
            json!(wanted.or(held))
        }
        Pairing::Timing { timing, wanted, .. } => {
            cells.push(wanted.to_string());
            json!([timing, wanted])
        }
    };
    SheetRow {
        id: json!([line.edit == Edit::Remove, values]).to_string(),
        edit: line.edit,
        task: line.task(),
        subject: line.subject.clone(),
        cells,
        meaning: line.after.clone(),
        programme,
    }
}

/// Tools keep a signal's pattern apart from the addresses that play it.
fn programme_rows(lines: &[Comparison]) -> Vec<SheetRow> {
    let mut patterns = BTreeSet::new();
    for line in lines {
        if let Pairing::Address {
            wanted: Some(address),
            ..
        } = line.values
        {
            patterns.insert((address.programme, address.signal));
        }
    }
    let mut rows = Vec::new();
    for (programme, signal) in patterns {
        let numbers = [signal.on_s, signal.off_s, signal.cycles];
        rows.push(SheetRow {
            id: json!([programme, signal]).to_string(),
            edit: Edit::Keep,
            task: Edit::Keep.label(),
            subject: programme.label(),
            cells: numbers.map(|number| number.to_string()).into(),
            meaning: Some(text!("sheet-pattern-columns")),
            programme: Some(programme),
        });
    }
    rows
}

fn sub_address(address: SirenAddress, notation: Notation) -> String {
    match notation {
        Notation::Hex => address.sub.hex(),
        Notation::Decimal => address.sub.to_string(),
    }
}

fn identity(target: Target) -> String {
    match target {
        Target::Issi(issi) => issi.to_string(),
        Target::Gssi(gssi) => gssi.to_string(),
    }
}
