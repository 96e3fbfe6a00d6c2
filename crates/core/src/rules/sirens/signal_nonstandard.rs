use crate::rules::Rule;
use crate::rules::collector::{Collector, listed};
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;
use crate::types::Programme;

pub(super) const RULE: Rule = Rule::new("signal-nonstandard", Level::Error, check)
    .only_in(&[State::Bavaria, State::BadenWuerttemberg])
    .citing(&[Source::By("2.7.5"), Source::Bw("3.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let bavarian = context.state == State::Bavaria;
    for set in context.plan.parameter_sets.iter() {
        let affected = context
            .sirens_with_set(set)
            .filter(|siren| bavarian || siren.is_mowas);
        for (&programme, &signal) in &set.signals {
            let Some(usual) = programme.default_signal() else {
                continue;
            };
            let lasts_a_minute = (50..=70).contains(&signal.duration_s());
            let conforms = match programme {
                Programme::Test | Programme::Special => true,
                _ if bavarian => signal.sounds_like(usual),
                Programme::Fire => true,
                Programme::Warning => lasts_a_minute && !signal.is_steady(),
                Programme::AllClear => lasts_a_minute && signal.is_steady(),
            };
            if !conforms && (bavarian || affected.clone().next().is_some()) {
                findings
                    .add(
                        set,
                        "signals",
                        text!("finding-signal-nonstandard", programme, signal, usual),
                    )
                    .detail(format_args!(
                        "{programme} {}",
                        listed([signal.on_s, signal.off_s, signal.cycles])
                    ))
                    .only(affected.clone())
                    .fix(text!("fix-usual-signal"), set.with_usual_signal(programme));
            }
        }
    }
}
