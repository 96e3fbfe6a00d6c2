//! The siren is not proven to hold today's plan.
//!
//! Every other rule judges the plan. A sound plan alarms nobody until it is in the controller.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule = Rule::new("not-programmed", Level::ErrorInService, check);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::programmed);
}
