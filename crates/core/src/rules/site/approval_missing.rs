//! No Nutzungsfreigabe is recorded for the site.
//!
//! Without it the radio must not be put into service.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule = Rule::new("approval-missing", Level::ErrorInService, check);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::approval);
}
