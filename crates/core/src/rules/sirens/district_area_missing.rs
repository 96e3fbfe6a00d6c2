//! A siren has addresses, but not those of the district-level area.
//!
//! Where the state wants one address to start every siren, this one would be left out.

use crate::plan::{Area, AreaLevel};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("district-area-missing", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    let district_areas: Vec<&Area> = plan
        .areas
        .iter()
        .filter(|area| area.level == AreaLevel::District && !area.programmes.is_empty())
        .collect();
    let needed: Vec<_> = district_areas
        .iter()
        .flat_map(|area| plan.area_addresses(area))
        .collect();
    for siren in &context.sirens {
        let holds_all = needed.iter().all(|planned| siren.holds(planned.address));
        // A siren without any address is `siren-incomplete`.
        if siren.addresses.is_empty() || (holds_all && !district_areas.is_empty()) {
            continue;
        }
        let finding = findings.add(siren, "areas", text!("finding-district-area-missing"));
        if let [area] = district_areas[..] {
            let action = text!("fix-join-area", area = area.name);
            finding.fix(action, siren.joining(area));
        }
    }
}
