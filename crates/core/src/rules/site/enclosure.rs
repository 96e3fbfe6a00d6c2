use auto;

pub(super) const RULE: Rule = Rule::new("enclosure", Level::ErrorInService, check).only_in(&[State::NorthRhineWestphalia]).citing(&[Source::Nw("5.1")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::enclosure);
}

