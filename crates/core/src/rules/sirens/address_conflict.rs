use std::collections::{BTreeMap, BTreeSet};

use crate::parameters::PlannedAddress;
use crate::plan::Area;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::context::is_draft;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};
use crate::text;
use crate::types::{Address, Programme};

pub(super) const RULE: Rule =
    Rule::new("address-conflict", Level::Error, check).citing(&[Source::Bw("3.3")]).unwaivable();

fn check(context: &Context, report: &mut Report) {
    let mut areas = BTreeMap::<Address, Vec<&Area>>::new();
    let mut programmes = BTreeMap::<Address, BTreeSet<Programme>>::new();
    for area in context.plan.areas.iter() {
        for planned in context.plan.area_addresses(area) {
            areas.entry(planned.address).or_default().push(area);
            programmes.entry(planned.address).or_default().insert(planned.programme);
        }
    }
    for held in context.sirens.iter().filter(|siren| !is_draft(siren)).flat_map(|siren| &siren.addresses) {
        programmes.entry(held.address).or_default().insert(held.programme);
    }
    for area in context.plan.areas.iter() {
        let rival = |planned: PlannedAddress| {
            Some((planned.address, *areas.get(&planned.address)?.iter().find(|other| other.name != area.name)?))
        };
        if let Some((address, other)) = context.plan.area_addresses(area).find_map(rival) {
            report.add(area, "address", text!("finding-address-claimed", address, other = other.name));
        }
    }
    for siren in &context.sirens {
        for address in siren.addresses.iter().map(|held| held.address).collect::<BTreeSet<_>>() {
            let Some(started) = programmes.get(&address).filter(|started| started.len() > 1) else { continue };
            let is_extra = siren.extra_addresses.iter().any(|extra| extra.address() == address);
            let message = text!("finding-address-two-programmes", address, programmes = Vec::from_iter(started));
            report.add(siren, if is_extra { "extra_addresses" } else { "areas" }, message).detail(address);
        }
    }
}
