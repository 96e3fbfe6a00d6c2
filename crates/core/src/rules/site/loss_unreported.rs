use crate::plan::{Loss, PagerStatus};
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::{Report, Subject};
use crate::rules::rule::{Level, Source};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("loss-unreported", Level::Error, check).citing(&[Source::FwDv("6.5")]);

fn check(context: &Context, report: &mut Report) {
    for siren in &context.sirens {
        unreported(report, siren, "site.losses", &siren.site.losses);
    }
    for pager in context.pagers.with_setup(|setup| setup.has_loss) {
        unreported(report, pager, "losses", &pager.losses);
        if pager.status == PagerStatus::Lost && pager.losses.is_empty() {
            report.add(pager, "losses", text!("finding-loss-unrecorded"));
        }
    }
}

fn unreported(report: &mut Report, device: &impl Subject, field: &'static str, losses: &[Loss]) {
    for (loss, message) in losses
        .iter()
        .filter_map(|loss| Some((loss, loss.unreported()?)))
    {
        let detail = format!("{} {} {}", loss.item, loss.lost_on, message.id);
        report.add(device, field, message).detail(detail);
    }
}
