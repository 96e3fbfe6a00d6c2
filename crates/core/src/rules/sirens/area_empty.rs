//! No siren serves an area, or only sirens that are out of service.
//!
//! The dispatch centre can alarm the area, and nobody hears it.

use rustc_hash::FxHashSet;

use crate::plan::SirenStatus;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Address;

pub(super) const RULE: Rule = Rule::new("area-empty", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    let extras: FxHashSet<Address> = context
        .sirens
        .iter()
        .filter(|siren| siren.status != SirenStatus::OutOfService)
        .flat_map(|siren| &siren.siren.extra_addresses)
        .map(|extra| extra.address())
        .collect();
    for facts in &context.areas {
        let mut sirens = context.sirens_in(facts).peekable();
        let has_sirens = sirens.peek().is_some();
        let mut addresses = facts.addresses.iter();
        if sirens.any(|siren| siren.status != SirenStatus::OutOfService)
            || addresses.any(|planned| extras.contains(&planned.address))
        {
            continue;
        }
        let message = if has_sirens {
            text!("finding-area-out-of-service")
        } else {
            text!("finding-area-empty")
        };
        findings.add(facts.area, "name", message);
    }
}
