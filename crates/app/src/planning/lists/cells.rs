//! What a list shows of each kind of record, and what else finds it.

use alarmwart_core::commissioning::{Detail, DetailValue};
use alarmwart_core::plan::{KeptColumns, Plan, Record, RecordKind, Triggering};
use alarmwart_core::text::{Argument, ToArgument};
use alarmwart_core::types::{Gssi, SubAddress};

pub fn columns(kind: RecordKind) -> &'static [&'static str] {
    match kind {
        RecordKind::District
        | RecordKind::ControllerType
        | RecordKind::Boundary
        | RecordKind::Form
        | RecordKind::Waiver => &["name"],
        RecordKind::Municipality => &["name", "ags"],
        RecordKind::Unit => &["name", "organisation", "municipality"],
        RecordKind::Group => &["gssi", "name", "use"],
        RecordKind::Sender => &["issi", "name", "kind"],
        RecordKind::Whitelist => &["name", "senders"],
        RecordKind::Area => &["name", "level", "address"],
        RecordKind::ParameterSet => &["name", "whitelist"],
        RecordKind::Siren => &["id", "site_name", "status", "place"],
        RecordKind::Loop => &["sub", "hex", "name", "group", "description"],
        RecordKind::Profile => &["name", "loops"],
        RecordKind::Pager => &["id", "unit", "holder", "status"],
    }
}

/// One cell for each of the kind's [`columns`].
pub(super) fn cells(plan: &Plan, record: &Record) -> Vec<Argument> {
    let columns = columns(record.kind()).iter();
    columns.map(|column| cell(plan, record, column)).collect()
}

/// A column that is not named here shows the record's key.
pub(super) fn cell(plan: &Plan, record: &Record, column: &str) -> Argument {
    match (record, column) {
        (Record::District(district), _) => district.name.to_argument(),
        (Record::Municipality(municipality), "ags") => municipality.ags.to_argument(),
        (Record::Municipality(municipality), "contact") => municipality.contact.to_argument(),
        (Record::Unit(unit), "organisation") => unit.organisation.to_argument(),
        (Record::Unit(unit), "place_code") => unit.place_code.to_argument(),
        (Record::Unit(unit), "municipality") => unit.municipality.to_argument(),
        (Record::Group(group), "name") => group.name.to_argument(),
        (Record::Group(group), "use") => group.usage.to_argument(),
        (Record::Sender(sender), "name") => sender.name.to_argument(),
        (Record::Sender(sender), "kind") => sender.kind.to_argument(),
        (Record::Whitelist(whitelist), "senders") => whitelist.senders.len().to_argument(),
        (Record::Area(area), "level") => area.level.to_argument(),
        (Record::Area(area), "address") => {
            Argument::Words(plan.addressing().write_area(area.address))
        }
        (Record::Area(area), "programmes") => area.programmes.to_argument(),
        (Record::Area(area), "municipality") => area.municipality.to_argument(),
        (Record::Area(area), "group") => group_name(plan, area.gssi),
        (Record::ParameterSet(set), "whitelist") => set.whitelist.to_argument(),
        (Record::Siren(siren), "site_name") => siren.name.to_argument(),
        (Record::Siren(siren), "status") => siren.status.to_argument(),
        (Record::Siren(siren), "municipality") => siren.municipality.to_argument(),
        (Record::Siren(siren), "locality") => siren.locality.to_argument(),
        (Record::Siren(siren), "issi") => siren.issi.to_argument(),
        (Record::Siren(siren), "kind") => siren.kind.to_argument(),
        (Record::Siren(siren), "mowas") => siren.mowas.to_argument(),
        (Record::Siren(siren), "areas") => siren.areas.to_argument(),
        (Record::Siren(siren), "parameter_set") => siren.parameter_set.to_argument(),
        (Record::Siren(siren), "controller_type") => siren.controller_type.to_argument(),
        (Record::Siren(siren), "ags") => plan.ags_of(siren).to_argument(),
        (Record::Siren(siren), "registration") => siren.site.registration().to_argument(),
        (Record::Siren(siren), "place") => {
            let place = siren.locality.as_ref().or(siren.municipality.as_ref());
            place.to_argument()
        }
        (Record::Loop(pager_loop), "sub") => Argument::Words(pager_loop.sub.to_string()),
        (Record::Loop(pager_loop), "hex") => Argument::Words(pager_loop.sub.hex()),
        (Record::Loop(pager_loop), "name") => pager_loop.name.to_argument(),
        (Record::Loop(pager_loop), "description") => pager_loop.description.to_argument(),
        (Record::Loop(pager_loop), "five_tone") => pager_loop.five_tone.to_argument(),
        (Record::Loop(pager_loop), "group") => group_name(plan, pager_loop.gssi),
        (Record::Profile(profile), "loops") => profile.loops.len().to_argument(),
        (Record::Pager(pager), "unit") => pager.unit.to_argument(),
        (Record::Pager(pager), "holder") => pager.holder.to_argument(),
        (Record::Pager(pager), "status") => pager.status.to_argument(),
        (Record::Pager(pager), "issi") => pager.issi.to_argument(),
        (Record::Pager(pager), "profiles") => pager.profiles.to_argument(),
        (Record::Pager(pager), "whitelist") => pager.whitelist.to_argument(),
        (Record::Pager(pager), "model") => pager.model.to_argument(),
        (Record::Pager(pager), "serial") => pager.serial.to_argument(),
        (Record::Pager(pager), "security_card") => pager.security_card.to_argument(),
        _ => Argument::Words(record.key().to_string()),
    }
}

