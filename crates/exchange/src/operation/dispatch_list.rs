//! Reads the dispatch centre's list of addresses.

use std::collections::BTreeSet;

use alarmwart_core::operation::{ListedAddress, compare_dispatch};
use alarmwart_core::plan::Plan;
use alarmwart_core::planning::AddressColumn;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::{
    Address, FiveTone, Gssi, Notation, Programme, SubAddress, is_none, parse_flag,
};

use super::list::{Corrections, List, ListRow};
use crate::cell::{FromCell, number, sub_address};
use crate::column::simplify;
use crate::import::layout::{Columns, Values, Vocabulary};
use crate::import::remarks::Remarks;
use crate::sheet::{Book, Row};
use crate::switch::{is_switch, state};
use crate::{Column, TableKind};

#[derive(Debug)]
pub struct DispatchList {
    pub addresses: Vec<ListedAddress>,
    /// How the list was read, and what of it was left out.
    pub notes: Vec<Text>,
}

/// `gssi` is for a list that names no groups. A district with one group needs none.
pub fn read_dispatch_list(
    bytes: &[u8],
    plan: &Plan,
    gssi: Option<Gssi>,
) -> Result<Vec<ListedAddress>, Text> {
    Ok(DispatchList::read(bytes, plan, gssi, &Corrections::default())?.addresses)
}

impl DispatchList {
    /// See [`read_dispatch_list`].
    pub fn read(
        bytes: &[u8],
        plan: &Plan,
        gssi: Option<Gssi>,
        corrections: &Corrections,
    ) -> Result<Self, Text> {
        let only_group = plan.groups.keys().next().filter(|_| plan.groups.len() == 1);
        let gssi = gssi.or(only_group.copied());
        let book = Book::read(bytes)?;
        let list = List::find(&book, &vocabulary(plan), corrections)?;
        let notation = bare_notation(&list, &Planned::of(plan));
        let mut addresses = Vec::new();
        let mut remarks = Remarks::default();
        for row in list.rows() {
            let mut switches = row.headed_cells(Column::Status);
            if switches.any(|(heading, cell)| is_switched_off(heading, cell)) {
                remarks.add(text!("dispatch-inactive"), [row.row.number]);
                continue;
            }
            let gssi = row.parse(Column::Gssi, |cell| group(plan, cell))?.or(gssi);
            let gssi = gssi.ok_or_else(|| row.remark(text!("dispatch-no-group")))?;
            for (sub, programme) in subs_of(&row, plan, notation)? {
                addresses.push(ListedAddress {
                    row: row.row.number,
                    address: Address { gssi, sub },
                    name: row.text(Column::Name).map(str::to_owned),
                    programme,
                });
            }
        }
        let mut notes = list.notes;
        notes.extend(remarks.into_texts());
        if notation == Notation::Hex {
            notes.insert(0, text!("dispatch-read-as-hex"));
        }
        Ok(Self { addresses, notes })
    }
}

/// A word such as "gesperrt" speaks for itself. What yes and no mean, the heading says.
fn is_switched_off(heading: &str, cell: &str) -> bool {
    match (state(cell), state(heading)) {
        (Some(is_on), _) => !is_on,
        (None, Some(true)) => parse_flag(cell) != Some(true),
        (None, Some(false)) => !cell.is_empty() && parse_flag(cell) != Some(false),
        (None, None) => parse_flag(cell) == Some(false) && !is_none(cell),
    }
}

/// Finds the columns that switch rows off, and names those that might.
fn find_switches(columns: &mut Columns<'_>) {
    for index in columns.with_meaning(None) {
        if state(columns.heading(index)).is_some() {
            columns.set(index, Some(Column::Status));
        } else if columns.cells(index).any(|cell| state(cell) == Some(false)) {
            columns.take(index, Column::Status);
        } else if columns.all_fit(index, is_switch) {
            columns.doubt(index, Column::Status);
        }
    }
}

/// How sub-addresses are written whose heading does not say. They are hex if some rows make sense
/// only so, and none only as decimal: a list that mixes both is a mistake to show.
fn bare_notation(list: &List<'_>, planned: &Planned<'_>) -> Notation {
    let mut needs_hex = false;
    let cells = list.rows().flat_map(|row| {
        row.cells(Column::Sub)
            .chain(row.cells(Column::SirenAddress))
    });
    for (_, cell) in cells {
        let decimal = sub_address(cell, Notation::Decimal).ok();
        let hex = sub_address(cell, Notation::Hex).ok();
        if decimal == hex {
            continue;
        }
        match (planned.has(decimal), planned.has(hex)) {
            (true, false) => return Notation::Decimal,
            (false, true) => needs_hex = true,
            _ => {}
        }
    }
    if needs_hex {
        Notation::Hex
    } else {
        Notation::Decimal
    }
}

