//! A rescue vehicle has no loop that is its alone.
//!
//! The dispatch centre could not send this ambulance without alerting another one too. The plan
//! knows a vehicle only if a pager's holder or unit is called like one, such as "RTW 71/1".

use crate::plan::{Pager, PagerStatus};
use crate::planning::{carried_loops, sole_carriers};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("vehicle-loop", Level::Warning, check).where_called_for();

const KINDS: [&str; 3] = ["RTW", "KTW", "NEF"];

#[derive(Clone, Copy, PartialEq)]
struct Vehicle<'a> {
    unit: &'a str,
    /// Such as "RTW 71/1".
    name: &'a str,
}

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    let carriers = sole_carriers(plan, vehicle);
    if carriers.is_empty() {
        return;
    }
    for pager in plan.pagers.iter().filter(|pager| vehicle(pager).is_some()) {
        let loops = carried_loops(plan, pager);
        let is_shared = |address| carriers.get(address) == Some(&None);
        if !loops.is_empty() && loops.iter().all(is_shared) {
            findings.add(pager, "profiles", text!("finding-vehicle-loop"));
        }
    }
}

fn vehicle(pager: &Pager) -> Option<Vehicle<'_>> {
    if pager.status != PagerStatus::InUse {
        return None;
    }
    let unit = pager.unit_name();
    let name = vehicle_in(unit).or_else(|| vehicle_in(pager.holder.as_deref()?))?;
    Some(Vehicle { unit, name })
}

/// Returns the words from the kind of vehicle to the last digit, so that "RTW 1 Fahrer" and
/// "RTW 1 Beifahrer" are one vehicle.
fn vehicle_in(words: &str) -> Option<&str> {
    let kind = KINDS.into_iter().find(|kind| words.contains(kind))?;
    let start = words.find(kind)?;
    let (before, after) = (&words[..start], &words[start + kind.len()..]);
    if before.ends_with(char::is_alphabetic) || after.starts_with(char::is_alphabetic) {
        return None;
    }
    let number = after.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    Some(&words[start..start + kind.len() + number.len()])
}
