use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;

pub(super) const RULE: Rule = Rule::new("survey-missing", Level::ErrorInService, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.7.9.1")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::survey);
}
