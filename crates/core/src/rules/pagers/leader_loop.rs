//! A district's leading officer is not alerted on an individual loop of a regional group.
//!
//! The dispatch centre must reach the Kreisbrandrat without the other officers, and the statewide
//! group is not open to these functions. The plan knows such a loop by its name or description.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use crate::plan::{Loop, Pager, PagerStatus, Plan};
use crate::planning::{carried_loops, sole_carriers};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::{Address, Note};

pub(super) const RULE: Rule = Rule::new("leader-loop", Level::Warning, check).where_called_for();

/// Offices that one person holds.
const PERSONAL: [&str; 6] = [
    "KBR",
    "KBI",
    "KBM",
    "Kreisbrandrat",
    "Kreisbrandinspektor",
    "Kreisbrandmeister",
];
/// Functions that several people share or take turns in.
const SHARED: [&str; 5] = ["ÖEL", "FüGK", "OrgL", "LNA", "ELRD"];

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    let of_crowds = LazyCell::new(|| loops_of_people_without_their_own(plan));
    for known in plan.loops.iter() {
        let office = function_in(known, &PERSONAL);
        if plan.is_statewide(known.gssi) {
            if let Some(function) = office.or_else(|| function_in(known, &SHARED)) {
                let message = text!("finding-leader-statewide", function);
                findings.add(known, "gssi", message).detail("statewide");
            }
        } else if let Some(function) = office
            && of_crowds.contains(&known.address())
        {
            let message = text!("finding-leader-shared", function);
            findings.add(known, "sub", message).detail("shared");
        }
    }
}

fn function_in(known: &Loop, functions: &[&'static str]) -> Option<&'static str> {
    let texts = [&known.name, &known.description].into_iter().flatten();
    let mut words = texts.flat_map(|text| text.split(|letter: char| !letter.is_alphabetic()));
    words.find_map(|word| {
        functions
            .iter()
            .copied()
            .find(|function| function.eq_ignore_ascii_case(word))
    })
}

/// A loop for all Kreisbrandmeister is in order as long as each of them has an own one too.
fn loops_of_people_without_their_own(plan: &Plan) -> BTreeSet<Address> {
    let carriers = sole_carriers(plan, person);
    let with_own_loop: BTreeSet<&Note> = carriers.into_values().flatten().collect();
    let mut loops = BTreeSet::new();
    for pager in plan.pagers.iter() {
        if person(pager).is_some_and(|holder| !with_own_loop.contains(holder)) {
            loops.extend(carried_loops(plan, pager));
        }
    }
    loops
}

/// Two pagers without a holder may be one person's, so they do not count.
fn person(pager: &Pager) -> Option<&Note> {
    let holder = pager.holder.as_ref();
    holder.filter(|_| pager.status == PagerStatus::InUse)
}
