use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("status-target-group", Level::Warning, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.7.11")]);

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        for gssi in set
            .status_targets
            .iter()
            .filter_map(|status| status.target.gssi())
        {
            findings
                .add(
                    set,
                    "status_targets",
                    text!("finding-status-target-group", gssi),
                )
                .detail(gssi);
        }
    }
}
