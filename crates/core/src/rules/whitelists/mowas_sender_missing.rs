use crate::plan::{Sender, Whitelist};
use crate::rules::Rule;
use crate::rules::collector::{Collector, listed};
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::text;
use crate::types::Issi;

pub(super) const RULE: Rule = Rule::new("mowas-sender-missing", Level::Error, check)
    .citing(&[Source::By("2.7.6"), Source::Bw("3.1")]);

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    let needed = plan.mowas_senders();
    for list in plan.whitelists.iter() {
        let sirens = context
            .sirens_with_whitelist(list)
            .filter(|siren| siren.is_mowas);
        let missing: Vec<Issi> = needed
            .iter()
            .copied()
            .filter(|issi| !list.senders.contains(issi))
            .collect();
        if sirens.clone().next().is_none() {
            continue;
        }
        if needed.is_empty() {
            findings
                .add(list, "senders", text!("finding-no-mowas-sender"))
                .only(sirens);
        } else if !missing.is_empty() {
            let completed = Whitelist {
                senders: [&list.senders[..], &missing].concat(),
                ..list.clone()
            };
            let finding = findings.add(
                list,
                "senders",
                text!("finding-mowas-sender-missing", missing),
            );
            let finding = finding
                .detail(listed(&missing))
                .only(sirens)
                .fix(text!("fix-add-senders"), completed);
            let unknown = missing.iter().filter(|issi| !plan.senders.contains(*issi));
            unknown
                .filter_map(|&issi| Sender::mowas(issi).ok())
                .fold(finding, |finding, sender| finding.with(sender));
        }
    }
}
