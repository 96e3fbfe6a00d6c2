use auto;

pub(super) const RULE: Rule = Rule::new("pager-state", Level::Warning, check).only_in(&[State::BadenWuerttemberg, State::NorthRhineWestphalia]).citing(&[Source::BwIls("5.3.4"), Source::Nw("1.1")]);

fn check(context: &Context, report: &mut Report) {
    if !context.plan.pagers.is_empty() {
        report.add(&context.plan.district, "state", text!("finding-pager-state", state = context.state));
    }
}

