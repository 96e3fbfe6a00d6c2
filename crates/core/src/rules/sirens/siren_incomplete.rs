use crate::rules::{Context, Level, Report, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("siren-incomplete", Level::ErrorUnlessPlanned, check);

fn check(context: &Context, report: &mut Report) {
    for siren in &context.sirens {
        if siren.set.is_none() {
            report
                .add(siren, "parameter_set", text!("finding-no-parameter-set"))
                .detail("parameter-set");
        }
        if siren.addresses.is_empty() {
            report
                .add(siren, "areas", text!("finding-no-address"))
                .detail("address");
        }
    }
}
