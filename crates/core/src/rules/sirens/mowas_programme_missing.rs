//! A MoWaS siren lacks the warning or the all-clear for the whole district, or for its own place.
//!
//! MoWaS addresses either a district or a municipality or locality, with one sub-address each. A
//! siren that lacks one of the two stays silent in every warning of that kind.

use std::collections::BTreeSet;

use crate::parameters::PlannedAddress;
use crate::plan::{Area, AreaLevel};
use crate::rules::context::SirenFacts;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Programme;

pub(super) const RULE: Rule = Rule::new("mowas-programme-missing", Level::Warning, check);

const BOTH: [Programme; 2] = [Programme::Warning, Programme::AllClear];

/// For what MoWaS can use an address.
#[derive(Clone, Copy)]
struct Reach {
    district: bool,
    local: bool,
}

fn check(context: &Context, findings: &mut Collector) {
    let divided = divided_municipalities(context);
    let complete_areas: Vec<&Area> = context
        .plan
        .areas
        .iter()
        .filter(|area| area.level == AreaLevel::District)
        .filter(|area| {
            BOTH.iter()
                .all(|programme| area.programmes.contains(programme))
        })
        .collect();
    for siren in context.sirens.iter().filter(|siren| siren.is_mowas) {
        let programmes = lacking(siren, |planned| reach(context, &divided, planned).district);
        if !programmes.is_empty() {
            let finding = findings
                .add(siren, "areas", text!("finding-mowas-district", programmes))
                .detail("district");
            if let [area] = complete_areas[..] {
                let action = text!("fix-join-area", area = area.name);
                finding.fix(action, siren.joining(area));
            }
        }
        let programmes = lacking(siren, |planned| reach(context, &divided, planned).local);
        // Without a scheme the two kinds cannot be told apart, and one finding says it all.
        if !programmes.is_empty() && context.addressing.has_scheme() {
            findings
                .add(siren, "areas", text!("finding-mowas-local", programmes))
                .detail("local");
        }
    }
}

/// The numbers of the municipalities that have localities. MoWaS does not use such a municipality's
/// own address (BW 3.3). Empty where addresses hold no such number.
fn divided_municipalities(context: &Context) -> BTreeSet<u16> {
    context
        .plan
        .areas
        .iter()
        .filter(|area| area.level == AreaLevel::Locality)
        .filter_map(|area| context.addressing.municipality_number(area.address))
        .collect()
}

fn lacking(siren: &SirenFacts, counts: impl Fn(&PlannedAddress) -> bool) -> Vec<Programme> {
    let mut lacking = BOTH.to_vec();
    for planned in &siren.addresses {
        if lacking.contains(&planned.programme) && counts(planned) {
            lacking.retain(|&programme| programme != planned.programme);
        }
    }
    lacking
}

fn reach(context: &Context, divided: &BTreeSet<u16>, planned: &PlannedAddress) -> Reach {
    let addressing = context.addressing;
    let Some(area) = context.area_at.get(&planned.address) else {
        // An extra address that no area claims is local, unless the scheme says otherwise.
        let bare = addressing.area_of(planned.address.sub);
        let is_whole = bare.is_some() && bare == addressing.district_address();
        return Reach {
            district: is_whole || !addressing.has_scheme(),
            local: !is_whole,
        };
    };
    let number = addressing.municipality_number(area.address);
    Reach {
        district: area.level == AreaLevel::District,
        local: match area.level {
            AreaLevel::District => context.plan.district.city,
            AreaLevel::Municipality => number.is_none_or(|number| !divided.contains(&number)),
            AreaLevel::Locality => true,
        },
    }
}
