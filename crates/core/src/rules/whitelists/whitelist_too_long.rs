//! A whitelist has more than 64 senders.
//!
//! Devices need not hold more, and a sender that did not fit is ignored without a word.

use crate::plan::Whitelist;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("whitelist-too-long", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    let limit = Whitelist::LIMIT;
    for list in context.plan.whitelists.iter() {
        let count = list.senders.len();
        if count > limit {
            let message = text!("finding-whitelist-too-long", count, limit);
            findings.add(list, "senders", message).detail(count);
        }
    }
}
