//! The district has pagers, but its state does not alert pagers over TETRA.
//!
//! No dispatch centre there would send to them. Perhaps the district has the wrong state.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("pager-state", Level::Warning, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    if !plan.pagers.is_empty() {
        let message = text!("finding-pager-state", state = plan.state());
        findings.add(&plan.district, "state", message);
    }
}
