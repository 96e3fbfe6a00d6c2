use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::{Meaning, State};
use crate::text;
use crate::types::Programme;

pub(super) const RULE: Rule = Rule::new("loop-sounds-siren", Level::Warning, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.3.1.4")]);

fn check(context: &Context, findings: &mut Collector) {
    for known in context.plan.loops.iter() {
        let Meaning::Siren { programme, .. } = context.state.meaning(known.sub) else {
            continue;
        };
        if !context.siren_addresses.contains(&known.address()) {
            findings
                .add(known, "sub", text!("finding-loop-no-siren", programme))
                .detail("no-siren");
        } else if matches!(programme, Programme::Warning | Programme::AllClear) {
            findings
                .add(known, "sub", text!("finding-loop-warns", programme))
                .detail(programme);
        }
    }
}
