use std::collections::BTreeSet;

use crate::plan::GroupUse;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;
use crate::types::Gssi;

pub(super) const RULE: Rule = Rule::new("siren-group", Level::Error, check)
    .only_in(&[State::BadenWuerttemberg, State::NorthRhineWestphalia])
    .citing(&[Source::Bw("3.2"), Source::Nw("4.2")]);

fn check(context: &Context, findings: &mut Collector) {
    let groups: Vec<Gssi> = context
        .plan
        .groups
        .iter()
        .filter(|it| it.usage == GroupUse::Sirens)
        .map(|it| it.gssi)
        .collect();
    let used: BTreeSet<Gssi> = context
        .siren_addresses
        .iter()
        .map(|it| it.gssi)
        .filter(|it| groups.contains(it))
        .collect();
    for siren in &context.sirens {
        for gssi in siren
            .addresses
            .iter()
            .map(|held| held.address.gssi)
            .collect::<BTreeSet<_>>()
        {
            if !groups.contains(&gssi) {
                findings
                    .add(siren, "areas", text!("finding-siren-group", gssi))
                    .detail(gssi);
            } else if used.len() > 1 {
                findings
                    .add(
                        siren,
                        "areas",
                        text!("finding-siren-groups", groups = Vec::from_iter(&used)),
                    )
                    .detail(gssi);
            }
        }
    }
}
