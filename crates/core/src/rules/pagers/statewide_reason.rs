use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("statewide-reason", Level::Warning, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.3.5")]);

fn check(context: &Context, findings: &mut Collector) {
    for known in context
        .plan
        .loops
        .iter()
        .filter(|known| context.is_statewide(known.gssi))
    {
        if known
            .statewide_reason
            .as_deref()
            .is_none_or(|reason| reason.trim().is_empty())
        {
            findings.add(known, "statewide_reason", text!("finding-statewide-reason"));
        }
    }
}
