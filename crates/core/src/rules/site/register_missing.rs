use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;

pub(super) const RULE: Rule = Rule::new("register-missing", Level::ErrorInService, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.7.6")]);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::register);
}
