//! The names that released versions had. New code uses the ones that the notes name.
//!
//! Each is exported again from the module where it stood.

#![allow(deprecated)]

use crate::commissioning::{self, AddressSpace, Assurance, Progress};
use crate::plan::{Group, ListedArea, Plan, PlanError, Siren};
use crate::planning::completion::{Answers, Completion};
use crate::proof::{self, Journal, Observation};
use crate::rules::{self, Findings, ProvenSirens};
use crate::text::Text;
use crate::types::{Day, Gssi, Name, SubAddress};
use crate::{bench, merge, parameters, plan, planning};

// A trait has no alias, and the compiler takes no deprecation on a re-export.
/// Deprecated: renamed to `Keyed`.
pub use crate::plan::Keyed as Entry;

#[deprecated = "renamed to `StepOutcome`"]
pub type StepStanding = bench::StepOutcome;
#[deprecated = "renamed to `Fulfilment`"]
pub type Standing = commissioning::Fulfilment;
#[deprecated = "renamed to `UpdateChannel`"]
pub type UpdateRoute = parameters::UpdateChannel;
#[deprecated = "renamed to `RadioDetails`"]
pub type RadioRecord = plan::RadioDetails;
#[deprecated = "renamed to `ProofFact`"]
pub type Fact = proof::ProofFact;
#[deprecated = "renamed to `RecordIdentity`"]
pub type Identity = merge::RecordIdentity;
#[deprecated = "moved to `planning`"]
pub type Service = planning::Service;

#[deprecated = "renamed to `reference_page`"]
pub fn manual() -> String {
    rules::reference_page()
}

#[deprecated = "moved to `state`"]
pub mod bw {
    pub use crate::state::bw::*;
}

#[deprecated = "moved to `state`"]
pub mod by {
    pub use crate::state::by::*;
}

#[deprecated = "moved to `state`; it never had a public item"]
pub mod nw {}

#[deprecated = "moved to `planning`"]
pub mod completion {
    pub use crate::planning::completion::*;
}

impl Plan {
    #[deprecated = "no number of changes is treated differently"]
    pub const MANY_CHANGES: usize = 10_000;

    #[deprecated = "call `list_named` and `validate`"]
    pub fn list_named_and_validate(&mut self) -> Result<(), PlanError> {
        self.list_named();
        self.validate()
    }

    #[deprecated = "use `planning::completion::complete`"]
    pub fn completed(&self, answers: &Answers) -> Result<Completion, Text> {
        planning::completion::complete(self, answers)
    }

    #[deprecated = "use `planning::join_area`"]
    pub fn join_area(&mut self, siren: &mut Siren, gssi: Gssi, listed: &ListedArea) {
        planning::join_area(self, siren, gssi, listed);
    }

    #[deprecated = "use `planning::next_free_loop`"]
    pub fn next_free_loop(&self, gssi: Gssi, service: Service) -> Result<SubAddress, Text> {
        planning::next_free_loop(self, gssi, service)
    }

    #[deprecated = "use `commissioning::address_space`"]
    pub fn address_space(&self, group: &Group) -> AddressSpace {
        commissioning::address_space(self, group)
    }

    #[deprecated = "use `commissioning::progress`"]
    pub fn progress(
        &self,
        findings: &Findings,
        assurance: impl Fn(&Siren) -> Assurance,
    ) -> Progress {
        commissioning::progress(self, findings, assurance)
    }
}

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

#[deprecated = "use `operation::FaultEntry`"]
pub struct Recorded<'a> {
    pub event: &'a crate::operation::FaultEvent,
    pub at: jiff::civil::DateTime,
    pub who: &'a str,
}

#[deprecated = "use `operation::SirenHistory::new`"]
pub fn faults_of(events: &[Recorded<'_>]) -> Vec<crate::operation::Fault> {
    use crate::operation::{FaultEntry, SirenHistory};
    use crate::order::Recording;

    let numbered = (0..).zip(events);
    let recordings = numbered.map(|(number, event)| Recording::nth(number, event.at));
    let recordings: Vec<Recording> = recordings.collect();
    let mut entries = Vec::new();
    for (recorded, recording) in events.iter().zip(&recordings) {
        entries.push(FaultEntry {
            id: "",
            event: recorded.event,
            who: recorded.who,
            recording,
            withdrawal: None,
        });
    }
    SirenHistory::new(&entries, Vec::new(), Vec::new()).faults
}
