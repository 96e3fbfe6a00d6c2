//! A pager has no profile, or a profile has no loop.
//!
//! The pager is switched on and in the network, and never alerts.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("profile-empty", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    for profile in context.plan.profiles.iter() {
        if profile.loops.is_empty() {
            findings.add(profile, "loops", text!("finding-profile-empty"));
        }
    }
    for pager in context.plan.pagers.iter() {
        if pager.profiles.is_empty() {
            findings.add(pager, "profiles", text!("finding-no-profile"));
        }
    }
}
