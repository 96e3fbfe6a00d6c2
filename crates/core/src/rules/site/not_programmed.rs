use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::Level;

pub(super) const RULE: Rule = Rule::new("not-programmed", Level::ErrorInService, check);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::programmed);
}
