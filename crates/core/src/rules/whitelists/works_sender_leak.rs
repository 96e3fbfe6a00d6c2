//! A works brigade's sender is allowed on a device that is not the works brigade's.
//!
//! Works brigades share the district's groups, so only the whitelist keeps their alarms from the
//! public brigades. The plan does not say who owns a siren, so on one this is only a warning.

use crate::plan::SenderKind;
use crate::rules::collector::listed;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Issi;

pub(super) const RULE: Rule =
    Rule::new("works-sender-leak", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    let works_senders: Vec<Issi> = plan.senders_of_kind(SenderKind::WorksBrigade).collect();
    for list in plan.whitelists.iter() {
        let mut senders = list.senders.clone();
        senders.retain(|issi| works_senders.contains(issi));
        if senders.is_empty() {
            continue;
        }
        let pagers = context.pagers_with_whitelist(list).iter().copied();
        for pager in pagers.filter(|pager| !plan.is_works_pager(pager)) {
            findings
                .add(
                    pager,
                    "whitelist",
                    text!("finding-works-sender-leak", senders),
                )
                .detail(listed(&senders));
        }
        for siren in context.sirens_with_whitelist(list) {
            findings
                .add(
                    siren,
                    "parameter_set",
                    text!("finding-works-sender-siren", senders),
                )
                .detail(listed(&senders))
                .lesser();
        }
    }
}
