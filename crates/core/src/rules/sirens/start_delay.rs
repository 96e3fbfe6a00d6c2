use crate::parameters::Timings;
use crate::plan::{ParameterSet, SirenKind};
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("start-delay", Level::Error, check)
    .only_in(&[State::NorthRhineWestphalia])
    .citing(&[Source::Nw("5.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let prescribed = Timings::default().start_delay_max_s;
    for set in context.plan.parameter_sets.iter() {
        let motors = context
            .sirens_with_set(set)
            .filter(|siren| siren.kind == Some(SirenKind::Motor));
        if let Some(found) = set
            .start_delay_max_s
            .filter(|&found| found != prescribed && motors.clone().next().is_some())
        {
            findings
                .add(
                    set,
                    "start_delay_max_s",
                    text!("finding-start-delay", found, prescribed),
                )
                .detail(found)
                .only(motors)
                .fix(
                    text!("fix-set-to", value = format!("{prescribed} s")),
                    ParameterSet {
                        start_delay_max_s: None,
                        ..set.clone()
                    },
                );
        }
    }
}
