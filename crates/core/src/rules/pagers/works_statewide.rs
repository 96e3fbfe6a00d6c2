//! A works brigade's pager uses the statewide group.
//!
//! Works brigades may take part only on the regional groups.

use crate::plan::{Plan, Profile};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("works-statewide", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    for pager in plan
        .pagers
        .iter()
        .filter(|pager| plan.is_works_pager(pager))
    {
        let mut profiles = plan.profiles_of(pager);
        if let Some(profile) = profiles.find(|profile| uses_statewide_group(plan, profile)) {
            let message = text!("finding-works-statewide", profile = profile.name);
            findings.add(pager, "profiles", message);
        }
    }
}

fn uses_statewide_group(plan: &Plan, profile: &Profile) -> bool {
    let mut loops = profile.loops.iter();
    loops.any(|address| plan.is_statewide(address.gssi))
}
