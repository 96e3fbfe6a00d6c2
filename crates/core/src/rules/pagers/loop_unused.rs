use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("loop-unused", Level::Warning, check).citing(&[Source::By("2.3.1.2")]);

fn check(context: &Context, findings: &mut Collector) {
    let carried = context.loops_carried(|_| true);
    let is_held =
        |address| carried.contains(&address) || context.siren_addresses.contains(&address);
    for known in context
        .plan
        .loops
        .iter()
        .filter(|known| !is_held(known.address()))
    {
        findings.add(known, "sub", text!("finding-loop-unused"));
    }
}
