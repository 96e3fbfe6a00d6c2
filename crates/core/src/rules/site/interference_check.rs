//! No Prüfung der Rückwirkungsfreiheit is recorded from before building began.
//!
//! A badly placed fixed radio can disturb the network for everybody around it.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule =
    Rule::new("interference-check", Level::ErrorInService, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::interference_check);
}
