//! A parameter set has no status target.
//!
//! Nobody would hear of sabotage or of a flat battery, until the siren fails in an alarm.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("status-target-missing", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        if set.status_targets.is_empty() {
            findings.add(
                set,
                "status_targets",
                text!("finding-status-target-missing"),
            );
        }
    }
}
