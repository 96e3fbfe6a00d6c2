//! What a siren's proof means for its readiness.

use super::{Case, Reason, ReasonKind};
use crate::proof::{Evidence, FactStatus, Observation, Proof, ProofFact, ProofState};
use crate::text;

pub(super) fn reason(case: &Case<'_>) -> Option<Reason> {
    let proof = case.known.proof;
    let mut reason = match proof.state {
        ProofState::Proven => return None,
        ProofState::Contradicted => contradiction(case)?,
        ProofState::Partial => {
            let summary = proof.summary(case.plan, case.siren);
            Reason::new(ReasonKind::Unproven, text!("readiness-partial", summary))
        }
        ProofState::Incomplete | ProofState::Unproven => {
            Reason::new(ReasonKind::Unproven, proof.summary(case.plan, case.siren))
        }
    };
    if let Some(remedy) = proof.remedies.first() {
        reason.remedy = remedy.how();
    }
    Some(reason)
}

/// Names the first fact that is contradicted. The proof's own panel has them all.
fn contradiction(case: &Case<'_>) -> Option<Reason> {
    let (proof, evidence) = (case.known.proof, case.known.evidence);
    let fact = contradicted(proof).next()?;
    let reason = if is_not_set_up(proof, evidence) {
        Reason::new(ReasonKind::NotSetUp, text!("proof-summary-not-set-up"))
    } else {
        let summary = proof.summary(case.plan, case.siren);
        let (subject, problem) = (fact.subject.label(), fact.problems.first());
        let message = text!("readiness-contradicted", summary, subject, problem);
        Reason::new(ReasonKind::Contradicted, message)
    };
    Some(match evidence_of(fact, evidence) {
        Some(found) => reason.seen(&found.occurrence),
        None => reason,
    })
}

/// Returns whether a proof is contradicted only because its controller is fresh from the factory.
///
/// A controller that is empty now, but held something earlier, has lost it. That is a defect.
pub fn is_not_set_up(proof: &Proof, evidence: &[Evidence]) -> bool {
    proof.state == ProofState::Contradicted
        && contradicted(proof).all(|fact| {
            evidence_of(fact, evidence).is_some_and(|found| {
                is_empty(found) == Some(true) && was_never_set(found, evidence)
            })
        })
}

fn was_never_set(found: &Evidence, all: &[Evidence]) -> bool {
    all.iter()
        .filter(|other| other.found.serial == found.found.serial)
        .all(|other| is_empty(other) != Some(false))
}

/// Returns `None` unless it is a read-back.
fn is_empty(evidence: &Evidence) -> Option<bool> {
    let Observation::ReadBack(reading) = &evidence.observation else {
        return None;
    };
    let (addresses, senders) = (reading.addresses.as_ref()?, reading.senders.as_ref()?);
    Some(addresses.is_empty() && senders.is_empty())
}

fn contradicted(proof: &Proof) -> impl Iterator<Item = &ProofFact> {
    let facts = proof.facts.iter();
    facts.filter(|fact| fact.status == FactStatus::Contradicted)
}

fn evidence_of<'a>(fact: &ProofFact, all: &'a [Evidence]) -> Option<&'a Evidence> {
    let id = fact.evidence.as_ref()?;
    all.iter().find(|evidence| evidence.id == *id)
}
