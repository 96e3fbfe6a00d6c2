//! The rules, and the engine that runs them over a plan.
//!
//! Each rule is one file with a constant `RULE`, listed in its folder's `mod.rs`. Users read of it
//! in the messages `rule-<name>`, `rule-<name>-about` and `rule-<name>-why`. No rule names a state:
//! a [state](crate::state) lists the rules that it calls for.

mod carried_loops;
mod collector;
mod context;
mod explanation;
mod finding;
mod findings;
mod pagers;
mod reference_page;
mod remedy;
mod rule;
mod sirens;
mod site;
mod waivers;
mod whitelists;

#[allow(deprecated)]
pub use crate::renamed::{Checker, Evidence, Outline, manual};
use collector::Collector;
use context::Context;
pub use explanation::{RuleExplanation, explanations};
pub use finding::Finding;
pub use findings::Findings;
pub use reference_page::reference_page;
pub use remedy::{RemedyError, fix, waive};
use rule::Level;
pub use rule::{Category, Rule};
pub use waivers::{Lapse, LapsedWaiver, settle_waivers};

pub use crate::checklist::ProvenSirens;
use crate::plan::Plan;
pub use crate::terms::Severity;
use crate::types::Day;

/// Like [`check_on`], for a caller without a clock: no date counts as lying in the future.
pub fn check(plan: &Plan, proven: &ProvenSirens) -> Findings {
    run_all(&Context::new(plan, proven, None))
}

/// Runs every rule that applies in the district. The work is linear in the size of the plan.
///
/// This crate reads no clock, so the caller says which day it is.
pub fn check_on(plan: &Plan, proven: &ProvenSirens, today: Day) -> Findings {
    run_all(&Context::new(plan, proven, Some(today)))
}

fn run_all(context: &Context) -> Findings {
    let mut found = Vec::new();
    for (category, rule) in catalogue() {
        if rule.applies_with(context.plan.state(), context.addressing) {
            found.extend(run(context, category, rule));
        }
    }
    Findings::new(context.plan, found)
}

fn run(context: &Context, category: Category, rule: &'static Rule) -> Vec<Finding> {
    let mut findings = Collector::new(context.plan, category, rule);
    (rule.check)(context, &mut findings);
    findings.finish()
}

/// Every rule, in the order of the reference page.
pub fn catalogue() -> impl Iterator<Item = (Category, &'static Rule)> {
    Category::ALL
        .iter()
        .flat_map(|&category| category.rules().iter().map(move |rule| (category, rule)))
}
