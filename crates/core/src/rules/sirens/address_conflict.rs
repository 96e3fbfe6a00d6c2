//! Two areas claim one group and sub-address, or such a pair starts two programmes.
//!
//! A callout reaches every siren that holds the pair. A warning for one village would then also
//! sound in another, or be the all-clear there.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use crate::parameters::Origin;
use crate::plan::Area;
use crate::rules::context::{SirenFacts, is_draft};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::{Address, Programme};

pub(super) const RULE: Rule = Rule::new("address-conflict", Level::Error, check).unwaivable();

/// The programmes of each address that starts more than one.
type Conflicts = BTreeMap<Address, BTreeSet<Programme>>;

fn check(context: &Context, findings: &mut Collector) {
    claimed_twice(context, findings);
    let conflicts = programme_conflicts(context);
    if conflicts.is_empty() {
        return;
    }
    for siren in &context.sirens {
        report_conflicts(siren, &conflicts, findings);
    }
}

fn claimed_twice(context: &Context, findings: &mut Collector) {
    let contested = contested_addresses(context);
    for facts in &context.areas {
        let area = facts.area;
        let rivalry = facts.addresses.iter().find_map(|planned| {
            let claimants = contested.get(&planned.address)?;
            let rival = claimants.iter().find(|rival| rival.name != area.name)?;
            Some((planned.address, rival))
        });
        if let Some((address, rival)) = rivalry {
            let message = text!("finding-address-claimed", address, other = rival.name);
            findings.add(area, "address", message);
        }
    }
}

/// The first two areas that claim each address, where there are two.
fn contested_addresses<'a>(context: &Context<'a>) -> FxHashMap<Address, [&'a Area; 2]> {
    let mut contested = FxHashMap::default();
    for facts in &context.areas {
        let area = facts.area;
        for planned in &facts.addresses {
            if let Some(&first) = context.area_at.get(&planned.address)
                && first.name != area.name
            {
                contested.entry(planned.address).or_insert([first, area]);
            }
        }
    }
    contested
}

fn programme_conflicts(context: &Context) -> Conflicts {
    let of_areas = context.areas.iter().flat_map(|area| &area.addresses);
    let of_sirens = context
        .sirens
        .iter()
        .filter(|siren| !is_draft(siren))
        .flat_map(|siren| &siren.addresses)
        .filter(|planned| !matches!(planned.origin, Origin::Area(_)));
    let mut first_programmes = FxHashMap::default();
    let mut conflicts = Conflicts::new();
    for planned in of_areas.chain(of_sirens) {
        let first = *first_programmes
            .entry(planned.address)
            .or_insert(planned.programme);
        if first != planned.programme {
            let started = conflicts.entry(planned.address).or_default();
            started.extend([first, planned.programme]);
        }
    }
    conflicts
}

fn report_conflicts(siren: &SirenFacts, conflicts: &Conflicts, findings: &mut Collector) {
    let held: BTreeMap<_, _> = siren
        .addresses
        .iter()
        .filter_map(|planned| conflicts.get_key_value(&planned.address))
        .collect();
    for (&address, started) in held {
        let extras = &siren.extra_addresses;
        let is_extra = extras.iter().any(|extra| extra.address() == address);
        let field = if is_extra { "extra_addresses" } else { "areas" };
        let programmes = Vec::from_iter(started);
        let message = text!("finding-address-two-programmes", address, programmes);
        findings.add(siren, field, message).detail(address);
    }
}
