use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};

pub(super) const RULE: Rule =
    Rule::new("radio-unsuitable", Level::ErrorInService, check).citing(&[
        Source::By("2.7.2"),
        Source::Bw("2.3"),
        Source::Nw("2.1"),
        Source::Nw("4.2"),
    ]);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::radio);
}
