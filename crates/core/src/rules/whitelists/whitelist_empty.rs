use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};
use crate::text;

pub(super) const RULE: Rule = Rule::new("whitelist-empty", Level::Error, check).citing(&[Source::By("2.6")]);

fn check(context: &Context, report: &mut Report) {
    for list in context.plan.whitelists.iter().filter(|list| list.senders.is_empty()) {
        if context.sirens_with_whitelist(list).next().is_some() || !context.pagers_with_whitelist(list).is_empty() {
            report.add(list, "senders", text!("finding-whitelist-empty"));
        }
    }
    for pager in context.plan.pagers.iter().filter(|pager| pager.whitelist.is_none()) {
        report.add(pager, "whitelist", text!("finding-no-whitelist"));
    }
}
