//! What each kind of table has in it.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{Boundary, Plan, Siren, Site};
use alarmwart_core::text;
use alarmwart_core::types::{Address, Gssi, Issi, Position};
use serde::Serialize;
use serde_json::{Value, json};

use super::{Cell, Table};
use crate::{Column, TableKind};

/// A column and how a record fills it.
type Source<'a, T> = (Column, &'a dyn Fn(&T) -> Cell);

/// The work list comes from the journal, so here it has no rows, and neither have the boundaries.
pub fn table(kind: TableKind, plan: &Plan) -> Table {
    let group_name = |gssi: Gssi| Cell::words(plan.groups.get(&gssi).map(|group| &group.name));
    let group_use = |gssi: Gssi| {
        plan.groups
            .get(&gssi)
            .map_or(Cell::Empty, |group| Cell::Label(group.usage.label()))
    };
    match kind {
        TableKind::Loops => fill(
            kind,
            plan.loops.iter(),
            &[
                (Column::FiveTone, &|entry| Cell::words(entry.five_tone)),
                (Column::Gssi, &|entry| Cell::Number(entry.gssi.get().into())),
                (Column::Dec, &|entry| Cell::Number(entry.sub.get().into())),
                (Column::Hex, &|entry| Cell::Words(entry.sub.hex())),
                (Column::Name, &|entry| Cell::words(entry.name.as_ref())),
                (Column::Description, &|entry| {
                    Cell::words(entry.description.as_ref())
                }),
                (Column::GroupName, &|entry| group_name(entry.gssi)),
                (Column::GroupUse, &|entry| group_use(entry.gssi)),
                (Column::More, &|entry| more(entry, &["statewide_reason"])),
            ],
        ),
        TableKind::Areas => fill(
            kind,
            plan.areas.iter(),
            &[
                (Column::Name, &|area| Cell::words(Some(&area.name))),
                (Column::Level, &|area| Cell::Label(area.level.label())),
                (Column::Gssi, &|area| Cell::Number(area.gssi.get().into())),
                (Column::Address, &|area| Cell::Number(area.address.into())),
                (Column::Programmes, &|area| {
                    Cell::Label(text!("export-list", items = area.programmes))
                }),
                (Column::Municipality, &|area| {
                    Cell::words(area.municipality.as_ref())
                }),
                (Column::GroupName, &|area| group_name(area.gssi)),
                (Column::GroupUse, &|area| group_use(area.gssi)),
                (Column::More, &|area| more(area, &["special_signal"])),
            ],
        ),
        TableKind::Senders => fill(
            kind,
            plan.senders.iter(),
            &[
                (Column::Issi, &|sender| {
                    Cell::Number(sender.issi.get().into())
                }),
                (Column::Name, &|sender| Cell::words(Some(&sender.name))),
                (Column::Kind, &|sender| Cell::Label(sender.kind.label())),
            ],
        ),
        TableKind::Sirens => sirens(plan),
        TableKind::Pagers => pagers(plan),
        TableKind::Addresses => fill(
            kind,
            addresses(plan).iter(),
            &[
                (Column::Gssi, &|address| {
                    Cell::Number(address.gssi.get().into())
                }),
                (Column::GroupName, &|address| group_name(address.gssi)),
                (Column::Dec, &|address| {
                    Cell::Number(address.sub.get().into())
                }),
                (Column::Hex, &|address| Cell::Words(address.sub.hex())),
                (Column::FiveTone, &|address| {
                    Cell::words(plan.loops.get(address).and_then(|entry| entry.five_tone))
                }),
                (Column::Name, &|address| Cell::words(plan.name_of(*address))),
                (Column::Description, &|address| {
                    Cell::Label(plan.state().explain(address.sub).meaning)
                }),
            ],
        ),
        TableKind::WorkList | TableKind::Boundaries => Table {
            kind,
            headings: Vec::new(),
            rows: Vec::new(),
        },
    }
}

