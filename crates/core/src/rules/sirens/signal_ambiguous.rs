use crate::rules::Rule;
use crate::rules::collector::{Collector, listed};
use crate::rules::context::Context;
use crate::rules::rule::Level;
use crate::text;

pub(super) const RULE: Rule = Rule::new("signal-ambiguous", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    use crate::types::Programme::{AllClear, Fire, Warning};
    for set in context.plan.parameter_sets.iter() {
        for (first, second) in [(Fire, Warning), (Fire, AllClear), (Warning, AllClear)] {
            if set
                .signal(first)
                .zip(set.signal(second))
                .is_some_and(|(one, other)| one.sounds_like(other))
            {
                findings
                    .add(
                        set,
                        "signals",
                        text!("finding-signal-ambiguous", first, second),
                    )
                    .detail(listed([first, second]));
            }
        }
    }
}
