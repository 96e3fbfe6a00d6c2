//! A siren has no parameter set, no address, or no kind.
//!
//! Without the first two it never sounds. Without its kind nobody knows whether it needs the start
//! delay of a motor. This is the one rule that also judges drafts.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("siren-incomplete", Level::ErrorUnlessPlanned, check);

fn check(context: &Context, findings: &mut Collector) {
    for siren in &context.sirens {
        if siren.set.is_none() {
            findings
                .add(siren, "parameter_set", text!("finding-no-parameter-set"))
                .detail("parameter-set");
        }
        if siren.addresses.is_empty() {
            findings
                .add(siren, "areas", text!("finding-no-address"))
                .detail("address");
        }
        if siren.kind.is_none() {
            findings
                .add(siren, "kind", text!("finding-no-kind"))
                .detail("kind");
        }
    }
}
