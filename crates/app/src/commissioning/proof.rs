//! A siren's proof in words. The window, the command line and the PDFs all show this.

use alarmwart_core::plan::Siren;
use alarmwart_core::proof::{
    FactKind, FactStatus, Journal, Labels, ProofFact, ProofState, Remedy, Source, Subject,
};
use alarmwart_core::readiness::{self, Readiness, ReasonKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use ts_rs::TS;

use super::by_hand;
use crate::journal::{Context, LabelEntry};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, clock};

#[derive(Clone, Debug, Serialize, TS)]
pub struct SirenProof {
    pub siren: Name,
    pub state: ProofState,
    /// The state in words.
    pub label: Text,
    /// It is contradicted only because the controller is fresh from the factory.
    pub is_not_set_up: bool,
    pub summary: Text,
    /// Whether the siren is ready, for which its proof is not enough.
    pub readiness: Readiness,
    /// The shortest way to a whole proof, in order.
    pub next_steps: Vec<NextStep>,
    /// Why some evidence does not count.
    pub notes: Vec<Text>,
    /// Whether [`declare_same_controller`] would bring evidence back.
    pub may_be_same_controller: bool,
    /// The first serial number was entered after the controller had been set up. The user should
    /// answer with [`declare_replaced`] or [`declare_same_controller`].
    pub may_be_replaced: bool,
    pub groups: Vec<FactGroup>,
    pub facts: Vec<DescribedFact>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct NextStep {
    pub remedy: Remedy,
    pub message: Text,
}

/// The facts of one kind.
#[derive(Clone, Debug, Serialize, TS)]
pub struct FactGroup {
    pub kind: FactKind,
    /// Of its worst fact.
    pub status: FactStatus,
    pub confirmed: usize,
    pub total: usize,
    /// Those three in words.
    pub summary: Text,
    /// How, when and on which controller the confirmed ones were confirmed.
    pub confirmations: Vec<Text>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct DescribedFact {
    pub kind: FactKind,
    pub status: FactStatus,
    pub subject: Subject,
    pub label: Text,
    /// The kind of evidence that confirmed or contradicted it.
    pub source: Option<Source>,
    /// A bench test tried some of the cases, not all.
    pub sampled: bool,
    /// That evidence in words.
    pub evidence: Option<Text>,
    pub problems: Vec<Text>,
    pub remedy: Option<Remedy>,
}

pub fn of_siren(district: &OpenDistrict, id: &Name) -> Result<SirenProof> {
    let checked = district.checked()?;
    let (plan, journal) = (&checked.plan, &checked.journal);
    let siren = records::siren(plan, id)?;
    let proof = checked.proof(siren);
    let facts: Vec<_> = proof
        .facts
        .iter()
        .map(|fact| describe(fact, journal, siren))
        .collect();
    let mut notes = Vec::new();
    if proof.state != ProofState::Proven {
        notes.extend(proof.has_other_labels.then(|| text!("proof-other-labels")));
        notes.extend(
            proof
                .has_other_controller
                .then(|| text!("proof-other-controller")),
        );
    }
    if let Some(serial) = Labels::of(siren).serial.filter(|_| proof.may_be_replaced) {
        notes.push(text!("proof-first-serial", serial));
    }
    let is_not_set_up = readiness::is_not_set_up(proof, journal.evidence(id));
    let (label, summary) = if is_not_set_up {
        (
            ReasonKind::NotSetUp.label(),
            text!("proof-summary-not-set-up"),
        )
    } else {
        (proof.state.label(), proof.summary(plan, siren))
    };
    Ok(SirenProof {
        may_be_replaced: proof.may_be_replaced,
        siren: id.clone(),
        state: proof.state,
        label,
        is_not_set_up,
        summary,
        readiness: checked.all_readiness()[id].clone(),
        next_steps: proof
            .remedies
            .iter()
            .map(|&remedy| NextStep {
                remedy,
                message: remedy.how(),
            })
            .collect(),
        notes,
        may_be_same_controller: proof.has_other_labels && proof.state != ProofState::Proven,
        groups: facts
            .chunk_by(|first, second| first.kind == second.kind)
            .filter_map(group)
            .collect(),
        facts,
    })
}

/// Records that the siren's ISSI or serial number was only corrected, or that only its radio was
/// replaced. What was found under the former ones counts again.
pub fn declare_same_controller(district: &OpenDistrict, id: &Name) -> Result<()> {
    let (plan, journal) = (district.plan()?, district.journal()?);
    let siren = records::siren(&plan, id)?;
    let proof = journal.prove(&plan, siren);
    if !proof.has_other_labels && !proof.may_be_replaced {
        return Err(Error::refused(text!(
            "proof-nothing-to-declare",
            siren = id
        )));
    }
    let context = Context::new(
        &journal,
        siren,
        plan.siren_parameters(siren),
        &Labels::default(),
    );
    district.write(|transaction| {
        transaction.append(id, &LabelEntry::SameController(context))?;
        Ok(())
    })
}

/// Records that the siren's controller was replaced, which ends the proof of the old one. Neither
/// undo nor a backup brings that back.
pub fn declare_replaced(district: &OpenDistrict, id: &Name) -> Result<()> {
    let (plan, journal) = (district.plan()?, district.journal()?);
    let siren = records::siren(&plan, id)?;
    let planned = plan.siren_parameters(siren);
    let context = Context::new(&journal, siren, planned, &Labels::default());
    district.write(|transaction| {
        transaction.append(id, &LabelEntry::Replaced(context))?;
        Ok(())
    })?;
    // The rows that were ticked on the sheet were entered into the old controller.
    by_hand::keep_ticked_rows(district, id, Vec::new())
}

fn describe(fact: &ProofFact, journal: &Journal, siren: &Siren) -> DescribedFact {
    DescribedFact {
        kind: fact.subject.kind(),
        status: fact.status,
        subject: fact.subject,
        label: fact.subject.label(),
        source: fact.source,
        sampled: fact.is_sampled,
        evidence: describe_evidence(fact, journal, siren),
        problems: fact.problems.clone(),
        remedy: fact.remedy,
    }
}

fn describe_evidence(fact: &ProofFact, journal: &Journal, siren: &Siren) -> Option<Text> {
    let id = fact.evidence.as_ref()?;
    let evidence = journal
        .evidence(&siren.id)
        .iter()
        .find(|evidence| evidence.id == *id)?;
    let how = if fact.is_sampled {
        text!("proof-sampled")
    } else {
        fact.source?.label()
    };
    let controller = match journal.serial_of(siren, evidence) {
        Some(serial) => text!("proof-controller", serial),
        None => text!("proof-controller-unknown"),
    };
    Some(text!(
        "proof-evidence",
        how,
        when = clock::in_words(evidence.occurrence.date()),
        who = evidence.who,
        controller
    ))
}

fn group(facts: &[DescribedFact]) -> Option<FactGroup> {
    let confirmed = facts
        .iter()
        .filter(|fact| fact.status == FactStatus::Confirmed);
    let mut confirmations = Vec::new();
    for evidence in confirmed.clone().filter_map(|fact| fact.evidence.as_ref()) {
        if !confirmations.contains(evidence) {
            confirmations.push(evidence.clone());
        }
    }
    let status = facts.iter().map(|fact| fact.status).max()?;
    let (confirmed, total) = (confirmed.count(), facts.len());
    let summary = match status {
        _ if total == 1 => status.label(),
        FactStatus::Confirmed => text!("proof-group-confirmed", total),
        _ => {
            let count = facts.iter().filter(|fact| fact.status == status).count();
            text!("proof-group-status", status, count, total)
        }
    };
    Some(FactGroup {
        kind: facts.first()?.kind,
        status,
        confirmed,
        total,
        summary,
        confirmations,
    })
}
