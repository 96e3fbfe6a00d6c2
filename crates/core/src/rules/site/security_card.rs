use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;

pub(super) const RULE: Rule = Rule::new("security-card", Level::ErrorInService, check)
    .only_in(&[State::Bavaria, State::BadenWuerttemberg])
    .citing(&[Source::By("2.7.12.3"), Source::Bw("4.1")]);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::security_card);
}
