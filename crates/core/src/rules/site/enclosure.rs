use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;

pub(super) const RULE: Rule = Rule::new("enclosure", Level::ErrorInService, check)
    .only_in(&[State::NorthRhineWestphalia])
    .citing(&[Source::Nw("5.1")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::enclosure);
}
