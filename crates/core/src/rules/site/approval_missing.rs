use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};

pub(super) const RULE: Rule = Rule::new("approval-missing", Level::ErrorInService, check)
    .citing(&[Source::By("2.7.9"), Source::Bw("2.6"), Source::Nw("5.4")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::approval);
}
