//! No reason is recorded for a loop on the statewide group.
//!
//! An alarm on that group loads the network of the whole state, so only certain functions get one.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Note;

pub(super) const RULE: Rule =
    Rule::new("statewide-reason", Level::Warning, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    for known in context.statewide_loops() {
        if Note::is_blank(known.statewide_reason.as_ref()) {
            findings.add(known, "statewide_reason", text!("finding-statewide-reason"));
        }
    }
}
