use std::collections::{BTreeMap, BTreeSet};

use crate::plan::{Area, AreaLevel};
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;

pub(super) const RULE: Rule = Rule::new("municipality-number", Level::Error, check)
    .only_in(&[State::BadenWuerttemberg])
    .citing(&[Source::Bw("3.3")]);

fn check(context: &Context, findings: &mut Collector) {
    let areas = || {
        context
            .plan
            .areas
            .iter()
            .filter(|area| area.level != AreaLevel::District)
    };
    let (mut names, mut numbers) = (
        BTreeMap::<u16, BTreeSet<&str>>::new(),
        BTreeMap::<&str, BTreeSet<u16>>::new(),
    );
    for (number, name) in areas().filter_map(numbered) {
        names.entry(number).or_default().insert(name);
        numbers.entry(name).or_default().insert(number);
    }
    for area in areas() {
        if area.level == AreaLevel::Municipality
            && crate::scheme::bw::locality_number(area.address) != 0
        {
            findings
                .add(area, "address", text!("finding-municipality-not-00"))
                .detail(area.address);
        }
        let Some((number, name)) = numbered(area) else {
            continue;
        };
        if let Some(other) = names[&number].iter().find(|other| **other != name) {
            let message = text!(
                "finding-municipality-shared",
                number = format!("{number:02}"),
                other
            );
            findings
                .add(area, "address", message)
                .detail(format_args!("{number} {other}"));
        } else if let Some(other) = numbers[name].iter().find(|other| **other != number) {
            let message = text!(
                "finding-municipality-twice",
                name,
                other = format!("{other:02}")
            );
            findings
                .add(area, "address", message)
                .detail(format_args!("{number} {other}"));
        }
    }
}

fn numbered(area: &Area) -> Option<(u16, &str)> {
    let name = area
        .municipality
        .as_deref()
        .map(str::trim)
        .filter(|name| !name.is_empty())?;
    Some((crate::scheme::bw::municipality_number(area.address), name))
}
