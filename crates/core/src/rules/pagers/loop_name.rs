use std::cell::LazyCell;
use std::collections::BTreeSet;

use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;
use crate::text::Explain;
use crate::types::LoopName;

pub(super) const RULE: Rule = Rule::new("loop-name", Level::Error, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.3.2")]);

fn check(context: &Context, findings: &mut Collector) {
    let used = LazyCell::new(|| {
        context
            .plan
            .profiles
            .iter()
            .flat_map(|profile| &profile.loops)
            .collect::<BTreeSet<_>>()
    });
    for known in context.plan.loops.iter() {
        match known.name.as_deref().filter(|name| !name.is_empty()) {
            Some(name) => {
                if let Err(error) = name.parse::<LoopName>() {
                    findings.add(known, "name", error.text()).detail(name);
                }
            }
            None if used.contains(&known.address()) => {
                findings
                    .add(known, "name", text!("finding-loop-unnamed"))
                    .lesser();
            }
            None => {}
        }
    }
}
