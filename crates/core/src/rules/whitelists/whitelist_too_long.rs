use crate::plan::Whitelist;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new(
    "whitelist-too-long",
    Level::ErrorIn(&[State::BadenWuerttemberg]),
    check,
)
.citing(&[Source::Bw("3.1"), Source::Nw("4.1")]);

fn check(context: &Context, findings: &mut Collector) {
    for list in context
        .plan
        .whitelists
        .iter()
        .filter(|list| list.senders.len() > Whitelist::LIMIT)
    {
        let count = list.senders.len();
        findings
            .add(
                list,
                "senders",
                text!(
                    "finding-whitelist-too-long",
                    count,
                    limit = Whitelist::LIMIT
                ),
            )
            .detail(count);
    }
}
