use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};

pub(super) const RULE: Rule = Rule::new("radio-group-missing", Level::ErrorInService, check)
    .citing(&[Source::Bw("2.2"), Source::Nw("2.3")]);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::radio_groups);
}
