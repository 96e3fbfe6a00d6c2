//! The longest start delay of motor sirens is not the one that the state prescribes.
//!
//! With less, all motors of a district load the power grid at once. With more, the alarm is late.

use crate::parameters::Timings;
use crate::plan::{ParameterSet, SirenKind};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("start-delay", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let prescribed = Timings::default().start_delay_max_s;
    for set in context.plan.parameter_sets.iter() {
        let found = set.timings().start_delay_max_s;
        let mut motors = context
            .sirens_with_set(set)
            .filter(|siren| siren.kind == Some(SirenKind::Motor))
            .peekable();
        if found == prescribed || motors.peek().is_none() {
            continue;
        }
        let message = text!("finding-start-delay", found, prescribed);
        let repaired = ParameterSet {
            start_delay_max_s: None,
            ..set.clone()
        };
        findings
            .add(set, "start_delay_max_s", message)
            .detail(found)
            .only(motors)
            .fix(
                text!("fix-set-to", value = format!("{prescribed} s")),
                repaired,
            );
    }
}
