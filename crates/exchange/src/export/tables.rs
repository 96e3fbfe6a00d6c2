//! What each kind of table has in it.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{
    Area, AreaLevel, Boundary, KeptColumns, Loop, Pager, Plan, Record, Sender, SenderKind, Siren,
};
use alarmwart_core::state::AreaNaming;
use alarmwart_core::text::{Language, Text, natural};
use alarmwart_core::types::{Address, Gssi, Issi, Name, SubAddress};
use serde_json::{Value, json};

use super::rows::{self, Cells, group_cells, list, written_address};
use super::{Cell, Table};
use crate::{Column, TableKind};

/// The work list comes from the journal, so here it has no rows, and neither have the boundaries.
///
/// Its rows have no stamps, so it comes back like any list. See [`Stamping`](super::Stamping).
pub fn table(kind: TableKind, plan: &Plan) -> Table {
    let columns = exported_columns(kind, plan).into_iter();
    let mut table = Table {
        kind,
        headings: columns.map(Column::label).collect(),
        rows: Vec::new(),
    };
    if kind == TableKind::Addresses {
        let addresses = addresses(plan).into_iter();
        table.fill(addresses.map(|address| address_cells(address, plan)));
    } else if kind == TableKind::PagerLoops {
        let mut pagers = Vec::from_iter(plan.pagers.iter());
        pagers.sort_by_cached_key(|pager| natural(&pager.id));
        table.fill(
            pagers
                .into_iter()
                .flat_map(|pager| pager_loop_rows(pager, plan)),
        );
    } else {
        let records = records(kind, plan);
        table.fill(records.iter().map(|record| record_cells(record, plan)));
        table.add_kept(records.iter().filter_map(kept_columns));
    }
    table
}

/// The records of a table's rows. Names are in the order of the window's table, with 2 before 10.
pub(super) fn records(kind: TableKind, plan: &Plan) -> Vec<Record> {
    let kind = kind.record_kind().into_iter();
    let mut records: Vec<Record> = kind.flat_map(|kind| plan.records_of(kind)).collect();
    records.sort_by_cached_key(|record| record.key().name().map(|name| natural(name)));
    records
}

pub(super) fn record_cells(record: &Record, plan: &Plan) -> Cells {
    match record {
        Record::Loop(pager_loop) => loop_cells(pager_loop, plan),
        Record::Area(area) => area_cells(area, plan),
        Record::Sender(sender) => rows::sender_cells(sender),
        Record::Siren(siren) => siren_cells(siren, plan),
        Record::Pager(pager) => pager_cells(pager, plan),
        _ => Vec::new(),
    }
}

pub(crate) fn kept_columns(record: &Record) -> Option<&KeptColumns> {
    match record {
        Record::Siren(siren) => Some(&siren.kept_columns),
        Record::Pager(pager) => Some(&pager.kept_columns),
        _ => None,
    }
}

/// An empty table to fill in. That of sirens has the columns from which the state makes areas.
pub fn template(kind: TableKind, plan: &Plan) -> Table {
    let mut columns = exported_columns(kind, plan);
    columns.retain(|&column| column != Column::More);
    if kind == TableKind::Sirens && plan.addressing().has_scheme() {
        columns.push(match plan.regulation().area_naming {
            AreaNaming::FiveToneLoop => Column::FiveTone,
            AreaNaming::MunicipalityAndArea => Column::MunicipalityNumber,
            AreaNaming::Address => Column::SirenAddress,
        });
    }
    Table {
        kind,
        headings: columns.into_iter().map(Column::label).collect(),
        rows: Vec::new(),
    }
}

/// Taken from the row of a blank record, so that an empty table has them too.
pub(crate) fn exported_columns(kind: TableKind, plan: &Plan) -> Vec<Column> {
    let (gssi, issi) = (Gssi::of::<1>(), Issi::of::<1>());
    let name = Name::of_group(gssi);
    let address = Address {
        gssi,
        sub: SubAddress::of::<0>(),
    };
    let blank = match kind {
        TableKind::Loops => loop_cells(&Loop::new(address), plan),
        TableKind::Areas => area_cells(&blank_area(name, gssi), plan),
        TableKind::Senders => {
            let kind = SenderKind::Other;
            rows::sender_cells(&Sender { issi, name, kind })
        }
        TableKind::Sirens => siren_cells(&Siren::new(name), plan),
        TableKind::Pagers => pager_cells(&Pager::new(name), plan),
        TableKind::Addresses => address_cells(address, plan),
        TableKind::PagerLoops => pager_loop_cells(&Pager::new(name), address, &[], plan),
        TableKind::WorkList
        | TableKind::Boundaries
        | TableKind::Population
        | TableKind::All
        | TableKind::Replies
        | TableKind::StatusLog
        | TableKind::PagerUpdates => Vec::new(),
    };
    blank.into_iter().map(|(column, _)| column).collect()
}

fn blank_area(name: Name, gssi: Gssi) -> Area {
    Area {
        name,
        level: AreaLevel::District,
        gssi,
        address: 0,
        programmes: Vec::new(),
        municipality: None,
        special_signal: None,
    }
}

impl Table {
    /// Adds a column that the plan alone does not fill. `cell_of` gets each row's first cell, which
    /// is a device's id.
    pub fn add_worked_out(&mut self, column: Column, cell_of: impl Fn(&str) -> Cell) {
        let json = self
            .headings
            .iter()
            .position(|it| *it == Column::More.label());
        let at = json.unwrap_or(self.headings.len());
        self.headings.insert(at, column.label());
        for row in &mut self.rows {
            let cell = cell_of(&row[0].text(Language::German));
            row.insert(at, cell);
        }
    }

