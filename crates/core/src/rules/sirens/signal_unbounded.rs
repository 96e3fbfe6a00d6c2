//! A signal has zero cycles or zero on-time, or lasts over five minutes and is not `special`.
//!
//! Some controllers read a zero as "without end". In March 2025 sirens in Upper Franconia played
//! the all-clear that way.

use crate::parameters::Origin;
use crate::plan::ParameterSet;
use crate::rules::context::SirenFacts;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::{Programme, Signal};

pub(super) const RULE: Rule = Rule::new("signal-unbounded", Level::Error, check).unwaivable();

const LONGEST_S: u64 = 300;

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        check_set(set, findings);
    }
    for siren in &context.sirens {
        check_special_addresses(siren, findings);
    }
}

fn check_set(set: &ParameterSet, findings: &mut Collector) {
    for (&programme, &signal) in &set.signals {
        if is_bounded(programme, signal) {
            continue;
        }
        let message = text!(
            "finding-signal-unbounded",
            programme,
            signal,
            limit = LONGEST_S
        );
        let finding = findings.add(set, "signals", message).detail(programme);
        if programme != Programme::Special {
            finding.fix(text!("fix-usual-signal"), set.with_usual_signal(programme));
        }
    }
}

fn check_special_addresses(siren: &SirenFacts, findings: &mut Collector) {
    let set_has_pattern = siren
        .set
        .is_some_and(|set| set.signal(Programme::Special).is_some());
    for planned in &siren.addresses {
        let is_sound = match planned.special_signal {
            _ if planned.programme != Programme::Special => true,
            Some(signal) => is_bounded(Programme::Special, signal),
            // The set's pattern is judged with the set.
            None => set_has_pattern,
        };
        if is_sound {
            continue;
        }
        let field = match planned.origin {
            Origin::Extra => "extra_addresses",
            _ => "areas",
        };
        let address = planned.address;
        findings
            .add(siren, field, text!("finding-special-signal", address))
            .detail(address);
    }
}

fn is_bounded(programme: Programme, signal: Signal) -> bool {
    signal.cycles > 0
        && signal.on_s > 0
        && (programme == Programme::Special || signal.duration_s() <= LONGEST_S)
}
