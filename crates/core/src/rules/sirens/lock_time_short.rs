//! The lock time is shorter than the longest signal other than `special`.
//!
//! A second alarm could start while the first still sounds, and people would recognise neither.

use crate::rules::collector::listed;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::{Programme, Signal};

pub(super) const RULE: Rule = Rule::new("lock-time-short", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        let lock = u64::from(set.timings().lock_time_s);
        let longest = Programme::ALL
            .iter()
            .filter(|&&programme| programme != Programme::Special)
            .filter_map(|&programme| set.signal(programme))
            .map(Signal::duration_s)
            .max()
            .unwrap_or_default();
        if lock < longest {
            let message = text!("finding-lock-time-short", lock, longest);
            findings
                .add(set, "lock_time_s", message)
                .detail(listed([lock, longest]));
        }
    }
}
