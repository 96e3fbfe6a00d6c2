//! A loop's five-tone code does not convert to its sub-address.
//!
//! The dispatch centre converts the code by itself, and would send another sub-address than the
//! pagers hold.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("five-tone-mismatch", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    for known in context.plan.loops.iter() {
        if let Some(code) = known.five_tone
            && let Ok(converted) = context.addressing.convert_five_tone(code)
            && converted != known.sub
        {
            let message = text!(
                "finding-five-tone-mismatch",
                code,
                converted,
                sub = known.sub
            );
            findings.add(known, "five_tone", message).detail(code);
        }
    }
}
