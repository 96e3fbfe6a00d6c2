//! A pager has more profiles than can be changed over the air.
//!
//! For every change to a later profile, the pager has to come in and be put on the cable.

use crate::plan::Pager;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("profile-beyond-ota", Level::Warning, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let limit = Pager::PROFILES_OVER_THE_AIR;
    let pagers = context.plan.pagers.iter();
    for pager in pagers.filter(|pager| pager.profiles.len() > limit) {
        findings
            .add(
                pager,
                "profiles",
                text!("finding-profile-beyond-ota", limit),
            )
            .facts(pager.profiles.len());
    }
}
