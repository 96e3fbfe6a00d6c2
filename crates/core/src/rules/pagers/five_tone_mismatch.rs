use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("five-tone-mismatch", Level::Error, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.3.1.4")]);

fn check(context: &Context, findings: &mut Collector) {
    for known in context.plan.loops.iter() {
        let Some(code) = known.five_tone else {
            continue;
        };
        if let Some(converted) = context
            .state
            .convert_five_tone(code)
            .ok()
            .filter(|&sub| sub != known.sub)
        {
            findings
                .add(
                    known,
                    "five_tone",
                    text!(
                        "finding-five-tone-mismatch",
                        code,
                        converted,
                        sub = known.sub
                    ),
                )
                .detail(code);
        }
    }
}
