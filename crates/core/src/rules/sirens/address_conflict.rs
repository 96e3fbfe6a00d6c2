use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use crate::parameters::PlannedAddress;
use crate::plan::Area;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::{Context, is_draft};
use crate::rules::rule::{Level, Source};
use crate::text;
use crate::types::{Address, Programme};

pub(super) const RULE: Rule = Rule::new("address-conflict", Level::Error, check)
    .citing(&[Source::Bw("3.3")])
    .unwaivable();

fn check(context: &Context, findings: &mut Collector) {
    claimed_twice(context, findings);
    two_programmes(context, findings);
}

fn claimed_twice(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    // The first area that claims an address is in `area_at`.
    let mut second = FxHashMap::<Address, &Area>::default();
    let first = |area: &Area, address| {
        context
            .area_at
            .get(&address)
            .copied()
            .filter(|first| first.name != area.name)
    };
    for area in plan.areas.iter() {
        for planned in plan
            .area_addresses(area)
            .filter(|planned| first(area, planned.address).is_some())
        {
            second.entry(planned.address).or_insert(area);
        }
    }
    for area in plan.areas.iter() {
        let rival = |PlannedAddress { address, .. }| {
            Some((
                address,
                first(area, address).or_else(|| second.get(&address).copied())?,
            ))
        };
        if let Some((address, other)) = plan.area_addresses(area).find_map(rival) {
            findings.add(
                area,
                "address",
                text!("finding-address-claimed", address, other = other.name),
            );
        }
    }
}

fn two_programmes(context: &Context, findings: &mut Collector) {
    let of_areas = context
        .plan
        .areas
        .iter()
        .flat_map(|area| context.plan.area_addresses(area));
    let of_sirens = context
        .sirens
        .iter()
        .filter(|siren| !is_draft(siren))
        .flat_map(|siren| &siren.addresses);
    let mut first = FxHashMap::<Address, Programme>::default();
    let mut conflicts = BTreeMap::<Address, BTreeSet<Programme>>::new();
    for PlannedAddress {
        address, programme, ..
    } in of_areas.chain(of_sirens.copied())
    {
        let first = *first.entry(address).or_insert(programme);
        if first != programme {
            conflicts
                .entry(address)
                .or_default()
                .extend([first, programme]);
        }
    }
    for siren in &context.sirens {
        let held = siren
            .addresses
            .iter()
            .filter_map(|held| conflicts.get_key_value(&held.address));
        for (&address, started) in held.collect::<BTreeMap<_, _>>() {
            let is_extra = siren
                .extra_addresses
                .iter()
                .any(|extra| extra.address() == address);
            let message = text!(
                "finding-address-two-programmes",
                address,
                programmes = Vec::from_iter(started)
            );
            findings
                .add(
                    siren,
                    if is_extra { "extra_addresses" } else { "areas" },
                    message,
                )
                .detail(address);
        }
    }
}
