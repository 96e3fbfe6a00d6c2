//! An area, or a siren with extra addresses, has the warning and no all-clear.
//!
//! People who were warned could not be told that the danger is over.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Programme::{AllClear, Warning};

pub(super) const RULE: Rule = Rule::new("all-clear-missing", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    for area in context.plan.areas.iter() {
        if area.programmes.contains(&Warning) && !area.programmes.contains(&AllClear) {
            let mut completed = area.clone();
            completed.programmes.push(AllClear);
            findings
                .add(area, "programmes", text!("finding-all-clear-missing"))
                .fix(text!("fix-add-all-clear"), completed);
        }
    }
    for siren in &context.sirens {
        let extras = &siren.extra_addresses;
        if extras.iter().any(|extra| extra.programme == Warning) && !siren.plays(AllClear) {
            let message = text!("finding-all-clear-missing-siren");
            findings.add(siren, "extra_addresses", message);
        }
    }
}
