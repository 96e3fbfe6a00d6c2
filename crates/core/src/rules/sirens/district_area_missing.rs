use crate::plan::{Area, AreaLevel};
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("district-area-missing", Level::Error, check)
    .only_in(&[State::NorthRhineWestphalia])
    .citing(&[Source::Nw("4.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let wide: Vec<&Area> = context
        .plan
        .areas
        .iter()
        .filter(|area| area.level == AreaLevel::District && !area.programmes.is_empty())
        .collect();
    for siren in context
        .sirens
        .iter()
        .filter(|siren| !siren.addresses.is_empty())
    {
        let serves = |area: &&Area| {
            context
                .plan
                .area_addresses(area)
                .all(|planned| siren.holds(planned.address))
        };
        if wide.is_empty() || !wide.iter().all(serves) {
            let finding = findings.add(siren, "areas", text!("finding-district-area-missing"));
            if let [area] = wide[..] {
                finding.fix(
                    text!("fix-join-area", area = area.name),
                    siren.joining([&area.name]),
                );
            }
        }
    }
}
