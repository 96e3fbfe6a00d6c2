//! The site has no position or no Panoramamessung.
//!
//! The approval rests on them, and they show whether the radio hears the network at all.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule =
    Rule::new("survey-missing", Level::ErrorInService, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::survey);
}
