use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("test-alarm-exemption", Level::Error, check)
    .only_in(&[State::Bavaria])
    .citing(&[Source::By("2.6.1")]);

fn check(context: &Context, findings: &mut Collector) {
    for profile in context
        .plan
        .profiles
        .iter()
        .filter(|profile| profile.test_alarm_exempt)
    {
        if profile.exempt_unit.is_none() {
            findings
                .add(profile, "exempt_unit", text!("finding-exempt-unit"))
                .detail("unit");
        }
        if profile
            .exemption_agreement
            .as_deref()
            .is_none_or(|agreement| agreement.trim().is_empty())
        {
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
