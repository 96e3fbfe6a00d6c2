use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::Level;
use crate::text;

pub(super) const RULE: Rule = Rule::new("area-empty", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    for area in context.plan.areas.iter() {
        let held = context
            .plan
            .area_addresses(area)
            .any(|planned| context.siren_addresses.contains(&planned.address));
        if !held && context.sirens_in(area).next().is_none() {
            findings.add(area, "name", text!("finding-area-empty"));
        }
    }
}
