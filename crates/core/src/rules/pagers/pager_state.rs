use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("pager-state", Level::Warning, check)
    .only_in(&[State::BadenWuerttemberg, State::NorthRhineWestphalia])
    .citing(&[Source::BwIls("5.3.4"), Source::Nw("1.1")]);

fn check(context: &Context, findings: &mut Collector) {
    if !context.plan.pagers.is_empty() {
        findings.add(
            &context.plan.district,
            "state",
            text!("finding-pager-state", state = context.state),
        );
    }
}