fn sirens(plan: &Plan) -> Table {
    fill(
        TableKind::Sirens,
        plan.sirens.iter(),
        &[
            (Column::Id, &|siren| Cell::words(Some(&siren.id))),
            (Column::Place, &|siren| Cell::words(siren.name.as_ref())),
            (Column::Municipality, &|siren| {
                Cell::words(siren.municipality.as_ref())
            }),
            (Column::Issi, &|siren| {
                Cell::number(siren.issi.map(Issi::get))
            }),
            (Column::Kind, &|siren| {
                siren
                    .kind
                    .map_or(Cell::Empty, |kind| Cell::Label(kind.label()))
            }),
            (Column::Mowas, &|siren| Cell::Label(siren.mowas.into())),
            (Column::ParameterSet, &|siren| {
                Cell::words(siren.parameter_set.as_ref())
            }),
            (Column::Areas, &|siren| list(&siren.areas)),
            (Column::Status, &|siren| Cell::Label(siren.status.label())),
            (Column::Latitude, &|siren| {
                Cell::number(siren.position.map(Position::lat))
            }),
            (Column::Longitude, &|siren| {
                Cell::number(siren.position.map(Position::lon))
            }),
            (Column::Street, &|siren| {
                Cell::words(siren.site.address.as_ref())
            }),
            (Column::Operator, &|siren| {
                Cell::words(siren.site.operator.as_ref())
            }),
            (Column::CommissionedOn, &|siren| {
                Cell::words(siren.site.commissioned_on)
            }),
            (Column::More, &|siren| {
                // Attachments stay in the district file; the other three have columns.
                let site = Site {
                    address: None,
                    operator: None,
                    commissioned_on: None,
                    attachments: BTreeMap::new(),
                    ..siren.site.clone()
                };
                more(
                    &Siren {
                        site,
                        ..siren.clone()
                    },
                    &["extra_addresses", "radio", "site"],
                )
            }),
        ],
    )
}

fn pagers(plan: &Plan) -> Table {
    fill(
        TableKind::Pagers,
        plan.pagers.iter(),
        &[
            (Column::Id, &|pager| Cell::words(Some(&pager.id))),
            (Column::Issi, &|pager| {
                Cell::number(pager.issi.map(Issi::get))
            }),
            (Column::Unit, &|pager| Cell::words(pager.unit.as_ref())),
            (Column::Holder, &|pager| Cell::words(pager.holder.as_ref())),
            (Column::Status, &|pager| Cell::Label(pager.status.label())),
            (Column::Profiles, &|pager| list(&pager.profiles)),
            (Column::Loops, &|pager| {
                let loops = pager
                    .profiles
                    .first()
                    .and_then(|name| plan.profiles.get(name))
                    .into_iter()
                    .flat_map(|profile| &profile.loops);
                list(loops.map(|address| format!("{}/{}", address.gssi, address.sub)))
            }),
            (Column::Whitelist, &|pager| {
                Cell::words(pager.whitelist.as_ref())
            }),
            (Column::Model, &|pager| Cell::words(pager.model.as_ref())),
            (Column::Serial, &|pager| Cell::words(pager.serial.as_ref())),
            (Column::Card, &|pager| {
                Cell::words(pager.security_card.as_ref())
            }),
            (Column::More, &|pager| {
                more(
                    pager,
                    &["works_brigade", "works_agreement", "reply_target", "losses"],
                )
            }),
        ],
    )
}

/// Every address that a device of the district listens to or that the plan has named.
fn addresses(plan: &Plan) -> BTreeSet<Address> {
    let areas = plan
        .areas
        .iter()
        .flat_map(|area| plan.area_addresses(area))
        .map(|planned| planned.address);
    let sirens = plan
        .sirens
        .iter()
        .flat_map(|siren| plan.planned_addresses(siren))
        .map(|planned| planned.address);
    let pagers = plan
        .profiles
        .iter()
        .flat_map(|profile| plan.profile_addresses(profile))
        .map(|address| address.address());
    areas
        .chain(sirens)
        .chain(pagers)
        .chain(plan.loops.keys().copied())
        .collect()
}

/// The boundaries as GeoJSON.
pub fn boundaries(plan: &Plan) -> Value {
    let feature = |boundary: &Boundary| json!({ "type": "Feature", "properties": { "name": boundary.name }, "geometry": { "type": "MultiPolygon", "coordinates": boundary.polygons } });
    json!({ "type": "FeatureCollection", "features": plan.boundaries.iter().map(feature).collect::<Vec<_>>() })
}

fn fill<'a, T: 'a>(
    kind: TableKind,
    records: impl Iterator<Item = &'a T>,
    sources: &[Source<'_, T>],
) -> Table {
    let rows = records
        .map(|record| sources.iter().map(|(_, cell)| cell(record)).collect())
        .collect();
    Table {
        kind,
        headings: sources.iter().map(|(column, _)| column.label()).collect(),
        rows,
    }
}

fn list(items: impl IntoIterator<Item = impl ToString>) -> Cell {
    Cell::Words(
        items
            .into_iter()
            .map(|item| item.to_string())
            .collect::<Vec<_>>()
            .join(" | "),
    )
}

/// The fields that have no column, as JSON.
fn more(record: &impl Serialize, names: &[&str]) -> Cell {
    let Value::Object(mut fields) = json!(record) else {
        return Cell::Empty;
    };
    fields.retain(|name, _| names.contains(&name.as_str()));
    Cell::words((!fields.is_empty()).then_some(Value::Object(fields)))
}
