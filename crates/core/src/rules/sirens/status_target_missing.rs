use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new(
    "status-target-missing",
    Level::ErrorIn(&[State::Bavaria, State::NorthRhineWestphalia]),
    check,
)
.citing(&[Source::By("2.7.12.4"), Source::Nw("5.2")]);

fn check(context: &Context, findings: &mut Collector) {
    for set in context
        .plan
        .parameter_sets
        .iter()
        .filter(|set| set.status_targets.is_empty())
    {
        findings.add(
            set,
            "status_targets",
            text!("finding-status-target-missing"),
        );
    }
}
