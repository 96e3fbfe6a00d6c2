//! How far each siren has come, and the sums per municipality.

use std::collections::BTreeMap;

use serde::Serialize;
use ts_rs::TS;

use crate::plan::{Plan, RecordKey, Siren, SirenStatus, Triggering};
use crate::proof::{Proof, ProofState};
use crate::readiness::ReadinessState;
use crate::rules::{Findings, Severity};
use crate::text::natural;
use crate::types::{Name, Note, Position};

crate::coded_enum! {
    /// A siren can have reached several of these. Every siren of the plan is `Planned`.
    pub enum Stage as "stage" {
        Planned = "planned",
        Programmed = "programmed",
        Verified = "verified",
        Tested = "tested",
        Approved = "approved",
        OutOfDate = "out-of-date",
    }
}

/// What a siren's proof means for its stages.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Assurance {
    /// Every planned value was seen in its controller, or at least ticked off.
    pub programmed: bool,
    /// It is proven to hold today's plan.
    pub verified: bool,
    /// It is known to hold something else.
    pub out_of_date: bool,
    /// Its last bench test was of today's plan, and passed.
    pub tested: bool,
    pub proof: ProofState,
    /// A proof alone leaves it unknown.
    pub readiness: ReadinessState,
}

impl From<&Proof> for Assurance {
    fn from(proof: &Proof) -> Self {
        Self {
            programmed: proof.is_entered(),
            verified: proof.state == ProofState::Proven,
            out_of_date: proof.state == ProofState::Contradicted || proof.is_outdated,
            tested: proof.is_tested,
            proof: proof.state,
            readiness: ReadinessState::Unknown,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SirenProgress {
    pub id: Name,
    pub name: Option<Note>,
    pub municipality: Option<Note>,
    pub position: Option<Position>,
    pub status: SirenStatus,
    pub triggering: Triggering,
    pub stages: Vec<Stage>,
    /// The one stage that describes it best.
    pub stage: Stage,
    pub proof: ProofState,
    pub readiness: ReadinessState,
    /// Its own findings that are not waived.
    pub errors: usize,
    pub warnings: usize,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
pub struct Tally {
    pub planned: usize,
    pub programmed: usize,
    pub verified: usize,
    pub tested: usize,
    pub approved: usize,
    pub out_of_date: usize,
    /// Each siren counts under one state. A state that no siren has is left out.
    pub proofs: BTreeMap<ProofState, usize>,
    /// Likewise by readiness.
    pub readiness: BTreeMap<ReadinessState, usize>,
    pub errors: usize,
    pub warnings: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct MunicipalityProgress {
    /// None for the sirens that name no municipality.
    pub name: Option<Note>,
    #[serde(flatten)]
    pub tally: Tally,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Progress {
    /// Counts all open findings of the district, also those about other records than sirens.
    pub total: Tally,
    pub municipalities: Vec<MunicipalityProgress>,
    pub sirens: Vec<SirenProgress>,
}

impl Tally {
    pub fn count(&self, stage: Stage) -> usize {
        match stage {
            Stage::Planned => self.planned,
            Stage::Programmed => self.programmed,
            Stage::Verified => self.verified,
            Stage::Tested => self.tested,
            Stage::Approved => self.approved,
            Stage::OutOfDate => self.out_of_date,
        }
    }

    pub fn with_proof(&self, state: ProofState) -> usize {
        self.proofs.get(&state).copied().unwrap_or_default()
    }

    pub fn with_readiness(&self, state: ReadinessState) -> usize {
        self.readiness.get(&state).copied().unwrap_or_default()
    }

    fn add(&mut self, siren: &SirenProgress) {
        *self.readiness.entry(siren.readiness).or_default() += 1;
        *self.proofs.entry(siren.proof).or_default() += 1;
        let reached = |stage| usize::from(siren.stages.contains(&stage));
        self.planned += reached(Stage::Planned);
        self.programmed += reached(Stage::Programmed);
        self.verified += reached(Stage::Verified);
        self.tested += reached(Stage::Tested);
        self.approved += reached(Stage::Approved);
        self.out_of_date += reached(Stage::OutOfDate);
        self.errors += siren.errors;
        self.warnings += siren.warnings;
    }
}

pub fn progress(
    plan: &Plan,
    findings: &Findings,
    assurance: impl Fn(&Siren) -> Assurance,
) -> Progress {
    let mut sirens = Vec::new();
    let mut total = Tally::default();
    let mut tallies = BTreeMap::<_, Tally>::new();
    for siren in plan.sirens.iter() {
        let progress = siren_progress(plan, siren, findings, assurance(siren));
        total.add(&progress);
        tallies
            .entry(progress.municipality.clone())
            .or_default()
            .add(&progress);
        sirens.push(progress);
    }
    total.errors = findings.count(Severity::Error);
    total.warnings = findings.count(Severity::Warning);
    let mut municipalities: Vec<_> = tallies
        .into_iter()
        .map(|(name, tally)| MunicipalityProgress { name, tally })
        .collect();
    municipalities
        .sort_by_cached_key(|place| (place.name.is_none(), place.name.as_deref().map(natural)));
    Progress {
        total,
        municipalities,
        sirens,
    }
}

fn siren_progress(
    plan: &Plan,
    siren: &Siren,
    findings: &Findings,
    assurance: Assurance,
) -> SirenProgress {
    let findings = findings.about(&RecordKey::Siren(siren.id.clone()));
    let severities = findings
        .iter()
        .filter_map(|finding| finding.open_severity());
    let errors = severities
        .clone()
        .filter(|&severity| severity == Severity::Error)
        .count();
    let stages = stages(siren, assurance);
    SirenProgress {
        id: siren.id.clone(),
        name: siren.name.clone(),
        municipality: plan.municipality_of(siren),
        position: siren.position,
        status: siren.status,
        triggering: siren.triggering,
        stage: telling(&stages),
        stages,
        proof: assurance.proof,
        readiness: assurance.readiness,
        errors,
        warnings: severities.count() - errors,
    }
}

fn stages(siren: &Siren, assurance: Assurance) -> Vec<Stage> {
    let reached = |stage: &Stage| match stage {
        Stage::Planned => true,
        Stage::Programmed => assurance.programmed,
        Stage::Verified => assurance.verified,
        Stage::Tested => assurance.tested,
        Stage::Approved => siren.site.approved_on.is_some(),
        Stage::OutOfDate => assurance.out_of_date,
    };
    Stage::ALL.iter().copied().filter(reached).collect()
}

/// The last stage. A test or an approval must not make a siren look ready that is not proven.
fn telling(stages: &[Stage]) -> Stage {
    let is_proven = stages.contains(&Stage::Verified);
    let mut telling = stages.iter().copied();
    let last =
        telling.rfind(|stage| is_proven || !matches!(stage, Stage::Tested | Stage::Approved));
    last.unwrap_or(Stage::Planned)
}
