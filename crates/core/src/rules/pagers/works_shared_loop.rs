//! A works brigade's pagers and other pagers share a loop.
//!
//! The works' control room and the dispatch centre would each alert the other's people.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("works-shared-loop", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let of_works = &context.carried.by_works_brigades;
    if of_works.is_empty() {
        return;
    }
    let of_others = &context.carried.by_others;
    for known in context.plan.loops.iter() {
        let address = known.address();
        if of_works.contains(&address) && of_others.contains(&address) {
            findings.add(known, "sub", text!("finding-works-shared-loop"));
        }
    }
}
