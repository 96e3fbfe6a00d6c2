use auto;

pub(super) const RULE: Rule = Rule::new("interference-check", Level::ErrorInService, check).only_in(&[State::BadenWuerttemberg]).citing(&[Source::Bw("2.5")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::interference_check);
}

