use crate::plan::{Group, GroupUse};
use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::{Level, Source};
use crate::scheme::State;
use crate::text;
use crate::types::Name;

pub(super) const RULE: Rule = Rule::new("group-name", Level::Warning, check)
    .only_in(&[State::NorthRhineWestphalia])
    .citing(&[Source::Nw("4.2")]);

fn check(context: &Context, findings: &mut Collector) {
    let plate = context
        .plan
        .district
        .plate
        .as_deref()
        .map(str::trim)
        .filter(|plate| !plate.is_empty());
    let expected = plate.and_then(|plate| format!("{plate}_Sirene").parse::<Name>().ok());
    for group in context
        .plan
        .groups
        .iter()
        .filter(|group| group.usage == GroupUse::Sirens)
    {
        match &expected {
            Some(name) if *name != group.name => {
                let renamed = Group {
                    name: name.clone(),
                    ..group.clone()
                };
                findings
                    .add(group, "name", text!("finding-group-name", name))
                    .fix(text!("fix-set-to", value = name), renamed);
            }
            None if !group.name.ends_with("_Sirene") => {
                findings.add(
                    group,
                    "name",
                    text!("finding-group-name", name = "…_Sirene"),
                );
            }
            _ => {}
        }
    }
}
