use auto;

pub(super) const RULE: Rule = Rule::new("not-programmed", Level::ErrorInService, check);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::programmed);
}

