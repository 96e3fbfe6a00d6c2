use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("profile-empty", Level::Error, check).citing(&[Source::By("2.3.1")]);

fn check(context: &Context, findings: &mut Collector) {
    for profile in context
        .plan
        .profiles
        .iter()
        .filter(|profile| profile.loops.is_empty())
    {
        findings.add(profile, "loops", text!("finding-profile-empty"));
    }
    for pager in context.pagers.with_setup(|setup| setup.profiles.is_empty()) {
        findings.add(pager, "profiles", text!("finding-no-profile"));
    }
}
