use crate::parameters::Timings;
use crate::rules::Rule;
use crate::rules::collector::{Collector, listed};
use crate::rules::context::Context;
use crate::rules::rule::Level;
use crate::text;
use crate::types::{Programme, Signal};

pub(super) const RULE: Rule = Rule::new("lock-time-short", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        let lock = set.lock_time_s.unwrap_or(Timings::default().lock_time_s);
        let sounded = Programme::ALL
            .iter()
            .filter(|&&programme| programme != Programme::Special);
        let longest = sounded
            .filter_map(|&it| set.signal(it))
            .map(Signal::duration_s)
            .max()
            .unwrap_or_default();
        if u64::from(lock) < longest {
            findings
                .add(
                    set,
                    "lock_time_s",
                    text!("finding-lock-time-short", lock, longest),
                )
                .detail(listed([lock.into(), longest]));
        }
    }
}
