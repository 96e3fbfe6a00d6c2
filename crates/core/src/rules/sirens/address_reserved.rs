use crate::rules::Rule;
use crate::rules::collector::{Collector, listed};
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::{Meaning, SchemeError, State};
use crate::text;
use crate::text::Explain;

pub(super) const RULE: Rule = Rule::new("address-reserved", Level::Error, check)
    .only_in(&[
        State::Bavaria,
        State::BadenWuerttemberg,
        State::NorthRhineWestphalia,
    ])
    .citing(&[
        Source::By("2.3.1.3"),
        Source::By("2.7.5"),
        Source::Bw("3.3"),
        Source::Nw("4.3"),
    ]);

fn check(context: &Context, findings: &mut Collector) {
    let state = context.state;
    for area in context.plan.areas.iter() {
        let refusal = |&programme| state.compose(programme, area.address.into()).err();
        if let Some(error) = area.programmes.iter().find_map(refusal) {
            let field = if matches!(error, SchemeError::NoSuchProgramme(_)) {
                "programmes"
            } else {
                "address"
            };
            findings.add(area, field, error.text()).detail(format_args!(
                "{} {}",
                area.address,
                listed(&area.programmes)
            ));
        }
    }
    for siren in &context.sirens {
        for extra in &siren.extra_addresses {
            let message = match state.meaning(extra.sub) {
                Meaning::Forbidden(error) => error.text(),
                Meaning::PagerLoop | Meaning::FullAlarm | Meaning::PagerTest => {
                    text!("finding-pager-address", sub = extra.sub)
                }
                _ if !state.programmes().contains(&extra.programme) => {
                    SchemeError::NoSuchProgramme(extra.programme).text()
                }
                _ => continue,
            };
            findings
                .add(siren, "extra_addresses", message)
                .detail(format_args!("{} {}", extra.address(), extra.programme));
        }
    }
    for known in context
        .plan
        .loops
        .iter()
        .filter(|_| state == State::Bavaria)
    {
        let message = match state.meaning(known.sub) {
            Meaning::Forbidden(error) => error.text(),
            Meaning::FullAlarm | Meaning::PagerTest => {
                text!("finding-loop-predefined", sub = known.sub)
            }
            _ => continue,
        };
        findings.add(known, "sub", message);
    }
}
