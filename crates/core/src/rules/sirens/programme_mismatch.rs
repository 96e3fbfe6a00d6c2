use crate::plan::ExtraAddress;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("programme-mismatch", Level::Error, check)
    .only_in(&[
        State::Bavaria,
        State::BadenWuerttemberg,
        State::NorthRhineWestphalia,
    ])
    .citing(&[Source::By("2.7.5"), Source::Bw("3.3"), Source::Nw("4.3")])
    .unwaivable();

fn check(context: &Context, findings: &mut Collector) {
    for siren in &context.sirens {
        for ExtraAddress {
            gssi,
            sub,
            programme,
            ..
        } in &siren.extra_addresses
        {
            if let Some(meant) = context
                .state
                .explain(*sub)
                .programme
                .filter(|meant| meant != programme)
            {
                let message = text!("finding-programme-mismatch", sub, meant, programme);
                findings
                    .add(siren, "extra_addresses", message)
                    .detail(format_args!("{gssi}/{sub} {programme}"));
            }
        }
    }
}
