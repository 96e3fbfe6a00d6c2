use std::collections::BTreeSet;

use crate::plan::GroupUse;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::text;
use crate::types::Gssi;

pub(super) const RULE: Rule =
    Rule::new("status-target-siren-group", Level::Error, check).citing(&[Source::Nw("5.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let declared = context
        .plan
        .groups
        .iter()
        .filter(|it| it.usage == GroupUse::Sirens)
        .map(|it| it.gssi);
    let used = context
        .siren_addresses
        .iter()
        .chain(context.area_at.keys())
        .map(|address| address.gssi);
    let alarming: BTreeSet<Gssi> = declared.chain(used).collect();
    for set in context.plan.parameter_sets.iter() {
        for gssi in set
            .status_targets
            .iter()
            .filter_map(|it| it.target.gssi())
            .filter(|it| alarming.contains(it))
        {
            findings
                .add(
                    set,
                    "status_targets",
                    text!("finding-status-target-siren-group", gssi),
                )
                .detail(gssi);
        }
    }
}
