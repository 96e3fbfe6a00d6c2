//! The radio is a handheld, is uncertified, has a control head or voice groups, or sleeps.
//!
//! A thief could talk with it, and a radio that sleeps hears an alarm late.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule = Rule::new("radio-unsuitable", Level::ErrorInService, check);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::radio);
}
