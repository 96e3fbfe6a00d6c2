//! A siren uses a group other than the district's one siren group.
//!
//! The state gives each district one GSSI for its sirens, and MoWaS sends only on that.

use std::collections::BTreeSet;

use crate::plan::GroupUse;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Gssi;

pub(super) const RULE: Rule = Rule::new("siren-group", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let declared: Vec<Gssi> = context.plan.groups_for(GroupUse::Sirens).collect();
    let mut in_use = declared.clone();
    in_use.retain(|gssi| context.siren_groups.contains(gssi));
    for siren in &context.sirens {
        let addresses = siren.addresses.iter();
        let held: BTreeSet<Gssi> = addresses.map(|planned| planned.address.gssi).collect();
        for gssi in held {
            let message = if !declared.contains(&gssi) {
                text!("finding-siren-group", gssi)
            } else if in_use.len() > 1 {
                text!("finding-siren-groups", groups = in_use)
            } else {
                continue;
            };
            findings.add(siren, "areas", message).detail(gssi);
        }
    }
}
