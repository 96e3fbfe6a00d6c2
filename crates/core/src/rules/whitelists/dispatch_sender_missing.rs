//! A device that the dispatch centre must reach does not obey it.
//!
//! A whitelist with only the MoWaS senders passes the Warntag, and the siren then stays silent in
//! every fire. No error reaches the dispatch centre: an unknown sender gets no reply.

use crate::plan::{PagerStatus, RecordKey, SenderKind, Whitelist};
use crate::rules::collector::Subject;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::{Issi, Programme};

pub(super) const RULE: Rule = Rule::new("dispatch-sender-missing", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    let centres: Vec<Issi> = plan
        .senders_of_kind(SenderKind::Dispatch)
        .filter(|&issi| !plan.is_mowas_sender(issi))
        .collect();
    for list in plan.whitelists.iter() {
        let allows_only_mowas = list.senders.iter().all(|&issi| plan.is_mowas_sender(issi));
        let lacks_centre =
            !centres.is_empty() && !centres.iter().any(|issi| list.senders.contains(issi));
        // An empty list is `whitelist-empty`.
        if list.senders.is_empty() || !(allows_only_mowas || lacks_centre) {
            continue;
        }
        let devices = dependent_devices(context, list);
        if devices.is_empty() {
            continue;
        }
        let count = devices.len();
        let message = if centres.is_empty() {
            text!("finding-only-mowas-senders", count)
        } else {
            text!("finding-dispatch-sender-missing", count, centres)
        };
        let finding = findings.add(list, "senders", message).only(&devices);
        if let [centre] = centres[..] {
            let mut completed = list.clone();
            completed.senders.push(centre);
            finding.fix(text!("fix-add-dispatch-sender"), completed);
        }
    }
}

/// The devices with this list that wait for the dispatch centre. A works brigade has its own.
fn dependent_devices(context: &Context, list: &Whitelist) -> Vec<RecordKey> {
    let every_siren = context.regulation.dispatch_starts_every_siren;
    let sirens = context
        .sirens_with_whitelist(list)
        .filter(|siren| every_siren || siren.plays(Programme::Fire))
        .map(Subject::record_key);
    let pagers = context
        .pagers_with_whitelist(list)
        .iter()
        .filter(|pager| pager.status == PagerStatus::InUse && !context.plan.is_works_pager(pager))
        .map(|pager| pager.record_key());
    sirens.chain(pagers).collect()
}
