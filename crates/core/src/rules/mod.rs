//! The rules, and the engine that runs them over a plan.
//!
//! Each rule is one file with a constant `RULE`, listed in its folder's `mod.rs`. Its title and
//! description are the messages `rule-<name>` and `rule-<name>-about`, from which `docs/rules.md`
//! is generated. No rule names a state: a [state](crate::state) lists the rules that it calls for.

mod collector;
mod context;
mod finding;
mod findings;
mod outline;
mod pager_index;
mod pagers;
mod reference_page;
mod remedy;
mod rule;
mod sirens;
mod site;
mod waivers;
mod whitelists;

use std::collections::BTreeSet;

pub use crate::renamed::manual;
use collector::Collector;
use context::Context;
pub use finding::{Finding, Severity};
pub use findings::Findings;
pub use outline::Outline;
use pager_index::PagerIndex;
use rayon::prelude::*;
pub use reference_page::reference_page;
pub use remedy::{RemedyError, fix, waive};
use rule::Level;
pub use rule::{Category, Rule};
pub use waivers::{Lapse, LapsedWaiver, settle_waivers};

use crate::plan::Plan;
use crate::types::{Day, Name};

/// What the rules need to know about devices that the plan does not say.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Evidence {
    /// The sirens that are confirmed to hold today's plan.
    pub confirmed: BTreeSet<Name>,
}

/// Runs every rule that applies in the district, on all cores. The work is linear in the size of
/// the plan. No date counts as lying in the future; see [`Checker::set_today`].
pub fn check(plan: &Plan, evidence: &Evidence) -> Findings {
    Checker::default().check(plan, evidence)
}

/// For [checking](check) a plan again after each edit. It keeps an index of the pagers, but no
/// finding, so none can be stale.
#[derive(Default)]
pub struct Checker {
    pagers: PagerIndex,
    today: Option<Day>,
}

impl Checker {
    /// This crate reads no clock, so the caller says which dates lie in the future.
    pub fn set_today(&mut self, today: Day) -> &mut Self {
        self.today = Some(today);
        self
    }

    pub fn check(&mut self, plan: &Plan, evidence: &Evidence) -> Findings {
        Findings::new(plan, self.find(plan, evidence, |_| true))
    }

    /// Leaves the rules that go siren by siren for later.
    pub fn outline(&mut self, plan: &Plan) -> Outline {
        let found = self.find(plan, &Evidence::default(), |rule| !rule.siren_by_siren);
        Outline::new(plan, self.today, found)
    }

    fn find(
        &mut self,
        plan: &Plan,
        evidence: &Evidence,
        is_wanted: fn(&Rule) -> bool,
    ) -> Vec<Finding> {
        self.pagers.follow(plan);
        let sirens: Vec<_> = plan.sirens.iter().collect();
        let context = Context::new(plan, &sirens, evidence, &self.pagers, self.today);
        run_all(&context, is_wanted)
    }
}

/// In the order of the catalogue.
fn run_all(context: &Context, is_wanted: fn(&Rule) -> bool) -> Vec<Finding> {
    let state = context.plan.state();
    let rules: Vec<_> = catalogue()
        .filter(|(_, rule)| is_wanted(rule) && rule.applies_with(state, context.addressing))
        .collect();
    rules
        .into_par_iter()
        .with_max_len(1)
        .flat_map_iter(|(category, rule)| run(context, category, rule))
        .collect()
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
