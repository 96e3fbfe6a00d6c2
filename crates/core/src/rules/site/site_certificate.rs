use auto;

pub(super) const RULE: Rule = Rule::new("site-certificate", Level::ErrorInService, check).citing(&[Source::By("2.7.9")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::certificate);
}

