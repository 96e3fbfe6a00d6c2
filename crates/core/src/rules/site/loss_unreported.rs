use crate::plan::{Loss, PagerStatus};
use crate::rules::Rule;
use crate::rules::collector::{Collector, Subject};
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("loss-unreported", Level::Error, check).citing(&[Source::FwDv("6.5")]);

fn check(context: &Context, findings: &mut Collector) {
    for siren in &context.sirens {
        unreported(findings, siren, "site.losses", &siren.site.losses);
    }
    for pager in context.pagers.with_setup(|setup| setup.has_loss) {
        unreported(findings, pager, "losses", &pager.losses);
        if pager.status == PagerStatus::Lost && pager.losses.is_empty() {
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
    for (loss, message) in losses
        .iter()
        .filter_map(|loss| Some((loss, loss.unreported()?)))
    {
        let detail = format!("{} {} {}", loss.item, loss.lost_on, message.id);
        findings.add(device, field, message).detail(detail);
    }
}
