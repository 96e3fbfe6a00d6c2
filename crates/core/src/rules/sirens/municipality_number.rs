//! An area's address does not fit the number that the state gave its municipality.
//!
//! MoWaS and the dispatch centre compose the address from the state's table. With another number
//! the sirens stay silent, or sound for another municipality.

use std::collections::{BTreeMap, BTreeSet};

use crate::plan::{Area, AreaLevel};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule =
    Rule::new("municipality-number", Level::Error, check).where_called_for();

/// An area with its municipality, and the number that its address gives that.
struct Numbered<'a> {
    area: &'a Area,
    name: &'a str,
    number: u16,
}

fn check(context: &Context, findings: &mut Collector) {
    let mut all = Vec::new();
    for area in context.plan.areas.iter() {
        let warning_area = context.addressing.warning_area_number(area.address);
        if area.level == AreaLevel::Municipality && warning_area > Some(0) {
            findings
                .add(area, "address", text!("finding-municipality-not-00"))
                .detail(area.address);
        }
        all.extend(numbered(context, area));
    }
    check_assigned(context, &all, findings);
    check_one_to_one(&all, findings);
}

fn numbered<'a>(context: &Context, area: &'a Area) -> Option<Numbered<'a>> {
    let name = area.municipality.as_deref()?.trim();
    let number = context.addressing.municipality_number(area.address)?;
    let is_local = area.level != AreaLevel::District && !name.is_empty();
    is_local.then_some(Numbered { area, name, number })
}

fn check_assigned(context: &Context, all: &[Numbered], findings: &mut Collector) {
    for &Numbered { area, name, number } in all {
        let municipality = context.plan.municipalities.get(name);
        if let Some(assigned) = municipality.and_then(|municipality| municipality.number)
            && u16::from(assigned) != number
        {
            let message = text!(
                "finding-municipality-assigned",
                name,
                assigned = two_digits(assigned.into()),
                number = two_digits(number)
            );
            findings.add(area, "address", message).detail("assigned");
        }
    }
}

fn check_one_to_one(all: &[Numbered], findings: &mut Collector) {
    let mut names = BTreeMap::<u16, BTreeSet<&str>>::new();
    let mut numbers = BTreeMap::<&str, BTreeSet<u16>>::new();
    for &Numbered { name, number, .. } in all {
        names.entry(number).or_default().insert(name);
        numbers.entry(name).or_default().insert(number);
    }
    for &Numbered { area, name, number } in all {
        if let Some(other) = names[&number].iter().find(|other| **other != name) {
            let message = text!(
                "finding-municipality-shared",
                number = two_digits(number),
                other
            );
            findings
                .add(area, "address", message)
                .detail(format_args!("{number} {other}"));
        } else if let Some(&other) = numbers[name].iter().find(|other| **other != number) {
            let message = text!(
                "finding-municipality-twice",
                name,
                other = two_digits(other)
            );
            findings
                .add(area, "address", message)
                .detail(format_args!("{number} {other}"));
        }
    }
}

fn two_digits(number: u16) -> String {
    format!("{number:02}")
}
