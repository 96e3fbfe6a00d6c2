use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};

pub(super) const RULE: Rule = Rule::new("approval-missing", Level::ErrorInService, check)
    .citing(&[Source::By("2.7.9"), Source::Bw("2.6"), Source::Nw("5.4")]);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::approval);
}
