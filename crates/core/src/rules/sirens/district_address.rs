//! The whole district cannot be reached on one sub-address.
//!
//! MoWaS sends one sub-address for a district. Where the scheme fixes it, the district-level area
//! must have it and no smaller area may. Where the district chooses it, every MoWaS siren must hold
//! the same one: with two "whole district" areas, the sirens of the second stay silent.

use crate::parameters::warntag::district_wide_address;
use crate::plan::{Area, AreaLevel};
use crate::rules::context::SirenFacts;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::{Address, Programme};

pub(super) const RULE: Rule = Rule::new("district-address", Level::Error, check).with_scheme();

fn check(context: &Context, findings: &mut Collector) {
    if let Some(whole) = context.addressing.district_address() {
        check_fixed(context, whole, findings);
    }
    // Only a state that fixes the address also fixes the group.
    if context.regulation.district_address.is_none() {
        check_chosen(context, Programme::Warning, findings);
        check_chosen(context, Programme::AllClear, findings);
    }
}

fn check_fixed(context: &Context, whole: u16, findings: &mut Collector) {
    let address = context.addressing.write_area(whole);
    let is_taken = context.plan.areas.iter().any(|area| area.address == whole);
    for area in context.plan.areas.iter() {
        let is_district = area.level == AreaLevel::District;
        if is_district && area.address != whole {
            let finding = findings
                .add(area, "address", text!("finding-district-address", address))
                .detail(area.address);
            if !is_taken {
                let moved = Area {
                    address: whole,
                    ..area.clone()
                };
                finding.fix(text!("fix-set-to", value = address), moved);
            }
        } else if !is_district && area.address == whole {
            let message = text!("finding-district-address-taken", address);
            findings.add(area, "address", message);
        }
    }
}

fn check_chosen(context: &Context, programme: Programme, findings: &mut Collector) {
    let sirens: Vec<&SirenFacts> = context
        .sirens
        .iter()
        .filter(|siren| siren.is_mowas && siren.is_expected())
        .collect();
    let Some(address) = district_wide_address(context.plan, programme) else {
        if !have_common_address(&sirens, programme) {
            let message = text!("finding-district-address-none", programme);
            findings
                .add(&context.plan.district, "name", message)
                .detail(programme);
        }
        return;
    };
    for siren in sirens.into_iter().filter(|siren| !siren.holds(address)) {
        let message = text!("finding-district-address-lacking", programme, address);
        findings.add(siren, "areas", message).detail(programme);
    }
}

fn have_common_address(sirens: &[&SirenFacts], programme: Programme) -> bool {
    let Some((first, rest)) = sirens.split_first() else {
        return true;
    };
    let mut common: Vec<Address> = first
        .addresses
        .iter()
        .filter(|planned| planned.programme == programme)
        .map(|planned| planned.address)
        .collect();
    common.retain(|&address| rest.iter().all(|siren| siren.holds(address)));
    !common.is_empty()
}
