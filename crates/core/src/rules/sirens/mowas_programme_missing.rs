use std::collections::BTreeSet;

use crate::parameters::PlannedAddress;
use crate::plan::{Area, AreaLevel};
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;
use crate::types::Programme;

pub(super) const RULE: Rule = Rule::new(
    "mowas-programme-missing",
    Level::ErrorIn(&[State::Bavaria, State::BadenWuerttemberg]),
    check,
)
.citing(&[Source::By("2.7.4"), Source::Bw("3.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let (plan, state) = (context.plan, context.state);
    let number = |area: &Area| crate::scheme::bw::municipality_number(area.address);
    let localities = plan
        .areas
        .iter()
        .filter(|area| area.level == AreaLevel::Locality);
    let divided: BTreeSet<u16> = localities
        .filter(|_| state == State::BadenWuerttemberg)
        .map(number)
        .collect();
    let is_wide = |area: &Area| area.level == AreaLevel::District;
    let is_local = |area: &Area| match area.level {
        AreaLevel::District => plan.district.city,
        AreaLevel::Municipality => !divided.contains(&number(area)),
        AreaLevel::Locality => true,
    };
    let complete: Vec<&Area> = plan
        .areas
        .iter()
        .filter(|area| is_wide(area) && BOTH.iter().all(|it| area.programmes.contains(it)))
        .collect();

    for siren in context.sirens.iter().filter(|siren| siren.is_mowas) {
        // An extra address that no area claims is as local as an address can be, unless the state says otherwise.
        let counts = |held: &PlannedAddress, wide: bool| match context.area_at.get(&held.address) {
            Some(area) => {
                if wide {
                    is_wide(area)
                } else {
                    is_local(area)
                }
            }
            None if state == State::Other => true,
            None => {
                wide == state
                    .explain(held.address.sub)
                    .area
                    .is_some_and(|area| Some(area) == state.scheme().district_address())
            }
        };
        let lacking = |wide| -> Vec<Programme> {
            let is_held = |programme| {
                siren
                    .addresses
                    .iter()
                    .any(|held| held.programme == programme && counts(held, wide))
            };
            BOTH.into_iter()
                .filter(|&programme| !is_held(programme))
                .collect()
        };
        let (wide, local) = (lacking(true), lacking(false));
        if !wide.is_empty() {
            let finding = findings
                .add(
                    siren,
                    "areas",
                    text!("finding-mowas-district", programmes = wide),
                )
                .detail("district");
            if let [area] = complete[..] {
                finding.fix(
                    text!("fix-join-area", area = area.name),
                    siren.joining([&area.name]),
                );
            }
        }
        if !local.is_empty() && state != State::Other {
            findings
                .add(
                    siren,
                    "areas",
                    text!("finding-mowas-local", programmes = local),
                )
                .detail("local");
        }
    }
}

const BOTH: [Programme; 2] = [Programme::Warning, Programme::AllClear];
