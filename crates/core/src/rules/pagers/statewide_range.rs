use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("statewide-range", Level::Error, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.3.6")]);

fn check(context: &Context, findings: &mut Collector) {
    let centre = context.plan.dispatch_centre();
    for known in context
        .plan
        .loops
        .iter()
        .filter(|known| context.is_statewide(known.gssi))
    {
        match centre {
            None => drop(
                findings
                    .add(known, "sub", text!("free-loop-no-centre"))
                    .detail("no-centre")
                    .lesser(),
            ),
            Some(centre) if !centre.owns(known.sub) => {
                let range = format!("{}–{}", centre.range().start(), centre.range().end());
                findings.add(
                    known,
                    "sub",
                    text!("finding-statewide-range", centre = centre.name, range),
                );
            }
            Some(_) => {}
        }
    }
}
