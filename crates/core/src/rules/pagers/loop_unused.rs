//! No pager or siren holds a loop.
//!
//! The dispatch centre can alert it, and reaches nobody.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("loop-unused", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    let carried = &context.carried;
    for known in context.plan.loops.iter() {
        let address = known.address();
        if !carried.contains(address) && !context.siren_addresses.contains(&address) {
            findings.add(known, "sub", text!("finding-loop-unused"));
        }
    }
}
