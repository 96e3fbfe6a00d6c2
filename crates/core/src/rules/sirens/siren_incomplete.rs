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
    }
}
