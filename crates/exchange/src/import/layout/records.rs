//! What the cells of a list of sirens, pagers, loops or senders show about their columns.

use alarmwart_core::plan::Plan;
use alarmwart_core::planning::AddressColumn;
use alarmwart_core::state::AreaNaming;
use alarmwart_core::text;
use alarmwart_core::types::{FiveTone, Issi, Notation, When};
use rustc_hash::FxHashSet;

use super::details;
use super::values::{Columns, Values, is_not_current};
use crate::cell::{is_full_issi, sub_address};
use crate::import::pagers::LoopIndex;
use crate::{Column, TableKind};

/// A heading with one of these is about an earlier state, or about another device.
const ELSEWHERE: &str =
    "alt alte alter old bisher frueher ehemal ziel leitstelle ils ersatz nachbar pager melder";
/// A heading with one of these has long numbers that are no ISSIs.
const OTHER_LONG_NUMBERS: &str = "tel telefon phone serie serial inventar karte gssi gruppe tei";

pub(super) struct RecordValues<'a> {
    pub kind: TableKind,
    pub plan: Plan,
    pub loops: &'a LoopIndex,
}

impl Values for RecordValues<'_> {
    fn recognise(&self, columns: &mut Columns<'_>) {
        match self.kind {
            TableKind::Sirens => {
                details::check(columns, &self.plan);
                self.find_addresses(columns);
                self.find_issis(columns);
                find_commissioning(columns);
            }
            TableKind::Pagers => {
                self.find_issis(columns);
                self.find_pagers_loops(columns);
            }
            TableKind::Senders => self.find_issis(columns),
            TableKind::Loops => find_loops(columns),
            _ => {}
        }
    }
}

/// The columns without a meaning. Those behind an export's JSON column were kept on purpose.
fn unknown(columns: &Columns<'_>) -> Vec<usize> {
    let end = columns.index_of(Column::More).unwrap_or(usize::MAX);
    let mut unknown = columns.with_meaning(None);
    unknown.retain(|&index| index < end);
    unknown
}

