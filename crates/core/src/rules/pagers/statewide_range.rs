//! A loop on the statewide group lies outside the share that is meant for it.
//!
//! All dispatch centres send on that group. A loop in another centre's range is alerted by that
//! centre's alarms, and one in the wrong half of its own may meet another organisation's loop.

use std::ops::RangeInclusive;

use crate::plan::Loop;
use crate::planning::Service;
use crate::rules::{Collector, Context, Level, Rule};
use crate::state::DispatchCentre;
use crate::text;
use crate::text::Text;
use crate::types::LoopName;

pub(super) const RULE: Rule = Rule::new("statewide-range", Level::Error, check).where_called_for();

/// Of [`LoopName::ORGANISATIONS`]. Civil protection and the others have no half of their own.
const RESCUE_SERVICES: [&str; 10] = [
    "ASB", "BRK", "BGW", "DLR", "DGS", "JUH", "MHD", "CHR", "WW", "RD",
];

fn check(context: &Context, findings: &mut Collector) {
    let centre = context.plan.dispatch_centre();
    for known in context.statewide_loops() {
        let Some(centre) = centre else {
            findings
                .add(known, "sub", text!("free-loop-no-centre"))
                .detail("no-centre")
                .lesser();
            continue;
        };
        if !centre.owns(known.sub) {
            let range = written(&centre.range());
            let message = text!("finding-statewide-range", centre = centre.name, range);
            findings.add(known, "sub", message).facts(known.sub);
        } else if let Some(message) = wrong_half(known, centre) {
            findings
                .add(known, "sub", message)
                .detail("service")
                .facts(known.sub)
                .lesser();
        }
    }
}

fn wrong_half(known: &Loop, centre: &DispatchCentre) -> Option<Text> {
    let is_in_fire_half = centre.fire.contains(&known.sub.get());
    match service_of(known)? {
        Service::Fire if !is_in_fire_half => Some(text!(
            "finding-statewide-not-fire",
            range = written(&centre.fire)
        )),
        Service::Rescue if is_in_fire_half => Some(text!(
            "finding-statewide-not-rescue",
            range = written(&centre.fire)
        )),
        _ => None,
    }
}

fn service_of(known: &Loop) -> Option<Service> {
    let name: LoopName = known.name.as_deref()?.parse().ok()?;
    match name.organisation() {
        "FW" => Some(Service::Fire),
        code if RESCUE_SERVICES.contains(&code) => Some(Service::Rescue),
        _ => None,
    }
}

fn written(range: &RangeInclusive<u16>) -> String {
    format!("{}–{}", range.start(), range.end())
}
