use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;

pub(super) const RULE: Rule = Rule::new("enclosure", Level::ErrorInService, check)
    .only_in(&[State::NorthRhineWestphalia])
    .citing(&[Source::Nw("5.1")]);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::enclosure);
}
