//! A device's whitelist is empty, or a pager has none.
//!
//! A receiver ignores every sender that is not on its list, so this device ignores them all.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("whitelist-empty", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    let whitelists = context.plan.whitelists.iter();
    for list in whitelists.filter(|list| list.senders.is_empty()) {
        if context.sirens_with_whitelist(list).next().is_some()
            || !context.pagers_with_whitelist(list).is_empty()
        {
            findings.add(list, "senders", text!("finding-whitelist-empty"));
        }
    }
    for pager in context.plan.pagers.iter() {
        if pager.whitelist.is_none() {
            findings.add(pager, "whitelist", text!("finding-no-whitelist"));
        }
    }
}
