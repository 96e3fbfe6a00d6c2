//! Finding a sub-address for a new pager loop.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use crate::plan::{ExtraAddress, Plan};
use crate::scheme::Meaning;
use crate::text;
use crate::text::Text;
use crate::types::{Gssi, SubAddress};

crate::coded_enum! {
    /// Whose share of a dispatch centre's statewide addresses is meant.
    pub enum Service as "service" {
        Fire = "fire",
        Rescue = "rescue",
    }
}

/// Clear of the full alarm below and the test above (BY 2.3.1.3).
const LOOP_NUMBERS: RangeInclusive<u16> = 1..=9998;

/// An unused sub-address for a pager loop: the one after the highest in use, or else the first
/// gap.
///
/// Where dispatch centres share the statewide group, it lies in the share for `service`.
pub fn next_free_loop(plan: &Plan, gssi: Gssi, service: Service) -> Result<SubAddress, Text> {
    let range = loop_numbers(plan, gssi, service)?;
    let used = numbers_in_use(plan, gssi);
    let after_highest = used
        .range(range.clone())
        .next_back()
        .map_or(*range.start(), |highest| highest + 1);
    (after_highest..=*range.end())
        .chain(range)
        .find(|number| !used.contains(number))
        .and_then(SubAddress::new)
        .ok_or_else(|| text!("free-loop-none", gssi))
}

fn loop_numbers(plan: &Plan, gssi: Gssi, service: Service) -> Result<RangeInclusive<u16>, Text> {
    if !plan.is_statewide(gssi) || plan.regulation().dispatch_centres.is_empty() {
        return Ok(LOOP_NUMBERS);
    }
    let centre = plan
        .dispatch_centre()
        .ok_or_else(|| text!("free-loop-no-centre"))?;
    let share = match service {
        Service::Fire => Some(centre.fire.clone()),
        Service::Rescue => centre.rescue.clone(),
    };
    share.ok_or_else(|| text!("free-loop-none", gssi))
}

fn numbers_in_use(plan: &Plan, gssi: Gssi) -> BTreeSet<u16> {
    let loops = plan.loops.keys().copied();
    let areas = plan
        .areas
        .iter()
        .flat_map(|area| plan.area_addresses(area))
        .map(|planned| planned.address);
    let extras = plan
        .sirens
        .iter()
        .flat_map(|siren| &siren.extra_addresses)
        .map(ExtraAddress::address);
    loops
        .chain(areas)
        .chain(extras)
        .filter(|address| address.gssi == gssi)
        .map(|address| number_taken_by(plan, address.sub))
        .collect()
}

/// With five-tone loops, 8818 and 18818 are one unit's loop without and with its sirens, so
/// either takes the number.
fn number_taken_by(plan: &Plan, sub: SubAddress) -> u16 {
    match plan.addressing().meaning(sub) {
        Meaning::Siren { area, .. } if plan.regulation().five_tone_loops => area,
        _ => sub.get(),
    }
}
