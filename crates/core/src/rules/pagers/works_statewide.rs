use crate::plan::Profile;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("works-statewide", Level::Error, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.3.3")]);

fn check(context: &Context, findings: &mut Collector) {
    for pager in context.pagers.with_setup(|setup| setup.works_brigade) {
        let uses_it = |profile: &&Profile| {
            profile
                .loops
                .iter()
                .any(|address| context.is_statewide(address.gssi))
        };
        if let Some(profile) = context.plan.profiles_of(pager).find(uses_it) {
            findings.add(
                pager,
                "profiles",
                text!("finding-works-statewide", profile = profile.name),
            );
        }
    }
}