    fn fill(&mut self, rows: impl Iterator<Item = Cells>) {
        for cells in rows {
            let mut row: Vec<Cell> = cells.into_iter().map(|(_, cell)| cell).collect();
            row.shrink_to_fit();
            self.rows.push(row);
        }
    }

    /// After the JSON column, which tells an import that they are not ours whatever their heading.
    fn add_kept<'a>(&mut self, of_each_row: impl Iterator<Item = &'a KeptColumns> + Clone) {
        let headings: BTreeSet<&Name> = of_each_row.clone().flat_map(KeptColumns::keys).collect();
        self.headings.extend(headings.iter().map(Text::verbatim));
        for (row, kept) in self.rows.iter_mut().zip(of_each_row) {
            row.extend(headings.iter().map(|&name| Cell::words(kept.get(name))));
        }
    }
}

fn loop_cells(pager_loop: &Loop, plan: &Plan) -> Cells {
    rows::loop_row(pager_loop)
        .with(Column::Description, group_cells(plan, pager_loop.gssi))
        .into_cells()
}

fn area_cells(area: &Area, plan: &Plan) -> Cells {
    rows::area_row(area)
        .with(Column::Municipality, group_cells(plan, area.gssi))
        .into_cells()
}

fn siren_cells(siren: &Siren, plan: &Plan) -> Cells {
    let ags = vec![(Column::Ags, Cell::words(plan.ags_of(siren)))];
    rows::siren_row(siren)
        .with(Column::CommissionedOn, ags)
        .into_cells()
}

/// With the loops of its first profile.
fn pager_cells(pager: &Pager, plan: &Plan) -> Cells {
    let first = pager.profiles.first();
    let profile = first.and_then(|name| plan.profiles.get(name));
    let loops = profile.into_iter().flat_map(|profile| &profile.loops);
    let loops = list(loops.copied().map(written_address));
    rows::pager_row(pager)
        .with(Column::Profiles, vec![(Column::Loops, loops)])
        .into_cells()
}

/// A row for each address in any of the pager's profiles, with those that the state prescribes.
fn pager_loop_rows(pager: &Pager, plan: &Plan) -> Vec<Cells> {
    let mut places = BTreeMap::<Address, Vec<usize>>::new();
    for (place, profile) in (1..).zip(plan.profiles_of(pager)) {
        for held in plan.profile_addresses(profile) {
            places.entry(held.address()).or_default().push(place);
        }
    }
    let rows = places
        .iter()
        .map(|(&address, places)| pager_loop_cells(pager, address, places, plan));
    rows.collect()
}

/// `places` are those of the profiles that have the address, counted from 1.
fn pager_loop_cells(pager: &Pager, address: Address, places: &[usize], plan: &Plan) -> Cells {
    let profiles = places
        .iter()
        .filter_map(|place| pager.profiles.get(place - 1));
    let mut cells = vec![
        (Column::Id, Cell::words(Some(&pager.id))),
        (Column::Issi, Cell::number(pager.issi.map(Issi::get))),
        (Column::Unit, Cell::words(pager.unit.as_ref())),
        (Column::Status, Cell::Label(pager.status.label())),
        (Column::Profiles, list(profiles)),
        (Column::ProfilePlace, list(places)),
    ];
    cells.extend(address_cells(address, plan));
    if let Some(description) = plan
        .loops
        .get(&address)
        .and_then(|known| known.description.as_ref())
    {
        cells.retain(|(column, _)| *column != Column::Description);
        cells.push((Column::Description, Cell::words(Some(description))));
    }
    cells
}

fn address_cells(address: Address, plan: &Plan) -> Cells {
    let group_name = plan.groups.get(&address.gssi).map(|group| &group.name);
    let five_tone = plan.loops.get(&address).and_then(|known| known.five_tone);
    let meaning = plan.addressing().explain(address.sub).meaning;
    vec![
        (Column::Gssi, Cell::Number(address.gssi.get().into())),
        (Column::GroupName, Cell::words(group_name)),
        (Column::Dec, Cell::Number(address.sub.get().into())),
        (Column::Hex, Cell::Words(address.sub.hex())),
        (Column::FiveTone, Cell::words(five_tone)),
        (Column::Name, Cell::words(plan.name_of(address))),
        (Column::Description, Cell::Label(meaning)),
    ]
}

/// Every address that a device of the district listens to or that the plan has named.
fn addresses(plan: &Plan) -> BTreeSet<Address> {
    let mut addresses: BTreeSet<Address> = plan.loops.keys().copied().collect();
    for area in plan.areas.iter() {
        addresses.extend(plan.area_addresses(area).map(|planned| planned.address));
    }
    for siren in plan.sirens.iter() {
        for planned in plan.planned_addresses(siren) {
            addresses.insert(planned.address);
        }
    }
    for profile in plan.profiles.iter() {
        for held in plan.profile_addresses(profile) {
            addresses.insert(held.address());
        }
    }
    addresses
}

/// The boundaries as GeoJSON.
pub fn boundaries(plan: &Plan) -> Value {
    let mut features = Vec::new();
    for Boundary { name, polygons } in plan.boundaries.iter() {
        let mut properties = json!({ "name": name });
        if let Some(ags) = plan.municipalities.get(name).and_then(|known| known.ags) {
            properties["AGS"] = json!(ags);
        }
        let geometry = json!({ "type": "MultiPolygon", "coordinates": polygons });
        features.push(json!({ "type": "Feature", "properties": properties, "geometry": geometry }));
    }
    json!({ "type": "FeatureCollection", "features": features })
}