impl RecordValues<'_> {
    fn find_addresses(&self, columns: &mut Columns<'_>) {
        let plan = &self.plan;
        let has_loops = plan.regulation().area_naming == AreaNaming::FiveToneLoop;
        let mut headed = [Column::FiveTone, Column::SirenAddress].into_iter();
        let is_first = headed.all(|column| columns.with_meaning(Some(column)).is_empty());
        let not_a_street = self.street_of_numbers(columns);
        if let Some(index) = not_a_street {
            columns.set(index, None);
        }
        for index in unknown(columns) {
            let heading = AddressColumn::headed(columns.heading(index));
            let could_hold = |cell: &str| heading.could_hold(plan, cell);
            let is_lettered =
                has_loops && columns.all_fit(index, AddressColumn::has_lettered_loops);
            if !is_lettered && !columns.cells(index).any(could_hold) {
                continue;
            }
            if !plan.addressing().has_scheme() {
                let heading = columns.heading(index).to_owned();
                columns.note(index, text!("import-scheme-missing", heading));
                continue;
            }
            let is_address = |cell: &str| heading.read(plan, cell).is_ok();
            let column = if has_loops && (heading.names_loops || is_lettered) {
                Column::FiveTone
            } else {
                Column::SirenAddress
            };
            // Under "Warnung", a count or a cross is shorter than an address.
            let is_under_programme = !heading.programmes.is_empty()
                && !heading.has_other_words
                && columns.all_fit(index, |cell| cell.len() >= 3 && is_address(cell));
            let is_elsewhere =
                columns.mentions(index, ELSEWHERE) || is_not_current(columns.heading(index));
            if heading.is_certain() && (is_lettered || columns.most_fit(index, is_address)) {
                columns.set(index, Some(column));
                let is_code = |cell: &str| cell.parse::<FiveTone>().is_ok();
                if has_loops && column == Column::SirenAddress && columns.cells(index).any(is_code)
                {
                    let heading = columns.heading(index).to_owned();
                    columns.note(index, text!("import-read-as-sub", heading));
                }
            } else if is_under_programme
                || (not_a_street == Some(index) && is_first && columns.all_fit(index, is_address))
                || (is_lettered && is_first && !is_elsewhere)
            {
                columns.take(index, column);
            } else {
                columns.doubt(index, column);
            }
        }
    }

    /// "Adresse" is taken for the street, but a street has a name.
    fn street_of_numbers(&self, columns: &Columns<'_>) -> Option<usize> {
        let index = columns.index_of(Column::Street)?;
        let heading = AddressColumn::headed(columns.heading(index));
        let is_listed = columns.index_of(Column::More).is_none();
        let could_hold = |cell: &str| heading.could_hold(&self.plan, cell);
        let says_address = columns.mentions(index, "adresse address");
        (is_listed && says_address && columns.all_fit(index, could_hold)).then_some(index)
    }

    /// Seven digits may as well be a serial number, so the heading, the network's number in front
    /// or the plan's own ISSIs must agree.
    fn find_issis(&self, columns: &mut Columns<'_>) {
        if columns.index_of(Column::Issi).is_some() {
            return;
        }
        let mut candidates = unknown(columns);
        candidates.retain(|&index| {
            columns.most_fit(index, is_full_issi)
                && are_distinct(columns, index)
                && (columns.mentions(index, "issi") || !columns.mentions(index, OTHER_LONG_NUMBERS))
        });
        let mut certain = candidates.clone();
        certain.retain(|&index| self.holds_own_issis(columns, index));
        if let [index] = certain[..] {
            columns.take(index, Column::Issi);
            return;
        }
        for index in candidates {
            columns.doubt(index, Column::Issi);
        }
    }

    fn holds_own_issis(&self, columns: &Columns<'_>, index: usize) -> bool {
        let names_own_kind =
            self.kind == TableKind::Pagers && columns.mentions(index, "pager melder");
        if columns.mentions(index, ELSEWHERE) && !names_own_kind {
            return false;
        }
        let plan = &self.plan;
        let known: FxHashSet<Issi> = match self.kind {
            TableKind::Sirens => plan.sirens.iter().filter_map(|siren| siren.issi).collect(),
            TableKind::Pagers => plan.pagers.iter().filter_map(|pager| pager.issi).collect(),
            _ => plan.senders.keys().copied().collect(),
        };
        columns.mentions(index, "issi ssi")
            || columns.all_fit(index, |cell| cell.len() >= 14 && is_full_issi(cell))
            || columns.most_fit(index, |cell| {
                cell.parse().is_ok_and(|issi: Issi| known.contains(&issi))
            })
    }

    /// Numbers that are all loops of the plan are no coincidence.
    fn find_pagers_loops(&self, columns: &mut Columns<'_>) {
        let mut headed = [Column::Loops, Column::Cross, Column::Profiles].into_iter();
        let is_first = headed.all(|column| columns.index_of(column).is_none());
        for index in unknown(columns) {
            let names_loops = columns.all_fit(index, |cell| {
                let digits = cell.bytes().filter(u8::is_ascii_digit).count();
                let found = || self.loops.in_cell(cell).unwrap_or_default();
                (digits >= 4 || cell.starts_with('&')) && !found().is_empty()
            });
            let heading = AddressColumn::headed(columns.heading(index));
            let is_outdated = is_not_current(columns.heading(index));
            if names_loops && !is_outdated && (is_first || heading.is_certain()) {
                columns.take(index, Column::Loops);
            } else if names_loops || heading.is_certain() {
                columns.doubt(index, Column::Loops);
            }
        }
    }
}

fn are_distinct(columns: &Columns<'_>, index: usize) -> bool {
    let mut seen = FxHashSet::default();
    columns.cells(index).all(|cell| seen.insert(cell))
}

/// A siren has many dates, so its heading must say which one a column of them is.
fn find_commissioning(columns: &mut Columns<'_>) {
    for index in unknown(columns) {
        let is_date = |cell: &str| When::read(cell).is_some_and(|when| when.day().is_some());
        if columns.index_of(Column::CommissionedOn).is_some() || !columns.all_fit(index, is_date) {
            continue;
        }
        if columns.mentions(index, "inbetrieb ibn commission")
            && !columns.mentions(index, "geplant soll planned")
        {
            columns.take(index, Column::CommissionedOn);
        } else if columns.mentions(index, "datum date seit since") {
            columns.doubt(index, Column::CommissionedOn);
        }
    }
}

/// Only a mark tells a sub-address or a five-tone code from other numbers.
fn find_loops(columns: &mut Columns<'_>) {
    let keys = TableKind::Loops.keys();
    if keys.iter().any(|&key| columns.index_of(key).is_some()) {
        return;
    }
    for index in unknown(columns) {
        let is_marked = |cell: &str| {
            (cell.starts_with('&') || cell.starts_with("0x"))
                && sub_address(cell, Notation::Decimal).is_ok()
        };
        let has_letter = columns.cells(index).any(AddressColumn::has_lettered_loops);
        if columns.all_fit(index, is_marked) {
            columns.take(index, Column::Sub);
        } else if has_letter && columns.all_fit(index, |cell| cell.parse::<FiveTone>().is_ok()) {
            columns.take(index, Column::FiveTone);
        }
    }
}
