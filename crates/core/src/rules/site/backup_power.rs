//! The site has no backup power, or less than the state asks for.
//!
//! Warnings are most needed when the power has failed.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule =
    Rule::new("backup-power", Level::ErrorInService, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::backup_power);
}
