use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;

pub(super) const RULE: Rule = Rule::new("opta", Level::ErrorInService, check)
    .only_in(&[State::BadenWuerttemberg])
    .citing(&[Source::Bw("4.2")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::opta);
}
