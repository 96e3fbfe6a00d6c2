//! The cabinet is weaker than its mounting place requires, or has no door contact.
//!
//! It holds a radio with a valid security card, often where anybody can reach it.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule =
    Rule::new("enclosure", Level::ErrorInService, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::enclosure);
}
