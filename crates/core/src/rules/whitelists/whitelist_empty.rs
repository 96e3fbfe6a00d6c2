use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("whitelist-empty", Level::Error, check).citing(&[Source::By("2.6")]);

fn check(context: &Context, findings: &mut Collector) {
    for list in context
        .plan
        .whitelists
        .iter()
        .filter(|list| list.senders.is_empty())
    {
        let on_pager = || {
            context
                .pagers
                .setups()
                .any(|setup| setup.whitelist.as_ref() == Some(&list.name))
        };
        if context.sirens_with_whitelist(list).next().is_some() || on_pager() {
            findings.add(list, "senders", text!("finding-whitelist-empty"));
        }
    }
    for pager in context.pagers.with_setup(|setup| setup.whitelist.is_none()) {
        findings.add(pager, "whitelist", text!("finding-no-whitelist"));
    }
}
