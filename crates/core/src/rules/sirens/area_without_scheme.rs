//! An area yields no sub-address, because it has no programme or the district has no scheme.
//!
//! The sirens in it look provided for, and get nothing from it.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("area-without-scheme", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    for area in context.plan.areas.iter() {
        if !context.addressing.has_scheme() {
            findings.add(area, "address", text!("finding-area-no-scheme"));
        } else if area.programmes.is_empty() {
            findings.add(area, "programmes", text!("finding-area-no-programme"));
        }
    }
}
