//! A signal is not the one that people have learnt.
//!
//! Everywhere the warning must be a wail and the all-clear a steady tone, each of about a minute;
//! swapped, they send people out into the danger. Some states prescribe the exact patterns, also
//! for fire.

use crate::plan::ParameterSet;
use crate::rules::context::SirenFacts;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::{Programme, Signal};

pub(super) const RULE: Rule = Rule::new("signal-nonstandard", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    for set in context.plan.parameter_sets.iter() {
        for (&programme, &signal) in &set.signals {
            check_signal(context, set, programme, signal, findings);
        }
    }
}

fn check_signal(
    context: &Context,
    set: &ParameterSet,
    programme: Programme,
    signal: Signal,
    findings: &mut Collector,
) {
    let is_exact = context.regulation.exact_signals;
    let affected: Vec<&SirenFacts> = context
        .sirens_with_set(set)
        .filter(|siren| is_exact || siren.warns())
        .filter(|siren| !conforms(signal, programme, is_exact, set.leaves_wail_to(siren.kind)))
        .collect();
    // A prescribed pattern is wrong even before a siren uses it.
    let is_wrong_anyway = is_exact && !conforms(signal, programme, is_exact, set.own_wail);
    if affected.is_empty() && !is_wrong_anyway {
        return;
    }
    let usual = programme.default_signal();
    let message = match programme {
        Programme::Warning if signal.is_recognisable_as(Programme::AllClear, false) => {
            text!("finding-signal-steady-warning", signal)
        }
        _ if is_exact => text!("finding-signal-nonstandard", programme, signal, usual),
        Programme::Warning => text!("finding-signal-no-wail", signal, usual),
        _ => text!("finding-signal-no-steady-tone", signal, usual),
    };
    findings
        .add(set, "signals", message)
        .detail(format_args!("{programme} {}", signal.figures()))
        .only(affected)
        .fix(text!("fix-usual-signal"), set.with_usual_signal(programme));
}

fn conforms(signal: Signal, programme: Programme, is_exact: bool, own_wail: bool) -> bool {
    match programme {
        Programme::Test | Programme::Special => true,
        _ if is_exact => [programme.default_signal(), programme.usual_signal(own_wail)]
            .into_iter()
            .flatten()
            .any(|usual| signal.sounds_like(usual)),
        // `signal-ambiguous` keeps it apart from the other two.
        Programme::Fire => true,
        Programme::Warning | Programme::AllClear => signal.is_recognisable_as(programme, own_wail),
    }
}
