//! The radio, as read or recorded, lacks a group that the controller needs.
//!
//! The radio never passes such a callout on, however well the controller is programmed.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule = Rule::new("radio-group-missing", Level::ErrorInService, check);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::radio_groups);
}
