//! The siren group is not named after the district's plate code, as in `E_Sirene`.
//!
//! The state's radio office knows the group by that name. Another name often means another GSSI.

use crate::plan::{Group, GroupUse};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Name;

pub(super) const RULE: Rule = Rule::new("group-name", Level::Warning, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let Some(suffix) = context.regulation.siren_group_suffix else {
        return;
    };
    let plate = context.plan.district.plate.as_deref().map(str::trim);
    let expected: Option<Name> = plate
        .filter(|plate| !plate.is_empty())
        .and_then(|plate| format!("{plate}{suffix}").parse().ok());
    let groups = context.plan.groups.iter();
    for group in groups.filter(|group| group.usage == GroupUse::Sirens) {
        match &expected {
            Some(name) if *name != group.name => {
                let renamed = Group {
                    name: name.clone(),
                    ..group.clone()
                };
                findings
                    .add(group, "name", text!("finding-group-name", name))
                    .facts(&group.name)
                    .fix(text!("fix-set-to", value = name), renamed);
            }
            None if !group.name.ends_with(suffix) => {
                let message = text!("finding-group-name", name = format!("…{suffix}"));
                findings.add(group, "name", message).facts(&group.name);
            }
            _ => {}
        }
    }
}
