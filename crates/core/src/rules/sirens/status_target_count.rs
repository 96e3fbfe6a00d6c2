use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new(
    "status-target-count",
    Level::ErrorIn(&[State::NorthRhineWestphalia]),
    check,
)
.citing(&[Source::Nw("4.5"), Source::By("2.7.11")]);

fn check(context: &Context, findings: &mut Collector) {
    for set in context
        .plan
        .parameter_sets
        .iter()
        .filter(|set| set.status_targets.len() > LIMIT)
    {
        let count = set.status_targets.len();
        findings
            .add(
                set,
                "status_targets",
                text!("finding-too-many-targets", count, limit = LIMIT),
            )
            .detail(count);
    }
}

const LIMIT: usize = 5;
