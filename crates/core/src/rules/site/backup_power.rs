use auto;

pub(super) const RULE: Rule = Rule::new("backup-power", Level::ErrorInService, check).only_in(&[State::Bavaria, State::BadenWuerttemberg, State::NorthRhineWestphalia]).citing(&[Source::By("2.7.3"), Source::Nw("5.2"), Source::Bw("5")]);

fn check(context: &Context, report: &mut Report) {
    super::unmet(context, report, Checklist::backup_power);
}

