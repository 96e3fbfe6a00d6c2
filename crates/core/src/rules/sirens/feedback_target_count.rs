//! A parameter set has more than two feedback targets beside the sender.
//!
//! Every siren answers each of them, and after a district-wide alarm that floods the uplink.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("feedback-target-count", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let limit = context.regulation.most_feedback_targets;
    for set in context.plan.parameter_sets.iter() {
        let count = set.feedback_targets.len();
        if count > limit {
            let message = text!("finding-too-many-targets", count, limit);
            findings.add(set, "feedback_targets", message).detail(count);
        }
    }
}
