//! A loop's name breaks the four-block scheme, or a loop in use has none.
//!
//! The pager shows the name in an alarm. Somebody who is in two units reads from it who calls.

use std::cell::LazyCell;

use rustc_hash::FxHashSet;

use crate::plan::Plan;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::text::Explain;
use crate::types::{Address, LoopName};

pub(super) const RULE: Rule = Rule::new("loop-name", Level::Error, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    let used = LazyCell::new(|| loops_in_profiles(context.plan));
    for known in context.plan.loops.iter() {
        match known.name.as_deref().filter(|name| !name.is_empty()) {
            Some(name) => {
                if let Err(error) = LoopName::check(name) {
                    findings.add(known, "name", error.text()).detail(name);
                }
            }
            None if used.contains(&known.address()) => {
                findings
                    .add(known, "name", text!("finding-loop-unnamed"))
                    .lesser();
            }
            None => {}
        }
    }
}

fn loops_in_profiles(plan: &Plan) -> FxHashSet<&Address> {
    let profiles = plan.profiles.iter();
    profiles.flat_map(|profile| &profile.loops).collect()
}
