use auto;

pub(super) const RULE: Rule = Rule::new("security-card", Level::ErrorInService, check).only_in(&[State::Bavaria, State::BadenWuerttemberg]).citing(&[Source::By("2.7.12.3"), Source::Bw("4.1")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::security_card);
}

