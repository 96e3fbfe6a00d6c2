//! Two of fire, warning and all-clear sound alike.
//!
//! A siren has no words. If the fire signal passes for the all-clear, people leave their shelter
//! when the fire brigade is called.

use crate::plan::ParameterSet;
use crate::rules::collector::listed;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Programme::{self, AllClear, Fire, Warning};

pub(super) const RULE: Rule = Rule::new("signal-ambiguous", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        for (first, second) in [(Fire, Warning), (Fire, AllClear), (Warning, AllClear)] {
            if sound_alike(set, first, second) {
                findings
                    .add(
                        set,
                        "signals",
                        text!("finding-signal-ambiguous", first, second),
                    )
                    .detail(listed([first, second]))
                    .facts(listed(set.signal(first).map(|signal| signal.figures())));
            }
        }
    }
}

fn sound_alike(set: &ParameterSet, first: Programme, second: Programme) -> bool {
    let (Some(first_signal), Some(second_signal)) = (set.signal(first), set.signal(second)) else {
        return false;
    };
    match first {
        Fire if first_signal.is_recognisable_as(second, false) => true,
        // The controller switches both alike, and the siren makes the difference. A motor siren
        // cannot, which `signal-nonstandard` reports.
        Warning if set.own_wail => false,
        _ => first_signal.sounds_like(second_signal),
    }
}
