use std::collections::BTreeSet;

use crate::plan::Profile;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;
use crate::types::Address;

pub(super) const RULE: Rule =
    Rule::new("works-shared-loop", Level::Error, check).only_in(&[State::Bavaria]).citing(&[Source::By("2.3.3")]);

fn check(context: &Context, report: &mut Report) {
    let loops_of = |works: bool| -> BTreeSet<&Address> {
        let carries =
            |profile: &&Profile| context.pagers_with_profile(&profile.name).iter().any(|it| it.works_brigade == works);
        context.plan.profiles.iter().filter(carries).flat_map(|profile| &profile.loops).collect()
    };
    for known in loops_of(true).intersection(&loops_of(false)).filter_map(|address| context.plan.loops.get(*address)) {
        report.add(known, "sub", text!("finding-works-shared-loop"));
    }
}