/// A row's sub-addresses with their programmes. It has several if each programme has a column.
fn subs_of(
    row: &ListRow<'_>,
    plan: &Plan,
    bare: Notation,
) -> Result<Vec<(SubAddress, Option<Programme>)>, Text> {
    let of_row = row.parse(Column::SirenProgramme, programme)?.flatten();
    let mut subs = Vec::from_iter(sub_of(row, plan, bare)?.map(|sub| (sub, of_row)));
    for (index, cell) in row.cells(Column::SirenAddress) {
        if is_none(cell) {
            continue;
        }
        let heading = AddressColumn::headed(&row.layout.columns[index].heading);
        let notation = heading.notation.unwrap_or(bare);
        let sub = row.parse_at(index, |cell| sub_address(cell, notation))?;
        subs.push((sub, heading.programmes.first().copied().or(of_row)));
    }
    if subs.is_empty() {
        return Err(row.remark(text!("dispatch-no-sub")));
    }
    Ok(subs)
}

/// Where a row has its sub-address in several notations, they must agree.
fn sub_of(row: &ListRow<'_>, plan: &Plan, bare: Notation) -> Result<Option<SubAddress>, Text> {
    let mut found = None;
    for (column, notation) in [
        (Column::Dec, Notation::Decimal),
        (Column::Sub, bare),
        (Column::Hex, Notation::Hex),
    ] {
        // Beside a decimal column, "Schleife" or "Adresse" is likely something else.
        if column == Column::Sub && found.is_some() {
            continue;
        }
        let sub = row.parse(column, |cell| sub_address(cell, notation))?;
        if let Some((decimal, hex)) = found.zip(sub).filter(|(earlier, sub)| earlier != sub) {
            return Err(row.remark(text!("dispatch-two-numbers", decimal, hex = hex.hex())));
        }
        found = found.or(sub);
    }
    if found.is_none() {
        found = row.parse(Column::FiveTone, |cell| converted(plan, cell))?;
    }
    Ok(found)
}

fn converted(plan: &Plan, cell: &str) -> Result<SubAddress, Text> {
    let code = cell.parse::<FiveTone>().map_err(|error| error.text())?;
    let sub = plan.addressing().convert_five_tone(code);
    sub.map_err(|error| error.text())
}

/// By its GSSI or its name.
fn group(plan: &Plan, cell: &str) -> Result<Gssi, Text> {
    match plan.groups.iter().find(|group| group.name.as_str() == cell) {
        Some(group) => Ok(group.gssi),
        None => Gssi::from_cell(cell),
    }
}

/// `None` for a pager's loop.
fn programme(cell: &str) -> Result<Option<Programme>, Text> {
    if is_none(cell) || matches!(simplify(cell).as_str(), "" | "pager" | "melder") {
        return Ok(None);
    }
    Programme::from_cell(cell).map(Some)
}

pub(super) fn vocabulary(plan: &Plan) -> Vocabulary<'_> {
    Vocabulary::of_list(TableKind::Addresses, Planned::of(plan))
}

/// The sub-addresses that the plan's devices hold, by which a column of them is known.
struct Planned<'a> {
    plan: &'a Plan,
    subs: BTreeSet<SubAddress>,
}

impl<'a> Planned<'a> {
    fn of(plan: &'a Plan) -> Self {
        let held = compare_dispatch(plan, &[]).missing;
        let subs = held.iter().map(|address| address.sub).collect();
        Self { plan, subs }
    }

    fn has(&self, sub: Option<SubAddress>) -> bool {
        sub.is_some_and(|sub| self.subs.contains(&sub))
    }

    /// Small numbers may be loops, but also count the rows.
    fn is_sub(&self, cell: &str) -> bool {
        let mut notations = Notation::ALL.iter();
        cell.len() >= 3 && notations.any(|&notation| self.has(sub_address(cell, notation).ok()))
    }

    /// Finds columns such as "Warnung" and "Sub Entwarnung". If one has the plan's sub-addresses,
    /// so have the others, however wrong those may be.
    fn find_programme_columns(&self, columns: &mut Columns<'_>) {
        let mut found = columns.with_meaning(None);
        found.retain(|&index| {
            AddressColumn::headed(columns.heading(index))
                .programmes
                .len()
                == 1
                && columns.most_fit(index, |cell| {
                    cell.len() >= 3 && number(cell, Notation::Hex).is_ok()
                })
        });
        let has_planned = |&index: &usize| columns.most_fit(index, |cell| self.is_sub(cell));
        if found.iter().any(has_planned) {
            for index in found {
                columns.set(index, Some(Column::SirenAddress));
            }
        }
    }
}

impl Values for Planned<'_> {
    fn recognise(&self, columns: &mut Columns<'_>) {
        let is_group =
            |cell: &str| group(self.plan, cell).is_ok_and(|gssi| self.plan.groups.contains(&gssi));
        columns.find(&[Column::Gssi], is_group);
        self.find_programme_columns(columns);
        let subs = [Column::Sub, Column::Dec, Column::Hex, Column::SirenAddress];
        columns.find(&subs, |cell| self.is_sub(cell));
        columns.find(&[Column::SirenProgramme], |cell| {
            Programme::from_word(cell).is_some()
        });
        columns.find(&[Column::Name], |cell| self.plan.areas.get(cell).is_some());
        find_switches(columns);
    }

    fn is_data(&self, row: &Row) -> bool {
        row.filled().map(|index| row.shown(index)).any(|cell| {
            let is_long_number = cell.len() >= 4 && number(cell, Notation::Hex).is_ok();
            is_long_number && cell.contains(|letter: char| letter.is_ascii_digit())
        })
    }
}
