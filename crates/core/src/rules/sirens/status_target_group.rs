//! A status target is a group, where the state asks for an ISSI.
//!
//! A message to a group is sent in every cell that has a member, and nobody acknowledges it.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("status-target-group", Level::Warning, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        for status in &set.status_targets {
            if let Some(gssi) = status.target.gssi() {
                let message = text!("finding-status-target-group", gssi);
                findings.add(set, "status_targets", message).detail(gssi);
            }
        }
    }
}
