use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};

pub(super) const RULE: Rule = Rule::new("radio-group-missing", Level::ErrorInService, check)
    .citing(&[Source::Bw("2.2"), Source::Nw("2.3")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::radio_groups);
}
