//! What a list shows of each kind of record.

use alarmwart_core::plan::{Plan, Record, RecordKind};
use alarmwart_core::text::{Argument, ToArgument};
use alarmwart_core::types::{Gssi, SubAddress};

pub fn columns(kind: RecordKind) -> &'static [&'static str] {
    match kind {
        RecordKind::District | RecordKind::Boundary | RecordKind::Waiver => &["name"],
        RecordKind::Municipality => &["name", "ags"],
        RecordKind::Unit => &["name", "organisation", "municipality"],
        RecordKind::ControllerType => &["name"],
        RecordKind::Group => &["gssi", "name", "use"],
        RecordKind::Sender => &["issi", "name", "kind"],
        RecordKind::Whitelist => &["name", "senders"],
        RecordKind::Area => &["name", "level", "address"],
        RecordKind::ParameterSet => &["name", "whitelist"],
        RecordKind::Siren => &["id", "site_name", "status"],
        RecordKind::Loop => &["sub", "hex", "name", "group"],
        RecordKind::Profile => &["name", "loops"],
        RecordKind::Pager => &["id", "unit", "holder", "status"],
    }
}

pub(super) fn cell(plan: &Plan, record: &Record, column: &str) -> Argument {
    let group = |gssi: Gssi| {
        plan.groups
            .get(&gssi)
            .map(|group| &group.name)
            .to_argument()
    };
    match (record, column) {
        (Record::Municipality(municipality), "ags") => municipality.ags.to_argument(),
        (Record::Unit(unit), "organisation") => unit.organisation.to_argument(),
        (Record::Unit(unit), "municipality") => unit.municipality.to_argument(),
        (Record::Group(group), "name") => group.name.to_argument(),
        (Record::Group(group), "use") => group.usage.to_argument(),
        (Record::Sender(sender), "name") => sender.name.to_argument(),
        (Record::Sender(sender), "kind") => sender.kind.to_argument(),
        (Record::Whitelist(whitelist), "senders") => whitelist.senders.len().to_argument(),
        (Record::Area(area), "level") => area.level.to_argument(),
        (Record::Area(area), "address") => Argument::Words(plan.state().write_area(area.address)),
        (Record::ParameterSet(set), "whitelist") => set.whitelist.to_argument(),
        (Record::Siren(siren), "site_name") => siren.name.to_argument(),
        (Record::Siren(siren), "status") => siren.status.to_argument(),
        (Record::Loop(known), "sub") => Argument::Words(known.sub.to_string()),
        (Record::Loop(known), "hex") => Argument::Words(known.sub.hex()),
        (Record::Loop(known), "name") => known.label().to_argument(),
        (Record::Loop(known), "group") => group(known.gssi),
        (Record::Profile(profile), "loops") => profile.loops.len().to_argument(),
        (Record::Pager(pager), "unit") => pager.unit.to_argument(),
        (Record::Pager(pager), "holder") => pager.holder.to_argument(),
        (Record::Pager(pager), "status") => pager.status.to_argument(),
        (Record::District(district), _) => district.name.to_argument(),
        _ => Argument::Words(record.key().to_string()),
    }
}

/// What a filter finds a record by, beside its columns.
pub(super) fn keywords(plan: &Plan, record: &Record) -> Vec<Argument> {
    // Both forms, so that either can be typed.
    let subs = |subs: Vec<SubAddress>| subs.to_argument();
    match record {
        Record::Area(area) => {
            vec![
                area.municipality.to_argument(),
                subs(plan.area_addresses(area).map(|it| it.address.sub).collect()),
            ]
        }
        Record::Siren(siren) => vec![
            siren.issi.to_argument(),
            siren.municipality.to_argument(),
            siren.areas.to_argument(),
            siren.site.controller_serial.to_argument(),
            subs(
                plan.planned_addresses(siren)
                    .iter()
                    .map(|planned| planned.address.sub)
                    .collect(),
            ),
        ],
        Record::Loop(known) => {
            vec![
                known.address().to_argument(),
                known.description.to_argument(),
                known.five_tone.to_argument(),
            ]
        }
        Record::Pager(pager) => vec![
            pager.issi.to_argument(),
            pager.profiles.to_argument(),
            pager.model.to_argument(),
            pager.serial.to_argument(),
            pager.security_card.to_argument(),
        ],
        _ => Vec::new(),
    }
}
