//! A profile is exempt from test alarms without an eligible kind of unit, or without an agreement.
//!
//! The test alarm is how a dead pager is noticed. Only units that are alerted often can do without.

use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Note;

pub(super) const RULE: Rule =
    Rule::new("test-alarm-exemption", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let profiles = context.plan.profiles.iter();
    for profile in profiles.filter(|profile| profile.test_alarm_exempt) {
        if profile.exempt_unit.is_none() {
            findings
                .add(profile, "exempt_unit", text!("finding-exempt-unit"))
                .detail("unit");
        }
        if Note::is_blank(profile.exemption_agreement.as_ref()) {
            findings
                .add(
                    profile,
                    "exemption_agreement",
                    text!("finding-exempt-agreement"),
                )
                .detail("agreement");
        }
    }
}
