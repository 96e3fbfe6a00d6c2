use auto;

pub(super) const RULE: Rule = Rule::new("survey-missing", Level::ErrorInService, check).only_in(&[State::Bavaria]).citing(&[Source::By("2.7.9.1")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::survey);
}

