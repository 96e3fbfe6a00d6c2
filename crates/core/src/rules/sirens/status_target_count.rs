//! A parameter set has more than five status targets.
//!
//! In a power cut every siren reports to each of them at once, which floods the uplink.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("status-target-count", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    let limit = context.regulation.most_status_targets;
    for set in context.plan.parameter_sets.iter() {
        let count = set.status_targets.len();
        if count > limit {
            let message = text!("finding-too-many-targets", count, limit);
            findings.add(set, "status_targets", message).detail(count);
        }
    }
}
