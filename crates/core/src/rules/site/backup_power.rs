use crate::commissioning::Checklist;
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;

pub(super) const RULE: Rule = Rule::new("backup-power", Level::ErrorInService, check)
    .only_in(&[
        State::Bavaria,
        State::BadenWuerttemberg,
        State::NorthRhineWestphalia,
    ])
    .citing(&[Source::By("2.7.3"), Source::Nw("5.2"), Source::Bw("5")]);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::backup_power);
}
