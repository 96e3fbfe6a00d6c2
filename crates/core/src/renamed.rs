//! The names that released versions had. New code uses the ones that the notes name.
//!
//! Each is exported again from the module where it stood.

#![allow(deprecated)]

#[deprecated = "renamed to `StepOutcome`"]
pub use crate::bench::StepOutcome as StepStanding;
#[deprecated = "renamed to `Fulfilment`"]
pub use crate::commissioning::Fulfilment as Standing;
#[deprecated = "renamed to `UpdateChannel`"]
pub use crate::parameters::UpdateChannel as UpdateRoute;
#[deprecated = "renamed to `Keyed`"]
pub use crate::plan::Keyed as Entry;
#[deprecated = "renamed to `RadioDetails`"]
pub use crate::plan::RadioDetails as RadioRecord;
#[deprecated = "renamed to `reference_page`"]
pub use crate::rules::reference_page as manual;
#[deprecated = "moved to `state`"]
pub use crate::state::{bw, by, nw};

use crate::plan::{Plan, Siren};
use crate::proof::{self, Journal, Observation};
use crate::rules::{self, Findings, ProvenSirens};
use crate::types::{Day, Name};

#[deprecated = "renamed to `ProvenSirens`"]
pub type Evidence = ProvenSirens;

#[deprecated = "use `rules::check` or `rules::check_on`"]
#[derive(Default)]
pub struct Checker {
    today: Option<Day>,
}

impl Checker {
    pub fn set_today(&mut self, today: Day) -> &mut Self {
        self.today = Some(today);
        self
    }

    pub fn check(&mut self, plan: &Plan, evidence: &ProvenSirens) -> Findings {
        match self.today {
            Some(today) => rules::check_on(plan, evidence, today),
            None => rules::check(plan, evidence),
        }
    }

    pub fn outline(&mut self, plan: &Plan) -> Outline {
        Outline {
            plan: plan.clone(),
            today: self.today,
            findings: self.check(plan, &ProvenSirens::default()),
        }
    }
}

#[deprecated = "use the findings of `rules::check` or `rules::check_on`"]
#[derive(Debug)]
pub struct Outline {
    plan: Plan,
    today: Option<Day>,
    findings: Findings,
}

impl Outline {
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    pub fn findings_for_other_records(&self) -> &Findings {
        &self.findings
    }

    pub fn findings_for_sirens(&self, _sirens: &[&Siren], evidence: &ProvenSirens) -> Findings {
        Checker { today: self.today }.check(&self.plan, evidence)
    }
}

impl Journal {
    #[deprecated = "make a new journal with `Journal::new`"]
    pub fn replace(&mut self, siren: &Name, evidence: Vec<proof::Evidence>) {
        let siren = Some(siren.clone());
        let others = self.all().filter(|(about, _)| *about != siren);
        let new = evidence.into_iter().map(|new| (siren.clone(), new));
        *self = Self::new(others.chain(new));
    }

    #[deprecated = "compare what `Journal::prove` gives"]
    pub fn agrees_about(&self, siren: &Siren, other: &Self) -> bool {
        let ids = |journal: &Self| {
            let all = journal.evidence(&siren.id).iter();
            let all = all.chain(journal.sightings_elsewhere(siren));
            Vec::from_iter(all.map(|evidence| evidence.id.clone()))
        };
        ids(self) == ids(other)
    }

    #[deprecated = "use `Journal::evidence`"]
    pub fn was_visited(&self, siren: &Name) -> bool {
        let mut evidence = self.evidence(siren).iter();
        evidence.any(|evidence| !matches!(evidence.observation, Observation::RealAlarm { .. }))
    }
}
