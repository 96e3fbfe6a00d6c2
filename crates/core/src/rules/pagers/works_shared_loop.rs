use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("works-shared-loop", Level::Error, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.3.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let works = context.loops_carried(|setup| setup.works_brigade);
    if works.is_empty() {
        return;
    }
    let shared = &works & &context.loops_carried(|setup| !setup.works_brigade);
    for known in context
        .plan
        .loops
        .iter()
        .filter(|known| shared.contains(&known.address()))
    {
        findings.add(known, "sub", text!("finding-works-shared-loop"));
    }
}
