use crate::plan::SenderKind;
use crate::rules::Rule;
use crate::rules::collector::{Collector, listed};
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;
use crate::types::Issi;

pub(super) const RULE: Rule = Rule::new("works-sender-leak", Level::Error, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.3.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let is_works = |issi: &&Issi| {
        context
            .plan
            .senders
            .get(*issi)
            .is_some_and(|it| it.kind == SenderKind::WorksBrigade)
    };
    for list in context.plan.whitelists.iter() {
        let senders: Vec<&Issi> = list.senders.iter().filter(is_works).collect();
        if senders.is_empty() {
            continue;
        }
        for pager in context.pagers.with_setup(|setup| {
            setup.whitelist.as_ref() == Some(&list.name) && !setup.works_brigade
        }) {
            findings
                .add(
                    pager,
                    "whitelist",
                    text!("finding-works-sender-leak", senders),
                )
                .detail(listed(&senders));
        }
    }
}
