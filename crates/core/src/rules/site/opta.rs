use auto;

pub(super) const RULE: Rule = Rule::new("opta", Level::ErrorInService, check).only_in(&[State::BadenWuerttemberg]).citing(&[Source::Bw("4.2")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::opta);
}

