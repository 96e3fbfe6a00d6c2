//! A parameter set has a lock time, but stores no alarm that arrives during it.
//!
//! A warning that follows a fire alarm within the lock time is then refused, and never sounds.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("follow-up-lost", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        let timings = set.timings();
        if timings.stored_alarms == 0 {
            let message = text!("finding-follow-up-lost", lock = timings.lock_time_s);
            findings.add(set, "stored_alarms", message);
        }
    }
}
