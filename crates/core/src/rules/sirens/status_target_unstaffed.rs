//! No status target is marked as staffed around the clock.
//!
//! A sabotage alarm at night would wait until the office opens.

use crate::rules::collector::listed;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("status-target-unstaffed", Level::Warning, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        let targets = &set.status_targets;
        if !targets.is_empty() && !targets.iter().any(|status| status.staffed) {
            findings
                .add(
                    set,
                    "status_targets",
                    text!("finding-status-target-unstaffed"),
                )
                .facts(listed(targets.iter().map(|status| status.target)));
        }
    }
}