fn group_name(plan: &Plan, gssi: Gssi) -> Argument {
    let group = plan.groups.get(&gssi);
    group.map(|group| &group.name).to_argument()
}

pub(super) fn kept_columns(record: &Record) -> Option<&KeptColumns> {
    match record {
        Record::Siren(siren) => Some(&siren.kept_columns),
        Record::Pager(pager) => Some(&pager.kept_columns),
        _ => None,
    }
}

/// What a filter finds a record by, beside its columns.
pub(super) fn keywords(plan: &Plan, record: &Record) -> Vec<Argument> {
    let mut keywords = match record {
        Record::Municipality(municipality) => vec![municipality.contact.to_argument()],
        Record::Area(area) => {
            let addresses = plan.area_addresses(area);
            let subs: Vec<SubAddress> = addresses.map(|held| held.address.sub).collect();
            vec![area.municipality.to_argument(), subs.to_argument()]
        }
        Record::Siren(siren) => {
            let addresses = plan.planned_addresses(siren).into_iter();
            let subs: Vec<SubAddress> = addresses.map(|held| held.address.sub).collect();
            vec![
                siren.issi.to_argument(),
                siren.municipality.to_argument(),
                siren.areas.to_argument(),
                siren.kind.to_argument(),
                siren.parameter_set.to_argument(),
                siren.controller_type.to_argument(),
                plan.ags_of(siren).to_argument(),
                // A sub-address is written in decimal and hex, so that either can be typed.
                subs.to_argument(),
            ]
        }
        Record::Loop(pager_loop) => vec![
            pager_loop.address().to_argument(),
            pager_loop.statewide_reason.to_argument(),
            pager_loop.five_tone.to_argument(),
        ],
        Record::Pager(pager) => vec![
            pager.issi.to_argument(),
            pager.profiles.to_argument(),
            pager.whitelist.to_argument(),
            pager.model.to_argument(),
            pager.serial.to_argument(),
            pager.security_card.to_argument(),
        ],
        _ => Vec::new(),
    };
    if let Record::Siren(siren) = record {
        // A date or a "yes" means nothing without its column.
        for detail in Detail::ALL {
            if let Some(DetailValue::Words(words)) = detail.value(siren) {
                keywords.push(Argument::Words(words));
            }
        }
        if siren.triggering != Triggering::Digital {
            keywords.push(siren.triggering.to_argument());
        }
    }
    if let Some(kept) = kept_columns(record) {
        keywords.extend(kept.values().map(ToArgument::to_argument));
    }
    keywords
}
