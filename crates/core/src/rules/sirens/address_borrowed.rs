//! A siren has an extra address that belongs to an area which the siren is not in.
//!
//! It sounds with that area although no list of the area's sirens shows it, and it does not follow
//! when the area's address changes. A slip of one digit is the usual cause.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("address-borrowed", Level::Warning, check).with_scheme();

fn check(context: &Context, findings: &mut Collector) {
    for siren in &context.sirens {
        for extra in &siren.extra_addresses {
            let address = extra.address();
            if let Some(area) = context.area_at.get(&address)
                && !siren.areas.contains(&area.name)
            {
                let message = text!("finding-address-borrowed", address, area = area.name);
                findings
                    .add(siren, "extra_addresses", message)
                    .detail(address);
            }
        }
    }
}
