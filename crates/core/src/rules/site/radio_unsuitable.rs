use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};

pub(super) const RULE: Rule =
    Rule::new("radio-unsuitable", Level::ErrorInService, check).citing(&[
        Source::By("2.7.2"),
        Source::Bw("2.3"),
        Source::Nw("2.1"),
        Source::Nw("4.2"),
    ]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::radio);
}
