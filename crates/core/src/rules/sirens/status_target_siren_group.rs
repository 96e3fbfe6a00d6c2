//! A status target is a group on which sirens are alarmed.
//!
//! Every siren's message would go to all the others, and clog the group when it is needed.

use crate::plan::GroupUse;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("status-target-siren-group", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    let mut alarming = context.siren_groups.clone();
    alarming.extend(context.plan.groups_for(GroupUse::Sirens));
    alarming.extend(context.area_at.keys().map(|address| address.gssi));
    for set in context.plan.parameter_sets.iter() {
        for status in &set.status_targets {
            if let Some(gssi) = status.target.gssi()
                && alarming.contains(&gssi)
            {
                let message = text!("finding-status-target-siren-group", gssi);
                findings.add(set, "status_targets", message).detail(gssi);
            }
        }
    }
}
