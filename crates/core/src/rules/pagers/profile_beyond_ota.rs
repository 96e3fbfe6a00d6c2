use crate::plan::Pager;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("profile-beyond-ota", Level::Warning, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("1.4")]);

fn check(context: &Context, findings: &mut Collector) {
    for pager in context
        .pagers
        .with_setup(|setup| setup.profiles.len() > Pager::PROFILES_OVER_THE_AIR)
    {
        findings.add(
            pager,
            "profiles",
            text!(
                "finding-profile-beyond-ota",
                limit = Pager::PROFILES_OVER_THE_AIR
            ),
        );
    }
}
