use crate::plan::{Area, AreaLevel};
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("district-address", Level::Error, check)
    .only_in(&[State::BadenWuerttemberg, State::NorthRhineWestphalia])
    .citing(&[Source::Bw("3.3"), Source::Nw("4.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let Some(whole) = context.state.scheme().district_address() else {
        return;
    };
    let address = context.state.write_area(whole);
    let taken = context.plan.areas.iter().any(|area| area.address == whole);
    for area in context.plan.areas.iter() {
        match (area.level == AreaLevel::District, area.address == whole) {
            (true, false) => {
                let finding = findings
                    .add(area, "address", text!("finding-district-address", address))
                    .detail(area.address);
                if !taken {
                    finding.fix(
                        text!("fix-set-to", value = address),
                        Area {
                            address: whole,
                            ..area.clone()
                        },
                    );
                }
            }
            (false, true) => drop(findings.add(
                area,
                "address",
                text!("finding-district-address-taken", address),
            )),
            _ => {}
        }
    }
}
