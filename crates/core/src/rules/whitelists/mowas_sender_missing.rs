//! A MoWaS siren's whitelist lacks one of the senders of MoWaS.
//!
//! MoWaS sends from whichever of its ISSIs is on duty, so the siren would pass one Warntag and stay
//! silent in the next warning.

use crate::plan::{Sender, Whitelist};
use crate::rules::collector::listed;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Issi;

pub(super) const RULE: Rule = Rule::new("mowas-sender-missing", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    let needed = plan.mowas_senders();
    // The district may have marked further senders beside those that the state publishes.
    let marked: Vec<Issi> = plan.all_mowas_senders().into_iter().collect();
    for list in plan.whitelists.iter() {
        let mut sirens = context
            .sirens_with_whitelist(list)
            .filter(|siren| siren.is_mowas)
            .peekable();
        if sirens.peek().is_none() {
            continue;
        }
        if needed.is_empty() {
            findings
                .add(list, "senders", text!("finding-no-mowas-sender"))
                .only(sirens);
            continue;
        }
        let mut missing = missing_from(list, &needed);
        let has_all_needed = missing.is_empty();
        if has_all_needed {
            missing = missing_from(list, &marked);
        }
        if missing.is_empty() {
            continue;
        }
        let mut completed = list.clone();
        completed.senders.extend(&missing);
        let unknown = missing.iter().filter(|issi| !plan.senders.contains(*issi));
        findings
            .add(
                list,
                "senders",
                text!("finding-mowas-sender-missing", missing),
            )
            .detail(listed(&missing))
            .lesser_if(has_all_needed)
            .only(sirens)
            .fix(text!("fix-add-senders"), completed)
            .with(unknown.filter_map(|&issi| Sender::mowas(issi).ok()));
    }
}

fn missing_from(list: &Whitelist, senders: &[Issi]) -> Vec<Issi> {
    let mut missing = senders.to_vec();
    missing.retain(|issi| !list.senders.contains(issi));
    missing
}
