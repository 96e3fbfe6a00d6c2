//! A row of a list of sirens.

use std::collections::BTreeSet;

use alarmwart_core::plan::{Group, GroupUse, RecordKind, Siren};
use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::types::Name;

use super::line::Line;
use super::{Made, Refusal};
use crate::Column;
use crate::position::{self, Located};

pub(super) fn read(line: &Line<'_>) -> Result<Made, Refusal> {
    let id: Name = line.need(
        if line.mapped(Column::Id).is_some() {
            Column::Id
        } else {
            Column::Place
        },
        None,
    )?;
    let known = line
        .plan
        .sirens
        .get(&id)
        .cloned()
        .unwrap_or_else(|| Siren::new(id.clone()));
    let mut siren = Siren {
        id,
        ..line.with_more(known)?
    };
    line.set(Column::Place, &mut siren.name)?;
    line.set(Column::Issi, &mut siren.issi)?;
    line.set(Column::Kind, &mut siren.kind)?;
    line.set(Column::Municipality, &mut siren.municipality)?;
    line.set(Column::Street, &mut siren.site.address)?;
    line.set(Column::Operator, &mut siren.site.operator)?;
    line.set(Column::CommissionedOn, &mut siren.site.commissioned_on)?;
    siren.mowas = line.need(Column::Mowas, Some(siren.mowas))?;
    siren.status = line.need(Column::Status, Some(siren.status))?;
    if let Some(name) = line.text(Column::ParameterSet) {
        siren.parameter_set =
            Some(line.reference(Column::ParameterSet, RecordKind::ParameterSet, name)?);
    }
    let areas = line.names(Column::Areas, |name| line.plan.areas.contains(name));
    if !areas.is_empty() {
        siren.areas = areas
            .into_iter()
            .map(|name| line.reference(Column::Areas, RecordKind::Area, name))
            .collect::<Result<_, _>>()?;
    }
    let needs = siren
        .extra_addresses
        .iter()
        .map(|extra| extra.gssi)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .filter(|gssi| !line.plan.groups.contains(gssi));
    let needs = needs
        .map(|gssi| {
            Group {
                gssi,
                name: Name::of_group(gssi),
                usage: GroupUse::Sirens,
            }
            .into()
        })
        .collect();

    let located = locate(line)?;
    let note = located.as_ref().and_then(|located| match located {
        Located { swapped: true, .. } => Some(text!("import-swapped", row = line.row.number)),
        Located { position, .. } => (!position::is_within(State::Other, *position))
            .then(|| text!("import-abroad", row = line.row.number)),
    });
    siren.position = located.map(|located| located.position).or(siren.position);
    Ok(Made {
        needs,
        note,
        ..Made::of(siren)
    })
}

/// Degrees come before UTM where a row has both.
fn locate(line: &Line<'_>) -> Result<Option<Located>, Refusal> {
    let zone_in = |words: &str| {
        [32, 33]
            .into_iter()
            .find(|zone: &u8| words.contains(&zone.to_string()))
    };
    let zone = line.parse(Column::Zone, |cell| {
        zone_in(cell).ok_or_else(|| text!("position-not-utm"))
    })?;
    let zone = zone
        .or_else(|| zone_in(&line.mapped(Column::East)?.heading))
        .or(line.options.utm_zone);
    for pair in [
        [Column::Latitude, Column::Longitude],
        [Column::East, Column::North],
    ] {
        let located = match pair.map(|column| {
            line.text(column)
                .filter(|cell| !matches!(*cell, "-" | "–" | "0"))
        }) {
            [None, None] => continue,
            // Under `X` and `Y` stand degrees as often as metres, the longitude first.
            [Some(first), Some(second)] => {
                position::from_pair(first, second, zone, line.plan.state()).map(|located| Located {
                    swapped: located.swapped && pair[0] == Column::Latitude,
                    ..located
                })
            }
            _ => Err(text!("position-half")),
        };
        return located
            .map(Some)
            .map_err(|cause| line.refuse_any(&pair, cause));
    }
    line.parse(Column::Position, |cell| {
        position::from_words(cell, zone, line.plan.state())
    })
}
