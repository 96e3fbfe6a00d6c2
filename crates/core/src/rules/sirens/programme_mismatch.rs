//! An extra address's prefix means another programme than the siren would play on it.
//!
//! The sender goes by the scheme. The same number is the all-clear in one state and the warning in
//! the next, so an address copied from elsewhere plays the opposite of what was meant.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("programme-mismatch", Level::Error, check)
    .with_scheme()
    .unwaivable();

fn check(context: &Context, findings: &mut Collector) {
    for siren in &context.sirens {
        for extra in &siren.extra_addresses {
            let (sub, programme) = (extra.sub, extra.programme);
            if let Some(meant) = context.addressing.meaning(sub).programme()
                && meant != programme
            {
                let message = text!("finding-programme-mismatch", sub, meant, programme);
                findings
                    .add(siren, "extra_addresses", message)
                    .detail(format_args!("{} {programme}", extra.address()));
            }
        }
    }
}
