//! The loss or recovery of a device or security card has no recorded report.
//!
//! Until it is reported, the card is not barred and its finder receives the district's alarms.

use crate::checklist::LOSS_PASSAGE;
use crate::plan::{Loss, PagerStatus};
use crate::rules::collector::Subject;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("loss-unreported", Level::Error, check).citing(LOSS_PASSAGE);

fn check(context: &Context, findings: &mut Collector) {
    for siren in &context.sirens {
        unreported(findings, siren, "site.losses", &siren.site.losses);
    }
    for pager in context.plan.pagers.iter() {
        unreported(findings, pager, "losses", &pager.losses);
        // An earlier loss that has ended, or that of a card, does not account for this one.
        if pager.status == PagerStatus::Lost && !pager.is_missing() {
            findings.add(pager, "losses", text!("finding-loss-unrecorded"));
        }
    }
}

fn unreported(
    findings: &mut Collector,
    device: &impl Subject,
    field: &'static str,
    losses: &[Loss],
) {
    for loss in losses {
        if let Some(message) = loss.unreported() {
            let detail = format!("{} {} {}", loss.item, loss.lost_on, message.id);
            findings.add(device, field, message).detail(detail);
        }
    }
}
