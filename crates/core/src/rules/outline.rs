//! A check that leaves each siren's own findings until somebody asks for them.
//!
//! Most of a check's work goes into judging sirens one by one, and a screen shows few of them.

use super::{Context, Evidence, Finding, Findings, PagerIndex, catalogue, run_all};
use crate::plan::{Plan, Siren};
use crate::types::Day;

/// The findings of all rules but those that go siren by siren.
#[derive(Debug)]
pub struct Outline {
    plan: Plan,
    today: Option<Day>,
    findings: Findings,
}

impl Outline {
    pub(super) fn new(plan: &Plan, today: Option<Day>, found: Vec<Finding>) -> Self {
        Self {
            plan: plan.clone(),
            today,
            findings: Findings::new(plan, found),
        }
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// They are complete for every record but a siren.
    pub fn findings_for_other_records(&self) -> &Findings {
        &self.findings
    }

    /// The findings that affect these sirens, as a whole check gives them. The `evidence` need be
    /// about no others.
    pub fn findings_for_sirens(&self, sirens: &[&Siren], evidence: &Evidence) -> Findings {
        let no_pagers = PagerIndex::default();
        let context = Context::new(&self.plan, sirens, evidence, &no_pagers, self.today);
        let mut found = run_all(&context, |rule| rule.siren_by_siren);
        found.extend(self.findings.around(&self.plan, sirens).cloned());
        found.sort_by_cached_key(place_in_catalogue);
        Findings::new(&self.plan, found)
    }
}

fn place_in_catalogue(finding: &Finding) -> Option<usize> {
    catalogue().position(|(_, rule)| rule.name == finding.rule)
}
