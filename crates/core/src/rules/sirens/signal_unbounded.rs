use crate::parameters::Origin;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::Level;
use crate::text;
use crate::types::{Programme, Signal};

pub(super) const RULE: Rule = Rule::new("signal-unbounded", Level::Error, check).unwaivable();

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        for (&programme, &signal) in set
            .signals
            .iter()
            .filter(|(programme, signal)| !is_bounded(**programme, **signal))
        {
            let finding = findings
                .add(
                    set,
                    "signals",
                    text!(
                        "finding-signal-unbounded",
                        programme,
                        signal,
                        limit = LONGEST_S
                    ),
                )
                .detail(programme);
            if programme != Programme::Special {
                finding.fix(text!("fix-usual-signal"), set.with_usual_signal(programme));
            }
        }
    }
    for siren in &context.sirens {
        let usual = siren.set.and_then(|set| set.signal(Programme::Special));
        for held in siren
            .addresses
            .iter()
            .filter(|held| held.programme == Programme::Special)
        {
            if !held.special_signal.map_or(usual.is_some(), |signal| {
                is_bounded(Programme::Special, signal)
            }) {
                let field = if held.origin == Origin::Extra {
                    "extra_addresses"
                } else {
                    "areas"
                };
                findings
                    .add(
                        siren,
                        field,
                        text!("finding-special-signal", address = held.address),
                    )
                    .detail(held.address);
            }
        }
    }
}

const LONGEST_S: u64 = 300;

fn is_bounded(programme: Programme, signal: Signal) -> bool {
    signal.cycles > 0
        && signal.on_s > 0
        && (programme == Programme::Special || signal.duration_s() <= LONGEST_S)
}
